import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildGrid } from '../../../src-solver/case/grid';
import { parseCase } from '../../../src-solver/case/schema';
import { readCaseDocument } from '../../../src-solver/readers/case-file';
import { problemsOf, utf8 } from '../../support/problems';

const TUBE = readFileSync('test/fixtures/athena/athinput.tube', 'utf8');
const WITHOUT_FIELD = TUBE.replace(/^b[xyz][lr].*\n/gm, '');

function open(text) {
  const { document, notes, lineOf } = readCaseDocument(utf8(text), 'athinput.tube');
  return { ...parseCase(document, lineOf), notes };
}

test('a magnetic tube is carried over, with notes on the rest', () => {
  const { notes, ...checked } = open(TUBE);
  expect(checked).toMatchObject({
    name: 'A stretched tube',
    system: { type: 'mhd', gamma: 1.5, B1: 0.7 },
    grid: { xmin: -1, xmax: 1, cells: 64 },
    initial: {
      x0: 0.125,
      left: { rho: 2, u: 0.1, v: 0.2, w: 0.3, p: 3, B2: 0.4, B3: 0.5 },
      right: { rho: 1, u: 0, v: 0, w: 0, p: 0.9, B2: -0.6, B3: 0 },
    },
    boundary: { left: 'outflow', right: 'dirichlet' },
    time: { end: 0.15, cfl: 0.5 },
  });
  expect(notes).toEqual([
    expect.stringContaining(
      'hlld, the reconstruction van-leer, MUSCL–Hancock steps in place of "vl2"',
    ),
    expect.stringContaining('right boundary, "user"'),
    'Not carried over: <output1>.',
  ]);
});

test('each cell is x1rat times as wide as the last', () => {
  const { widths } = buildGrid(open(TUBE).grid);
  for (let i = 1; i < 64; i++) expect(widths[i] / widths[i - 1]).toBeCloseTo(1.01, 11);
});

test('a gas is Euler, unless it has a transverse velocity to keep', () => {
  expect(open(WITHOUT_FIELD).system).toEqual({ type: 'mhd', gamma: 1.5, B1: 0 });
  const gas = open(WITHOUT_FIELD.replace(/^[vw]l.*\n/gm, '').replace('user', 'reflecting'));
  expect(gas).toMatchObject({ system: { type: 'euler' }, boundary: { right: 'wall' } });
});

test('a tube along x2 takes that axis', () => {
  const turned = TUBE.replace('nx2 = 1', 'nx2 = 10\nx2max = 4').replace(
    'xshock',
    'shock_dir = 2\nxshock',
  );
  expect(open(turned).grid).toEqual({ xmin: 0, xmax: 4, cells: 10 });
  expect(open(turned).notes).toContainEqual(expect.stringContaining('extends along x1'));
});

test('letter case and CRLF do not matter', () => {
  expect(open(TUBE.toUpperCase().replaceAll('\n', '\r\n')).initial).toEqual(open(TUBE).initial);
});

test.each([
  ['bxr = 0.7', 'bxr = 0.8', 40, 'div B'],
  ['pl = 3', 'pl = -3', 31, 'Must be positive'],
  ['pl = 3', 'pl = three', 31, 'not "three"'],
  ['pl = 3', 'pl 3', 31, 'name = value'],
  ['nx1 = 64', 'nx1 = 5000000', 16, 'limit of 4,000,000'],
  ['-b ', '-b -s ', 4, 'relativity'],
  ['-b ', '--eos=isothermal ', 4, 'equation of state'],
  ['-b ', '--coord=cylindrical ', 4, 'not Cartesian'],
  ['tlim', 'nlim', undefined, 'Missing'],
  ['<problem>', '<other>', undefined, 'not a shock tube'],
])('%s as %s is refused', (old, typed, line, message) => {
  const [problem] = problemsOf(() => open(TUBE.replace(old, typed)));
  expect([problem.line, problem.message]).toEqual([line, expect.stringContaining(message)]);
});

const fixture = (name) => readFileSync(`test/fixtures/athena/${name}.athinput`, 'utf8');
const ATHENA_K = fixture('athenak-mhd');

