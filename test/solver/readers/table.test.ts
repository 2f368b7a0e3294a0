import { expect, test } from 'vitest';
import { matchColumns, toProfile } from '../../../src-solver/readers/table/columns';
import { importTable, matchTable } from '../../../src-solver/readers/table/import-table';
import { readTable } from '../../../src-solver/readers/table/table';
import { defineSystem } from '../../../src-solver/systems';
import { problemsOf, utf8 } from '../../support/problems';
import { caseWith, presetDocument } from '../../support/solver';

const { variables: MHD } = defineSystem({ type: 'mhd', gamma: 2, B1: 1 });
const { variables: EULER } = defineSystem({ type: 'euler', gamma: 2 });
const tableOf = (text) => readTable(utf8(text), 'table.csv');

function profileOf(text) {
  const table = tableOf(text);
  const { choice, doubts } = matchColumns(table, EULER);
  expect(doubts).toEqual([]);
  const { x, values } = toProfile(table, EULER, choice);
  return Object.fromEntries(Object.entries({ x, ...values }).map(([key, all]) => [key, [...all]]));
}

test.each([
  ['CSV', 'x,rho,p\n0.5,1.25,0.001\n1.5,2,-3\n'],
  ['CR alone', 'x,rho,p\r0.5,1.25,0.001\r1.5,2,-3\r'],
  ['tabs', 'x\trho\tp\n0.5\t1.25\t0.001\n1.5\t2\t-3'],
  ['spaces and a header in a comment', '# x  rho p\n  0.5  1.25 1e-3 # first\n 1.5 2 -3\n'],
  ['semicolons and decimal commas', 'sep=;\nx;rho;p\r\n0,5;1,25;0,001\r\n1,5;2;-3\r\n'],
  ['spaces and decimal commas', 'x rho p\n0,5 1,25 0,001\n1,5 2,0 -3,0\n'],
  ['quoted decimal commas', '"x","rho","p"\n"0,5","1,25","0,001"\n"1,5",2,-3\n'],
  ['Fortran', 'X RHO P\n5.0D-01 1.25d0 1.0-003\n+1.5 2. −3\n'],
  [
    'a title and empty rows',
    'Run 3 of 2024,,\n,,\nx,rho,p\n\n0.5,1.25,0.001\n% note\n,,\n1.5,2,-3\n',
  ],
  ['units in the names', 'x [m] Density (kg/m^3) P [Pa]\n0.5 1.25 0.001\n1.5 2 -3\n'],
  ['a row of units', 'x,rho,p\nm,kg/m3,Pa\n0.5,1.25,0.001\n1.5,2,-3\n'],
  ['an index and text', ',x,code,rho,p\n0,0.5,"a, b",1.25,0.001\n1,1.5,c,2,-3\n'],
  ['an empty column', 'x\tnote\trho\tp\n0.5\t\t1.25\t0.001\n1.5\t\t2\t-3'],
  ['tabs that align', 'x\trho\t\tp\n0.5\t\t1.25\t0.001\n1.5\t2\t-3'],
  ['trailing delimiters', 'x, rho, p\n0.5, 1.25, 0.001,\n1.5, 2, -3,\n'],
  ['falling positions', 'p,x,rho\n-3,1.5,2\n0.001,0.5,1.25\n'],
  ['a list of names', '# Columns: x, rho, p\n0.5 1.25 0.001\n1.5 2 -3\n'],
  [
    'a line for each name',
    '# Column 1: x\n# Column 2: mass density\n# Column 3: p\n0.5 1.25 0.001\n1.5 2 -3',
  ],
  ['R’s row labels', '"x","rho","p"\n"a",0.5,1.25,0.001\n"b",1.5,2,-3\n'],
  ['remarks without a heading', '# i x rho p\n1 0.5 1.25 0.001 good\n2 1.5 2 -3 bad'],
  ['whole rows in quotes', '"# x rho p"\n"0.5 1.25 0.001"\n"1.5 2 -3"'],
  ['numbered names', '# [1]=x1 [2]=d [3]=P\n0.5 1.25 0.001\n1.5 2 -3\n'],
])('%s', (_, text) => {
  expect(profileOf(text)).toEqual({ x: [0.5, 1.5], rho: [1.25, 2], p: [0.001, -3] });
});

