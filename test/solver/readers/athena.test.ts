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
    expect.stringContaining('Riemann solver'),
    expect.stringContaining('right end, "user"'),
    'Not carried over: <output1>; <time> xorder.',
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
