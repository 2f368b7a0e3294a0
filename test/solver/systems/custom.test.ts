import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { needsSpeedsBetween } from '../../../src-solver/case/law-traits';
import { findReference, sampleReference } from '../../../src-solver/run/reference';
import { runCase } from '../../../src-solver/run/run-case';
import { defineSystem } from '../../../src-solver/systems';
import { problemsOf } from '../../support/problems';
import {
  caseWith,
  fixtureCase,
  largestDifference,
  NO_REFERENCE,
  presetDocument,
  profileDistance,
  solve,
  tube,
} from '../../support/solver';
import { between, check } from '../../support/systems';

const CUSTOM_EULER = fixtureCase('custom-euler');
const ISOTHERMAL = presetDocument('isothermal');
const LIMITER = { flux: 'hllx-omega', omega: 'limiter' };
const dot = (a, b) => a.reduce((sum, entry, k) => sum + entry * b[k], 0);
const size = (vector) => Math.max(...vector.map(Math.abs));
const profileOf = (document, changes, kernel = 'simd') => {
  const [{ summary, profile }] = runCase(caseWith(document, changes), {
    reference: NO_REFERENCE,
    kernel,
  }).runs;
  expect(summary.message ?? summary.kernel).toBe(kernel);
  return profile;
};

describe('Euler as a custom law', () => {
  const [typed, builtIn] = [CUSTOM_EULER, presetDocument('sod')].map((document) =>
    defineSystem(caseWith(document).system),
  );
  const [law, gas] = [typed, builtIn].map((system) => system.physics(system.parameters));
  const magnitude = between(-1, 1).map((exponent) => 10 ** exponent);
  const states = fc.tuple(magnitude, between(-2, 2), magnitude);
  const centralFlux = (left, right) =>
    law.face(law.cell(left), law.cell(right), 'arithmetic').centralFlux;

  test('has the built-in entropy variables and wave speeds', () => {
    check(
      fc.property(states, (w) => {
        const [q, v] = [gas.conserved(w), gas.entropyVariables(w)];
        expect(largestDifference(law.entropyVariables(q), v)).toBeLessThan(1e-12 * size(v));
        expect(largestDifference(typed.eigenvalues(q), builtIn.eigenvalues(w))).toBeLessThan(1e-10);
      }),
    );
  });

  test("satisfies Tadmor's identity, with the built-in v and ψ = ρu, at jumps of every size", () => {
    check(
      fc.property(states, states, between(-16, 0), (left, far, exponent) => {
        const right = left.map((entry, k) => entry + 10 ** exponent * (far[k] - entry));
        const flux = centralFlux(gas.conserved(left), gas.conserved(right));
        const [vLeft, vRight] = [left, right].map(gas.entropyVariables);
        const defect =
          dot(vRight, flux) - dot(vLeft, flux) - (right[0] * right[1] - left[0] * left[1]);
        expect(Math.abs(defect)).toBeLessThan(1e-13 * size([...vLeft, ...vRight]) * size(flux));
      }),
      1000,
    );
  });

  test('has a central flux that round-off does not disturb, in any units', () => {
    check(
      fc.property(states, between(-16, -6), between(-24, 24), (w, exponent, unit) => {
        const left = gas.conserved(w).map((entry) => entry * 10 ** unit);
        const right = left.map((entry, k) => entry * (1 + (k - 0.7) * 10 ** exponent));
        const middle = law.flux(left.map((entry, k) => (entry + right[k]) / 2));
        expect(largestDifference(centralFlux(left, right), middle)).toBeLessThan(
          1e-7 * size(middle),
        );
      }),
      1000,
    );
  });

  test.each([{ flux: 'hll' }, { flux: 'hllx-omega', omega: 0.4 }, LIMITER])(
    'converges on Sod with errors within a tenth of the built-in ones: %j',
    (scheme) => {
      const [coarse, fine] = [200, 800].map((cells) => {
        const changes = { 'grid.cells': cells, schemes: [scheme] };
        const sod = caseWith(presetDocument('sod'), changes);
        const { x, values } = profileOf(CUSTOM_EULER, changes);
        const exact = sampleReference(sod, findReference(sod), x, sod.time.end);
        const primitives = Array.from(x, (_, i) =>
          gas.primitive([values.rho[i], values.m[i], values.E[i]]),
        );
        const { errors } = runCase(sod).runs[0].summary;
        return ['rho', 'u', 'p'].map((key, k) => {
          const error =
            primitives.reduce((sum, w, i) => sum + Math.abs(w[k] - exact[key][i]), 0) / cells;
          expect(Math.abs(error / errors[key].l1 - 1), key).toBeLessThan(0.1);
          return error;
        });
      });
      fine.forEach((error, k) => expect(error).toBeLessThan(coarse[k] / 2));
    },
  );

  test('gives the same solution in astrophysical units', () => {
    const [density, speed] = [1e-24, 1e6];
    const state = (rho, E) => ({ rho: rho * density, E: E * density * speed ** 2 });
    const scaled = profileOf(CUSTOM_EULER, {
      'initial.left': state(1, 2.5),
      'initial.right': state(0.125, 0.25),
      'time.end': 0.2 / speed,
    });
    const rho = scaled.values.rho.map((value) => value / density);
    expect(largestDifference(rho, profileOf(CUSTOM_EULER).values.rho)).toBeLessThan(1e-8);
  });

  test('survives a strong blast with the safeguard', () => {
    const blast = {
      'initial.left.E': 2500,
      'initial.right': { rho: 1, E: 0.025 },
      'time.end': 0.012,
    };
    expect(Math.max(...profileOf(CUSTOM_EULER, blast).values.rho)).toBeGreaterThan(4);
  });
});

