import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCase } from '../../../../src-solver/case/schema';
import { caseWarnings } from '../../../../src-solver/case/warnings';
import { historyTable } from '../../../../src-solver/plots/run-tables';
import { schemeLooks } from '../../../../src-solver/plots/scheme-look';
import { findReference, sampleReference } from '../../../../src-solver/run/reference';
import { runCase } from '../../../../src-solver/run/run-case';
import { defineSystem } from '../../../../src-solver/systems';
import { eigenvaluesOf } from '../../../../src-solver/systems/custom/eigenvalues';
import { boundsOfSpectrum, hasRealRoots } from '../../../../src-solver/systems/custom/spectrum';
import { problemsOf } from '../../../support/problems';
import {
  caseWith,
  fixtureCase,
  largestDifference,
  NO_REFERENCE,
  presetDocument,
  profileDistance,
  solve,
  tube,
} from '../../../support/solver';
import { between, check } from '../../../support/systems';

const SOD = presetDocument('sod');
const EULER = {
  type: 'custom',
  variables: ['rho', 'm', 'E'],
  flux: ['m', '0.8*m^2/rho + 0.4*E', 'm/rho*(1.4*E - 0.2*m^2/rho)'],
};
const PRIMITIVES = {
  primitives: { rho: 'rho', u: 'm/rho', p: '0.4*(E - m*u/2)' },
  conserved: ['rho', 'rho*u', 'p/0.4 + m*u/2'],
};
const typedSod = { ...fixtureCase('custom-euler'), system: EULER, schemes: [{}] };

/** A matrix with these diagonal blocks, mixed by shears and put into wild units. */
function disguised(blocks, shears, units) {
  const a = blocks.map((row) => [...row]);
  shears.forEach((factor, k) => {
    const [i, j] = [k % a.length, (k + 1 + Math.floor(k / a.length)) % a.length];
    if (i === j) return;
    a[i] = a[i].map((entry, column) => entry + factor * a[j][column]);
    for (const row of a) row[j] -= factor * row[i];
  });
  return a.map((row, i) => row.map((entry, j) => entry * 10 ** (units[i] - units[j])));
}
const diagonal = (values) => values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

describe.each([2, 3, 5, 8, 13])('a matrix of size %d', (n) => {
  const cases = [
    listOf(between(-3, 3), n),
    listOf(between(-1, 1), 2 * n),
    listOf(between(-9, 9), n),
  ];

  test('has the eigenvalues that it was made from, within bounds that waste little', () => {
    const waste = n === 2 ? 1e-6 : n <= 8 ? 0.06 : 1;
    check(
      fc.property(...cases, (values, shears, units) => {
        const a = disguised(diagonal(values), shears, units);
        const sorted = values.toSorted((x, y) => x - y);
        const found = eigenvaluesOf(a).map(({ real }) => real);
        expect(largestDifference(found, sorted)).toBeLessThan(1e-9);
        const [least, most] = boundsOfSpectrum(a, 1);
        const margins = [sorted[0] - least, most - sorted[n - 1]];
        expect(Math.min(...margins)).toBeGreaterThan(-1e-7);
        expect(Math.max(...margins)).toBeLessThan(waste * (sorted[n - 1] - sorted[0]) + 1e-7);
        expect(hasRealRoots(a)).toBe(true);
      }),
    );
  });

  test('shows a complex pair', () => {
    check(
      fc.property(...cases, (values, shears, units) => {
        const blocks = diagonal(values.with(1, values[0]));
        [blocks[0][1], blocks[1][0]] = [2, -2];
        const parts = eigenvaluesOf(disguised(blocks, shears, units)).map((z) => z.imaginary);
        expect(Math.max(...parts)).toBeCloseTo(2, 8);
      }),
    );
  });
});

