import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src-solver/base/limits';
import { REPLAY } from '../../../src-solver/service/messages';
import {
  planReplay,
  thinPositions,
  thinValues,
} from '../../../src-solver/service/solve/downsample';
import { RateEstimate } from '../../../src-solver/service/solve/flow-control';

test('thinning keeps both extremes near their place, and a rising curve exactly', () => {
  const samples = fc.float64Array({ minLength: 1, maxLength: 400, noNaN: true, size: 'max' });
  const keepsExtremes = fc.property(samples, fc.integer({ min: 2, max: 64 }), (values, points) => {
    const x = values.map((_, index) => index);
    const [thinX, thin] = [thinPositions(x, points), thinValues(values, points)];
    expect(thin.length).toBeLessThanOrEqual(points);
    expect(thinValues(x, points)).toEqual(thinX);
    for (const extreme of [Math.min(...values), Math.max(...values)]) {
      const shift = thinX[thin.indexOf(extreme)] - values.indexOf(extreme);
      expect(Math.abs(shift)).toBeLessThanOrEqual(values.length / Math.floor(points / 2));
    }
  });
  fc.assert(keepsExtremes, { seed: 2, numRuns: 200 });
});

test('four MHD schemes get the full replay, and the largest case still gets one', () => {
  expect(planReplay(4, 7)).toEqual({ frames: REPLAY.frames, points: REPLAY.points });
  expect(planReplay(LIMITS.schemes, LIMITS.customVariables).frames).toBeGreaterThan(5);
});

test('the time left follows the recent rate', () => {
  const pace = new RateEstimate();
  expect(pace.secondsFor(1)).toBeUndefined();
  for (let slice = 0; slice < 10; slice++) pace.record(1, 0.02);
  expect(pace.secondsFor(0.8)).toBeCloseTo(40);
  for (let slice = 0; slice < 40; slice++) pace.record(1, 0.01);
  expect(pace.secondsFor(0.4)).toBeCloseTo(40, 1);
});
