import { describe, expect, test } from 'vitest';
import { DEFAULT_STYLE } from '../../../src-solver/case/figure/settings';
import { applyEdits } from '../../../src-solver/figure/export/edits';
import { svgOf } from '../../../src-solver/figure/export/svg';
import { drawPlot } from '../../../src-solver/figure/layout/drawing';
import { THEMES } from '../../../src-solver/plots/palette';
import { wavePlot } from '../../../src-solver/plots/wave-plot';
import { findReference } from '../../../src-solver/run/reference';
import { countColor, figureOf, plotOf, renderSvg, svgTexts, typeface } from '../../support/figures';
import { caseWith, presetDocument } from '../../support/solver';

const x = Array.from({ length: 100 }, (_, i) => (i + 0.5) / 100);
const curve = (key, style, y = x) => ({ name: key, key, style, x, y });
const plot = plotOf([
  curve('exact', 'reference'),
  curve('a', 0),
  curve(
    'b',
    1,
    x.map((at) => 3 * at),
  ),
]);

function draw(source, settings = {}) {
  const options = { ...DEFAULT_STYLE, ...settings };
  const page = { ...options, width: 2400, em: 80, lineWidth: 9, grain: 2.5, theme: 'light' };
  return drawPlot(applyEdits(source, options), { ...page, measure: typeface.measure });
}

const corners = (path) => path.split('M').length - 1;

test("a curve's own colour, dash and width are drawn, and no other curve's change", () => {
  const [, a, b] = draw(plot, { curves: { a: { color: '#123456', line: 'dotted', width: 1.8 } } })
    .layers[0].lines;
  expect(a).toMatchObject({ stroke: '#123456', lineWidth: 18 });
  expect(a.dash[0]).toBeLessThan(a.dash[1]);
  expect(b).toEqual(draw(plot).layers[0].lines[2]);
  const grey = svgOf(figureOf(plot, { greyscale: true, curves: { a: { color: '#ff0000' } } }));
  expect(countColor(renderSvg(grey, 400), '#ff0000')).toBe(0);
});

test('the shock-tube style has one marker a cell and no line, but for the reference', () => {
  const [{ lines, over }] = draw(plot, { cellMarkers: true, legend: 'none' }).layers;
  expect(lines.map(({ strokes }) => strokes.length)).toEqual([1, 0, 0]);
  expect(over.slice(0, 3).map(({ path }) => corners(path))).toEqual([0, 100, 100]);

  const curves = { a: { line: 'none', filled: true }, b: { markers: 'some' } };
  const [own] = draw(plot, { curves, legend: 'none' }).layers;
  expect(own.lines.map(({ strokes }) => strokes.length)).toEqual([1, 0, 1]);
  expect([corners(own.over[1].path), own.over[1].fill]).toEqual([100, THEMES.light.series[0]]);
  expect(corners(own.over[2].path)).toBeLessThan(30);
});

test('a curve on top shows over one that would cover it, and keeps its place in the legend', () => {
  const twins = plotOf([curve('a', 0), { ...curve('b', 1), pen: { dash: [], weight: 2 } }]);
  const [under, over] = [false, true].map((onTop) =>
    svgOf(figureOf(twins, { curves: { a: { onTop } } })),
  );
  const orange = (svg) => countColor(renderSvg(svg, 800), THEMES.light.series[0]);
  expect(orange(over)).toBeGreaterThan(4 * orange(under));
  expect(svgTexts(over)).toEqual(svgTexts(under));
});

test('a hidden curve leaves the figure, its legend and its limits', () => {
  const svg = svgOf(figureOf(plot, { curves: { b: { hidden: true } } }));
  expect(countColor(renderSvg(svg, 400), THEMES.light.series[1])).toBe(0);
  expect(svgTexts(svg).filter((text) => ['a', 'b', '3.0'].includes(text))).toEqual(['a']);
});

test('a key such as "constructor" is only a key', () => {
  expect(svgTexts(svgOf(figureOf(plotOf([curve('constructor', 0)]), { curves: {} })))).toContain(
    'constructor',
  );
});

