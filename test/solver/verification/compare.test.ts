import { describe, expect, test } from 'vitest';
import { findReference } from '../../../src-solver/run/reference';
import { runCase } from '../../../src-solver/run/run-case';
import { cellsAround } from '../../../src-solver/verification/cells';
import { compareProfiles } from '../../../src-solver/verification/compare';
import { compareTables } from '../../../src-solver/verification/compare-tables';
import { exactSolution } from '../../../src-solver/verification/exact';
import { caseWith, presetDocument } from '../../support/solver';

const SOD = presetDocument('sod');
const UNIT = { xmin: 0, xmax: 1, cells: 10 };

function compareRuns(name, changes = {}, scheme = { flux: 'hllx-omega', omega: 'limiter' }) {
  const schemes = [400, 100, 200].map((cells) => ({ ...scheme, id: `n${cells}`, cells }));
  const { runs } = runCase(caseWith(presetDocument(name), { schemes, ...changes }));
  const problem = caseWith(presetDocument(name));
  const profiles = runs.map(({ summary, profile }) => ({ name: summary.id, profile }));
  return { runs, ...compareProfiles(problem, findReference(problem), profiles) };
}

test.each([
  ['even cells', [0.125, 0.375, 0.625, 0.875], [0.25, 0.25, 0.25, 0.25]],
  ['a refined mesh', [0.25, 0.625, 0.8125, 0.9375], [0.5, 0.25, 0.125, 0.125]],
  ['nodes', [0, 0.25, 0.5, 1], [0.125, 0.25, 0.375, 0.25]],
  ['a part of the domain', [0.25, 0.375, 0.5], [0.125, 0.125, 0.125]],
])('%s have their own widths', (_, x, widths) => {
  expect([...cellsAround(Float64Array.from(x), UNIT).widths]).toEqual(widths);
});

test('a run’s profile gets the run’s own errors', () => {
  const { runs, tables } = compareRuns('sod');
  expect(tables.map(({ errors }) => errors)).toEqual(runs.map(({ summary }) => summary.errors));
});

test('errors that are made to fall as the square have order 2, and rounding has none', () => {
  const files = [10, 40, 20].map((points) => {
    const { x, values } = exactSolution(SOD, { points }).profile;
    const rows = [...x].map((at, i) => `${at},${values.rho[i] + 3 / points ** 2},${values.p[i]}`);
    const ghosts = `${-x[0]},9,9\n${1 + x[0]},9,9`;
    return { name: `${points}.csv`, contents: ['x,d,p', ghosts, ...rows].join('\n') };
  });
  const { tables } = compareTables(SOD, files);
  expect(tables[0]).toMatchObject({ file: '10.csv', cells: 10, columns: { rho: 'd' } });
  expect(tables[0].errors.rho.l1).toBeCloseTo(0.03, 14);
  const two = expect.closeTo(2, 10);
  const orders = { rho: { l1: two, l2: two, linf: two } };
  expect(tables.map((table) => table.orders)).toEqual([{}, orders, orders]);
});

describe('findings', () => {
  const SOUND = ['sod', 'blast', 'noh', 'colliding-shocks', 'ryu-jones-2a', 'paper', 'dam-break'];
  test.each(SOUND)('spare a smeared but sound run of %s', (name) => {
    const { tables } = compareRuns(name, {}, { flux: 'llf', stepper: 'ssprk3' });
    expect(tables.flatMap(({ findings }) => findings)).toEqual([]);
  });

  test('show a wrong γ', () => {
    expect(compareRuns('sod', { 'system.gamma': 5 / 3 }).tables[0].findings).toEqual([
      expect.stringMatching(/does not converge.* from 200 to 400 cells/),
      expect.stringMatching(/plateau .* rho is 0.479\d*, not 0.4263/),
      expect.stringMatching(/plateau .* rho is 0.229\d*, not 0.2656/),
      expect.stringMatching(/shock is in the wrong place: at x = 0.86\d+, .* right of 0.8504/),
    ]);
  });

  test('tell a shifted jump from a wrong level', () => {
    expect(compareRuns('sod', { 'initial.x0': 0.48 }).tables[0].findings).toEqual([
      expect.stringContaining('does not converge'),
      expect.stringMatching(/shock is in the wrong place.* cells to the left/),
    ]);
  });
});

test.each([
  [[], 'one or more'],
  [[{ name: 'far.csv', contents: 'x,rho\n5,1\n6,1' }], 'far.csv has no row inside the domain'],
  [[{ name: 'bad.csv', contents: 'x,rho\n0,1\n1,a\n2,1' }], 'bad.csv: line 3'],
])('%j is refused', (files, message) => {
  expect(() => compareTables(SOD, files)).toThrow(message);
});
