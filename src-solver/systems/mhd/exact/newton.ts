const MOST_STEPS = 12;
const MOST_HALVINGS = 4;
const NUDGE = 1e-7;
/** While a step gains this factor, the last Jacobian will do for the next. */
const GOOD_GAIN = 100;

/** Solves the linear system of these rows, each with its right-hand side last. */
function eliminate(rows: number[][]): number[] {
  const size = rows.length;
  for (let k = 0; k < size; k++) {
    for (let i = k + 1; i < size; i++)
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    for (let i = 0; i < size; i++) {
      const factor = i === k ? 0 : rows[i][k] / rows[k][k];
      for (let j = k; j <= size; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  return rows.map((row, k) => row[size] / row[k]);
}

/**
 * Takes damped Newton steps on `misses`, for unknowns of order 1 that stay above `lowest`, while
 * they help. Where that ends is a good first guess, and usually the root.
 */
export function approachRoot(
  misses: (x: number[]) => number[],
  start: number[],
  lowest: number[],
): number[] {
  const trialAt = (x: number[]): { x: number[]; miss: number[]; size: number } => {
    // An unknown that is pushed against its bound has nothing left to miss.
    const miss = misses(x).map((value, k) => Math.min(value, x[k] - lowest[k]));
    return { x, miss, size: Math.hypot(...miss) };
  };
  let here = trialAt(start);
  let columns: number[][] | undefined;
  for (let count = 0; count < MOST_STEPS && here.size > 4 * Number.EPSILON; count++) {
    const { x, miss, size } = here;
    const isFresh = !columns;
    const slopes = (columns ??= x.map((value, k) =>
      trialAt(x.with(k, value + NUDGE)).miss.map((nudged, i) => (nudged - miss[i]) / NUDGE),
    ));
    const step = eliminate(miss.map((value, i) => [...slopes.map((column) => column[i]), -value]));
    if (!step.every(Number.isFinite)) break;
    let share = 1 / Math.max(1, ...step.map(Math.abs));
    for (let halvings = 0; halvings <= MOST_HALVINGS && here.x === x; halvings++, share /= 2) {
      const next = trialAt(x.map((value, k) => Math.max(value + share * step[k], lowest[k])));
      if (next.size < size) here = next;
      else if (!isFresh) break;
    }
    if (here.size * GOOD_GAIN <= size) continue;
    if (here.size < NUDGE * NUDGE || (isFresh && here.x === x)) break;
    columns = undefined;
  }
  return here.x;
}
