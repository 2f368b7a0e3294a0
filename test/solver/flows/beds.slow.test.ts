import { describe, expect, test } from 'vitest';
import { PAPER_FLUXES } from '../../../src-solver/schemes/fluxes';
import { presetDocument, solve } from '../../support/solver';

const largest = (values) => Math.max(...values.map(Math.abs));
const meanError = (name, cells) => {
  const document = presetDocument(name);
  const { errors, conservation } = solve(document, { cells }).summary;
  expect(Math.abs(conservation.mass)).toBeLessThan(1e-13);
  return errors.h.l1 / (document.grid.xmax - document.grid.xmin);
};

test.each([
  ['flow-over-bump', 100, 1.9e-4],
  ['flow-over-bump', 200, 4.9e-5],
  ['thacker-bowl', 200, 3.0e-3 / 4],
  ['thacker-bowl', 400, 8.6e-4 / 4],
])('%s on %i cells is as accurate as the independent model', (name, cells, model) => {
  expect(meanError(name, cells)).toBeLessThan(1.5 * model);
});

test('a hydraulic jump stands where Bélanger’s condition puts it', () => {
  const { x, values } = solve(presetDocument('hydraulic-jump'), { cells: 200 }).profile;
  const rises = values.h.map((h, cell) => values.h[cell + 1] - h).slice(0, -1);
  // SWASHES gives x = 11.666 and an upstream depth of 0.4137.
  expect(Math.abs(x[rises.indexOf(Math.max(...rises))] - 11.666)).toBeLessThan(0.2);
  expect(values.h[10]).toBeCloseTo(0.4137, 2);
});

describe('a lake stays at rest', () => {
  const stepper = (flux) => (['ec', 'lf', 'lw'].includes(flux) ? 'ssprk3' : 'euler');
  const SCHEMES = [
    {},
    { stepper: 'ssprk3', reconstruction: 'superbee' },
    { flux: 'hllx-omega', omega: 'limiter', form: 'corrected' },
    { flux: 'roe', reconstruction: 'van-leer' },
    { flux: 'llf', form: 'classical' },
    { flux: 'custom', dissipation: [0.5, 0, 0.5], form: 'corrected' },
    ...PAPER_FLUXES.map((flux) => ({ flux, stepper: stepper(flux) })),
  ];
  const ROUGH = 'x < 3 ? 0.3*sin(7*x) : x < 5 ? 0.9 : x < 5.2 ? -2 : 0.45 + 0.1*sin(40*x)';

  test.each(SCHEMES)('over steps and around islands with %j', (scheme) => {
    for (const boundary of [
      { left: 'wall', right: 'outflow' },
      { left: { u: 0 }, right: 'dirichlet' },
    ]) {
      const lake = { h: 'max(0, 0.5 - bed)', u: 0 };
      const { summary, profile } = solve(
        {
          system: { type: 'shallow-water', bed: ROUGH },
          grid: { xmin: 0, xmax: 8, cells: 90 },
          initial: { formulas: lake },
          exact: lake,
          boundary,
          time: { end: 5 },
        },
        scheme,
      );
      expect(Math.max(summary.errors.h.linf, largest(profile.values.u))).toBeLessThan(1e-12);
      expect(summary.warnings).toEqual([]);
    }
  });

  test.each(SCHEMES.slice(0, 6).filter(({ flux }) => flux !== 'roe'))(
    'in two layers with %j',
    (scheme) => {
      const { errors } = solve(presetDocument('lake-at-rest'), scheme).summary;
      expect(Math.max(...Object.values(errors).map(({ linf }) => linf))).toBeLessThan(1e-12);
    },
  );
});

test.each([
  ['a river', {}, 2, 0.001, 5000, 40_000],
  ['a river in three stages', { stepper: 'ssprk3', form: 'classical' }, 2, 0.001, 5000, 40_000],
  ['a sheet far thinner than the drop across a cell', {}, 1e-4, 0.05, 100, 4000],
])('%s settles at Manning’s normal depth', (_, scheme, q, slope, length, end) => {
  const normal = ((0.03 * q) / Math.sqrt(slope)) ** 0.6;
  const { summary, profile } = solve(
    {
      system: { type: 'shallow-water', bed: `${slope}*(${length} - x)`, manning: 0.03 },
      grid: { xmin: 0, xmax: length, cells: 50 },
      initial: { formulas: { h: 2 * normal } },
      boundary: { left: { u: `${q}/h` }, right: { h: normal } },
      time: { end },
    },
    scheme,
  );
  expect(largest(profile.values.h.map((h) => h / normal - 1))).toBeLessThan(1e-6);
  expect(Math.abs(summary.conservation.mass)).toBeLessThan(1e-12);
});

describe.each([{}, { stepper: 'ssprk3', form: 'classical' }])('with %j', (scheme) => {
  test.each([0, 0.03])('water that dries on a slope of roughness %d stays sound', (manning) => {
    const { summary, profile } = solve(
      {
        system: { type: 'shallow-water', bed: '0.1*(10 - x)', manning },
        grid: { xmin: 0, xmax: 10, cells: 200 },
        initial: { formulas: { h: '1 < x < 3 ? 0.2 : 0' } },
        boundary: { left: 'wall', right: 'wall' },
        time: { end: 60 },
      },
      scheme,
    );
    expect(summary.status).toBe('finished');
    expect(Math.min(...profile.values.h)).toBeGreaterThanOrEqual(0);
    expect(Math.abs(summary.conservation.mass)).toBeLessThan(1e-13);
    // Nothing is faster than a free fall from the top, with the dam break's 2c added.
    const fastest = Math.sqrt(2 * 9.81 * 1.1) + 2 * Math.sqrt(9.81 * 0.2);
    expect(summary.steps).toBeLessThan((60 * fastest) / (0.9 * 0.05));
  });
});

test('rain on a dry slope runs off as the kinematic wave says', () => {
  const { summary, profile } = solve(
    {
      system: { type: 'shallow-water', bed: '0.05*(100 - x)', manning: 0.03 },
      grid: { xmin: 0, xmax: 100, cells: 100 },
      initial: { formulas: { h: 0 } },
      source: { mass: 2e-5 },
      boundary: { left: 'wall', right: { u: 'h^(2/3)*sqrt(0.05)/0.03' } },
      time: { end: 2000 },
    },
    {},
  );
  expect(summary.status).toBe('finished');
  const normal = ((0.03 * 2e-5 * profile.x[70]) / Math.sqrt(0.05)) ** 0.6;
  expect(profile.values.h[70] / normal).toBeCloseTo(1, 1);
});
