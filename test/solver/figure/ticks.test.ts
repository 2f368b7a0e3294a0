import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber } from '../../../src-solver/base/format';
import { plainText } from '../../../src-solver/base/label';
import { fromUnit, scalesOf } from '../../../src-solver/figure/layout/scale';
import { ticksOf } from '../../../src-solver/figure/layout/ticks';
import { plotOf } from '../../support/figures';

function ticksFor(values, axis = {}, room = 0.15) {
  const y = { label: 'y', ...axis };
  const [scales] = scalesOf(
    plotOf([{ name: '', x: values.map((_, i) => i), y: values, style: 0 }], { y }),
  );
  const { major, label } = ticksOf(y, scales.y, () => room);
  return {
    scale: scales.y,
    major,
    labels: major.map((tick) => tick.label),
    title: plainText(label),
  };
}

/** Reads −1.5×10⁻⁷ as a reader would. */
const read = (text) =>
  Number(
    text
      .replace(/^10(?=[⁻⁰¹²³⁴-⁹])/, '1×10')
      .replace('×10', 'e')
      .normalize('NFKC')
      .replaceAll('−', '-'),
  );

function valueOf(label, title) {
  const [, sign, offset = '0', power = '1'] = /^\(?y(?: ([−+]) ([^\s)]+))?\)?(?: \/\s(.+))?$/.exec(
    title,
  );
  return read(label) * read(power) + (sign === '+' ? -1 : 1) * read(offset);
}

test.each([
  [[0, 1], 'y', '0.0 0.2 0.4 0.6 0.8 1.0'],
  [[-1e-16, 3e-16], 'y /\u00a010⁻¹⁶', '−1 0 1 2 3'],
  [[1e12, 5e12], 'y /\u00a010¹²', '1 2 3 4 5'],
  [[1e12, 1e12 + 4], 'y − 1×10¹²', '0 1 2 3 4'],
  [[-1 - 4e-12, -1], '(y + 1) /\u00a010⁻¹²', '−4 −3 −2 −1 0'],
])('the ticks of %j', (values, title, labels) => {
  const ticks = ticksFor(values);
  expect([ticks.title, ticks.labels.join(' ')]).toEqual([title, labels]);
});

test.each(['linear', 'log'])(
  '%s labels are short, distinct and true at any size and range',
  (scale) => {
    const ranges = fc.record({
      size: fc.integer({ min: -200, max: 200 }),
      digits: fc.double({ min: scale === 'log' ? 1 : -9, max: 9, noNaN: true }),
      spread: fc.double({ min: -18, max: 12, noNaN: true }),
      room: fc.double({ min: 0.1, max: 0.9, noNaN: true }),
    });
    fc.assert(
      fc.property(ranges, ({ size, digits, spread, room }) => {
        const from = digits * 10 ** size;
        const ticks = ticksFor([from, from + 10 ** (size + spread)], { scale }, room);
        expect(ticks.labels.length).toBeGreaterThanOrEqual(2);
        expect(new Set(ticks.labels).size).toBe(ticks.labels.length);
        for (const { at, label } of ticks.major) {
          expect(label.length).toBeLessThanOrEqual(8);
          expect(Math.abs(at - 0.5)).toBeLessThan(0.501);
          const [below, above] = [at - 0.002, at + 0.002].map((unit) =>
            fromUnit(ticks.scale, unit),
          );
          const [value, roundOff] = [
            valueOf(label, ticks.title),
            2 * Number.EPSILON * Math.abs(below),
          ];
          const slack =
            scale === 'log' ? roundOff * Math.abs(Math.log(below)) + roundOff : roundOff;
          expect(value).toBeGreaterThanOrEqual(below - slack);
          expect(value).toBeLessThanOrEqual(above + slack);
        }
      }),
      { seed: 3, numRuns: 1000 },
    );
  },
);

test.each([
  [[0, 0]],
  [[7, 7]],
  [[NaN]],
  [[5e-324, 0]],
  [[-1.7e308, 1.7e308]],
  [[1.7e308]],
  [[1, Infinity]],
])('the degenerate data %j have an axis', (values) => {
  for (const scale of ['linear', 'log']) {
    const { labels } = ticksFor(values, { scale });
    expect(new Set(labels).size).toBeGreaterThanOrEqual(2);
    expect(labels.join()).not.toMatch(/NaN|Infinity/);
  }
});

test('a log axis has decades, and given ticks take their place', () => {
  expect(ticksFor([1e-5, 0, -1, 1e-2], { scale: 'log' }).labels).toEqual([
    '10⁻⁵',
    '10⁻⁴',
    '10⁻³',
    '10⁻²',
  ]);
  const ticks = [50, 51, 400].map((value) => ({ value, label: `${value}` }));
  expect(ticksFor([50, 400], { scale: 'log', ticks }).labels).toEqual(['50', '400']);
});

test('numbers lose their trailing zeros and nothing else', () => {
  expect([100, 0.25, 1.05, 120000, 1e-7, 1.5e10, -0].map((value) => formatNumber(value))).toEqual(
    '100 0.25 1.05 120000 1e-7 1.5e+10 0'.split(' '),
  );
});
