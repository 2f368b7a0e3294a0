import { describe, expect, test } from 'vitest';
import { initialState } from '../../../src-solver/case/initial';
import { searchPresets } from '../../../src-solver/case/presets';
import { setField } from '../../../src-solver/case/set';
import { caseWarnings } from '../../../src-solver/case/warnings';
import { compileWithRoots } from '../../../src-solver/formula/roots';
import { schemeLooks } from '../../../src-solver/plots/scheme-look';
import { defineSystem } from '../../../src-solver/systems';
import { problemsOf } from '../../support/problems';
import { caseWith, hllx, presetDocument } from '../../support/solver';

const changed = (name, changes) => caseWith(presetDocument(name), changes);
const withSchemes = (...schemes) => changed('sod', { schemes }).schemes;
const TABLE = { x: [0, 0.5, 1], rho: [1, 2, 2], p: [1, 1, 3] };

describe('schemes', () => {
  test('one without a flux, and a case without any, has the recommended one', () => {
    const recommended = {
      id: 'recommended',
      ...hllx(0.25),
      form: 'corrected',
      reconstruction: 'mc',
    };
    expect(changed('sod', { schemes: undefined }).schemes).toMatchObject([recommended]);
    expect(withSchemes({ omega: 0 })).toMatchObject([{ ...recommended, omega: 0 }]);
  });

  test('ids and legends tell the forms apart, and only the paper’s is called ES', () => {
    const schemes = withSchemes(
      ...['paper', 'classical', 'corrected'].map((form) => ({ flux: 'hll', form })),
      { flux: 'hllc', reconstruction: 'weno5' },
      {},
    );
    expect(schemes.map(({ id }) => id)).toEqual([
      'hll',
      'hll-classical',
      'hll-corrected',
      'hllc-weno5',
      'recommended',
    ]);
    expect(schemeLooks(schemes).map(({ name }) => name)).toEqual([
      'ES-HLL',
      'HLL',
      'HLL, corrected',
      'HLLC, WENO5',
      'Recommended',
    ]);
    expect(schemes[3]).toMatchObject({ form: 'classical', stepper: 'ssprk3' });
  });

  test('a scheme keeps its style when others are added', () => {
    const schemes = withSchemes(hllx(0.1), hllx(0.2), { flux: 'roe' }, { flux: 'hll-omega' });
    const styles = (count) => schemeLooks(schemes.slice(0, count)).map(({ style }) => style);
    expect(styles(4).slice(0, 2)).toEqual(styles(2));
    expect(new Set(styles(4)).size).toBe(4);
  });

  test.each([
    [{ omega: 0.4 }, 'omega', 'at most 0.34'],
    [{ omega: 'limiter' }, 'omega', 'at most 0.34'],
    [{ flux: 'hll', reconstruction: 'weno5', stepper: 'euler' }, 'stepper', 'unstable'],
    [{ reconstruction: 'weno5' }, 'form', 'second order'],
  ])('%j is warned of', (scheme, key, words) => {
    expect(caseWarnings(changed('sod', { schemes: [scheme] }))).toEqual([
      { field: `schemes.0.${key}`, message: expect.stringContaining(words) },
    ]);
  });

  test('the CFL number that a user sets reaches every scheme of a preset, but not one’s own', () => {
    const cfls = (document) => setField(document, 'time.cfl', 0.3).schemes.map(({ cfl }) => cfl);
    expect(cfls(presetDocument('sod'))).toEqual([undefined, undefined, undefined, undefined]);
    expect(cfls(setField(presetDocument('sod'), 'schemes.2.cfl', 0.6))[2]).toBe(0.6);
  });
});

