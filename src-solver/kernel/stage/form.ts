'use kernel';
import { greatestSpeed, rusanovFlux, sideOf } from '../../schemes/classical-flux';
import { spanOf, type FaceConditions } from '../../schemes/dissipation';
import type { RusanovParts } from '../../schemes/entropy-correction';
import { levelFace } from '../../schemes/hydrostatic';
import { limiterOmega, pressureOmega } from '../../schemes/omega';
import type { Bed, SpeedRange, Vector } from '../../systems/physics';
import { dot, jump, midpoint, padded, plusScaled } from '../../systems/vectors';
import { SCALAR } from '../rows';
import type { Context } from './context';

/**
 * One form of the flux. Over a bed, a flux is followed by its coupling: what the left and then the
 * right cell lose to the non-conservative products.
 */
export interface Form {
  /** Cells: what the form keeps for its faces, the primitive state, and that at the half step. */
  describe(): { form: object; w: Vector; centre?: Vector };
  /** Faces, as are the rest. */
  flux(): Vector;
  /** The flux from those at five faces, for a reconstruction of high order. */
  filter?(): Vector;
  /** What the safeguard puts in its place. */
  rusanov(): Vector;
  /** The entropy that the stored flux produces. */
  production(): number;
}

/** The least and the greatest signal speed of the two cells, and between them. */
export function faceSpeeds({ site, rows, physics, primitive }: Context): SpeedRange {
  const ofCell = (offset: number): SpeedRange => [
    site.read('state', rows.slowest, offset),
    site.read('state', rows.fastest, offset),
  ];
  return spanOf(ofCell(-1), ofCell(0), physics.speedsBetween?.(primitive(-1), primitive()));
}

export function faceOmega({ program, site, physics, rows, conserved, primitive }: Context): number {
  if (program.omega === 'fixed') return site.scalar(SCALAR.omega);
  if (program.omega === 'pressure') {
    const [left, right] = [-1, 0].map((side) => physics.pressure?.(primitive(side)) ?? NaN);
    return pressureOmega(left, right);
  }
  const entropyJump = jump(site.kept(-1).entropyVariables, site.kept(0).entropyVariables);
  const [behind, here, ahead] = [-1, 0, 1].map((at) =>
    dot(entropyJump.slice(0, rows.variables), jump(conserved(at - 1), conserved(at))),
  );
  return limiterOmega(behind, here, ahead);
}

export function faceConditions(context: Context): FaceConditions {
  const { site, perCrossing } = context;
  const ratio = site.scalar(SCALAR.dt) * Math.max(perCrossing(-1), perCrossing());
  return { ratio, perRatio: 1 / ratio, omega: faceOmega(context) };
}

export function plainRusanov(context: Context): Vector {
  const { physics, conserved } = context;
  return rusanovFlux(physics, conserved(-1), conserved(), faceSpeeds(context));
}

/** Rusanov's flux between two primitive states over a bed. It keeps a lake at rest. */
export function levelRusanovParts(context: Context, bed: Bed, cells: Vector[]): RusanovParts {
  const { sides, coupling } = levelFace(bed, cells);
  const [left, right] = sides.map((w) => sideOf(context.physics, w));
  return {
    central: [...midpoint(left.flux, right.flux), ...coupling],
    speed: greatestSpeed(faceSpeeds(context)),
    stateJump: jump(left.q, right.q),
  };
}

export function levelRusanov(context: Context, bed: Bed): Vector {
  const cells = [context.primitive(-1), context.primitive()];
  const { central, speed, stateJump } = levelRusanovParts(context, bed, cells);
  return plusScaled(central, -0.5 * speed, padded(stateJump, central.length));
}
