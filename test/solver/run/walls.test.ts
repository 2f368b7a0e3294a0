import { expect, test } from 'vitest';
import { findReference, sampleReference } from '../../../src-solver/run/reference';
import { runCase } from '../../../src-solver/run/run-case';
import { caseWith, tube } from '../../support/solver';

const EULER = { type: 'euler', gamma: 1.4 };
const PLASMA = { rho: 1, u: -0.6, v: 0.3, w: -0.2, p: 1, B2: 0.8, B3: 0.5 };

const walled = (system, left, right, end, sides = ['left', 'right']) =>
  caseWith(tube(system, left, right, end), {
    ...Object.fromEntries(sides.map((side) => [`boundary.${side}`, 'wall'])),
    schemes: [100, 800].map((cells) => ({
      id: `n${cells}`,
      flux: 'llf',
      stepper: 'ssprk3',
      cells,
    })),
  });

test.each([
  ['left', -1, 0.05],
  ['right', 1, 0.95],
])('a stream that hits the %s wall comes to rest behind a shock', (side, u, x) => {
  const stream = { rho: 1, u, p: 1 };
  const problem = walled(EULER, stream, stream, 0.2, [side]);
  const reference = findReference(problem);
  expect(reference).toMatchObject({ kind: 'exact', ranks: true });
  const at = (time) =>
    Object.values(sampleReference(problem, reference, Float64Array.of(x, 0.5), time)).flatMap(
      (values) => [...values],
    );
  expect(at(0.2)).toEqual([2.07916, 1, 0, u, 2.92665, 1].map((v) => expect.closeTo(v, 5)));
  expect(at(0)).toEqual([1, 1, u, u, 1, 1]);
});

test.each([
  ['gas', EULER, { rho: 1, u: -1, p: 1 }],
  ['gas with a jump too', EULER, { rho: 1, u: 0.3, p: 1 }, { rho: 0.5, u: 0.4, p: 0.4 }],
  ['water', { type: 'shallow-water', g: 1 }, { h: 1, u: 0.8 }],
  ['Burgers’ flow', { type: 'burgers' }, { u: 2 }],
  ['plasma that slips', { type: 'mhd', B1: 0 }, PLASMA],
  ['plasma that is held', { type: 'mhd', B1: -0.9 }, PLASMA],
  ['the 13 moments', { type: 'moments13' }, { u: 0.5 }],
])('runs of %s between two walls converge to the reference', (_, system, left, right = left) => {
  const [coarse, fine] = runCase(walled(system, left, right, 0.12)).runs.map(({ summary }) =>
    Object.values(summary.errors).reduce((sum, { l1 }) => sum + l1, 0),
  );
  expect(fine).toBeLessThan(coarse / 2.5);
});

test('a fast stream leaves a vacuum at the wall', () => {
  const stream = { rho: 1, u: 8, p: 1 };
  const problem = walled(EULER, stream, stream, 0.05, ['left']);
  const { waves } = findReference(problem).riemann;
  expect(waves[0]).toMatchObject({ kind: 'vacuum', origin: 0, from: 0 });
  expect(waves[0].to).toBeCloseTo(8 - 5 * Math.sqrt(1.4), 12);
});

test('the reference ends where a wall’s wave meets the other wall', () => {
  const state = { rho: 1, u: -1, p: 1 };
  const problem = walled(EULER, state, state, 1);
  // The shock runs at 0.92665, and the head of the fan at 1 + √1.4 against it.
  expect(findReference(problem).note).toMatch(/meets another wave at t = 0\.32155/);
});
