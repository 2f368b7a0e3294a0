/** Writes dy/dx into `rates`. */
type Rates = (x: number, y: Float64Array, rates: Float64Array) => void;

/** On the last correction of a step. What is left after it is far smaller. */
const TOLERANCE = 3e-13;
const MOST_LEVELS = 8;
const MOST_STEPS = 2000;
/** Every curve has four components, which lets the work space be shared. */
const SIZE = 4;

const [startRates, rates, point, older, newer] = Array.from(
  { length: 5 },
  () => new Float64Array(SIZE),
);
/** The last diagonal of the extrapolation table, a row for each level. */
const table = new Float64Array(MOST_LEVELS * SIZE);

/** Gragg's midpoint rule, whose error is even in the step. It leaves the change of y in `newer`. */
function midpointRule(f: Rates, x: number, y: Float64Array, span: number, count: number): void {
  const h = span / count;
  for (let k = 0; k < SIZE; k++) {
    older[k] = 0;
    newer[k] = h * startRates[k];
    point[k] = y[k] + newer[k];
  }
  for (let i = 1; i < count; i++) {
    f(x + i * h, point, rates);
    for (let k = 0; k < SIZE; k++) {
      const next = older[k] + 2 * h * rates[k];
      older[k] = newer[k];
      newer[k] = next;
      point[k] = y[k] + next;
    }
  }
}

/** Moves y on by one Bulirsch–Stoer step. Returns the levels it took, or 0 if it is too long. */
function step(f: Rates, x: number, y: Float64Array, span: number): number {
  for (let level = 1; level <= MOST_LEVELS; level++) {
    midpointRule(f, x, y, span, 2 * level);
    let settled = level > 1;
    for (let k = 0; k < SIZE; k++) {
      let change = newer[k];
      let correction = 0;
      for (let row = 1; row < level; row++) {
        const at = (row - 1) * SIZE + k;
        correction = (change - table[at]) / ((level * level) / ((level - row) * (level - row)) - 1);
        table[at] = change;
        change += correction;
      }
      table[(level - 1) * SIZE + k] = change;
      settled &&= Math.abs(correction) <= TOLERANCE * (Math.abs(y[k]) + Math.abs(change));
    }
    if (!settled) continue;
    for (let k = 0; k < SIZE; k++) y[k] += table[(level - 1) * SIZE + k];
    return level;
  }
  return 0;
}

/**
 * The solution of y′ = f(x, y) with y(0) = `start`, each component to its own round-off. Each
 * value starts from the nearest one known on the way to it. It is NaN where the steps run out.
 */
export function integralCurve(
  f: Rates,
  start: readonly number[],
  longestStep = Infinity,
): (x: number) => Float64Array {
  const known = [{ x: 0, y: Float64Array.from(start) }];
  return (end) => {
    let nearest = known[0];
    for (const other of known)
      if (Math.abs(other.x) <= Math.abs(end) && Math.abs(other.x) > Math.abs(nearest.x))
        nearest = other;
    let { x, y } = nearest;
    let span = end - x;
    for (let count = 0; x !== end; count++) {
      y = y.slice();
      if (count === MOST_STEPS) return y.fill(NaN);
      span = Math.sign(span) * Math.min(Math.abs(span), longestStep);
      const next = Math.abs(span) < Math.abs(end - x) ? x + span : end;
      f(x, y, startRates);
      const levels = step(f, x, y, next - x);
      span = (next - x) * (levels === 0 ? 0.25 : levels < MOST_LEVELS - 1 ? 2.5 : 1.2);
      if (levels === 0) continue;
      x = next;
      known.push({ x, y });
    }
    return y;
  };
}
