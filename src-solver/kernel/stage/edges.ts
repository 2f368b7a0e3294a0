'use kernel';
import { monotone, RECONSTRUCTIONS } from '../../schemes/reconstruction';
import { wenoEdges } from '../../schemes/weno';
import { primitiveJacobian } from '../../systems/derivatives';
import { isFilm } from '../../systems/films';
import type { Vector } from '../../systems/physics';
import { choose, jump, plusScaled, scaled } from '../../systems/vectors';
import { GRID_ROW, SCALAR } from '../rows';
import type { Context } from './context';
import type { Forcing } from './forcing';

/** The primitive states of a cell that its faces see. In a single stage they are at the half step. */
export interface Edges {
  left: Vector;
  right: Vector;
  centre: Vector;
  /**
   * The cell with what its source and its cross-section add to it in the half step, if it has either.
   * The entropy correction starts from it, or it would take that change for a fault of the flux.
   */
  forced?: Vector;
}

/** A primitive state as the pass `convert` left it. */
export const converted = ({ read, rows }: Context, offset = 0): Vector =>
  read('scratch', rows.primitive, rows.fields, offset);

/** Differences in each variable, each limited. The bed's follows from those of the surface and depth. */
function limitedSlopes(context: Context, limiter: (a: number, b: number) => number): Vector {
  const { program, physics, perWidth } = context;
  const cells = [-1, 0, 1].map((offset) => converted(context, offset));
  const { bed } = physics;
  const levelled = bed ? cells.map((w) => w.with(-1, w[bed.layer] + w[w.length - 1])) : cells;
  const [behind, ahead] = [jump(levelled[0], levelled[1]), jump(levelled[1], levelled[2])];
  // This cell's width over the distance to each neighbour.
  const [back, front] = [-1, 1].map((at) => (2 * perWidth(at)) / (perWidth() + perWidth(at)));
  const slopes = behind.map((a, k) =>
    program.isUniform
      ? limiter(a, ahead[k])
      : monotone(limiter(back * a, front * ahead[k]), a, ahead[k]),
  );
  if (!bed) return slopes;
  const isAtShore = isFilm(Math.min(...cells.map((w) => w[bed.layer])), cells);
  const withBed = slopes.with(-1, slopes[slopes.length - 1] - slopes[bed.layer]);
  return withBed.map((slope) => (isAtShore ? 0 : slope));
}

/** Half a step of the equations in primitive variables: the predictor of MUSCL–Hancock. */
function halfStep(
  context: Context,
  forcing: Forcing | undefined,
  w: Vector,
  halfSlopes: Vector,
): Pick<Edges, 'centre' | 'forced'> {
  const { program, site, system, physics, perWidth } = context;
  const halfDt = 0.5 * site.scalar(SCALAR.dt);
  const ratio = site.scalar(SCALAR.dt) * perWidth();
  let centre = plusScaled(w, -ratio, primitiveJacobian(physics, w, halfSlopes));
  let forced: Vector | undefined;
  function add(change: Vector): void {
    centre = plusScaled(centre, 1, change);
    forced = plusScaled(forced ?? w, 1, change);
  }
  if (system.area) {
    // A tube that widens acts as a divergence u A′/A of the flow.
    const divergence = w.map((u, k) => (k === 1 ? u * site.read('grid', GRID_ROW.widening) : 0));
    add(scaled(-halfDt, primitiveJacobian(physics, w.with(1, 0), divergence)));
  }
  if (forcing) {
    // The image of a cell in a wall must feel the image of its source, or the wall would leak.
    const facing = (q: Vector): Vector =>
      q.map((entry, k) =>
        program.mirror?.[k] === -1 ? entry * site.read('grid', GRID_ROW.orientation) : entry,
      );
    const q = facing(physics.conserved(centre));
    add(jump(physics.primitive(facing(q)), physics.primitive(facing(forcing(q, q, 'halfStep')))));
  }
  if (!physics.frictionLength) return { centre, forced };
  // Stiff friction would replace the velocity that a boundary is given, and so its discharge.
  const braking = halfDt * (Math.abs(w[1]) + Math.abs(centre[1]));
  const isHeld = site.read('grid', GRID_ROW.driven) > 0 && braking > 0;
  const held = isHeld ? braking / (braking + physics.frictionLength(w[0])) : 0;
  return { centre: centre.with(1, centre[1] + held * (w[1] - centre[1])), forced };
}

function reconstructed(context: Context, forcing: Forcing | undefined, w: Vector): Edges {
  const { slope } = RECONSTRUCTIONS[context.program.reconstruction];
  if (!slope) {
    const cells = [-2, -1, 0, 1, 2].map((offset) => converted(context, offset));
    const pairs = w.map((_, k) => wenoEdges(cells.map((cell) => cell[k])));
    return { left: pairs.map(([left]) => left), right: pairs.map(([, right]) => right), centre: w };
  }
  const half = scaled(0.5, limitedSlopes(context, slope));
  const middle = context.program.isOneStage ? halfStep(context, forcing, w, half) : { centre: w };
  return { left: jump(half, middle.centre), right: plusScaled(middle.centre, 1, half), ...middle };
}

/** A cell with an edge that is not admissible keeps its own state throughout. */
export function edgesOf(context: Context, forcing?: Forcing): Edges {
  const { admissible } = context.physics;
  const w = converted(context);
  const { left, right, centre, forced } = reconstructed(context, forcing, w);
  const isSound = admissible(left) && admissible(right);
  return {
    left: choose(isSound, left, w),
    right: choose(isSound, right, w),
    centre: choose(isSound, centre, w),
    forced: forced && choose(isSound && admissible(forced), forced, w),
  };
}
