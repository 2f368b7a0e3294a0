import { describe, expect, test } from 'vitest';
import { buildGrid } from '../../../src-solver/case/grid';
import { initialState } from '../../../src-solver/case/initial';
import { parseCase } from '../../../src-solver/case/schema';
import { fileStem } from '../../../src-solver/case/scheme-ids';
import { caseWarnings } from '../../../src-solver/case/warnings';
import { defineSystem } from '../../../src-solver/systems';
import { problemsOf } from '../../support/problems';
import { caseWith, presetDocument } from '../../support/solver';

const changed = (name, changes) => caseWith(presetDocument(name), changes);
const named = (...ids) => ({ schemes: ids.map((id) => ({ id, flux: 'hll' })) });

test('formulas are evaluated and defaults filled in', () => {
  const checked = parseCase({
    $schema: 'case.schema.json',
    system: { type: 'euler', gamma: '5/3' },
    grid: { xmin: 0, xmax: '2*pi', cells: '2^4' },
    initial: { x0: '0,5', left: { rho: 1, p: 1 }, right: { rho: 2, u: -1, p: 3 } },
    time: { end: 1 },
    schemes: [{ flux: 'hllx-omega' }],
  });
  expect(checked).toEqual({
    version: 1,
    name: 'Untitled case',
    system: { type: 'euler', gamma: 5 / 3 },
    grid: { xmin: 0, xmax: 2 * Math.PI, cells: 16 },
    initial: { x0: 0.5, left: { rho: 1, u: 0, p: 1 }, right: { rho: 2, u: -1, p: 3 } },
    boundary: { left: 'dirichlet', right: 'dirichlet' },
    time: { end: 1, cfl: 0.9, stepper: 'euler' },
    schemes: [
      {
        id: 'hllx-0.4',
        flux: 'hllx-omega',
        form: 'paper',
        reconstruction: 'none',
        omega: 0.4,
        mean: 'arithmetic',
        safeguard: true,
      },
    ],
  });
});

test.each([
  ['sod', { 'time.clf': 1 }, 'time.clf', 'Did you mean "cfl"?'],
  ['sod', { shemes: [] }, 'shemes', 'Did you mean "schemes"?'],
  ['sod', { 'initial.left.pressure': 1 }, 'initial.left.pressure', 'Choose from rho, u, p'],
  ['paper', { 'initial.left.B1': 1 }, 'initial.left.B1', 'Give it as system.B1'],
  ['sod', { 'system.B1': 1 }, 'system.B1', 'Unknown key'],
  ['sod', { 'system.type': 'MHD' }, 'system.type', 'Did you mean "mhd"?'],
  ['sod', { system: undefined }, 'system', 'Missing'],
  ['sod', { 'system.gamma': 1 }, 'system.gamma', 'above 1'],
  ['sod', { version: 2, future: 1 }, 'version', 'newer than this Wavefan reads'],
  ['sod', { 'grid.cells': 1 }, 'grid.cells', 'at least 2'],
  ['sod', { 'grid.cells': 2.5 }, 'grid.cells', 'whole number'],
  ['sod', { 'grid.cells': 4_000_001 }, 'grid.cells', 'limit of 4,000,000 cells'],
  ['sod', { 'schemes.0.cells': 1e12 }, 'schemes.0.cells', 'limit of 4,000,000 cells'],
  ['sod', { 'grid.xmax': 0 }, 'grid.xmax', 'above xmin'],
  ['sod', { 'grid.xmin': 1e15, 'grid.xmax': 1e15 + 1 }, 'grid.xmax', 'too narrow'],
  ['sod', { 'grid.map': '2*s' }, 'grid.map', 'is 2 at s = 1'],
  ['sod', { 'grid.map': 's + sin(2*pi*s)' }, 'grid.map', 'does not rise at s = 0.28'],
  ['sod', { 'grid.map': 'x' }, 'grid.map', 'Unknown name "x"'],
  ['sod', { grid: { faces: [0, 0.5, 0.5, 1] } }, 'grid.faces.2', 'must rise'],
  ['sod', { grid: { faces: [0, 1] } }, 'grid.faces', 'At least 3'],
  ['sod', { 'initial.left.p': -1 }, 'initial.left.p', 'Must be positive'],
  ['sod', { 'initial.left.p': undefined }, 'initial.left.p', 'Missing'],
  ['sod', { 'initial.left.u': 1e10 }, 'initial.left', 'too far apart in size'],
  ['sod', { 'initial.x0': true }, 'initial.x0', 'Must be a number, not true'],
  ['dam-break', { 'initial.left.h': -1 }, 'initial.left.h', 'not be negative'],
  ['shu-osher', { 'initial.formulas.p': '1 - x' }, 'initial.formulas.p', 'at x = 1.00625'],
  ['shu-osher', { 'initial.formulas.u': 'sqrt(x)' }, 'initial.formulas.u', 'NaN at x = -4.99375'],
  ['shu-osher', { 'initial.formulas.u': 't' }, 'initial.formulas.u', 'Unknown name "t"'],
  [
    'advected-sine',
    { 'initial.formulas.u': '1/(x - 0.5)', 'schemes.0.cells': 5 },
    'initial.formulas.u',
    'x = 0.5',
  ],
  ['advected-sine', { 'exact.u': 'log(x - t)' }, 'exact.u', 'not a finite number'],
  ['sod', { 'boundary.left': 'periodic' }, 'boundary.right', 'periodic too'],
  ['advected-sine', { boundary: { left: 'wall' } }, 'boundary.left', 'has no wall'],
  ['sod', { 'time.end': 0 }, 'time.end', 'above 0'],
  ['sod', { schemes: [] }, 'schemes', 'At least one'],
  ['sod', { schemes: Array(65).fill({ flux: 'hll' }) }, 'schemes', 'limit of 64 schemes'],
  ['sod', { 'schemes.1.omega': 1.5 }, 'schemes.1.omega', 'from 0 to 1'],
  ['sod', { 'schemes.0.omega': 0.5 }, 'schemes.0.omega', 'roe has no ω'],
  ['burgers-fan', { 'schemes.1.omega': 'pressure' }, 'schemes.1.omega', 'no pressure'],
  ['isothermal', { 'schemes.0.flux': 'roe' }, 'schemes.0.flux', 'needs eigenvectors'],
  ['sod', named('a', 'a'), 'schemes.1.id', 'called "a" already'],
  ['sod', named('a/b', 'A:B'), 'schemes.1.id', 'a_b.csv'],
  ['sod', named('a', 'a.history'), 'schemes.1.id', 'a.history.csv'],
  ['sod', named('Exact'), 'schemes.0.id', 'exact.csv'],
])('%s with %j has one problem, in %s', (name, changes, field, message) => {
  expect(problemsOf(() => changed(name, changes))).toMatchObject([
    { field, message: expect.stringContaining(message) },
  ]);
});