test('inputs of AthenaK and Athena 4.2 are carried over', () => {
  const common = { grid: { xmin: -1, xmax: 1, cells: 50 }, time: { end: 0.3, cfl: 0.5 } };
  expect(open(ATHENA_K)).toMatchObject({
    ...common,
    system: { type: 'mhd', gamma: 1.5, B1: 0.6 },
    initial: { left: { rho: 2, p: 30, B2: 1.2 }, right: { p: 0.5, B2: 0.3, B3: 0.4 } },
    notes: [expect.stringContaining('AthenaK input names no Riemann solver')],
  });
  const old = fixture('athena4-tube');
  expect(open(old)).toMatchObject({
    ...common,
    system: { type: 'euler', gamma: 1.5 },
    initial: { x0: 0, left: { rho: 2, u: 0.25, p: 3 }, right: { rho: 1, u: 0, p: 0.5 } },
    boundary: { left: 'outflow', right: 'outflow' },
  });
  expect(open(`${old}b1l = 1\nb1r = 1\nb3r = 2`)).toMatchObject({
    system: { B1: 1 },
    initial: { right: { B3: 2 } },
  });
});

test.each([
  [fixture('athenak-relativistic'), /line 11, coord.special_rel: .* relativity/],
  [fixture('athenak-isothermal'), /line 11, hydro.eos: .* preset isothermal/],
  [`${ATHENA_K}<z4c>\ndiss = 1`, /relativity/],
  [`<comment>\nconfig = --enable-special-relativity\n${fixture('athena4-tube')}`, /relativity/],
  ['<comment>\nconfigure = --prob=shu_osher', /preset shu-osher/],
  ['<job>\nproblem_id = TwoIBW', /preset woodward-colella/],
  ['<comment>\nconfigure = --prob=blast', /presets sedov and blast/],
])('input %# is refused with %s', (text, message) => {
  expect(() => open(text)).toThrow(message);
});

test('the scheme that a file asks for follows the usual ones', () => {
  const ids = (text) => open(text).schemes.map(({ id }) => id);
  expect(ids(TUBE)).toEqual(['roe', 'hllx-0.4', 'limiter', 'athena', 'recommended']);
  expect(ids(ATHENA_K)).toEqual(['roe', 'hllx-0.4', 'limiter', 'recommended']);
});

test.each([
  [TUBE.replace('xorder = 2', 'xorder = 1').replace('-b ', '-b --flux=hlle '), 'hll none euler'],
  [TUBE.replace('xorder = 2', 'xorder = wenoz\nintegrator = rk3'), 'hlld mc ssprk3'],
  [
    WITHOUT_FIELD.replace(/^[vw]l.*\n/gm, '').replace('xorder = 2', 'xorder = 2m'),
    'hllc minmod euler',
  ],
  [ATHENA_K.replace('eos', 'rsolver = llf\nreconstruct = wenoz\neos'), 'llf weno5 ssprk3'],
  [`<comment>\nconfig = --with-order=3\n${fixture('athena4-tube')}`, 'roe mc euler'],
])('input %# asks for %s', (text, expected) => {
  const { flux, reconstruction, stepper, form } = open(text).schemes[3];
  expect([flux, reconstruction, stepper, form].join(' ')).toBe(`${expected} classical`);
});

test('a temperature overrides the pressure', () => {
  const { initial, notes } = open(TUBE.replace('pl = 3', 'pl = 3\nTl = 0.5'));
  // What Athena++ itself writes for ρ = 2 at t = 0.
  expect(initial.left.p).toBeCloseTo(1.14317, 5);
  expect(notes).toContainEqual(expect.stringContaining('Tl sets the left pressure'));
});

test.each([
  ['user', 'reflecting', 'not the same with B1 ≠ 0'],
  ['xshock', 'nu_iso = 0.01\nxshock', 'diffusion or gravity of "nu_iso"'],
])('%s as %j gets a note', (old, typed, note) => {
  expect(open(TUBE.replace(old, typed)).notes).toContainEqual(expect.stringContaining(note));
});
