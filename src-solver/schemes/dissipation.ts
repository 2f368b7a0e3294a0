'use kernel';
import { evaluator } from '../formula/evaluate';
import { parseFormula, type Formula } from '../formula/parse';
import type { Linearization, SpeedRange, Vector } from '../systems/physics';
import { plusScaled, scaled } from '../systems/vectors';
import { FLUXES, type Polynomial } from './fluxes';
import type { Method } from './method';

/** What the coefficients of the flux `custom` may name. */
export const DISSIPATION_NAMES = ['nuL', 'nuR', 'omega'];
export const HIGHEST_DEGREE = 8;

/** The coefficients of d(ν), for the least and the greatest Courant number of a face. */
export type Dissipation = (left: number, right: number, omega: number) => Polynomial;

export interface FaceConditions {
  /** Δt/Δx and its reciprocal. */
  ratio: number;
  perRatio: number;
  omega: number;
}

const namesFace = (formula: Formula): boolean =>
  formula.some((step) => step.kind === 'input' && DISSIPATION_NAMES[step.index] !== 'omega');

/** Undefined where d is no polynomial, as Roe's is not. Throws an `InputError` on a bad formula. */
export function dissipationOf({
  flux,
  dissipation,
}: Pick<Method, 'flux' | 'dissipation'>): Dissipation | undefined {
  if (!dissipation) return FLUXES[flux].polynomial;
  const formulas = dissipation.map((text) => parseFormula(text, DISSIPATION_NAMES));
  const evaluators = formulas.map(evaluator);
  return (left, right, omega) => {
    const inputs = [left, right, omega];
    const values = evaluators.map((evaluate, k) => evaluate(inputs)[formulas[k].length - 1]);
    if (!formulas.some(namesFace)) return values;
    // A line through both ends is 0/0 where they coincide. There is one speed then, so take upwind.
    const exists = Math.abs(values.reduce((sum, value) => sum + value)) < Infinity;
    const isOwn = exists || right - left > Number.EPSILON;
    return values.map((value, k) => (isOwn ? value : k === 0 ? Math.max(-left, right) : 0));
  };
}

/** The coefficients of ½ D as a polynomial in A, for the signal speeds of a face. */
export function halfDissipation(
  dissipation: Dissipation,
  [slowest, fastest]: SpeedRange,
  { ratio, perRatio, omega }: FaceConditions,
): Polynomial {
  return dissipation(slowest * ratio, fastest * ratio, omega).map(
    (c, k) => c * (0.5 * ([perRatio, 1, ratio][k] ?? ratio ** (k - 1))),
  );
}

/** (c₀ + c₁ A + c₂ A² + …) y in the variables of `linear`, expanded about its drift. */
export function applyPolynomial(linear: Linearization, c: Polynomial, y: Vector): Vector {
  const [c0, c1, c2] = c;
  if (c1 === undefined) return scaled(c0, y);
  const { drift = 0 } = linear;
  if (c.length > 3) {
    const rest = applyPolynomial(linear, c.slice(1), y);
    return plusScaled(plusScaled(linear.jacobian(rest), drift, rest), c0, y);
  }
  const once = linear.jacobian(y);
  if (c2 === undefined) return plusScaled(scaled(c0 + c1 * drift, y), c1, once);
  const slope = c1 + c2 * drift;
  const line = plusScaled(scaled(c0 + slope * drift, y), slope + c2 * drift, once);
  return plusScaled(line, c2, linear.jacobian(once));
}

/** The least range that holds all of these. */
export function spanOf(first: SpeedRange, ...others: (SpeedRange | undefined)[]): SpeedRange {
  let span = first;
  for (const range of others) {
    if (range) span = [Math.min(span[0], range[0]), Math.max(span[1], range[1])];
  }
  return span;
}