test.each([
  ['sod', { schemes: [{ form: 'paper' }] }, 'schemes.0.form', 'Use the form corrected'],
  ['sod', { schemes: [{ flux: 'hllc', form: 'paper' }] }, 'schemes.0.form', 'no hllc'],
  ['sod', { schemes: [{ flux: 'hlld' }] }, 'schemes.0.flux', 'Use hllc'],
  [
    'sod',
    { schemes: [{ flux: 'ec', form: 'classical' }] },
    'schemes.0.form',
    'only the paper’s form',
  ],
  [
    'sod',
    { schemes: [{ flux: 'ec', reconstruction: 'mc' }] },
    'schemes.0.reconstruction',
    'no reconstruction',
  ],
  ['sod', { schemes: [{ flux: 'custom' }] }, 'schemes.0.dissipation', 'Missing'],
  ['sod', { schemes: [{ flux: 'custom', dissipation: ['nu'] }] }, 'schemes.0.dissipation.0', 'nu'],
  [
    'sod',
    { schemes: [{ reconstruction: 'weno5' }], 'grid.map': 's^2' },
    'schemes.0.reconstruction',
    'uniform grid',
  ],
  [
    'thacker-bowl',
    { schemes: [{ reconstruction: 'weno5' }] },
    'schemes.0.reconstruction',
    'over a bed',
  ],
  ['thacker-bowl', { 'system.area': '1' }, 'system.area', 'flat bed'],
  ['dam-break', { 'system.manning': -1 }, 'system.manning', 'at least 0'],
  ['sod', { 'system.area': 'x' }, 'system.area', 'Make boundary.left a wall'],
  ['sod', { 'system.area': 'x - 0.5' }, 'system.area', 'but is -0.5 at x = 0'],
  [
    'sod',
    { 'system.area': '1 + x', boundary: { left: 'periodic', right: 'periodic' } },
    'system.area',
    'same at both',
  ],
  ['sod', { 'source.rho': '1' }, 'source.rho', 'Unknown key'],
  ['sod', { 'source.mass': 'log(x - 1)' }, 'source.mass', 'NaN at x = 0.0025, t = 0'],
  ['sod', { 'source.mass': 'h' }, 'source.mass', '"h"'],
  ['sod', { 'boundary.left.p': -1 }, 'boundary.left.p', 'positive'],
  ['sod', { 'boundary.left.q': 1 }, 'boundary.left.q', 'Unknown key'],
  ['sod', { 'time.outputs': [0.3] }, 'time.outputs', 'after the end time'],
  ['sod', { 'parameters.x': 1 }, 'parameters.x', 'has a meaning'],
  ['sod', { 'parameters.rho': 1 }, 'parameters.rho', 'uses the name'],
  ['sod', { 'parameters.gamma': 2 }, 'parameters.gamma', 'uses the name'],
  ['sod', { parameters: { a: 'b', b: 1 } }, 'parameters.a', '"b"'],
  ['sod', { initial: { table: { ...TABLE, x: [0, 1, 0.5] } } }, 'initial.table.x.2', 'below'],
  ['sod', { initial: { table: { ...TABLE, p: [1, 1] } } }, 'initial.table.p', 'Has 2 values'],
  ['sod', { initial: { table: { ...TABLE, p: [1, -1, 1] } } }, 'initial.table.p.1', 'positive'],
  ['sod', { initial: { table: TABLE }, 'grid.xmax': 3 }, 'initial.table.x', 'does not cover'],
])('%s with %j is refused in %s', (name, changes, field, words) => {
  expect(problemsOf(() => changed(name, changes))).toMatchObject([
    { field, message: expect.stringContaining(words) },
  ]);
});

test('one Mach number moves a whole state', () => {
  const { initial, parameters } = changed('moving-shock', { 'parameters.M': '1 + 1' });
  expect(parameters).toEqual({ M: 2 });
  expect([initial.left.rho, initial.left.p]).toEqual([
    expect.closeTo(8 / 3, 12),
    expect.closeTo(4.5, 12),
  ]);
});

test('a fault beside a parameter is marked where it was typed', () => {
  const changes = { parameters: { e: 0.123456 }, 'initial.formulas.u': 'e + 1e3*e + oops' };
  expect(problemsOf(() => changed('shu-osher', changes))).toMatchObject([{ span: [12, 16] }]);
});

test('a table is interpolated linearly, with 0 for a velocity that it leaves out', () => {
  const checked = changed('sod', { initial: { table: TABLE } });
  const stateAt = initialState(checked, defineSystem(checked.system));
  expect([0.25, 0.75, 1].map(stateAt)).toEqual([
    [1.5, 0, 1],
    [2, 0, 2],
    [2, 0, 3],
  ]);
});

test('root solves an equation, and gives NaN where there is no change of sign', () => {
  const cubeRoot = compileWithRoots('1 + root(y, 0, 3, y^3 - x, 2*y)', ['x']);
  expect([2, 27, 30].map((x) => cubeRoot([x]))).toEqual([
    expect.closeTo(1 + 2 * Math.cbrt(2), 14),
    7,
    NaN,
  ]);
  expect(problemsOf(() => compileWithRoots('root(y, 0, 1, z)', []))).toMatchObject([
    { span: [14, 15] },
  ]);
  expect(problemsOf(() => compileWithRoots('root(y, 0, 1)', []))[0].message).toContain(
    'Write root(',
  );
});

test('presets are found by any word, with or without its accents', () => {
  const found = (query) => searchPresets(query).map(({ name }) => name);
  expect(found('toth')).toEqual(['alfven-wave']);
  expect(found('Brio-Wu mach')).toEqual(['brio-wu-high-mach']);
});
