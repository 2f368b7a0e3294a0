import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildGrid } from '../../../src-solver/case/grid';
import { findReference } from '../../../src-solver/run/reference';
import { Diffusion } from '../../../src-solver/systems/moments13/diffusion';
import { distanceFromAcoustics, LIMITER, soundDamping } from '../../support/extra-systems';
import { caseWith, largestDifference, presetDocument, solve } from '../../support/solver';
import { between, check } from '../../support/systems';

const tube = presetDocument('moments-tube');

describe('without collisions', () => {
  test('a step sets off waves at 0, ±0.812975 and ±2.130510', () => {
    const { waves } = findReference(caseWith(tube)).riemann;
    const speeds = [-2.13051, -0.812975, 0, 0.812975, 2.13051];
    expect(waves.map(({ from }) => from)).toEqual(speeds.map((speed) => expect.closeTo(speed, 6)));
  });

  test.each([{ flux: 'roe' }, LIMITER])('$flux converges to those waves', (scheme) => {
    const [coarse, fine] = [200, 1800].map(
      (cells) => solve(tube, { ...scheme, cells }).summary.errors,
    );
    for (const key of Object.keys(fine)) expect(coarse[key].l1 / fine[key].l1).toBeGreaterThan(2.8);
  });

  test('the regularised form is refused', () => {
    expect(() => caseWith(tube, { 'system.regularized': true })).toThrow(
      /regularized: .*system\.tau/,
    );
  });
});

describe.each([false, true])('with collisions, regularised: %s', (regularized) => {
  test.each([1e-300, 1e-6, 0.01, 1, 1e6, 1e300])(
    'τ = %d never gains entropy, and does not shorten the step',
    (tau) => {
      for (const end of ['wall', 'periodic']) {
        const document = {
          ...tube,
          grid: { xmin: -1, xmax: 1, cells: 60 },
          initial: { ...tube.initial, right: { u: 0.3, theta: -0.2, sigma: 0.5, q: 1 } },
          boundary: { left: end, right: end },
          time: { end: 2 },
        };
        const scheme = { flux: 'hllx-omega', omega: 0.4 };
        const system = { type: 'moments13', tau, regularized };
        const { summary, history } = solve({ ...document, system }, scheme, { history: true });
        expect(summary).toMatchObject({
          status: 'finished',
          steps: solve(document, scheme).summary.steps,
        });
        const gains = history.entropy.slice(1).map((entropy, k) => entropy - history.entropy[k]);
        expect(Math.max(...gains)).toBeLessThanOrEqual(0);
        expect(largestDifference(Object.values(summary.conservation), [0, 0, 0])).toBeLessThan(
          1e-13,
        );
      }
    },
  );

  test('the solution tends to linear acoustics as τ goes to 0', () => {
    const distances = [0.1, 0.01, 0.001, 1e-12].map((tau) =>
      distanceFromAcoustics(tau, 1600, regularized),
    );
    expect(distances).toEqual(distances.toSorted((a, b) => b - a));
    // A sound speed that was 1% off would leave 0.004 on any grid.
    expect(distanceFromAcoustics(1e-12, 400, regularized) / distances[3]).toBeGreaterThan(1.9);
    expect(distances[3]).toBeLessThan(0.01);
  });

  test('a sine wave is damped at the rate of the dispersion relation', () => {
    const { measured, predicted } = soundDamping(0.05, regularized, 400);
    expect(measured / predicted).toBeCloseTo(1, 2);
    // The other form's rate is far outside that margin.
    expect(
      Math.abs(soundDamping(0.05, !regularized, 20).predicted / predicted - 1),
    ).toBeGreaterThan(0.05);
  });
});

describe('diffusion', () => {
  const graded = (cells) => buildGrid({ xmin: 0, xmax: 1, cells, map: 's + 0.05*sin(2*pi*s)' });

  test.each([
    [['periodic', 'periodic'], 2 * Math.PI, 1],
    [['even', 'even'], Math.PI, Math.PI / 2],
    [['odd', 'odd'], Math.PI, 0],
    [['odd', 'even'], Math.PI / 2, 0],
  ])('between %j ends is second order in space and time', (ends, k, phase) => {
    const [coarse, fine] = [40, 80].map((cells) => {
      const { centres, widths } = graded(cells);
      const y = centres.map((x) => Math.sin(k * x + phase));
      const exact = y.map((value) => value * Math.exp(-k * k * 0.05));
      const diffusion = new Diffusion(widths);
      for (let step = 0; step < cells / 4; step++) diffusion.apply(y, 0.2 / cells, ends);
      return largestDifference(y, exact);
    });
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 0);
  });

  test('keeps the total in a step of any length', () => {
    const values = fc.array(between(-1, 1), { minLength: 1, maxLength: 20 });
    check(
      fc.property(
        values,
        between(-300, 300),
        fc.constantFrom('even', 'periodic'),
        (start, exponent, end) => {
          const { widths } = graded(start.length);
          const total = (y) => y.reduce((sum, value, i) => sum + value * widths[i], 0);
          const y = Float64Array.from(start);
          new Diffusion(widths).apply(y, 10 ** exponent, [end, end]);
          expect(total(y)).toBeCloseTo(total(start), 14);
        },
      ),
    );
  });
});
