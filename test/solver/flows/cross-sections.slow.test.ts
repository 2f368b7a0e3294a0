import { expect, test } from 'vitest';
import { PAPER_FLUXES } from '../../../src-solver/schemes/fluxes';
import { presetDocument, shockAt, solve } from '../../support/solver';

test('Sedov’s blast has the radius and the central pressure of Kamm & Timmes', () => {
  const { profile, summary } = solve(presetDocument('sedov'), {});
  // The independent model gives 0.993 and 0.0483.
  expect(Math.abs(shockAt(profile) - 1)).toBeLessThan(1.5 * 0.007);
  expect(Math.abs(profile.values.p[0] - 0.0487)).toBeLessThan(1.5 * 0.0004);
  expect(summary.errors.p.l1).toBeLessThan(2e-3);
  expect(Object.keys(summary.conservation)).toEqual(['mass', 'energy']);
  expect(Math.max(...Object.values(summary.conservation).map(Math.abs))).toBeLessThan(1e-13);
});

test('Noh’s implosion has its plateau of 64 and its shock at 0.2', () => {
  const { profile, summary } = solve(presetDocument('spherical-noh'), {});
  const plateau = profile.values.rho.filter(
    (_, cell) => profile.x[cell] > 0.1 && profile.x[cell] < 0.18,
  );
  // The independent model gives 62.2 and 0.1975.
  expect(Math.abs(plateau.reduce((sum, rho) => sum + rho) / plateau.length - 64)).toBeLessThan(
    1.5 * 1.8,
  );
  expect(Math.abs(shockAt(profile) - 0.2)).toBeLessThan(1.5 * 0.0025);
  expect(Math.abs(summary.conservation.mass)).toBeLessThan(1e-13);
});

test('the shock of the Laval nozzle stands at 2.1, as in Anderson’s book', () => {
  const { profile, summary } = solve(presetDocument('laval-nozzle'), { cells: 90 });
  const { u } = profile.values;
  expect(Math.abs(profile.x[u.indexOf(Math.max(...u))] - 2.1)).toBeLessThan(0.06);
  expect(summary.errors.p.l1).toBeLessThan(0.01);
});

const SCHEMES = [
  {},
  { flux: 'hllc', reconstruction: 'mc', stepper: 'ssprk3' },
  { flux: 'roe', form: 'corrected' },
  ...PAPER_FLUXES.map((flux) => ({ flux, stepper: 'ssprk3' })),
];

test.each(SCHEMES)('gas at rest stays so in any cross-section with %j', (scheme) => {
  for (const area of ['x', 'x^2', 'x < 0.5 ? 1 + sin(30*x)/2 : 40']) {
    const rest = { rho: 1.3, u: 0, p: 0.7 };
    const document = {
      system: { type: 'euler', area },
      grid: { xmin: 0, xmax: 1, cells: 40 },
      initial: { formulas: rest },
      exact: rest,
      boundary: { left: 'wall', right: 'outflow' },
      time: { end: 2 },
    };
    const { errors } = solve(document, scheme).summary;
    expect(Math.max(errors.rho.linf, errors.u.linf, errors.p.linf)).toBeLessThan(1e-12);
  }
});

test('a circular dam break keeps its water and loses energy', () => {
  const { summary } = solve(
    {
      system: { type: 'shallow-water', area: 'x' },
      grid: { xmin: 0, xmax: 10, cells: 200 },
      initial: { x0: 2.5, left: { h: 2.5 }, right: { h: 0.5 } },
      boundary: { left: 'wall', right: 'outflow' },
      time: { end: 4 },
    },
    {},
  );
  expect(Math.abs(summary.conservation.mass)).toBeLessThan(1e-13);
  expect(summary.entropyChange).toBeLessThan(0);
  expect(summary.errors).toEqual({});
});
