'use kernel';
import { chordOfAbsolute } from '../chord';
import type { Physics, SpeedRange, Vector, WithEigenvectors } from '../physics';
import { average, jump, plusScaled, scaled } from '../vectors';

/* Shallow water over a flat bed: w = (h, u), q = (h, hu). The entropy is the total energy. */

export interface Cell {
  h: number;
  u: number;
}

/** Below this a film's numbers soon lose their digits, and their quotient, the velocity, is noise. */
const NEAR_UNDERFLOW = 2 ** -900;
/** In a film with a greater Froude number, u + c would round to u and the upwinding be lost. */
const GREATEST_FROUDE = 1e6;

const celerity = ([h, u]: Vector, g: number): number =>
  Math.max(Math.sqrt(g * h), Math.abs(u) / GREATEST_FROUDE);

function speeds(w: Vector, g: number): SpeedRange {
  const c = celerity(w, g);
  return [w[1] - c, w[1] + c];
}

/**
 * No flow leaves the range of the Riemann invariants u ± 2c that it started with, and nor does
 * Rusanov's scheme. Other fluxes can, where they give momentum to a cell that has almost no water.
 * Over a bed it may also gain the speed of a free fall through `drop`.
 */
export function reachable(
  [h, u]: Vector,
  origins: readonly Vector[],
  g: number,
  drop = 0,
): boolean {
  const least = Math.min(...origins.map((w) => w[1] - 2 * celerity(w, g)));
  const greatest = Math.max(...origins.map((w) => w[1] + 2 * celerity(w, g)));
  const gain = (speed: number): number =>
    drop > 0 ? Math.sqrt(speed * speed + 2 * g * drop) - Math.abs(speed) : 0;
  return h === 0 || (least - gain(least) <= u && u <= greatest + gain(greatest));
}

/** In conserved variables, where nothing is divided by the depth. */
function linearize(state: Vector, g: number): WithEigenvectors {
  const [h, u] = state;
  const jacobian = ([dh, dm]: Vector): Vector => [dm, (g * h - u * u) * dh + 2 * u * dm];
  return {
    fromEntropy([head, velocity]) {
      const dh = (head + u * velocity) / g;
      return [dh, u * dh + h * velocity];
    },
    jacobian,
    // With only two waves, the line through |λ| at both is |A| itself.
    absolute(y) {
      const { intercept, slope } = chordOfAbsolute(...speeds(state, g));
      return plusScaled(scaled(intercept, y), slope, jacobian(y));
    },
    toConserved: (y) => y,
  };
}

export type FlatPhysics = Physics<Cell> & Required<Pick<Physics, 'flushed' | 'inPrimitives'>>;

export function overFlatBed(g: number): FlatPhysics {
  const pressure = ([h]: Vector): number => 0.5 * g * h * h;
  const entropyVariables = ([h, u]: Vector): Vector => [g * h - 0.5 * u * u, u];
  return {
    conserved: ([h, u]) => [h, h * u],
    primitive: ([h, discharge]) => [h, discharge === 0 ? 0 : discharge / h],
    admissible: ([h]) => h >= 0,
    reachable: (w, origins) => reachable(w, origins, g),
    flushed(q) {
      const isGone = Math.max(Math.abs(q[0]), Math.abs(q[1])) < NEAR_UNDERFLOW;
      return q.map((entry) => (isGone ? 0 : entry));
    },
    speeds: (w) => speeds(w, g),
    flux: ([h, u]) => [h * u, h * u * u + pressure([h])],
    entropy: ([h, u]) => 0.5 * h * u * u + pressure([h]),
    entropyFlux: ([h, u]) => h * u * (0.5 * u * u + g * h),
    entropyVariables,
    pressure,
    cell: ([h, u]) => ({ h, u }),
    face(left, right) {
      const u = average(left.u, right.u);
      const discharge = average(left.h * left.u, right.h * right.u);
      return {
        centralFlux: [discharge, discharge * u + 0.5 * g * left.h * right.h],
        entropyJump: jump(entropyVariables([left.h, left.u]), entropyVariables([right.h, right.u])),
        mean: [average(left.h, right.h), u],
      };
    },
    linearize: (w) => linearize(w, g),
    inPrimitives: {
      jacobian: ([h, u], [dh, du]) => [u * dh + h * du, u * du + g * dh],
      fromConserved: ([h, u], [dh, dm]) => [dh, (dm - u * dh) * (h > 0 ? 1 / h : 0)],
    },
    roeDissipation([hL, uL], [hR, uR]) {
      const [left, right] = [Math.sqrt(hL), Math.sqrt(hR)];
      const u = left + right > 0 ? (left * uL + right * uR) / (left + right) : 0;
      return linearize([average(hL, hR), u], g).absolute([hR - hL, hR * uR - hL * uL]);
    },
  };
}
