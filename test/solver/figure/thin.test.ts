import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clipPolygon, thinCurve } from '../../../src-solver/figure/layout/thin';

const scales = (min = 0, max = 1) => ({
  x: { min, max, log: false },
  y: { min: 0, max: 1, log: false },
});
const evenly = (count) => Float64Array.from({ length: count }, (_, i) => (i + 0.5) / count);

test('thinning keeps the extremes of every column', () => {
  const values = fc.array(fc.integer({ min: 0, max: 1024 }), { minLength: 400, maxLength: 400 });
  fc.assert(
    fc.property(values, (whole) => {
      const y = whole.map((value) => value / 1024);
      const [points] = thinCurve(evenly(400), y, scales(), 10);
      expect(points.length).toBeLessThanOrEqual(40);
      for (let column = 0; column < 10; column++) {
        const kept = points.filter(([u]) => Math.floor(10 * u) === column).map(([, v]) => v);
        const all = y.slice(40 * column, 40 * column + 40);
        expect([Math.min(...kept), Math.max(...kept)]).toEqual([
          Math.min(...all),
          Math.max(...all),
        ]);
      }
    }),
    { seed: 4, numRuns: 30 },
  );
});

test('zooming in brings back every point, and the line still reaches both sides', () => {
  const x = evenly(100_000);
  const y = x.map((_, i) => (i % 7) / 7);
  expect(thinCurve(x, y, scales(), 500).flat().length).toBeLessThanOrEqual(2000);
  const [points] = thinCurve(x, y, scales(0.5, 0.501), 500);
  expect(points.slice(1, -1).map(([, v]) => v)).toEqual([...y.slice(50_000, 50_100)]);
  expect(points[0][0]).toBeCloseTo(0, 9);
  expect(points.at(-1)[0]).toBeCloseTo(1, 9);
});

test('a line breaks at a missing value and is cut where it leaves the panel', () => {
  expect(thinCurve([0, 0.25, 0.5, 0.75, 1], [0, 0.5, NaN, 0.5, 1.5], scales(), 100)).toEqual([
    [
      [0, 0],
      [0.25, 0.5],
    ],
    [
      [0.75, 0.5],
      [0.875, 1],
    ],
  ]);
});

test('a polygon is cut to the panel', () => {
  const cut = clipPolygon([
    [0.5, 0.5],
    [1.5, 0.5],
    [0.5, 1.5],
  ]);
  expect([...new Set(cut.map(String))].sort()).toEqual(['0.5,0.5', '0.5,1', '1,0.5', '1,1']);
});
