import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCase } from '../../../../src-solver/case/schema';
import { compileFormula } from '../../../../src-solver/formula';
import { runCase } from '../../../../src-solver/run/run-case';
import { Simulation } from '../../../../src-solver/run/simulation';
import { defineSystem } from '../../../../src-solver/systems';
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

const BUCKLEY = 'u^2/(u^2 + (1 - u)^2)';
const scalarTube = (flux, left, right, end = 0.1, more = {}) =>
  tube({ type: 'custom', variables: ['u'], flux: [flux], ...more }, { u: left }, { u: right }, end);
const systemOf = (flux) =>
  defineSystem({
    ...{ type: 'custom', variables: ['u'], flux: [flux] },
    ...{ parameters: {}, definitions: {}, positive: [] },
  });
const wavesOf = (flux, left, right) => systemOf(flux).riemann.solve([left], [right]);

describe('the exact solution', () => {
  test('of Buckley–Leverett is a fan that ends in a shock at the tangent from 0', () => {
    const { waves, states } = wavesOf(BUCKLEY, 1, 0);
    expect(waves.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
      'compound-1 rarefaction',
      'compound-2 shock',
    ]);
    expect(states[1][0]).toBeCloseTo(Math.SQRT1_2, 13);
    expect(waves[1].from).toBeCloseTo((1 + Math.SQRT2) / 2, 14);
    expect([waves[0].from + 0, waves[0].to]).toEqual([0, waves[1].from]);
  });

  test.each([
    ['u^2/2', 2, 1, 'shock', [1.5]],
    ['u^2/2', -1, 1, 'rarefaction', [-1]],
    ['u^2/2', 1, 1 + 1e-9, 'rarefaction', [1]],
    ['3*u + 7', 1, 0, 'contact', [3]],
    ['u^3', 1, -1, 'shock rarefaction', [0.75, 0.75]],
    ['(u^2 - 1)^2', -2, 2, 'rarefaction shock rarefaction', [-24, 0, 0]],
    ['min(2*u, 1 - u)', 1, 0, 'contact contact', [-1, 2]],
    ['min(2*u, 1 - u)', 0, 1, 'shock', [0]],
  ])('of %s from %d to %d is: %s', (flux, left, right, kinds, speeds) => {
    const { waves } = wavesOf(flux, left, right);
    expect(waves.map(({ kind }) => kind).join(' ')).toBe(kinds);
    expect(
      largestDifference(
        waves.map(({ from }) => from),
        speeds,
      ),
    ).toBeLessThan(1e-11);
  });

  test.each([BUCKLEY, 'u^3', 'sin(5*u) + u^2', 'abs(u^2 - 1)', 'max(u^2/4, min(u, 0.7))'])(
    'of %s is where Osher’s formula has its extreme',
    (flux) => {
      const [{ riemann }, f] = [systemOf(flux), compileFormula(flux, ['u'])];
      check(
        fc.property(between(-2, 2), between(-2, 2), (left, right) => {
          const speeds = Float64Array.from({ length: 25 }, (_, k) => (k - 12.3) / 2.5);
          const [values] = riemann.sample(riemann.solve([left], [right]), speeds);
          const trials = Array.from({ length: 2001 }, (_, k) => left + ((right - left) * k) / 2000);
          const fluxes = trials.map((u) => f([u]));
          const sign = Math.sign(right - left);
          speeds.forEach((xi, k) => {
            const least = Math.min(...trials.map((u, i) => sign * (fluxes[i] - xi * u)));
            expect(sign * (f([values[k]]) - xi * values[k])).toBeLessThan(least + 1e-12);
            expect((values[k] - left) * (right - values[k])).toBeGreaterThanOrEqual(0);
          });
        }),
        12,
      );
    },
  );

  test('is given in the primitive variable', () => {
    const law = { primitives: { r: 'exp(u)' }, conserved: ['log(r)'] };
    const document = { ...scalarTube('u^3', 1, -1, 0.1, law) };
    document.initial = { x0: 0.5, left: { r: 'exp(1)' }, right: { r: 'exp(-1)' } };
    const { reference, runs } = runCase(parseCase(document));
    expect(reference.riemann.states[1][0]).toBeCloseTo(Math.exp(-0.5), 12);
    expect(runs[0].summary.errors.r.l1).toBeLessThan(0.01);
  });
});

test.each([
  ['the plain Buckley–Leverett file', fixtureCase('cases/problems/buckley-leverett')],
  ['the one with speeds', fixtureCase('cases/problems/buckley-leverett-with-speeds')],
  ['a very viscous oil', scalarTube('u^2/(u^2 + 0.01*(1 - u)^2)', 1, 0, 0.07)],
  ['gravity', scalarTube('u^2*(1 - 5*(1 - u)^2)/(u^2 + (1 - u)^2)', 1, 0, 0.13)],
  ['Corey’s powers', scalarTube('u^2.5/(u^2.5 + 0.5*(1 - u)^1.5)', 1, 0, 0.2)],
  ['a cubic', scalarTube('u^3', 1, -1, 0.15)],
  ['two inflections, falling', scalarTube('(u^2 - 1)*(u^2 - 4)/4', 2, -2, 0.15)],
  ['two inflections, rising', scalarTube('(u^2 - 1)*(u^2 - 4)/4', -2, 2, 0.15)],
  ['a sine', scalarTube('sin(u)', Math.PI / 4, 3.5 * Math.PI, 0.4)],
  ['corners', scalarTube('u < 0.5 ? u*(1 - u)/4 : u^2/2 - u/2 + 3/16', 1, 0, 0.8)],
])('%s converges to the hull solution within its data', (_, document) => {
  const [[key, left]] = Object.entries(document.initial.left);
  const right = document.initial.right[key];
  const errors = [100, 400, 1600].map((cells) => {
    const { reference, runs } = runCase(caseWith(document, { 'grid.cells': cells }));
    const [{ summary, profile }] = runs;
    expect(reference).toMatchObject({ kind: 'exact', ranks: true });
    expect(summary.entropyChange).toBeLessThan(0);
    expect(Math.min(...profile.values[key])).toBeGreaterThan(Math.min(left, right) - 1e-12);
    expect(Math.max(...profile.values[key])).toBeLessThan(Math.max(left, right) + 1e-12);
    return summary.errors[key].l1 / Math.abs(left - right);
  });
  expect(errors[1]).toBeLessThan(errors[0] / 2);
  expect(errors[2]).toBeLessThan(errors[1] / 2);
  expect(errors[2]).toBeLessThan(3e-3);
});

