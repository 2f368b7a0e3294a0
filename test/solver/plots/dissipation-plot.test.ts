import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  dissipationOf,
  dissipationPlot,
  hybridWeights,
} from '../../../src-solver/plots/dissipation-plot';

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
        const sum = ['lf', 'hll-omega', 'lw'].reduce(
          (total, flux, i) => total + betas[i] * dissipationOf(flux, nu, face),
          0,
        );
        expect(sum).toBeCloseTo(dissipationOf('hllx-omega', nu, face), 12);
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
