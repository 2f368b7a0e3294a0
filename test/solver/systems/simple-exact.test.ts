import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineSystem } from '../../../src-solver/systems';
import { evenly } from '../../support/exact';
import { largestDifference } from '../../support/solver';
import { between, check } from '../../support/systems';

const decades = between(-30, 30).map((exponent) => 10 ** exponent);
const at = (solver, left, right, ...speeds) =>
  solver.sample(solver.solve(left, right), Float64Array.from(speeds)).map((column) => [...column]);

describe('Euler', () => {
  const air = defineSystem({ type: 'euler', gamma: 1.4 }).riemann;

  test("Sod's tube has its well-known plateaus", () => {
    const [, left, right] = air.solve([1, 0, 1], [0.125, 0, 0.1]).states;
    expect(largestDifference(left, [0.42632, 0.92745, 0.30313])).toBeLessThan(5e-6);
    expect(right[0]).toBeCloseTo(0.26557, 5);
  });

  test("cold streams collide as in Noh's solution", () => {
    const { riemann } = defineSystem({ type: 'euler', gamma: 5 / 3 });
    const { waves, states } = riemann.solve([1, 1, 1e-30], [1, -1, 1e-30]);
    expect(largestDifference(states[1], [4, 0, 4 / 3])).toBeLessThan(1e-13);
    expect(waves.map(({ from }) => from)).toEqual(
      [-1 / 3, 1 / 3].map((x) => expect.closeTo(x, 13)),
    );
  });

  test('gas reaches the escape speed 2a/(γ − 1), into a given vacuum or one that it makes', () => {
    const gas = [1.4, 0, 1];
    expect(air.solve(gas, [0, 0, 0]).waves[0].to).toBeCloseTo(5, 13);
    expect(air.solve([0, 0, 0], gas).waves.at(-1).from).toBeCloseTo(-5, 13);
    expect(air.solve(gas.with(1, -6), gas.with(1, 7)).waves[1]).toEqual({
      name: 'vacuum',
      kind: 'vacuum',
      from: expect.closeTo(-1, 13),
      to: expect.closeTo(2, 13),
    });
    expect(at(air, gas, [0, 0, 0], 6)).toEqual([[0], [0], [0]]);
  });

  test('any data over 20 decades, in any units, pass the check', () => {
    const size = between(-10, 10).map((exponent) => 10 ** exponent);
    const states = fc.tuple(size, between(-20, 20), size);
    check(
      fc.property(between(1.01, 3), states, states, decades, (gamma, left, right, unit) => {
        const convert = ([rho, u, p]) => [rho * unit * unit, u / unit, p];
        const { riemann } = defineSystem({ type: 'euler', gamma });
        expect(riemann.solve(convert(left), convert(right))).toBeDefined();
      }),
      500,
    );
  });
});

describe('shallow water', () => {
  const water = defineSystem({ type: 'shallow-water', g: 4 }).riemann;

  test.each([0, 1e-33])("a dam break onto h = %d is Ritter's solution", (h) => {
    const speeds = evenly(-3, 5, 50);
    const [depths] = at(water, [1, 0], [h, 0], ...speeds);
    const ritter = speeds.map((speed) => Math.min(1, Math.max(4 - speed, 0) ** 2 / 36));
    expect(largestDifference(depths, ritter)).toBeLessThan(1e-15);
  });

  test('streams that part fast enough leave the bed dry', () => {
    expect(at(water, [1, -4.1], [1, 4.1], 0)[0]).toEqual([0]);
    expect(at(water, [1, -3], [1, 3], 0)[0][0]).toBeCloseTo(1 / 16, 14);
  });

  test('any data, wet or dry, pass the check', () => {
    const states = fc.tuple(fc.oneof(decades, between(0, 5), fc.constant(0)), between(-20, 20));
    check(
      fc.property(states, states, (left, right) => {
        expect(water.solve(left, right)).toBeDefined();
      }),
      500,
    );
  });
});

test('Burgers has a shock at the mean speed, or a fan in which u = x/t', () => {
  const { riemann } = defineSystem({ type: 'burgers' });
  expect(at(riemann, [3], [-1], 0.99, 1.01)).toEqual([[3, -1]]);
  expect(at(riemann, [-1], [3], -2, 0, 2, 4)).toEqual([[-1, 0, 2, 3]]);
});

test('advection carries the jump, and a point on it has the left state', () => {
  const { riemann } = defineSystem({ type: 'advection', speed: -2 });
  expect(at(riemann, [1], [5], -2.1, -2, -1.9)).toEqual([[1, 1, 5]]);
});
