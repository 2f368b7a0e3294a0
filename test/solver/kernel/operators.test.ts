import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overloadOperators } from '../../../build/overload-operators';
import { node, record, toNode } from '../../../src-solver/kernel/graph/graph';
import * as operators from '../../../src-solver/kernel/graph/operators';
import { planPhases } from '../../../src-solver/kernel/graph/phases';
import { emitModule } from '../../../src-solver/kernel/wasm/emit';
import { MAX_PAGES } from '../../../src-solver/kernel/wasm/encode';
import { between, check } from '../../support/systems';

const [INPUT, OUTPUT, SCRATCH, STRIDE] = [8, 32, 64, 8];
const { math, power } = operators;

/** A function of two numbers, through the whole way from graph to WebAssembly. */
function compiled(formula) {
  const load = (row) => node('load', [], ['state', row, 0]);
  const { result, nodes } = record(() => toNode(formula(load(0), load(1))));
  const module = emitModule(
    planPhases({ nodes, stores: [{ block: 'next', row: 0, value: result }] }, 0),
    false,
  );
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES });
  const { loop } = new WebAssembly.Instance(module, {
    kernel: { memory },
    Math,
  }).exports;
  const numbers = new Float64Array(memory.buffer);
  return (x, y = 0) => {
    numbers.set([1, 1, x], INPUT);
    numbers.set([1, 1, y], INPUT + STRIDE);
    loop(0, 3, STRIDE, INPUT, 0, OUTPUT, 0, SCRATCH, 0);
    return numbers[OUTPUT + 2];
  };
}

function expectUlps(actual, expected, ulps) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(
    ulps * Number.EPSILON * Math.abs(expected),
  );
}

test('the inlined logarithm is right to round-off from 1e-300 to 1e300 and next to 1', () => {
  const log = compiled(math.log);
  const numbers = fc.oneof(between(-300, 300), between(-0.4, 0.4), between(-1e-9, 1e-9));
  check(
    fc.property(numbers, (exponent) =>
      expectUlps(log(10 ** exponent), Math.log(10 ** exponent), 2),
    ),
    3000,
  );
  expect([log(1), log(-1), log(NaN)]).toEqual([0, NaN, NaN]);
});

test('the inlined exponential is right to round-off and saturates', () => {
  const exp = compiled(math.exp);
  check(
    fc.property(between(-700, 700), (x) => expectUlps(exp(x), Math.exp(x), 2)),
    3000,
  );
  expect([exp(0), exp(-1e4), exp(1e4), exp(NaN)]).toEqual([1, 0, Infinity, NaN]);
});

test('powers agree with ** for exponents known when tracing and for those that are not', () => {
  for (const exponent of [0, 0.5, 1, 2, 2.5, 7, -1, -3.5]) {
    expectUlps(compiled((x) => power(x, exponent))(1.7), 1.7 ** exponent, 4);
  }
  const pow = compiled(power);
  check(fc.property(between(0.1, 10), between(-3, 3), (x, y) => expectUlps(pow(x, y), x ** y, 16)));
  expectUlps(pow(-2, 3), -8, 4);
  expectUlps(pow(-2, 2), 4, 4);
  expect([pow(-2, 0.5), pow(0, 2), pow(0, 0), pow(0, -1)]).toEqual([NaN, 0, 1, Infinity]);
});

test('other functions of Math are called lane by lane', () => {
  expect(compiled((x, y) => math.atan2(math.sin(x), y))(0.3, -2)).toBe(
    Math.atan2(Math.sin(0.3), -2),
  );
});

test('a chain of 10,000 operations compiles', () => {
  const sum = (x, y) =>
    Array.from({ length: 10_000 }).reduce((soFar) => operators.add(soFar, y), x);
  expect(compiled(sum)(1, 2)).toBe(20_001);
});

test('a branch on data is refused with its place', () => {
  const twin = overloadOperators('let x = 1;\nif (x > 0) x = 2;', '/a/law.ts', './operators');
  expect(twin).toContain('$traced.known($traced.greater(x, 0), "law.ts:2")');
  const branch = () =>
    operators.known(operators.greater(node('parameter', [], [0]), 0), 'law.ts:2');
  expect(() => record(branch)).toThrow('law.ts:2: a kernel cannot branch on its data');
});
