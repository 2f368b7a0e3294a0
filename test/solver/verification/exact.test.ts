import { expect, test } from 'vitest';
import { parseCase } from '../../../src-solver/case/schema';
import { defineSystem } from '../../../src-solver/systems';
import { exactSolution } from '../../../src-solver/verification/exact';
import { parseExactCase } from '../../../src-solver/verification/exact-case';
import { buildGrid } from '../../../src-solver/case/grid';
import { presetDocument, tube } from '../../support/solver';

const SOD = presetDocument('sod');
const schemes = [{ flux: 'hll' }];
const VACUUM = tube({ type: 'euler' }, { rho: 1, p: 1 }, { rho: 0, p: '0' }, 0.05, { schemes });

test('Sod’s states and waves are those of the textbooks', () => {
  const { states, waves, profile } = exactSolution(SOD, { time: 0.1, points: 4 });
  expect(states[2]).toEqual({
    rho: expect.closeTo(0.26557, 5),
    u: expect.closeTo(0.92745, 5),
    p: expect.closeTo(0.30313, 5),
  });
  expect(waves.map(({ kind }) => kind)).toEqual(['rarefaction', 'contact', 'shock']);
  expect(waves[2].positions[0]).toBeCloseTo(0.5 + 0.175216, 6);
  expect([...profile.values.rho]).toEqual([1, 1, states[2].rho, 0.125]);
});

test('gas expands into a vacuum, which a run refuses', () => {
  expect(() => parseCase(VACUUM)).toThrow('positive');
  const { values } = exactSolution(VACUUM, { at: [0.9, 0.5] }).profile;
  expect([...values.rho]).toEqual([0, expect.closeTo((5 / 6) ** 5, 14)]);
  const pressed = { ...VACUUM, initial: { ...VACUUM.initial, right: { rho: 0, p: 1 } } };
  expect(() => exactSolution(pressed)).toThrow('initial.right.rho');
});

const TUBES = [
  'sod',
  'leblanc',
  'paper',
  'ryu-jones-2a',
  'brio-wu',
  'dry-dam-break',
  'burgers-fan',
];

test.each([
  ...TUBES.map((name) => [name, presetDocument(name)]),
  ['a vacuum', VACUUM],
  ['a stretched grid', { ...SOD, grid: { ...SOD.grid, map: '(s + s^2)/2' } }],
])('the averages of %s add up to the initial totals and what has flowed in', (_, document) => {
  const problem = parseExactCase(document);
  const { grid, initial, time } = problem;
  const system = defineSystem(problem.system);
  const physics = system.physics(system.parameters);
  const [left, right] = [initial.left, initial.right].map((state) =>
    system.variables.map(({ key }) => state[key]),
  );
  for (const points of [1, 7, 300]) {
    const columns = Object.values(
      exactSolution(problem, { points, averages: true }).profile.values,
    );
    const { widths } = buildGrid(grid, points);
    system.variables.forEach((_, k) => {
      const expected =
        physics.conserved(left)[k] * (initial.x0 - grid.xmin) +
        physics.conserved(right)[k] * (grid.xmax - initial.x0) +
        time.end * (physics.flux(left)[k] - physics.flux(right)[k]);
      const total = widths.reduce(
        (sum, width, i) => sum + width * physics.conserved(columns.map((all) => all[i]))[k],
        0,
      );
      expect(Math.abs(total - expected)).toBeLessThan(1e-11);
    });
  }
});

test('averages at given positions keep the order of the rows', () => {
  const { rho } = exactSolution(SOD, { points: 2, averages: true }).profile.values;
  const { x, values } = exactSolution(SOD, { at: [0.75, 0.25, 0.75], averages: true }).profile;
  expect([...x, ...values.rho]).toEqual([0.75, 0.25, 0.75, rho[1], rho[0], rho[1]]);
});

test('formulas are averaged too, across a jump that nothing announces', () => {
  const exact = { rho: 'x < 0.3137 ? 1 : 2 + sin(x)' };
  const { rho } = exactSolution({ ...SOD, exact }, { points: 2, averages: true }).profile.values;
  const first = 0.3137 + 2 * (0.5 - 0.3137) + Math.cos(0.3137) - Math.cos(0.5);
  expect(rho[0]).toBeCloseTo(2 * first, 12);
  expect(rho[1]).toBeCloseTo(2 + 2 * (Math.cos(0.5) - Math.cos(1)), 13);
});

test.each([
  [presetDocument('shu-osher'), {}, 'no exact solution'],
  [SOD, { time: -1 }, 'time'],
  [SOD, { points: 2.5 }, 'whole number'],
  [SOD, { at: [NaN] }, 'finite'],
  [SOD, { at: [1], points: 3 }, 'either'],
])('request %# is refused', (document, options, message) => {
  expect(() => exactSolution(document, options)).toThrow(message);
});
