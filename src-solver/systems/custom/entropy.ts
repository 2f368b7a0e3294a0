'use kernel';
import type { Face, Physics, Vector } from '../physics';
import { average, dot, jump, midpoint, plusScaled, scaled } from '../vectors';
import { squaredSize, type EntropyFunctions, type LawFunctions } from './functions';
import { factorize, solve } from './ldl';

/* The part of a law's physics that depends on its entropy. */

export interface Cell {
  q: Vector;
  flux: Vector;
  entropyVariables: Vector;
  entropyFlux: number;
  /** Σ |v_i f_i| + |F|, to which the round-off in Tadmor's identity is proportional. */
  magnitude: number;
}

type EntropyPhysics = Pick<
  Physics<Cell>,
  'entropy' | 'entropyFlux' | 'entropyVariables' | 'potentialJump' | 'cell' | 'face'
>;

const ROUND_OFF = 2 * Number.EPSILON;

/** The Gauss–Legendre rule of five points on [0, 1], exact up to degree 9. */
const GAUSS = [-2, -1, 0, 1, 2].map((k) => {
  const sign = [0, -1, 1][Math.abs(k)];
  const node = (Math.sign(k) * Math.sqrt(5 + 2 * sign * Math.sqrt(10 / 7))) / 3;
  const weight = k === 0 ? 128 / 225 : (322 - 13 * sign * Math.sqrt(70)) / 900;
  return { share: (1 + node) / 2, weight: weight / 2 };
});

const SIMPSON = [1, 4, 1].map((weight, k) => ({ share: k / 2, weight: weight / 6 }));
/** Where Simpson's rule, of degree 3, is this good, Gauss's has no error that a double can hold. */
const CONVERGED = 1e-6;

/** f_EC = {f} + ([ψ] − [v]·{f}) / ([v]ᵀ H [v]) · H [v], with ψ = v·f − F. */
function projectedFlux({ hessian: hessianAt }: EntropyFunctions, left: Cell, right: Cell): Vector {
  const state = midpoint(left.q, right.q);
  const hessian = hessianAt(state);
  const entropyJump = jump(left.entropyVariables, right.entropyVariables);
  const direction = solve(factorize(hessian), entropyJump);
  const squaredJump = dot(entropyJump, direction);
  // [ψ] − [v]·{f}, in the form that cancels least.
  const defect =
    dot(midpoint(left.entropyVariables, right.entropyVariables), jump(left.flux, right.flux)) -
    (right.entropyFlux - left.entropyFlux);
  // The defect is of third order in the jump. Where it or the jump is round-off, so is the quotient.
  const isResolved =
    Math.abs(defect) > ROUND_OFF * (left.magnitude + right.magnitude) &&
    squaredJump > ROUND_OFF * squaredSize(hessian, state);
  const correction = isResolved ? defect / squaredJump : 0;
  return plusScaled(midpoint(left.flux, right.flux), correction, direction);
}

/** f_EC = ∫ f dv / [v] of a scalar law, and whether the quadrature has reached round-off. */
function averagedFlux(
  { flux }: LawFunctions,
  { hessian }: EntropyFunctions,
  left: Cell,
  right: Cell,
): { value: number; isExact: boolean } {
  // Taken about {f}, equal states give their own flux to the bit.
  const central = average(left.flux[0], right.flux[0]);
  const stateAt = (share: number): Vector => plusScaled(left.q, share, jump(left.q, right.q));
  const excessAt = (share: number): number => flux(stateAt(share))[0] - central;
  function meanExcess(rule: typeof GAUSS): number {
    const weights = rule.map(({ share, weight }) => weight * hessian(stateAt(share))[0][0]);
    const excess = rule.map(({ share }) => excessAt(share));
    return dot(weights, excess) / weights.reduce((sum, weight) => sum + weight);
  }
  const excess = meanExcess(GAUSS);
  const variation = Math.abs(excessAt(0)) + Math.abs(excessAt(0.5));
  const isExact = Math.abs(meanExcess(SIMPSON) - excess) <= CONVERGED * variation;
  return { value: central + excess, isExact };
}

export function entropyPhysics(law: LawFunctions): EntropyPhysics {
  const { entropy, conserved } = law;
  const variables = (q: Vector): Vector => entropy?.variables(q) ?? scaled(0, q);
  const entropyFlux = entropy?.flux ?? ((q: Vector) => dot(law.flux(q), variables(q)));

  function cell(w: Vector): Cell {
    const q = conserved(w);
    const [flux, entropyVariables, carried] = [law.flux(q), variables(q), entropyFlux(q)];
    const magnitude = flux.reduce(
      (sum, entry, k) => sum + Math.abs(entry * entropyVariables[k]),
      Math.abs(carried),
    );
    return { q, flux, entropyVariables, entropyFlux: carried, magnitude };
  }

  function centralFlux(left: Cell, right: Cell): Vector {
    if (!entropy) return midpoint(left.flux, right.flux);
    if (entropy.flux && (law.size > 1 || !law.peaksBetween))
      return projectedFlux(entropy, left, right);
    const { value, isExact } = averagedFlux(law, entropy, left, right);
    // A typed F may cancel within itself, and over a small jump that noise would break the bounds.
    return [entropy.flux ? (isExact ? value : projectedFlux(entropy, left, right)[0]) : value];
  }

  const face = (left: Cell, right: Cell): Face => ({
    centralFlux: centralFlux(left, right),
    entropyJump: jump(left.entropyVariables, right.entropyVariables),
    mean: law.primitive(midpoint(left.q, right.q)),
  });

  function potentialJump(left: Vector, right: Vector): number {
    const { centralFlux: flux, entropyJump } = face(cell(left), cell(right));
    return dot(flux, entropyJump);
  }

  return {
    entropy: (w) => entropy?.density(conserved(w)) ?? 0,
    entropyFlux: (w) => entropyFlux(conserved(w)),
    entropyVariables: (w) => variables(conserved(w)),
    ...(entropy && !entropy.flux && { potentialJump }),
    cell,
    face,
  };
}
