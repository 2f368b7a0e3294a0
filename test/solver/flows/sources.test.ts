import { describe, expect, test } from 'vitest';
import { continueFrom } from '../../../src-solver/case/continue';
import { PADDLE } from '../../support/orders';
import {
  largestDifference,
  presetDocument,
  profileDistance,
  solve,
  tube,
} from '../../support/solver';

const AIR = { type: 'euler', gamma: 1.4 };
const sod = presetDocument('sod');

describe.each([{}, { flux: 'hll', form: 'classical', stepper: 'ssprk3' }])('with %j', (scheme) => {
  test('cooling a million times faster than the step gives the isothermal gas', () => {
    const document = tube(AIR, { rho: 3, p: 3 }, { rho: 1, p: 1 }, 0.25, {
      source: { energy: '(rho - p)/3e-9' },
    });
    const { summary, profile } = solve(document, scheme);
    const { rho, u, p } = profile.values;
    expect(Object.keys(summary.conservation)).toEqual(['mass', 'momentum']);
    expect(largestDifference(p, rho)).toBeLessThan(scheme.stepper ? 0.01 : 1e-5);
    // Between the waves ln(3/ρ) = √ρ − 1/√ρ = u.
    expect(rho[105]).toBeCloseTo(1.7261, 2);
    expect(u[105]).toBeCloseTo(0.5527, 2);
  });

  test('a stiff source follows a target that moves', () => {
    const document = {
      system: { type: 'advection', speed: 1 },
      grid: { xmin: 0, xmax: 1, cells: 100 },
      initial: { formulas: { u: 3 } },
      source: { u: '(2 + sin(5*t) - u)*u*1e8' },
      exact: { u: '2 + sin(5*t)' },
      boundary: { left: 'periodic', right: 'periodic' },
      time: { end: 0.9 },
    };
    expect(solve(document, scheme).summary.errors.u.linf).toBeLessThan(
      scheme.stepper ? 0.02 : 1e-3,
    );
  });

  test('gravity lets no mass through a wall', () => {
    const document = {
      ...sod,
      source: { momentum: '-3*rho', energy: '-3*rho*u' },
      boundary: { left: 'wall', right: 'wall' },
      time: { end: 1 },
    };
    const { history } = solve(document, scheme, { history: true });
    expect(Math.abs(history.totals.mass.at(-1) - history.totals.mass[0])).toBeLessThan(1e-14);
  });

  test('a uniform gas falls as one', () => {
    const document = tube(AIR, { rho: 1, p: 1 }, { rho: 1, p: 1 }, 0.5, {
      source: { momentum: '-2*rho', energy: '-2*rho*u' },
      exact: { rho: 1, u: '-2*t', p: 1 },
    });
    const { errors } = solve(document, scheme).summary;
    expect(errors.u.linf).toBeLessThan(1e-12);
    expect(errors.p.linf).toBeLessThan(1e-5);
  });
});

test('the kernels agree on a source, a cross-section and a driven boundary together', () => {
  const document = {
    ...tube({ ...AIR, area: '1 + x' }, { rho: 1, p: 1 }, { rho: 0.5, p: 0.4 }, 0.2),
    source: { mass: '0.1*exp(-x)', energy: 'sin(t) - p^2' },
    boundary: { left: { p: '1 + t' }, right: 'wall' },
  };
  const [simd, reference] = ['simd', 'reference'].map(
    (kernel) => solve(document, { cells: 30 }, { kernel }).profile,
  );
  expect(profileDistance(simd, reference)).toBeLessThan(1e-9);
});

test('water that enters a dry channel late is not stepped over', () => {
  const document = {
    system: { type: 'shallow-water', g: 1 },
    grid: { xmin: 0, xmax: 4, cells: 200 },
    initial: { formulas: { h: 0 } },
    boundary: { left: { h: 't < 1.02 ? 0 : 1', u: 2 }, right: 'outflow' },
    time: { end: 1.5 },
  };
  const { history, summary } = solve(document, {}, { history: true });
  expect(history.totals.mass.at(-1)).toBeCloseTo(2 * 0.48, 1);
  expect(Math.abs(summary.conservation.mass)).toBeLessThan(1e-13);
});

test.each([
  [{ boundary: { left: { p: '1 - 10*t' } } }, 'boundary.left.p', 0, /must be positive, but is -/],
  [
    { source: { energy: 'x > 0.9 ? sqrt(0.1 - t) : 0' } },
    'source.energy',
    0.9025,
    /finite number, but is NaN/,
  ],
])('%j stops the run with its field, time and position', (more, variable, x, cause) => {
  const { summary, profile } = solve({ ...sod, ...more }, {});
  expect(summary).toMatchObject({
    status: 'failed',
    breakdown: { variable, x: expect.closeTo(x) },
  });
  expect(summary.breakdown.time).toBeCloseTo(0.1, 2);
  expect(summary.message).toMatch(cause);
  expect(summary.message).toContain(variable);
  expect(profile.values.p.every(Number.isFinite)).toBe(true);
});

test('steps land on the output times, whose solutions are those of shorter runs', () => {
  const { outputs, profile } = solve({ ...sod, time: { end: 0.2, outputs: [0.2, '1/20', 0] } }, {});
  expect(outputs.map(({ time }) => time)).toEqual([0, 0.05, 0.2]);
  expect(outputs[1].profile).toEqual(solve({ ...sod, time: { end: 0.05 } }, {}).profile);
  expect(outputs[2].profile).toEqual(profile);
});

test('a run that is continued from its result goes on as if it had not stopped', () => {
  const half = { ...PADDLE, time: { end: 0.4 } };
  const { profile, time } = solve(half, {});
  const continued = solve(continueFrom(half, profile, time), {});
  const whole = solve({ ...PADDLE, time: { end: 0.8, outputs: [0.4] } }, {});
  expect(profileDistance(continued.profile, whole.profile)).toBeLessThan(1e-9);
  expect(continued.summary.errors.u.l1).toBeCloseTo(whole.summary.errors.u.l1, 9);
});

test('an inflow with too few variables is warned of', () => {
  const warningsWith = (left) =>
    solve({ ...sod, boundary: { left }, time: { end: 0.05 } }, {}).summary.warnings;
  expect(warningsWith({ p: 2 })).toEqual([expect.stringContaining('left boundary 2 waves enter')]);
  expect(warningsWith({ p: 2, rho: 1.5 })).toEqual([]);
});

test.each(['euler', 'ssprk3'])(
  'growth that %s does not resolve is warned of, with a CFL number that does',
  (stepper) => {
    const document = {
      system: { type: 'advection', speed: 0 },
      grid: { xmin: 0, xmax: 1, cells: 4 },
      initial: { formulas: { u: 1 } },
      source: { u: '100*u' },
      exact: { u: 'exp(100*t)' },
      time: { end: 0.3, stepper },
    };
    const [warning] = solve(document, {}).summary.warnings;
    expect(warning).toContain('source.u feeds on itself at a rate of 100');
    const { summary, profile } = solve(document, {
      cfl: Number(/of (\S+) or less/.exec(warning)[1]),
    });
    expect(summary.warnings).toEqual([]);
    expect(Math.abs(Math.log(profile.values.u[0]) / 30 - 1)).toBeLessThan(0.06);
  },
);