test('the recommended scheme is cautious only where the data span an inflection', () => {
  const slopes = (document) => parseCase(document).schemes[0].reconstruction;
  expect(slopes(scalarTube('u^3', 1, -1))).toBe('minmod');
  expect(slopes(scalarTube('u^3', 1, 0))).toBe('mc');
  const flooding = { ...scalarTube(BUCKLEY, 0, 0), boundary: { left: { u: 1 }, right: 'outflow' } };
  expect(slopes(flooding)).toBe('minmod');
  const { summary } = solve(scalarTube(BUCKLEY, 1, 0), {});
  expect(summary.warnings).toEqual([expect.stringContaining('minmod slopes and ω = 0')]);
});

describe('the entropy pair that a scalar law gets unasked', () => {
  const pair = {
    entropy: 'u^2/2',
    entropyFlux: 'u^3/(u^2 + (1 - u)^2) - u/2 - log(u^2 + (1 - u)^2)/4',
  };

  test.each([{}, { flux: 'hll' }, { flux: 'lw', form: 'corrected' }])(
    'gives the results of the one integrated by hand: %j',
    (scheme) => {
      const wave = {
        initial: { formulas: { u: '0.5 + 0.4*sin(5*x)' } },
        time: { end: 0.1 },
      };
      const [found, given] = [{}, pair].map((law) =>
        solve({ ...scalarTube(BUCKLEY, 0, 0, 1, law), ...wave }, scheme),
      );
      expect(profileDistance(found.profile, given.profile)).toBeLessThan(1e-6);
      expect(found.summary.entropyChange).toBeCloseTo(given.summary.entropyChange, 9);
    },
  );

  test('needs no flux at 0, and serves an entropy of one’s own', () => {
    const [found, given] = [{}, { entropyFlux: '1/(2*u^2)' }].map((law) =>
      solve(scalarTube('-1/u', 1, 2, 0.3, { entropy: '-log(u)', ...law }), {}),
    );
    expect(found.summary.entropyChange).toBeCloseTo(given.summary.entropyChange, 7);
  });

  test('keeps every face from producing entropy, in both kernels alike', () => {
    const problem = parseCase(scalarTube(BUCKLEY, 1, 0));
    const [simd, reference] = ['simd', 'reference'].map((kernel) => {
      const simulation = new Simulation(problem, problem.schemes[0], { kernel });
      simulation.advance();
      expect(Math.max(...simulation.entropyProduction().production)).toBeLessThan(1e-14);
      const { profile } = simulation.result(NO_REFERENCE);
      simulation.dispose();
      return profile;
    });
    expect(profileDistance(simd, reference)).toBeLessThan(1e-9);
  });
});

test('Burgers’s equation from its flux alone is the built-in one', () => {
  const builtIn = tube({ type: 'burgers' }, { u: -0.5 }, { u: 1 }, 0.3);
  for (const scheme of [{}, { flux: 'hllx-omega' }]) {
    const [typed, own] = [scalarTube('u^2/2', -0.5, 1, 0.3), builtIn].map((document) =>
      solve(document, scheme),
    );
    expect(profileDistance(typed.profile, own.profile)).toBeLessThan(1e-9);
    expect(typed.summary.errors.u.l1).toBeCloseTo(own.summary.errors.u.l1, 10);
  }
});

test('a flux too abrupt for the search asks for speeds, and runs with them', () => {
  const ramp = 'min(max(50*(u - 0.53), 0), 1)';
  expect(problemsOf(() => parseCase(scalarTube(ramp, 1, 0)))).toMatchObject([
    { field: 'system.speeds', message: expect.stringContaining('too abruptly') },
  ]);
  const { summary } = solve(scalarTube(ramp, 1, 0, 0.1, { speeds: [0, 50] }), {});
  expect(summary.errors.u.l1).toBeLessThan(0.05);
});

test.each([
  ['sqrt(u^2 - 1)', 'not a finite number at u = '],
  ['1/(u - 0.3)', 'not continuous at u = 0.3,'],
  ['u + (u > 0.3)', 'not continuous at u = 0.3,'],
])('the flux %s is refused for what lies between the states', (flux, message) => {
  expect(problemsOf(() => parseCase(scalarTube(flux, -2, 2)))).toMatchObject([
    { field: 'system.flux.0', message: expect.stringContaining(message) },
  ]);
});

test('traffic behind a green light has its textbook fan', () => {
  const { reference } = runCase(caseWith(presetDocument('traffic')));
  expect(reference.riemann.waves).toMatchObject([{ kind: 'rarefaction', from: -1, to: 0.8 }]);
});