describe('Euler from its flux alone', () => {
  const gas = defineSystem(parseCase(SOD).system);
  const { primitive } = gas.physics(gas.parameters);

  test.each([
    ['conserved', typedSod, primitive],
    ['primitive', { ...SOD, system: { ...EULER, ...PRIMITIVES }, schemes: [{}] }, (w) => w],
  ])('in %s variables has the errors of the built-in one on Sod’s tube', (_, typed, convert) => {
    const [coarse, fine] = [200, 800].map((cells) => {
      const sod = caseWith(SOD, { 'grid.cells': cells, schemes: [{}] });
      const { profile } = runCase(caseWith(typed, { 'grid.cells': cells })).runs[0];
      const columns = Object.values(profile.values);
      const states = Array.from(profile.x, (_, i) => convert(columns.map((column) => column[i])));
      const exact = sampleReference(sod, findReference(sod), profile.x, sod.time.end);
      const { errors } = runCase(sod).runs[0].summary;
      return ['rho', 'u', 'p'].map((key, k) => {
        const error = states.reduce((sum, w, i) => sum + Math.abs(w[k] - exact[key][i]), 0) / cells;
        expect(error / errors[key].l1, `${key} on ${cells}`).toBeLessThan(1.25);
        return error;
      });
    });
    fine.forEach((error, k) => expect(error).toBeLessThan(coarse[k] / 2));
  });

  test('has speeds within a thousandth of u ± c, in any units', () => {
    const system = defineSystem(parseCase(typedSod).system);
    const { speeds } = system.physics([]);
    check(
      fc.property(between(-20, 20), between(-10, 10), between(-100, 100), (mass, speed, mach) => {
        const [rho, c] = [10 ** mass, 10 ** speed];
        const q = [rho, rho * c * mach, rho * c * c * (1 / 0.56 + mach ** 2 / 2)];
        const found = speeds(q).map((value) => value / c - mach);
        expect(largestDifference(found, [-1, 1])).toBeLessThan(1e-3);
      }),
    );
  });

  test.each(['double-rarefaction', 'blast', 'noh', 'colliding-shocks'])(
    'gets through %s',
    (name) => {
      const document = presetDocument(name);
      const gamma = `(${document.system.gamma} - 1)`;
      const system = {
        ...EULER,
        flux: ['m', 'm*u + p', 'u*(E + p)'],
        primitives: { ...PRIMITIVES.primitives, p: `${gamma}*(E - m*u/2)` },
        conserved: ['rho', 'rho*u', `p/${gamma} + m*u/2`],
      };
      const typed = solve({ ...document, system }, {}, { reference: NO_REFERENCE });
      expect(typed.summary.message).toBeUndefined();
      const { rho } = solve(document, {}).profile.values;
      const gap = rho.reduce((sum, x, i) => sum + Math.abs(x - typed.profile.values.rho[i]), 0);
      expect(gap / rho.reduce((sum, x) => sum + x)).toBeLessThan(0.02);
    },
  );

  test('claims no entropy stability and reports no entropy', () => {
    const checked = caseWith(typedSod, { schemes: [{}, { flux: 'hll' }] });
    expect(checked.schemes.map(({ form }) => form)).toEqual(['classical', 'classical']);
    expect(schemeLooks(checked.schemes).map(({ name }) => name)).not.toContainEqual(
      expect.stringMatching(/ES-|corrected/),
    );
    const [{ summary, history }] = runCase(checked, { history: true }).runs;
    expect(summary).not.toHaveProperty('entropyChange');
    expect(historyTable(history).map(({ name }) => name)).toEqual(['time', 'rho', 'm', 'E']);
    expect(problemsOf(() => caseWith(typedSod, { 'schemes.0.form': 'corrected' }))).toMatchObject([
      { field: 'schemes.0.form', message: expect.stringContaining('no entropy') },
    ]);
  });
});

describe('Aw–Rascle traffic', () => {
  const queue = presetDocument('aw-rascle');
  // v + ρ² is constant across the first wave, and in a fan x/t = v − 2ρ².
  const opening = {
    ...queue,
    initial: { x0: 0, left: { rho: 0.8, v: 0.2 }, right: { rho: 0.4, v: 0.59 } },
    exact: { rho: 'x > 0.59*t ? 0.4 : sqrt(min(max((0.84 - x/t)/3, 0.25), 0.64))' },
    time: { end: 0.8 },
  };

  test.each([
    ['a shock', queue],
    ['a fan', opening],
  ])('with %s converges to its exact solution', (_, document) => {
    const errors = [100, 400, 1600].map(
      (cells) => solve({ ...document, grid: { ...queue.grid, cells } }, {}).summary.errors.rho.l1,
    );
    expect(errors[1]).toBeLessThan(errors[0] / 2);
    expect(errors[2]).toBeLessThan(errors[1] / 2);
  });
});

