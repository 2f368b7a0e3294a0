import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parseColumnMap } from '../../../src-solver/readers/table/column-map';
import { importPositions, importTable } from '../../../src-solver/readers/table/import-table';
import { readTable } from '../../../src-solver/readers/table/table';
import { utf8 } from '../../support/problems';
import { caseWith, presetDocument, tube } from '../../support/solver';

const SOD = caseWith(presetDocument('sod'));
const RIGHT = {
  x: [0.125, 0.375, 0.625, 0.875],
  rho: [1, 0.7, 0.4, 0.125],
  u: [0, 0.4, 0.9, 0],
  p: [1, 0.6, 0.3, 0.1],
};
const fixture = (name) => readFileSync(`test/fixtures/tables/${name}`);

function read(contents, problem = SOD, options = {}) {
  const bytes = typeof contents === 'string' ? utf8(contents) : contents;
  const { profile, ...rest } = importTable(readTable(bytes, 'table'), problem, options);
  const columns = Object.entries({ x: profile.x, ...profile.values });
  return { ...rest, values: Object.fromEntries(columns.map(([key, all]) => [key, [...all]])) };
}

const near = (values, digits = 12) =>
  Object.fromEntries(
    Object.entries(values).map(([key, all]) => [key, all.map((v) => expect.closeTo(v, digits))]),
  );

test.each([
  ['right-values.csv', undefined],
  ['along-y.tab', /u is "vel2".*turned back/],
  ['conserved.tab', /momentum "mom1".*"Etot" as the total energy per volume/],
  ['internal-energy.tab', /"eint" as the internal energy per volume/],
  ['fort.q0001', /rho is "q\(1\)"/],
  ['paraview.csv', /x is "Points:0", u is "U:0"/],
  ['position-named-r.txt', /x is "r"/],
  ['row-labels.txt', /label the rows/],
  ['spaces-in-names.txt', /rho is "Density"/],
  ['tecplot.dat', undefined],
  ['records.npy', undefined],
  ['arrays.npz', undefined],
  ['misleading/centimetres.csv', /from cm to m/],
  ['misleading/two-times.csv', /rows at t = 0.2/],
])('%s gives the right values, plain or packed, and says how', (name, note) => {
  const { values, notes, warnings } = read(fixture(name));
  expect(values).toEqual(near(RIGHT));
  expect(warnings).toEqual([]);
  expect(notes.join(' ')).toMatch(note ?? /^$/);
  expect(read(gzipSync(fixture(name))).values).toEqual(values);
});

test.each([
  ['no-header.tab', 'x=1,rho=3,u=4,p=5'],
  ['rows.npy', 'x=1,rho=2,u=3,p=4'],
  ['by-variable.npy', 'x=1,rho=2,u=3,p=4'],
  ['fortran-big-endian.npy', 'x=1,rho=2,u=3,p=4'],
])('%s has no names, and needs the map %s', (name, map) => {
  expect(() => read(fixture(name))).toThrow('--map');
  expect(read(fixture(name), SOD, { map: parseColumnMap(map) }).values).toEqual(RIGHT);
});

test('tables that have fewer variables', () => {
  expect(read(fixture('grace.xvg')).values).toEqual({ x: RIGHT.x, rho: RIGHT.rho });
  const water = caseWith(tube({ type: 'shallow-water' }, { h: 1 }, { h: 0.125 }, 1), {
    schemes: [{ flux: 'hll' }],
  });
  expect(read(fixture('shallow-water.txt'), water)).toMatchObject({
    values: { x: RIGHT.x, h: RIGHT.rho, u: RIGHT.u },
    time: 1,
    warnings: [],
  });
  expect(read('x,h,hu\n0.25,2,1\n0.75,0,0', water).values.u).toEqual([0.5, 0]);
});

