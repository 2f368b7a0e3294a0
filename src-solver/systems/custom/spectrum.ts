'use kernel';
import type { Routine } from '../../formula/graph';
import type { SpeedRange, Vector } from '../physics';
import { dot, scaled } from '../vectors';
import { factorize } from './ldl';

/*
 * What a kernel can know of the eigenvalues of a matrix, without a loop that waits for convergence.
 * It all follows from the traces of its powers, which no change of units or variables alters.
 */

type Matrix = readonly Vector[];

/** Beyond this the characteristic polynomial is too dear, and too badly conditioned. */
const LARGEST_POLYNOMIAL = 8;
const SQUARING = { most: 4, multiplications: 2500 };
const ROUND_OFF = 256 * Number.EPSILON;

const sum = (terms: Vector): number => terms.reduce((total, term) => total + term, 0);
const transposed = (a: Matrix): Matrix => a.map((_, j) => a.map((row) => row[j]));

function product(a: Matrix, b: Matrix): Matrix {
  const columns = transposed(b);
  return a.map((row) => columns.map((column) => dot(row, column)));
}

/** The terms of tr(A B). */
const traceTerms = (a: Matrix, b: Matrix): Vector =>
  a.flatMap((row, i) => row.map((entry, j) => entry * b[j][i]));

interface Spread {
  mean: number;
  /** Σ (λ − mean)², and the size of its terms. */
  squares: number;
  magnitude: number;
  /** No real eigenvalue is further from the mean (Laguerre–Samuelson). For two it is exact. */
  reach: number;
  perReach: number;
  /** (A − mean) / reach, whose eigenvalues lie in [−1, 1]. */
  unit(): Matrix;
}

function spreadOf(a: Matrix): Spread {
  const n = a.length;
  const mean = sum(a.map((row, i) => row[i])) / n;
  const centred = a.map((row, i) => row.with(i, row[i] - mean));
  const terms = traceTerms(centred, centred);
  const squares = sum(terms);
  const reach = Math.sqrt(Math.abs(squares) * ((n - 1) / n));
  const perReach = reach > 0 ? 1 / reach : 0;
  const magnitude = sum(terms.map((term) => Math.abs(term))) + mean * mean;
  const unit = (): Matrix => centred.map((row) => scaled(perReach, row));
  return { mean, squares, magnitude, reach, perReach, unit };
}

/** Σ λᵏ for k from 0 to n, and the coefficients of det(λ − B) from λⁿ down, for tr B = 0. */
function characteristic(b: Matrix): { sums: Vector; coefficients: Vector } {
  const n = b.length;
  const powers = [[], b];
  for (let k = 2; 2 * k <= n + 1; k++) powers.push(product(powers[k - 1], b));
  const [sums, coefficients] = [
    [n, 0],
    [1, 0],
  ];
  for (let k = 2; k <= n; k++) {
    sums.push(sum(traceTerms(powers[k >> 1], powers[k - (k >> 1)])));
    // Newton's identities.
    coefficients.push(-sum(coefficients.map((c, i) => c * sums[k - i])) / k);
  }
  return { sums, coefficients };
}

/** Laguerre's method from 1. With real roots it falls towards the greatest and never passes it. */
function aboveRoots(coefficients: Vector): number {
  const n = coefficients.length - 1;
  let x = 1;
  for (let steps = 0; 2 * steps < n; steps++) {
    let [value, slope, halfCurvature] = [0, 0, 0];
    for (const c of coefficients) {
      [value, slope, halfCurvature] = [value * x + c, slope * x + value, halfCurvature * x + slope];
    }
    const radicand = (n - 1) * ((n - 1) * slope * slope - 2 * n * value * halfCurvature);
    const step = (n * value) / (slope + Math.sqrt(Math.abs(radicand)));
    // The greatest root is no less than 1/(n − 1), whatever round-off has done to the polynomial.
    x = Math.max(x - (step > 0 ? step : 0), 1 / (n - 1));
  }
  return x;
}

/** (Σ λᵖ)^(1/p) for p = 2, 4, 8, …, which falls towards the greatest |λ|. */
function powerNorm(b: Matrix, squarings: number): number {
  if (squarings === 0) return Math.sqrt(Math.abs(sum(traceTerms(b, b))));
  return Math.sqrt(powerNorm(product(b, b), squarings - 1));
}

/** How often a kernel can afford to square a large Jacobian, whose zeros cost nothing. */
export function squaringsFor({ formula, results }: Routine, n: number): number {
  if (n <= LARGEST_POLYNOMIAL) return 0;
  const isFilled = (i: number, j: number): boolean => {
    const step = formula[results[i * n + j]];
    return i === j || step.kind !== 'number' || step.value !== 0;
  };
  const indices = Array.from({ length: n }, (_, k) => k);
  let pattern: Matrix = indices.map((i) => indices.map((j) => Number(isFilled(i, j))));
  let multiplications = 0;
  for (let squarings = 0; squarings < SQUARING.most; squarings++) {
    const counts = product(pattern, pattern);
    multiplications += sum(counts.flat());
    if (multiplications > SQUARING.multiplications) return squarings;
    pattern = counts.map((row) => row.map(Math.sign));
  }
  return SQUARING.most;
}

/** Bounds on real eigenvalues. They are finite for complex ones too. */
export function boundsOfSpectrum(a: Matrix, squarings: number): SpeedRange {
  if (a.length === 1) return [a[0][0], a[0][0]];
  const { mean, reach, unit } = spreadOf(a);
  let [below, above] = [1, 1];
  if (a.length > LARGEST_POLYNOMIAL) below = above = Math.min(powerNorm(unit(), squarings), 1);
  else if (a.length > 2) {
    const { coefficients } = characteristic(unit());
    [below, above] = [coefficients.map((c, k) => (k % 2 ? -c : c)), coefficients].map(aboveRoots);
  }
  return [mean - reach * below, mean + reach * above];
}

/** Whether Σ (λ − mean)² is not negative. That proves two eigenvalues real, and is cheap for more. */
export function hasRealSpread(a: Matrix): boolean {
  const { squares, magnitude } = spreadOf(a);
  return squares >= -ROUND_OFF * magnitude;
}

/**
 * Hermite's test: the roots are real if the Hankel matrix of their power sums is not indefinite.
 * It passes what round-off leaves in doubt, and any matrix that is too large.
 */
export function hasRealRoots(a: Matrix): boolean {
  const n = a.length;
  if (n <= 2 || n > LARGEST_POLYNOMIAL) return true;
  const { magnitude, perReach, unit } = spreadOf(a);
  const { sums: first, coefficients } = characteristic(unit());
  const sums = [...first];
  while (sums.length < 2 * n - 1) sums.push(-dot(coefficients.slice(1), sums.toReversed()));
  const doubt = 1e-7 + 64 * ROUND_OFF * (Math.sqrt(magnitude) * perReach) ** n;
  const hankel = a.map((_, i) => [...sums.slice(i, 2 * i), sums[2 * i] + doubt]);
  return doubt > 0.01 || factorize(hankel).pivots.reduce((all, pivot) => all && pivot > 0, true);
}
