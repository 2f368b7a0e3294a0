import type { Vector } from '../physics';

/* The eigenvalues of any real matrix, by Francis's QR method with plane rotations. */

export interface Eigenvalue {
  real: number;
  imaginary: number;
}

type Matrix = number[][];

const BALANCING_SWEEPS = 50;
const MOST_STEPS = 200;

/** Rescales the variables until each row is as large as its column, which undoes their units. */
function balance(a: Matrix): void {
  for (let sweep = 0, hasChanged = true; hasChanged && sweep < BALANCING_SWEEPS; sweep++) {
    hasChanged = false;
    a.forEach((row, i) => {
      const size = (entries: Vector): number => Math.hypot(...entries.toSpliced(i, 1));
      const exponent = Math.trunc(Math.log2(size(row) / size(a.map((other) => other[i]))) / 2);
      if (exponent === 0 || Number.isNaN(exponent)) return;
      hasChanged = true;
      // Beside an empty row or column the diagonal entry is an eigenvalue, and the rest is idle.
      const [up, down] = Number.isFinite(exponent) ? [2 ** exponent, 2 ** -exponent] : [0, 0];
      a.forEach((other, j) => {
        if (j !== i) [other[i], row[j]] = [other[i] * up, row[j] * down];
      });
    });
  }
}

/** The similarity that turns (x, y), in the plane of the axes p and q, onto the first of them. */
function rotate(a: Matrix, p: number, q: number, x: number, y: number): number {
  if (y === 0) return x;
  const length = Math.hypot(x, y);
  const [cos, sin] = [x / length, y / length];
  const [first, second] = [a[p], a[q]];
  a[p] = first.map((entry, k) => cos * entry + sin * second[k]);
  a[q] = first.map((entry, k) => cos * second[k] - sin * entry);
  for (const row of a)
    [row[p], row[q]] = [cos * row[p] + sin * row[q], cos * row[q] - sin * row[p]];
  return length;
}

function toHessenberg(a: Matrix): void {
  for (let column = 0; column < a.length; column++) {
    for (let row = column + 2; row < a.length; row++) {
      rotate(a, column + 1, row, a[column + 1][column], a[row][column]);
      a[row][column] = 0;
    }
  }
}

function ofPair([[a, b], [c, d]]: Matrix): Eigenvalue[] {
  const discriminant = ((a - d) / 2) ** 2 + b * c;
  const [mean, root] = [(a + d) / 2, Math.sqrt(Math.abs(discriminant))];
  return [-root, root].map((offset) =>
    discriminant < 0 ? { real: mean, imaginary: offset } : { real: mean + offset, imaginary: 0 },
  );
}

const block = (a: Matrix, from: number, to = a.length): Matrix =>
  a.slice(from, to).map((row) => row.slice(from, to));

/** One step with two shifts: the eigenvalues of the last pair of rows, or any others if it stalls. */
function francisStep(a: Matrix, hasStalled: boolean): void {
  const [first, second] = ofPair(block(a, a.length - 2));
  const nudge = hasStalled ? 0.7 * Math.abs(a[a.length - 1][a.length - 2]) : 0;
  const [u, v] = [first, second].map(({ real }) => a[0][0] - real - nudge);
  const x = u * v + first.imaginary ** 2 + a[0][1] * a[1][0];
  const y = a[1][0] * (u + v + a[1][1] - a[0][0]);
  const z = a[1][0] * a[2][1];
  rotate(a, 0, 2, rotate(a, 0, 1, x, y), z);
  toHessenberg(a);
}

function ofHessenberg(a: Matrix, roundOff: number): Eigenvalue[] {
  if (a.length === 1) return [{ real: a[0][0], imaginary: 0 }];
  if (a.length === 2) return ofPair(a);
  for (let step = 1; ; step++) {
    const links = a.slice(1).map((row, k) => Math.abs(row[k]));
    const weakest = Math.min(...links);
    if (weakest <= roundOff || step > MOST_STEPS) {
      const cut = Math.max(links.indexOf(weakest), 0) + 1;
      return [block(a, 0, cut), block(a, cut)].flatMap((part) => ofHessenberg(part, roundOff));
    }
    francisStep(a, step % 10 === 0);
  }
}

/** By their real parts, rising. */
export function eigenvaluesOf(matrix: readonly Vector[]): Eigenvalue[] {
  const a = matrix.map((row) => [...row]);
  balance(a);
  toHessenberg(a);
  const roundOff = Number.EPSILON * Math.hypot(...a.flat());
  return ofHessenberg(a, roundOff).sort((one, other) => one.real - other.real);
}