test('problems are reported together, a formula’s with its span', () => {
  const changes = { 'system.gamma': '5/', 'grid.cell': 3, 'time.cfl': -1 };
  expect(problemsOf(() => changed('paper', changes))).toMatchObject([
    { field: 'system.gamma', span: [1, 2] },
    { field: 'grid.cell' },
    { field: 'time.cfl' },
  ]);
});

test('data that passed are checked again on another grid', () => {
  const pole = { 'initial.formulas.u': '1/(x - 0.5)' };
  expect(problemsOf(() => changed('advected-sine', pole))).toEqual([]);
  expect(() => changed('advected-sine', { ...pole, 'schemes.0.cells': 5 })).toThrow('x = 0.5');
});

test('default ids are unique, and give way to the user’s', () => {
  const schemes = [
    { flux: 'hll' },
    { id: 'HLL', flux: 'llf' },
    { flux: 'hll' },
    { flux: 'hll-omega', omega: 'limiter' },
  ];
  expect(changed('sod', { schemes }).schemes.map(({ id }) => id)).toEqual([
    'hll-2',
    'HLL',
    'hll-3',
    'hll-limiter',
  ]);
});

test.each([
  ['../x', '__x'],
  ['<b>&"=1+1', '_b_1_1'],
  ['CON', '_CON'],
  ['ω 0.4', 'ω_0.4'],
])('the id %s has the file name %s', (id, stem) => expect(fileStem(id)).toBe(stem));

describe('grids', () => {
  test('a map places the faces', () => {
    const grid = buildGrid({ xmin: 1, xmax: 17, cells: 4, map: 's^2' });
    expect([...grid.faces]).toEqual([1, 2, 5, 10, 17]);
    expect([...grid.centres]).toEqual([1.5, 3.5, 7.5, 13.5]);
    expect([...grid.widths]).toEqual([1, 3, 5, 7]);
  });

  test('refining a list of faces splits its cells', () => {
    expect([...buildGrid({ faces: [0, 1, 5] }, 4).faces]).toEqual([0, 0.5, 1, 3, 5]);
  });
});

test('a centre on the jump is left of it, and formulas know the constants', () => {
  const at = (checked, x) => initialState(checked, defineSystem(checked.system))(x);
  expect(at(changed('sod'), 0.5)).toEqual([1, 0, 1]);
  expect(at(changed('shu-osher', { 'initial.formulas.p': '1/gamma' }), 0)).toEqual([1, 0, 1 / 1.4]);
});

describe('warnings', () => {
  test.each([
    ['sod', { 'time.cfl': 1.5 }, 'time.cfl', 'above 1'],
    ['sod', { 'schemes.1.cfl': 1.5 }, 'schemes.1.cfl', 'above 1'],
    ['paper', { 'schemes.0.flux': 'ec' }, 'schemes.0.flux', 'ssprk3'],
    ['paper', { 'schemes.0.flux': 'lf' }, 'schemes.0.flux', 'ssprk3'],
    ['sod', { 'initial.x0': 2 }, 'initial.x0', 'not inside'],
    ['sod', { 'time.end': 1e9 }, 'time.end', 'cell updates'],
    ['sod', { 'time.end': 1e308 }, 'time.end', 'countless cell updates'],
    // 3 cells × 0.2 / (0.9 × 1e-14 / √1.4)
    ['sod', { grid: { faces: [0, 1e-14, 0.5, 1] }, schemes: [{}] }, 'time.end', 'about 8e+13 cell'],
    ['advected-sine', { 'initial.formulas.u': 'x' }, 'exact.u', 'differs from the initial data'],
  ])('%s with %j warns about %s', (name, changes, field, message) => {
    expect(caseWarnings(changed(name, changes))).toEqual([
      { field, message: expect.stringContaining(message) },
    ]);
  });

  test('ec is fine with ssprk3', () => {
    expect(caseWarnings(changed('sod', { schemes: [{ flux: 'ec', stepper: 'ssprk3' }] }))).toEqual(
      [],
    );
  });
});