describe('a misleading table', () => {
  test('of another time is warned of, and of several is refused without the right one', () => {
    expect(read(fixture('misleading/another-time.csv')).warnings).toEqual([
      'The table is for t = 0.1, but the case ends at t = 0.2.',
    ]);
    const [both, later] = [fixture('misleading/two-times.csv'), { ...SOD, time: { end: 0.3 } }];
    expect(() => read(both, later)).toThrow('2 times (0, 0.2)');
    expect(read(both, later, { anyTime: true })).toMatchObject({ values: RIGHT, warnings: [] });
  });

  test('of logarithms is undone where it names the base', () => {
    expect(read(fixture('misleading/logarithm.csv')).values).toEqual(near(RIGHT, 5));
    expect(read('x,lnrho\n0.25,0\n0.75,1').values.rho).toEqual([1, Math.E]);
    const unsure = read('x,rho,log(p)\n0.25,1,0\n0.75,1,-1');
    expect([unsure.values.p, unsure.warnings]).toEqual([
      undefined,
      [expect.stringMatching(/base/)],
    ]);
  });

  test('with a specific volume does not give a velocity', () => {
    const { values, warnings } = read(fixture('misleading/specific-volume.csv'));
    expect(values).toEqual({ x: RIGHT.x, rho: RIGHT.rho, p: RIGHT.p });
    expect(warnings).toEqual([expect.stringContaining('specific volume')]);
  });

  test.each([
    ['x,rho\n12.5,1\n37.5,1\n62.5,1', /covers x = 12.5 to 62.5/],
    ['x,p\n0.25,0\n0.75,-1', /p is negative/],
    ['x,rho,E\n0.25,1,2\n0.75,1,2', /Without u, the energy "E"/],
    ['x,rho,u,e\n0.25,1,0,2.5\n0.75,0.125,0,2', /may also be the total energy per mass/],
  ])('%j is warned of', (text, warning) => {
    expect(read(text).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('with a temperature or a run time states no time', () => {
    expect(read('# CPU time = 3\nx,rho,T\n0.25,1,300\n0.75,1,300').time).toBeUndefined();
  });
});

describe('a table as initial data', () => {
  const start = (contents, startTime) => read(contents, SOD, { anyTime: true, startTime });

  test('must be for the time from which the run goes on', () => {
    expect(() => start(fixture('misleading/two-times.csv'), 0.1)).toThrow('go on from t = 0.1');
    expect(start(fixture('misleading/another-time.csv'), 0.15).warnings).toEqual([
      'The table is for t = 0.1, but the run is to go on from t = 0.15.',
    ]);
  });

  test('is warned of without a velocity, and refused without a pressure', () => {
    expect(start('x,rho,p\n0,1,1\n1,1,1').warnings).toEqual([
      'No column gives u, so 0 is taken as the initial value.',
    ]);
    expect(() => start('x,rho,E\n0,1,1\n1,1,1')).toThrow(/energy "E"[^]*too: p/);
  });
});

test('an internal energy is per mass where only that fits the initial pressure', () => {
  const text = 'x dens eint\n0.25 1 2.5\n0.75 0.125 2';
  expect(read(text).values).toMatchObject(near({ p: [1, 0.1] }));
  const map = { internal_energy: 'eint' };
  expect(read(text, SOD, { map }).values).toMatchObject(near({ p: [1, 0.8] }));
});

describe('MHD', () => {
  const state = { rho: 1, p: 1 };
  const problem = caseWith(tube({ type: 'mhd', gamma: 2, B1: 1 }, state, state, 1), {
    schemes: [{ flux: 'hll' }],
  });
  // With ρ = 2, (u, v, w) = (1, 2, 3), p = 4 and B = (1, 5, 6), the energy is 4 + 14 + 31.
  const rows = (row) => `\n0.25 ${row}\n0.75 ${row}`;
  test.each([
    ['x1v dens Etot mom1 mom2 mom3 Bcc1 Bcc2 Bcc3', '2 49 2 4 6 1 5 6'],
    ['x2v dens Etot mom1 mom2 mom3 Bcc1 Bcc2 Bcc3', '2 49 6 2 4 6 1 5'],
    ['x3v rho press vel1 vel2 vel3 B1 B2 B3', '2 4 2 3 1 5 6 1'],
    ['x1v x2v rho press vel1 vel2 vel3 Bcc2 Bcc3', '0.5 2 4 1 2 3 5 6'],
    ['[1]=x2 [2]=d [3]=V1 [4]=V2 [5]=V3 [6]=P [7]=B1c [8]=B2c [9]=B3c', '2 -2 1 3 4 -5 1 6'],
  ])('%s', (header, row) => {
    const { values, warnings } = read(header + rows(row), problem);
    expect(Object.values(values).map(([first]) => first)).toEqual([0.25, 2, 1, 2, 3, 4, 5, 6]);
    expect(warnings).toEqual([]);
  });
});

test.each([
  [
    'Tecplot by variable',
    'VARIABLES = "x [m]"\n"Mass density"\nZONE T="a"\n I=2, J=1\n DATAPACKING=BLOCK\n0.25 0.75 1\n2',
  ],
  [
    'Tecplot at two times',
    'variables = x rho\nzone SOLUTIONTIME=0.1\n0.25 7\n0.75 7\nzone SOLUTIONTIME=0.2\n0.25 1\n0.75 2',
  ],
  ['Grace with sets', '@ s0 legend "T"\n@ s1 legend "rho"\n0.25 9\n0.75 9\n&\n0.25 1\n0.75 2\n&'],
  ['a slice along y', 'Points_0,Points_1,Density\n0,0.25,1\n0,0.75,2'],
])('%s', (_, text) => {
  expect(read(text).values).toEqual({ x: [0.25, 0.75], rho: [1, 2] });
});

test('a finer Clawpack patch takes the place of the cells under it', () => {
  const patch = (level, from, dx, rows) =>
    `${level} grid_number\n${level} AMR_level\n2 mx\n${from} xlow\n${dx} dx\n\n${rows}\n`;
  const text = patch(1, 0, 0.5, '1 0 1\n2 0 1') + patch(2, 0.5, 0.25, '3 0 1\n4 0 1');
  expect(read(text).values).toMatchObject({ x: [0.25, 0.625, 0.875], rho: [1, 3, 4] });
});

test('positions alone keep the order of their rows', () => {
  const positions = (text) => [...importPositions(readTable(utf8(text), 'x', 1), SOD).x];
  expect(positions('0.7\n0.2\n')).toEqual([0.7, 0.2]);
  expect(positions('i,x,other\n1,0.7,a\n2,0.2,b')).toEqual([0.7, 0.2]);
});

test.each([
  ['x=1,roh=2', 'Did you mean "rho"'],
  ['rho=9', 'a number from 1 to 4'],
  ['rho=Density', 'no column "Density"'],
  ['rho', 'Write it like'],
])('the map %s is refused', (map, message) => {
  expect(() => read(fixture('right-values.csv'), SOD, { map: parseColumnMap(map) })).toThrow(
    message,
  );
});