test('isothermal MHD has its textbook speeds, and both kernels agree on it', () => {
  const document = presetDocument('isothermal-mhd');
  const system = defineSystem(parseCase(document).system);
  const [, B1] = system.parameters;
  check(
    fc.property(between(0.1, 3), listOf(between(-2, 2), 5), (rho, rest) => {
      const [u, , , B2, B3] = rest;
      const sum = 1 + (B1 ** 2 + B2 ** 2 + B3 ** 2) / rho;
      const fast = Math.sqrt((sum + Math.sqrt(sum ** 2 - (4 * B1 ** 2) / rho)) / 2);
      const [slowest, fastest] = system.physics(system.parameters).speeds([rho, ...rest]);
      for (const ratio of [(u - slowest) / fast, (fastest - u) / fast]) {
        expect(ratio).toBeGreaterThan(1 - 1e-9);
        expect(ratio).toBeLessThan(1.05);
      }
    }),
  );
  const coarse = { ...document, grid: { ...document.grid, cells: 30 } };
  const [simd, reference] = ['simd', 'reference'].map((kernel) => solve(coarse, {}, { kernel }));
  expect(simd.summary).toMatchObject({ kernel: 'simd', repairedFaces: 0 });
  expect(profileDistance(simd.profile, reference.profile)).toBeLessThan(1e-9);
});

test.each([8, 32])('%d densely coupled variables compile from the flux alone', (count) => {
  const variables = Array.from({ length: count }, (_, k) => `q${k}`);
  const definitions = { s: variables.map((q) => `${q}^2`).join(' + ') };
  const system = { type: 'custom', variables, definitions, flux: variables.map((q) => `s*${q}`) };
  const state = (value) => Object.fromEntries(variables.map((q, k) => [q, value / (k + 1)]));
  const grid = { xmin: 0, xmax: 1, cells: 20 };
  const { summary } = solve(tube(system, state(1), state(0.9), 0.05, { grid }), {});
  expect(summary).toMatchObject({ status: 'finished', kernel: 'simd', repairedFaces: 0 });
});

test.each([[undefined], [['0', 'f/max(s, 1e-9)', '2*s*(1 - s)/(s^2 + (1 - s)^2)^2']]])(
  'a system’s fastest wave counts between its states too, with the speeds %j',
  (speeds) => {
    // Buckley–Leverett beside a tracer at rest.
    const system = {
      ...{ type: 'custom', variables: ['s', 'c'], flux: ['f', '0'], speeds },
      definitions: { f: 's^2/(s^2 + (1 - s)^2)' },
    };
    const checked = parseCase(tube(system, { s: 1, c: 1 }, { s: 0, c: 2 }, 0.3));
    expect(checked.schemes[0].reconstruction).toBe('minmod');
    const { x, values } = runCase(checked).runs[0].profile;
    expect(Math.min(...values.s)).toBeGreaterThan(-1e-9);
    expect(Math.max(...values.s)).toBeLessThan(1 + 1e-9);
    const front = x[values.s.findIndex((s) => s < 0.35)];
    expect(Math.abs(front - (0.5 + 0.15 * (1 + Math.SQRT2)))).toBeLessThan(0.01);
  },
);

test('only a pair of equations with an inflection counts as not convex', () => {
  const slopes = (document) => caseWith(document, { schemes: [{}] }).schemes[0].reconstruction;
  const elastic = { type: 'custom', variables: ['w', 'v'], flux: ['-v', '-w - w^3'] };
  expect(slopes(tube(elastic, { w: 1 }, { w: -1 }, 0.1))).toBe('minmod');
  expect(slopes(tube(elastic, { w: 1 }, { w: 0.1 }, 0.1))).toBe('mc');
  const dust = { type: 'custom', variables: ['r', 'm'], flux: ['m', 'm^2/r'] };
  expect(slopes(tube(dust, { r: 1, m: 1 }, { r: 0.25 }, 0.1))).toBe('mc');
  for (const name of ['isothermal', 'p-system', 'aw-rascle'])
    expect(slopes(presetDocument(name)), name).toBe('mc');
});

describe('a law with complex eigenvalues', () => {
  const phases = { type: 'custom', variables: ['w', 'v'], flux: ['-v', 'w - w^3'] };

  test('between its states is warned of', () => {
    const [{ message }] = caseWarnings(parseCase(tube(phases, { w: 1 }, { w: -1 }, 0.1)));
    expect(message).toMatch(/^Between the two states the law is not hyperbolic at w = 0\.5/);
  });

  test.each([
    [phases, {}],
    [{ ...phases, variables: ['w', 'v', 'c'], flux: [...phases.flux, '3*c'] }, { c: 1 }],
  ])('stops the run that gets there, and says where', (system, more) => {
    const squeezed = tube(system, { w: 1, v: 1, ...more }, { w: 1, v: -1, ...more }, 0.1);
    const { summary } = solve(squeezed, {});
    expect(summary.message).toMatch(/x = 0\.\d+: the law is not hyperbolic at w = 0\.5.* ± /);
  });
});