test('minor ticks divide the steps evenly, on request', () => {
  const unit = { axes: { x: { min: 0, max: 1 } } };
  expect(draw(plot, unit).frames[0].x.minor).toEqual([]);
  const { major, minor } = draw(plot, { ...unit, minorTicks: true }).frames[0].x;
  expect(major).toHaveLength(6);
  expect(minor.map((at) => Math.round(at * 1000))).toEqual(
    Array.from({ length: 21 }, (_, i) => 50 * i),
  );
});

describe('a log axis', () => {
  test('straightens an exponential', () => {
    const growth = plotOf([
      curve(
        'a',
        0,
        x.map((at) => Math.exp(9 * at)),
      ),
    ]);
    const [stroke] = draw(growth, { axes: { y: { log: true } } }).layers[0].lines[0].strokes;
    const slopes = stroke.slice(1).map(([u, v], i) => (v - stroke[i][1]) / (u - stroke[i][0]));
    expect(Math.max(...slopes) - Math.min(...slopes)).toBeLessThan(1e-9);
  });

  test("gives up the plot's own limit of 0, refuses the user's, and warns of what it loses", () => {
    const fromZero = plotOf(
      [
        curve(
          'a',
          0,
          x.map((at) => at - 0.5),
        ),
      ],
      { x: { label: 'x', min: 0, max: 1 } },
    );
    expect(draw(fromZero, { axes: { x: { log: true } } }).frames[0].scales.x.min).toBe(0.005);
    expect(() => draw(fromZero, { axes: { x: { log: true, min: 0 } } })).toThrow(
      /must be positive/,
    );
    expect(figureOf(fromZero, { axes: { y: { log: true } } }).warnings).toEqual([
      expect.stringMatching(/Negative values/),
    ]);
  });
});

test('two lines join corners of an inset to those of its box', () => {
  const inset = { panel: 0, from: 0.6, to: 0.7, corner: 'upper-left' };
  const pointsOf = (path) => path.match(/[\d.]+ [\d.]+/g) ?? [];
  const layerWith = (lines) =>
    draw(plotOf([curve('a', 0)]), { inset: { ...inset, lines } }).layers[1];
  const { under, over } = layerWith(undefined);
  const [box, frame] = [under[0], over.at(-1)].map(({ path }) => pointsOf(path));
  const ends = pointsOf(under[2].path);
  expect(ends.map((end) => (box.includes(end) ? 'box' : frame.includes(end) && 'frame'))).toEqual([
    'box',
    'frame',
    'box',
    'frame',
  ]);
  expect(layerWith(false).under[2].path).toBe('');
});

test('the names in a one-column wave diagram hide no part of a line, and all are given', () => {
  const problem = caseWith(presetDocument('paper'), {});
  const waves = wavePlot(problem, problem.initial.x0, findReference(problem).riemann, 1);
  const { texts, layers } = draw(waves);
  const { box, lines, over } = layers[0];
  expect(over.filter(({ fill, path }) => path && fill === THEMES.light.paper)).toEqual([]);
  const points = lines.flatMap(({ strokes: [[[u0, v0], [u1, v1]]] }) =>
    x.map((t) => [
      box.left + (u0 + t * (u1 - u0)) * box.width,
      box.top + (1 - v0 - t * (v1 - v0)) * box.height,
    ]),
  );
  const covers = ({ text, size, angle, ...start }) =>
    points.some(([px, py]) => {
      const [dx, dy] = [px - start.x, py - start.y];
      const along = dx * Math.cos(angle) - dy * Math.sin(angle);
      const aside = dx * Math.sin(angle) + dy * Math.cos(angle);
      return (
        along > 0 && along < typeface.measure(text, false) * size && Math.abs(aside) < 0.35 * size
      );
    });
  expect(texts.filter(covers)).toEqual([]);
  const names = waves.panels[0].curves.map(({ name }) => name);
  expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(names));
});
