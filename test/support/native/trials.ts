import fc from 'fast-check';
import { node, record, toNode } from '../../../src-solver/kernel/graph/graph';
import * as traced from '../../../src-solver/kernel/graph/operators';
import { planPhases } from '../../../src-solver/kernel/graph/phases';
import { SCRATCH_STRIDE } from '../../../src-solver/kernel/site';
import { emitModule } from '../../../src-solver/kernel/wasm/emit';

/* Seeded random passes, on awkward numbers, in a small memory of their own. */

const { math, select } = traced;
const AWKWARD = [NaN, Infinity, -Infinity, 0, -0, 1, -1, 0.5, 5e-324, -1e-310, 1e308, 2 ** 52];
const number = fc.oneof(
  { weight: 1, arbitrary: fc.constantFrom(...AWKWARD) },
  { weight: 4, arbitrary: fc.integer({ min: -3e6, max: 9e6 }).map((k) => k / 1e6) },
);

const COMPARISONS = ['less', 'lessOrEqual', 'greater', 'greaterOrEqual', 'equal', 'unequal'];
const choose = (truth, a, b) =>
  select(
    truth,
    () => a,
    () => b,
  );
const OPERATIONS = [
  ...['add', 'subtract', 'multiply', 'divide', 'min', 'max', 'negate', 'power'].map(
    (name) => (a, b) => traced[name](a, b),
  ),
  ...['abs', 'sqrt', 'floor', 'log', 'exp'].map((name) => (a) => math[name](a)),
  ...COMPARISONS.map((name) => (a, b, c) => choose(traced[name](a, b), c, a)),
  (a, b, c) => choose(traced.not(traced.less(a, b)), c, 0),
  (a, b, c) =>
    choose(
      traced.and(traced.less(a, b), () => traced.less(b, c)),
      0,
      b,
    ),
  (a, b, c) =>
    choose(
      traced.or(traced.less(a, b), () => traced.equal(a, c)),
      b,
      c,
    ),
];

const [SCALARS, INPUT_ROWS, OUTPUT_ROWS, STRIDE, MARGIN] = [3, 4, 24, 72, 16];
const STATE = 64;
const [START, GRID, NEXT] = [1, 2, 3].map((k) => STATE + k * INPUT_ROWS * STRIDE);
const SCRATCH = NEXT + OUTPUT_ROWS * STRIDE;
export const GUARD = -1.2345e67;

const recipe = fc.record({
  constants: fc.array(number, { minLength: 3, maxLength: 3 }),
  steps: fc.array(fc.tuple(fc.nat(OPERATIONS.length - 1), fc.nat(), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 90,
    size: 'max',
  }),
  data: fc.array(number, { minLength: 101, maxLength: 101 }),
  from: fc.nat(8),
  extra: fc.nat(24),
});

function traceOf({ constants, steps }) {
  const { result, nodes } = record(() => {
    const loads = ['state', 'start', 'grid'].flatMap((block, k) =>
      [0, 1, 3].map((row) => node('load', [], [block, row, ((row + k) % 3) - 1])),
    );
    const values = [...constants, ...[0, 2].map((k) => node('parameter', [], [k])), ...loads];
    for (const [operation, ...picks] of steps) {
      values.push(OPERATIONS[operation](...picks.map((pick) => values[pick % values.length])));
    }
    return values.slice(-OUTPUT_ROWS).map(toNode);
  });
  const stores = result.map((value, row) => ({ block: 'next', row, value }));
  return { nodes, stores, returned: result.at(-1) };
}

/**
 * Each has a plan, the arguments of a loop over at least `fewest` sites, the memory before it, and
 * what WebAssembly makes of that. Whatever the loop has no business with holds `GUARD`.
 */
export function randomTrials(count, fewest) {
  const memory = new WebAssembly.Memory({ initial: 4, maximum: 4 });
  return fc.sample(fc.noBias(recipe), { seed: 2017, numRuns: count }).map((made) => {
    const plan = planPhases(traceOf(made), 0);
    const [from, to] = [MARGIN + made.from, MARGIN + made.from + fewest + made.extra];
    const rows = 1 + Math.max(0, ...[...plan.handedOver.values()].map(({ row }) => row));
    const before = new Float64Array(SCRATCH + rows * SCRATCH_STRIDE).fill(GUARD);
    before.set(made.data.slice(0, SCALARS));
    for (let row = STATE; row < NEXT; row += STRIDE) {
      for (let at = row + from - 1; at <= row + to; at++) before[at] = made.data[at % 101];
    }
    const call = [from, to, STRIDE, STATE, START, NEXT, GRID, SCRATCH];
    const numbers = new Float64Array(memory.buffer, 0, before.length);
    numbers.set(before);
    const { exports } = new WebAssembly.Instance(emitModule(plan, false), { kernel: { memory } });
    const greatest = exports.loop(...call, 0);
    return { plan, call, before, after: numbers.slice(), greatest };
  });
}

/** The first index at which two arrays differ, or −1. Zeros differ by sign, and all NaNs are alike. */
export const firstDifference = (a, b) => a.findIndex((value, k) => !Object.is(value, b[k]));
