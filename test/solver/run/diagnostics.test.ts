import { expect, test } from 'vitest';
import { errorNorms, overshoot, totalVariation } from '../../../src-solver/run/measures';
import { probeFace } from '../../../src-solver/run/probe';
import { Simulation } from '../../../src-solver/run/simulation';
import {
  caseWith,
  fixtureCase,
  largestDifference,
  NO_REFERENCE,
  presetDocument,
  solve,
  tube,
} from '../../support/solver';

const of = (...values) => Float64Array.from(values);
const AIR = { type: 'euler', gamma: 1.4 };

test('norms weigh each cell by its width', () => {
  expect(errorNorms(of(1, 5), of(4, 1), of(1, 0.25))).toEqual({
    l1: 4,
    l2: Math.sqrt(13),
    linf: 4,
  });
  expect(totalVariation(of(0, 2, 1, 4))).toBe(6);
});

test('overshoot counts ringing on any plateau, and no smearing', () => {
  const stairs = of(0, 0, 4, 4, 4, 4, 8, 8);
  expect(overshoot(of(0, 1, 3, 4, 4, 5, 7, 8), stairs)).toBe(0);
  expect(overshoot(of(0, 1, 5, 4, 4, 4, 8, 8), stairs)).toBe(1);
  expect(overshoot(of(0, -2, 3, 4, 4, 4, 8, 8), stairs)).toBe(2);
  expect(overshoot(of(0, 1, 3, 1, 0), of(0, 0, 5, 0, 0))).toBe(0);
});

test('the entropy that leaves through the ends is accounted for', () => {
  // A contact that is carried out takes its entropy along; only the dissipation remains.
  const document = tube(AIR, { rho: 1, u: 1, p: 1 }, { rho: 2, u: 1, p: 1 }, 1);
  const change = (flux, cfl) =>
    solve(document, { flux, stepper: 'ssprk3', cfl }).summary.entropyChange;
  const uncorrected = (-2 * 1.4 * Math.log(2)) / 0.4 / 2;
  expect(change('roe', 0.9)).toBeLessThan(0);
  expect(change('roe', 0.9)).toBeGreaterThan(0.05 * uncorrected);
  // Without dissipation what is left is the stepper's error, which is of third order.
  expect(Math.abs(change('ec', 0.05))).toBeLessThan(Math.abs(change('ec', 0.2)) / 30);
});

test('the production at the faces adds up to the rate at which the total entropy falls', () => {
  const problem = caseWith(presetDocument('paper'), {
    schemes: [{ flux: 'hll', stepper: 'ssprk3', cfl: 0.2 }],
  });
  const simulation = new Simulation(problem, problem.schemes[0], { history: true });
  simulation.advance();
  const { time, entropy } = simulation.result(NO_REFERENCE).history;
  const produced = simulation.entropyProduction().production.reduce((sum, value) => sum + value);
  simulation.dispose();
  const slope = (entropy.at(-1) - entropy.at(-2)) / (time.at(-1) - time.at(-2));
  expect(produced / slope).toBeCloseTo(1, 2);
});

test.each([
  [AIR, { rho: 1, u: -0.5, p: 1 }, { rho: 1, u: 0.5, p: 1 }],
  [
    { type: 'mhd', gamma: 1.4, B1: 0.8 },
    { rho: 1, u: 0.5, v: 0.3, w: -0.2, p: 1, B2: 1, B3: 0.4 },
    { rho: 1, u: -0.5, v: -0.3, w: 0.2, p: 1, B2: 1, B3: 0.4 },
  ],
])('a wall acts as the mirror image of the flow: %j', (system, left, right) => {
  const scheme = { flux: 'hllx-omega', omega: 'limiter' };
  const options = { reference: NO_REFERENCE };
  const whole = solve(tube(system, left, right, 0.1), scheme, options).profile.values;
  const half = tube(system, right, right, 0.1, {
    grid: { xmin: 0.5, xmax: 1, cells: 100 },
    initial: { x0: 0.75, left: right, right },
    boundary: { left: 'wall', right: 'outflow' },
  });
  for (const [key, values] of Object.entries(solve(half, scheme, options).profile.values)) {
    expect(largestDifference(values, whole[key].subarray(100))).toBeLessThan(1e-10);
  }
});

test('a stretched grid converges to the exact solution, and an even list of faces changes nothing', () => {
  const sod = fixtureCase('cases/hard/sod');
  const stretched = { ...sod, grid: { ...sod.grid, map: 's + 0.1*sin(2*pi*s)' } };
  const error = (document, cells) => solve(document, { flux: 'roe', cells }).summary.errors.rho.l1;
  expect(error(stretched, 1600)).toBeLessThan(error(stretched, 200) / 3);
  const listed = { ...sod, grid: { faces: Array.from({ length: 201 }, (_, k) => k / 200) } };
  expect(error(listed, 200)).toBeCloseTo(error(sod, 200), 12);
});

test('a step that repairs cannot save is halved', () => {
  const { summary } = solve(fixtureCase('cases/hard/double-rarefaction'), { flux: 'hll', cfl: 3 });
  expect(summary.halvedSteps).toBeGreaterThan(0);
  expect(Math.abs(summary.conservation.mass)).toBeLessThan(1e-13);
});

test.each([
  [
    { flux: 'hll', cfl: 1.5, safeguard: false },
    fixtureCase('cases/hard/sod'),
    'Lower the CFL number',
  ],
  [
    { flux: 'ec' },
    tube({ type: 'burgers' }, { u: 1 }, { u: -1 }, 5),
    'Use the time integrator ssprk3',
  ],
  [
    { flux: 'lw', cfl: 2 },
    tube({ type: 'advection', speed: 1 }, { u: 1 }, { u: 0 }, 50, {
      boundary: { left: 'periodic', right: 'periodic' },
    }),
    'Lower the CFL number',
  ],
  [{ flux: 'hll' }, tube(AIR, { rho: 1, p: 1e300 }, { rho: 1, p: 1e299 }, 1e-151), 'Use units'],
])(
  '%j stops with a place and a remedy, and its result holds no NaN',
  (scheme, document, remedy) => {
    const { summary, profile, history } = solve(document, scheme, { history: true });
    expect(summary.status).toBe('failed');
    expect(summary.message).toContain(remedy);
    expect(summary.message).toContain(summary.breakdown.variable);
    expect(summary.breakdown.x).toBeGreaterThan(0);
    const numbers = [
      ...Object.values(profile.values).flatMap((row) => [...row]),
      ...history.entropy,
    ];
    expect([...numbers, summary.entropyChange].every(Number.isFinite)).toBe(true);
  },
);

test("a probe gives a face's Courant numbers", () => {
  const gas = { rho: 1.4, u: 0.5, p: 1 };
  const problem = caseWith(tube(AIR, gas, gas, 0.1), { schemes: [{ flux: 'hll' }] });
  const { profile } = solve(problem, problem.schemes[0]);
  const { x, left, right, waves } = probeFace(problem, problem.schemes[0], profile, 0.301);
  // The speeds are 0.5 − 1, 0.5 and 0.5 + 1, and the fastest has the Courant number 0.9.
  expect(
    largestDifference([x, left, right, ...waves], [0.3, -0.3, 0.9, -0.3, 0.3, 0.9]),
  ).toBeLessThan(1e-14);
});