test('an Athena++ table is matched, and compared with the case', () => {
  const table = tableOf(`# Athena++ data at time=2.500000e-01  cycle=9  variables=prim
# i  x1v  rho  press  vel1  vel2  vel3  Bcc1  Bcc2  Bcc3
0002 -2.0e+00 1 2 3 4 5 6 7 8
0003 -1.0e+00 1 2 3 4 5 6 7 8`);
  const { choice, doubts } = matchColumns(table, MHD);
  expect(doubts).toEqual([]);
  expect(choice).toEqual({ x: 1, rho: 2, p: 3, u: 4, v: 5, w: 6, B2: 8, B3: 9 });
  expect(importTable(table, caseWith(presetDocument('paper'))).warnings).toEqual([
    'The table is for t = 0.25, but the case ends at t = 1.',
    'The table covers x = -2 to -1, but the case -4 to 4.',
    expect.stringContaining('"Bcc1" is 6, but the case has B1 = 1.5'),
  ]);
});

test('v is the velocity only where the system has no v', () => {
  const table = tableOf('x,v,By,b_z\n1,2,3,4');
  expect(matchColumns(table, EULER).choice).toEqual({ x: 0, u: 1 });
  expect(matchColumns(table, MHD).choice).toEqual({ x: 0, v: 1, B2: 2, B3: 3 });
});

test.each([
  ['x,dens,density', 'which column is rho: "dens", "density"'],
  ['x,rho_exact,rho_hll', 'which column is rho: "rho_exact", "rho_hll"'],
  ['a,rho,p', 'No column is named x'],
  ['x,a,b', 'No column is named after a variable'],
  ['', 'The columns are "Column 1", "Column 2", "Column 3"'],
])('the header "%s" leaves a doubt that a choice settles', (header, message) => {
  const table = tableOf(`${header}\n1,2,3\n4,5,6`);
  const { doubts } = matchTable(table, caseWith(presetDocument('sod')));
  expect(doubts[0].message).toContain(message);
  expect([...toProfile(table, EULER, { x: 0, rho: 2 }).values.rho]).toEqual([3, 6]);
});

test.each(['i x rho\n1 5 1 7\n2 6 2 7\n3 7 3 7', 'x rho\n0 1 7\n1 3 7\n2 2 7'])(
  'the header of %j is one name short, but not for row labels',
  (text) => expect(tableOf(text).columns[1].name).toBe('Column 2'),
);

test('two rows may share a position to draw a jump', () => {
  const { x, rho } = profileOf('x,rho\n0,1\n1,1\n1,5\n2,5');
  expect(rho).toEqual([1, 1, 5, 5]);
  expect(x).toEqual([0, 1, 1 + Number.EPSILON, 2]);
});

test.each([
  ['x,rho\n0,1\n1,NaN\n2,3', 3, 'holds "NaN"'],
  ['x,rho\n0,1\n#DIV/0!,2\n2,3', 3, 'holds "#DIV/0!"'],
  ['x,rho\n0,l.5\n1,2\n2,3', 2, 'holds "l.5"'],
  ['x,rho\nO,1\n1,2\n2,3', 2, 'holds "O"'],
  ['x,rho,p\n0,1,1\n1,,2\n2,3,3', 3, 'is empty'],
  ['x rho p\n0 1\n1 2 2\n2 3 3', 2, 'this row has 2'],
  ['x,rho\n0,1\n1,2\n2,3,5', 4, 'this row has 3'],
  ['x\trho\n0.5\t1,250\n1\t2', 2, 'one decimal mark'],
  ['x,rho\n0,1\n1,2\n0,3\n1,4', 4, 'on line 2 too'],
  ['x,rho\n0,1\n0,2\n1,3\n1,4', 3, 'on line 2 too'],
  ['x,rho\n0,1', undefined, 'at least two rows'],
  ['x,rho\n', undefined, 'not a table'],
])('%j is refused at line %s', (text, line, message) => {
  const [problem] = problemsOf(() => profileOf(text));
  expect([problem.line, problem.message]).toEqual([line, expect.stringContaining(message)]);
});

test('too many rows and too long a line name their limits', () => {
  expect(() => tableOf('1 2\n'.repeat(4_100_000))).toThrow('limit of 4,000,000');
  expect(() => tableOf('1 '.repeat(20_000))).toThrow('limit of 20,000 characters');
});