test('isothermal gas converges to its exact shock speed', () => {
  // Streams that meet at ±u come to rest at the density M², with u = c (M − 1/M), behind shocks at ±c/M.
  const [c, mach, end] = [2, 2, 0.3];
  const u = c * (mach - 1 / mach);
  const initial = { x0: 0.5, left: { rho: 1, m: u }, right: { rho: 1, m: -u } };
  for (const cells of [100, 400, 1600]) {
    const { x, values } = profileOf(ISOTHERMAL, {
      'system.parameters.c': c,
      initial,
      'grid.cells': cells,
      'time.end': end,
    });
    const position = x[values.rho.findLastIndex((rho) => rho > (1 + mach ** 2) / 2)];
    expect(Math.abs(position - (0.5 + (c / mach) * end))).toBeLessThan(1.5 / cells);
  }
});

test('a convex system with its own speeds does not look between its states', () => {
  const parting = { 'initial.left.m': -2, 'initial.right': { rho: 1, m: 2, E: 2.5 } };
  for (const checked of [caseWith(CUSTOM_EULER, parting), caseWith(ISOTHERMAL)])
    expect(needsSpeedsBetween(checked, defineSystem(checked.system))).toBe(false);
});

test('a wall acts as the mirror image of the flow', () => {
  const stream = (m) => ({ rho: 1, m });
  const whole = profileOf(ISOTHERMAL, { initial: { x0: 0.5, left: stream(1), right: stream(-1) } });
  const half = profileOf(ISOTHERMAL, {
    initial: { x0: 0.25, left: stream(1), right: stream(1) },
    grid: { xmin: 0, xmax: 0.5, cells: 100 },
    'boundary.right': 'wall',
  });
  expect(largestDifference(half.values.rho, whole.values.rho.slice(0, 100))).toBeLessThan(1e-9);
});

test('laws that differ only in a parameter share a kernel', () => {
  const variant = (changes) => defineSystem(caseWith(ISOTHERMAL, changes).system).variant;
  expect(variant({ 'system.parameters.c': 2 })).toBe(variant({}));
  expect(variant({ 'system.speeds.1': 'm/rho + 2*c' })).not.toBe(variant({}));
});

test('the largest law runs: 32 coupled variables under 200 levels', () => {
  const variables = Array.from({ length: 32 }, (_, k) => `q${k}`);
  const nested = `${'sqrt(1 + ('.repeat(100)}total${')^2)'.repeat(100)}`;
  const system = {
    type: 'custom',
    variables,
    definitions: {
      total: variables.join(' + '),
      S: `${variables.map((q) => `${q}^2`).join(' + ')} + ${nested}`,
    },
    flux: variables,
    entropy: 'S',
    entropyFlux: 'S',
    speeds: ['1'],
  };
  const state = (value) => Object.fromEntries(variables.map((q, k) => [q, value / (k + 1)]));
  const document = tube(system, state(1), state(0.9), 0.1, {
    grid: { xmin: 0, xmax: 1, cells: 20 },
  });
  const [simd, reference] = ['simd', 'reference'].map((kernel) =>
    solve(document, LIMITER, { kernel, reference: NO_REFERENCE }),
  );
  expect(simd.summary).toMatchObject({ status: 'finished', kernel: 'simd' });
  expect(simd.profile.values.q0[10]).toBeGreaterThan(0.98);
  expect(profileDistance(simd.profile, reference.profile)).toBeLessThan(1e-9);
});

