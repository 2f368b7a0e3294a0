import { describe, expect, test, vi } from 'vitest';
import { buildGrid } from '../../../src-solver/case/grid';
import { findReference, sampleReference } from '../../../src-solver/run/reference';
import { runCase } from '../../../src-solver/run/run-case';
import { burgers } from '../../../src-solver/systems/burgers';
import { caseWith, largestDifference, presetDocument, tube } from '../../support/solver';

const problemOf = (name, changes) => caseWith(presetDocument(name), changes);
const WALLS = { left: 'wall', right: 'wall' };
const none = (note) => ({ kind: 'none', ranks: false, note: expect.stringMatching(note) });
const sampleAt = (problem, reference, x, time = problem.time.end) =>
  sampleReference(problem, reference, Float64Array.from(x), time);

describe('an exact solution', () => {
  test('of Riemann data is known at any time, and passes between threads', () => {
    const problem = problemOf('paper');
    const reference = structuredClone(findReference(problem));
    expect(reference).toMatchObject({ kind: 'exact', ranks: true });
    expect(sampleAt(problem, reference, [-1, 0, 1e-9], 0).B2).toEqual(
      Float64Array.of(0.5, 0.5, 1.6),
    );
    expect(sampleAt(problem, reference, [-0.6, 1.1], 0.5)).toEqual(
      sampleAt(problem, reference, [-1.2, 2.2]),
    );
  });

  test('in formulas comes before the Riemann solver, and may lack variables', () => {
    const problem = problemOf('sod', { exact: { rho: 'x + 1/t' } });
    const reference = findReference(problem);
    expect(sampleAt(problem, reference, [1, 2], 0.5)).toEqual({ rho: Float64Array.of(3, 4) });
    expect(sampleAt(problem, reference, [1, 2], 0)).toBeUndefined();
  });

  test('of coplanar data has its note and ranks nothing', () => {
    const reference = findReference(problemOf('brio-wu'));
    expect(reference).toMatchObject({ kind: 'exact', ranks: false });
    expect(reference.note).toContain('compound wave');
  });

  test.each([
    [-1, 0.125],
    [0, 0.125],
    [1, 1],
  ])('is uniform if the jump at %d is not inside the domain', (x0, rho) => {
    const problem = problemOf('sod', { 'initial.x0': x0 });
    const values = sampleAt(problem, findReference(problem), [0.01, 0.99]);
    expect([...values.rho]).toEqual([rho, rho]);
  });

  test('holds between walls until a wave meets one', () => {
    const until = (end) => findReference(problemOf('sod', { boundary: WALLS, 'time.end': end }));
    // Sod's shock runs at 1.75216.
    expect(until(0.285).kind).toBe('exact');
    expect(until(0.286)).toEqual(none(/meets the right wall at t = 0\.28536/));
  });

  test('holds after waves have left through outflow boundaries', () => {
    const boundary = { left: 'outflow', right: 'outflow' };
    expect(findReference(problemOf('sod', { boundary, 'time.end': 1 })).ranks).toBe(true);
  });

  test('ranks nothing once a wave has reached a Dirichlet boundary', () => {
    const until = (name, end) => findReference(problemOf(name, { 'time.end': end }));
    expect(until('sod', 0.285).ranks).toBe(true);
    expect(until('sod', 0.286).note).toMatch(/right Dirichlet boundary at t = 0\.28536/);
    expect(until('paper', 5)).toMatchObject({ kind: 'exact', ranks: false });
    // Behind this shock every signal runs outwards, so nothing can come back.
    expect(until('burgers-shock', 50).ranks).toBe(true);
  });

  test.each([undefined, 'fine'])('is sampled at positions in any order (%s)', (request) => {
    const problem = problemOf('sod', { 'time.end': 0.05 });
    const reference = findReference(problem, request);
    const x = [0.9, 0.46, 0.1, 0.57, 0.46, 0.52];
    const singly = x.map((at) => sampleAt(problem, reference, [at]).rho[0]);
    expect([...sampleAt(problem, reference, x).rho]).toEqual(singly);
  });
});

