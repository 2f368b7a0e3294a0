'use kernel';
import type { Physics, Vector } from '../systems/physics';
import { dot, jump, padded, plusScaled, scaled } from '../systems/vectors';

/*
 * A flux here may be followed by its coupling: what the left and then the right cell lose to
 * non-conservative products.
 */

const ROUND_OFF = 4 * Number.EPSILON;

/** What the entropy balance of its faces needs of a cell. */
export interface EntropyCell {
  variables: Vector;
  /** ψ = v·f − F */
  potential: number;
  /** Σ |v_i f_i| + |F|, to which the round-off of ψ is proportional. */
  magnitude: number;
}

export function entropyCell(physics: Physics, w: Vector): EntropyCell {
  const [variables, entropyFlux] = [physics.entropyVariables(w), physics.entropyFlux(w)];
  const terms = physics.flux(w).map((entry, k) => entry * variables[k]);
  return {
    variables,
    potential: terms.reduce((sum, term) => sum + term) - entropyFlux,
    magnitude: terms.reduce((sum, term) => sum + Math.abs(term), Math.abs(entropyFlux)),
  };
}

/** Rusanov's flux between two cells, as `central` − ½ `speed` · `stateJump`. */
export interface RusanovParts {
  central: Vector;
  speed: number;
  stateJump: Vector;
}

/** The entropy that a change of the flux adds at a face. */
function entropyOf(change: Vector, [left, right]: readonly EntropyCell[]): number {
  const couplings = scaled(-1, [...left.variables, ...right.variables]);
  return dot(change, [...jump(left.variables, right.variables), ...couplings]);
}

/**
 * [v]·f − [ψ], the entropy that a face produces. The share of the central flux is of third order
 * in the jump and cancels, so it alone is cleared of round-off: small waves keep their digits.
 */
export function entropyProduction(
  flux: Vector,
  cells: readonly EntropyCell[],
  central: Vector,
): number {
  const [left, right] = cells;
  const defect = entropyOf(central, cells) - (right.potential - left.potential);
  const noise = ROUND_OFF * (left.magnitude + right.magnitude);
  const resolved = defect - Math.max(-noise, Math.min(defect, noise));
  return entropyOf(jump(central, flux), cells) + resolved;
}

/** Moves a flux towards Rusanov's just so far that it produces no entropy, and no further than that flux. */
export function correctedFlux(
  flux: Vector,
  cells: readonly EntropyCell[],
  { central, speed, stateJump }: RusanovParts,
): Vector {
  const excess = plusScaled(jump(central, flux), 0.5 * speed, padded(stateJump, flux.length));
  const [produced, removable] = [entropyProduction(flux, cells, central), entropyOf(excess, cells)];
  const share = produced > 0 && removable > 0 ? Math.min(produced / removable, 1) : 0;
  return plusScaled(flux, -share, excess);
}
