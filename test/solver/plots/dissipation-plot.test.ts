import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dissipationPlot, hybridWeights } from '../../../src-solver/plots/dissipation-plot';
import { verdictsOn } from '../../../src-solver/plots/flux-verdicts';
import { dissipationAt } from '../../../src-solver/schemes/fluxes';

const view = { fluxes: ['roe', 'lw'], shadeStable: true, shadeMonotone: false };

test('the weights on show make HLLXω of LF, HLLω and LW, and none is negative', () => {
  const hundredths = (min) => fc.integer({ min, max: 100 }).map((value) => value / 100);
  fc.assert(
    fc.property(
      hundredths(0),
      hundredths(-100),
      hundredths(-100),
      hundredths(-100),
      (omega, a, b, nu) => {
        const face = { omega, left: Math.min(a, b), right: Math.max(a, b) };
        const { betas } = hybridWeights(face);
        const d = (flux) => dissipationAt(flux, nu, face.left, face.right, omega);
        const sum = ['lf', 'hll-omega', 'lw'].reduce(
          (total, flux, i) => total + betas[i] * d(flux),
          0,
        );
        expect(sum).toBeCloseTo(d('hllx-omega'), 12);
        expect(Math.min(...betas)).toBeGreaterThan(-1e-15);
      },
    ),
    {
      seed: 6,
      numRuns: 500,
      examples: [
        [1, 0, 0, 0.5],
        [0.4, 0, 0, 0.5],
        [0.4, 0.3, 0.3, 0.5],
      ],
    },
  );
});

test("a face's waves are marked on every curve, even past a Courant number of 1", () => {
  const settings = [{ omega: 0.4, left: -1.5, right: 0.5, waves: [-1.5, 0.5] }];
  const [panel] = dissipationPlot({ ...view, settings }).panels;
  expect(panel.marks.map(({ x, y }) => [x, y])).toEqual([
    [-1.5, 1.5],
    [0.5, 0.5],
    [-1.5, 2.25],
    [0.5, 0.25],
  ]);
  expect(panel.x.min).toBe(-1.5);
  expect(panel.y.max).toBeGreaterThan(2.25);
  expect(Math.max(...panel.regions[0].y)).toBe(1);
});

test('the monotone region is where no weight of the three-point update is negative', () => {
  const settings = [{ omega: 0.4, left: -1.5, right: 0.5 }];
  const shading = { shadeStable: false, shadeMonotone: true };
  const [{ x, y }] = dissipationPlot({ ...view, ...shading, settings }).panels[0].regions;
  const weights = x.map((nu, i) => [(y[i] + nu) / 2, 1 - y[i], (y[i] - nu) / 2]);
  // At each corner of the triangle, one cell has all the weight.
  expect(weights).toEqual([
    [0, 0, 1],
    [0, 1, 0],
    [1, 0, 0],
  ]);
});

test('a flux of one’s own is drawn last, widens the axis, and is left out while it is faulty', () => {
  const settings = [{ omega: 0.5, left: -1, right: 1, waves: [0] }];
  const panelWith = (custom) => dissipationPlot({ ...view, settings, custom }).panels[0];
  const { curves, marks, y } = panelWith('nu^2 - omega');
  expect(curves.map(({ name }) => name)).toEqual(['ES-Roe', 'ES-LW', 'Custom']);
  expect([curves[2].y[0], marks[2].y, y.min]).toEqual([0.5, -0.5, -0.6]);
  expect(panelWith('nu^').curves).toHaveLength(2);
  expect(panelWith('sqrt(nuL)').curves[2].y).toEqual([]);
});

test('its verdicts say where between νL and νR each property holds', () => {
  const where = (d) => verdictsOn(d, { omega: 0, left: -0.6, right: 0.9 }).map((one) => one.where);
  expect(where(['0.25'])).toEqual([
    'everywhere from νL to νR',
    'only for −0.5 ≤ ν ≤ 0.5',
    'only for −0.25 ≤ ν ≤ 0.25',
  ]);
  expect(where(['2'])[1]).toBe('nowhere from νL to νR');
});