test.each([
  ['sod', { boundary: WALLS, 'initial.left.u': -1 }, /from a wall meets another wave at t = 0\.16/],
  ['sod', { boundary: { left: 'periodic', right: 'periodic' } }, /periodic boundaries/],
  ['moments-relaxation', {}, /source term/],
  ['internal-dam-break', {}, /no exact Riemann solver/],
  ['shu-osher', {}, /gives no exact solution/],
])('%s with %j has none, and says why', (name, changes, reason) => {
  const problem = problemOf(name, changes);
  const reference = findReference(problem);
  expect(reference).toEqual(none(reason));
  expect(sampleAt(problem, reference, [0.5])).toBeUndefined();
});

describe('a fine-grid run', () => {
  test('is named as such, and gives nearly the exact errors', () => {
    const problem = problemOf('sod');
    const reference = findReference(problem, 'fine');
    expect(reference).toMatchObject({ kind: 'fine', ranks: true });
    expect(reference.note).toMatch(/not an exact solution.* 4,000 cells/);
    const [fine, exact] = [{ reference }, {}].map((options) => runCase(problem, options).runs[0]);
    expect(fine.summary.errors.rho.l1 / exact.summary.errors.rho.l1).toBeCloseTo(1, 1);
    expect(sampleAt(problem, reference, [0.5], 0.1)).toBeUndefined();
  });

  test('is finer than a scheme that sets its own cells', () => {
    const problem = problemOf('sod', { 'time.end': 0.002, 'schemes.1.cells': 5000 });
    expect(findReference(problem, 'fine').profile.x).toHaveLength(40_000);
  });

  test('stands in where no solution passes the check', () => {
    const system = burgers.define({ type: 'burgers' });
    const solve = () => undefined;
    const spy = vi.spyOn(burgers, 'define');
    spy.mockReturnValue({ ...system, riemann: { ...system.riemann, solve } });
    const reference = findReference(
      caseWith(tube({ type: 'burgers' }, { u: 1 }, { u: 0 }, 0.1), { schemes: [{ flux: 'hll' }] }),
    );
    spy.mockRestore();
    expect(reference.kind).toBe('fine');
    expect(reference.note).toMatch(/^No exact solution .* was found\. A fine-grid run/);
  });

  test.each([{ 'grid.cells': 1e6 }, { 'time.end': 1e6 }])('is refused for %j', (changes) => {
    expect(findReference(problemOf('sod', changes), 'fine')).toEqual(none(/too long/));
  });
});

describe('a file', () => {
  const problem = problemOf('sod');
  const file = (x, values) => ({ name: 'theirs.csv', profile: { x, values } });

  test('is interpolated, and constant in the half cells at its ends', () => {
    const x = buildGrid(problem.grid, 10).centres;
    const reference = findReference(problem, file(x, { p: x.map((at) => 2 * at), other: x }));
    expect(reference).toMatchObject({ kind: 'file', note: expect.stringContaining('theirs.csv') });
    const values = sampleAt(problem, reference, [0, 0.05, 0.333, 1]);
    expect(Object.keys(values)).toEqual(['p']);
    expect(largestDifference(values.p, [0.1, 0.1, 0.666, 1.9])).toBeLessThan(1e-15);
  });

  test('may give a jump as two rows at one position', () => {
    const rows = file(Float64Array.of(0, 0.5, 0.5, 1), { p: Float64Array.of(1, 1, 3, 3) });
    const { p } = sampleAt(problem, findReference(problem, rows), [0.49, 0.5, 0.51]);
    expect([...p]).toEqual([1, 1, 3]);
  });

  test('that does not cover the domain, or shares no variable, is not used', () => {
    const x = buildGrid({ xmin: -0.5, xmax: 0.5, cells: 10 }).centres;
    expect(findReference(problem, file(x, { p: x }))).toEqual(
      none(/does not cover the domain: its x runs from -0.45 to 0.45, the case’s from 0 to 1/),
    );
    expect(findReference(problem, file(x, { h: x }))).toEqual(
      none(/none of the variables rho, u, p/),
    );
  });
});

test.each([1e-200, 1e200])('errors scale with a unit of mass of %d', (unit) => {
  const l2 = (scale) => {
    const [left, right] = [1, 0.1].map((value) => ({ rho: value * scale, p: value * scale }));
    const problem = problemOf('sod', { 'initial.left': left, 'initial.right': right });
    return runCase(problem).runs[0].summary.errors.rho.l2 / scale;
  };
  expect(l2(unit)).toBeCloseTo(l2(1), 10);
});