test('every kind of function compiles to the kernel', () => {
  const g =
    'sin(u) + atan(u) + tanh(u)*exp(-u) + u^k + max(u, 0)*sign(u) + mod(u, 9) + (u > 9 || u < 0 ? 0 : 1)';
  const system = {
    type: 'custom',
    variables: ['u'],
    parameters: { k: 1.3 },
    flux: ['u'],
    entropy: `9*u^2 + ${g}`,
    entropyFlux: `9*u^2 + ${g}`,
    speeds: [1],
  };
  const document = tube(system, { u: 1 }, { u: 2 }, 0.1, { schemes: [{ flux: 'hll' }] });
  expect(profileDistance(profileOf(document), profileOf(document, {}, 'reference'))).toBeLessThan(
    1e-9,
  );
});

const { entropy, entropyFlux } = ISOTHERMAL.system;
const WALL = { 'boundary.left': 'wall' };
const PRIMITIVES = { primitives: { rho: 'rho', m: 'm' }, conserved: ['rho', 'm'] };

test('the signs of a mirror matter only with a wall', () => {
  expect(caseWith(ISOTHERMAL, { 'system.reflected': [] }).system.reflected).toEqual([]);
});

test.each([
  [{ entropy: `-(${entropy})` }, 'entropy', /not convex.*change the signs/],
  [
    { entropy: 'rho^2 + m^2 + 3*rho*m' },
    'entropy',
    /not convex at rho = 3, m = 0.*a mix of rho, m/,
  ],
  [{ entropy: 'rho^2' }, 'entropy', /not convex.*along m/],
  [{ entropyFlux: `m/rho*(${entropy})` }, 'entropyFlux', /does not belong.*derivative by m/],
  // The gas starts at rest, where this slip does not show.
  [{ entropyFlux: `${entropyFlux} + m^3` }, 'entropyFlux', /does not belong/],
  [
    { speeds: ['m/rho - c', 'm/rho + c/2'] },
    'speeds',
    /too small.*-1 to 0.5, but the waves move at -1 to 1/,
  ],
  [{ flux: ['m', 'm^2/roh'] }, 'flux.1', /Unknown name "roh". Did you mean "rho"/],
  [{ flux: ['m', 'm^2/(rho'] }, 'flux.1', /never closed/],
  [{ flux: ['m'] }, 'flux', /each of the 2 variables/],
  [{ flux: ['m', '1/m'] }, 'flux.1', /not a finite number at rho = 3/],
  [{ positive: ['rho - 2'] }, 'positive.0', /is -1 at rho = 1/],
  [{ reflected: ['rho', 'm'] }, 'reflected', /mirror image/],
  [{ reflected: ['rho'] }, 'reflected', /mirror image: the image is not admissible/],
  [{ reflected: [] }, 'reflected', /mirror image: the flux of/],
  [{ reflected: ['u'] }, 'reflected.0', /no variable/],
  [{ parameters: { c: 1, m: 2 } }, 'parameters.m', /twice/],
  [{ parameters: { c: 1, x: 2 } }, 'parameters.x', /position/],
  [{ parameters: { c: 1, constructor: 2 } }, 'parameters.constructor', /reserved/],
  [{ variables: ['__proto__', 'm'] }, 'variables.0', /not a name/],
  [{ definitions: { a: 'b', b: 'a' }, speeds: ['a'] }, 'definitions.a', /in terms of itself/],
  [{ entropy: undefined }, 'entropy', /needs its entropy/],
  [{ entropyFlux: undefined }, 'entropyFlux', /needs its flux/],
  [{ flux: ['m', '-rho'] }, 'flux', /not hyperbolic at rho = 3, m = 0, .* 0 ± 1i/],
  [{ ...PRIMITIVES, conserved: undefined }, 'conserved', /each of the 2 variables, but has 0/],
  [{ ...PRIMITIVES, conserved: ['2*rho', 'm'] }, 'primitives.rho', /does not undo.*gives 6/],
  [{ ...PRIMITIVES, primitives: { rho: 'rho', m: 'm/rho' } }, 'primitives.m', /name of its own/],
  [{ variables: Array(33).fill('q') }, 'variables', /limit of 32 variables/],
])('%j has its own message', (changes, key, message) => {
  const problems = problemsOf(() =>
    caseWith({ ...ISOTHERMAL, system: { ...ISOTHERMAL.system, ...changes } }, WALL),
  );
  expect(problems).toMatchObject([
    { field: `system.${key}`, message: expect.stringMatching(message) },
  ]);
});
