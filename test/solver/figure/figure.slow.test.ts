import { inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parseLabel } from '../../../src-solver/base/label';
import { imageOf } from '../../../src-solver/figure/export/image';
import { parseLength } from '../../../src-solver/figure/export/options';
import { svgOf } from '../../../src-solver/figure/export/svg';
import { chartOption } from '../../../src-solver/figure/layout/chart-option';
import { CORNERS, LEGEND_PLACES } from '../../../src-solver/case/figure/settings';
import { THEMES } from '../../../src-solver/plots/palette';
import { resultPlot } from '../../../src-solver/plots/solution-plot';
import { runCase } from '../../../src-solver/run/run-case';
import { countColor, figureOf, plotOf, renderSvg, svgTexts, typeface } from '../../support/figures';
import { caseWith, presetDocument } from '../../support/solver';

const VARIABLES = ['B2', 'B3', 'rho', 'u', 'v', 'w', 'p'];
const result = runCase(
  caseWith(presetDocument('paper'), {
    'grid.cells': 60,
    'schemes.0.id': 'A long name that goes on and on, past the width of a column',
  }),
);
const paper = (panels) => resultPlot(result, { variables: VARIABLES.slice(0, panels) });
const line = (name, style = 0) => ({ name, x: [0, 1], y: [0, 1], style });

function boxOf({ text, x, y, size, italic, angle }) {
  const [length, half] = [typeface.measure(text, italic) * size - 1, 0.4 * size];
  return angle ? [x - half, y - length, x + half, y] : [x, y - half, x + length, y + half];
}

function expectTidy({ texts, extent }) {
  const boxes = texts.map(boxOf);
  const faults = boxes.flatMap(([left, top, right, bottom], i) => {
    const hit = boxes.findIndex(
      (b, j) => j < i && b[0] < right && left < b[2] && b[1] < bottom && top < b[3],
    );
    if (hit >= 0) return `${texts[i].text} covers ${texts[hit].text}`;
    return left < 0 || top < 0 || right > extent[0] || bottom > extent[1]
      ? `${texts[i].text} is cut off`
      : [];
  });
  expect(faults).toEqual([]);
}

describe('no text is cut off or covers another', () => {
  test.each([1, 2, 3, 4, 5, 6, 7])('with %i panels at both column widths', (panels) => {
    for (const width of [85, 180]) expectTidy(figureOf(paper(panels), { width, letters: true }));
  });

  test.each(LEGEND_PLACES)('with the legend at %s', (legend) => {
    expectTidy(figureOf(paper(2), { width: 180, height: 70, legend }));
  });

  test('with an inset, a colour bar and labelled marks that coincide', () => {
    expectTidy(figureOf(paper(1), { inset: { panel: 0, from: 0.3, to: 1.6 } }));
    const heatMap = {
      x: [0, 1],
      y: [0, 1],
      values: [1e-16, 2e-16, NaN, 4e-16],
      color: { label: 'error' },
    };
    const marks = ['best', 'capped'].map((label) => ({
      x: 1,
      y: 1,
      style: 0,
      shape: 'star',
      label,
    }));
    expectTidy(figureOf(plotOf([], { heatMap, marks })));
  });
});

test('an SVG shows its letters and curves on a machine without fonts', () => {
  const svg = svgOf(figureOf(paper(2)));
  expect(svg).toMatch(/^<svg [^>]*width="85mm"/);
  expect(svg).not.toContain('<image');
  expect(svgTexts(svg).join('|')).toContain('ES-HLLX|ω|, |ω| = 0.925');
  const image = renderSvg(svg, 1000);
  for (const color of THEMES.light.series.slice(0, 3))
    expect(countColor(image, color)).toBeGreaterThan(500);
  const unlettered = renderSvg(svg.replace(/<use [^>]*>/g, ''), 1000);
  expect(
    countColor(image, THEMES.light.ink) - countColor(unlettered, THEMES.light.ink),
  ).toBeGreaterThan(3000);
});

test('a PDF is vector, embeds its fonts and keeps ω as text', async () => {
  const pdf = Buffer.from(await imageOf(figureOf(paper(2), { height: 100 }), 'pdf'));
  const text = pdf.toString('latin1');
  const streams = [...text.matchAll(/FlateDecode[^>]*>>\nstream\n([^]*?)\nendstream/g)]
    .map(([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'))
    .join();
  expect(text).toMatch(/^%PDF-/);
  expect(text).toMatch(/MediaBox \[0 0 240\.94\d* 283\.46\d*\]/);
  expect(text.match(/\/FontFile2/g)).toHaveLength(2);
  expect(text).not.toMatch(/Helvetica|\/Subtype \/Image/);
  expect(streams).toContain('<03c9>');
  expect(streams.match(/ l\n/g).length).toBeGreaterThan(300);
});

test('greyscale has no colour', () => {
  const heatMap = { x: [0, 1], y: [0], values: [1, 2], color: { label: 'z' } };
  const { pixels } = renderSvg(
    svgOf(figureOf(plotOf([line('a'), line('b', 1)], { heatMap }), { greyscale: true })),
    300,
  );
  expect(
    pixels.findIndex(
      (value, i) => i % 4 === 0 && (value !== pixels[i + 1] || value !== pixels[i + 2]),
    ),
  ).toBe(-1);
});

test('a heat map has the colours of its values, and none where a cell is missing', () => {
  const heatMap = { x: [0, 1, 2], y: [0], values: [1, NaN, 3], color: { label: 'z' } };
  const share = (values, color) =>
    countColor(
      renderSvg(svgOf(figureOf(plotOf([], { heatMap: { ...heatMap, values } }))), 300),
      color,
    );
  expect(share([1, NaN, 3], '#440154') / share([1, NaN, 3], '#fde725')).toBeCloseTo(1, 1);
  expect(share([1, 1, 3], '#440154') / share([1, NaN, 3], '#440154')).toBeGreaterThan(1.85);
});

test("a user's name is never markup", () => {
  const names = ['<b>&"=1+1', '</text><script>alert(1)</script>', '{a|b} *c*_d', '$& ../x'];
  const svg = svgOf(figureOf(plotOf([...names, 'a\u0000b\nc\ud800'].map(line))));
  expect(svgTexts(svg)).toEqual(expect.arrayContaining([...names, 'a b c ']));
  expect(svg).not.toMatch(/<script|<b>/);
  expect(renderSvg(svg, 100).width).toBe(100);
});

test('typed labels have italics and scripts', () => {
  expect(parseLabel('*B*_2 10^{-3} a\\_b 2*3')).toEqual([
    { text: 'B', italic: true },
    { text: '2', script: 'sub' },
    { text: ' 10' },
    { text: '-3', script: 'super' },
    { text: ' a_b 2*3' },
  ]);
});

test('what would spoil a figure is said', () => {
  expect(() => figureOf(paper(7), { height: 30 })).toThrow(/too small/);
  expect(() => figureOf(paper(1), { axes: { x: { min: 5 } } })).toThrow(/lower limit of x/);
  expect(figureOf(plotOf([line('漢')])).warnings).toEqual([expect.stringContaining('lacks 漢')]);
  const crowd = plotOf(
    Array.from({ length: 64 }, (_, i) => line(`A scheme with the number ${i}`, i)),
  );
  expect(figureOf(crowd, { height: 60 }).warnings).toEqual([expect.stringContaining('no room')]);
  expect(figureOf(crowd).warnings).toEqual([]);
});

test('lengths are read in any unit', () => {
  expect(['85mm', '8,5 cm', '85', '2IN', '144pt'].map(parseLength)).toEqual([
    85, 85, 85, 50.8, 50.8,
  ]);
  for (const text of ['', 'mm', '85px', '-85mm', '1mm', '3m'])
    expect(() => parseLength(text)).toThrow(/Use a length/);
});

describe('a legend inside a panel', () => {
  const x = Array.from({ length: 400 }, (_, i) => i / 399);
  const wave = { name: 'Wave', style: 0, x, y: x.map((at) => Math.sin(40 * at)) };
  const panel = { x: { label: 'x' }, y: { label: 'y' }, curves: [wave] };
  const plot = { name: 'Waves', panels: [panel] };

  test.each(['inside', ...CORNERS])('%s gets room beside a curve that fills it', (legend) => {
    const { graphics, texts, warnings } = figureOf(plot, { legend });
    const [, path] = graphics.match(/<polyline points="([^"]{2000,})"/);
    const heights = path.match(/[\d.]+/g).filter((_, i) => i % 2);
    const [, top, , bottom] = boxOf(texts.find(({ text }) => text === 'Wave'));
    const isClear = { upper: bottom < Math.min(...heights), lower: top > Math.max(...heights) };
    expect(isClear[legend.split('-')[0]] ?? (isClear.upper || isClear.lower)).toBe(true);
    expect(warnings).toEqual([]);
  });

  test('leaves limits that were set, and warns', () => {
    const { warnings } = figureOf(plot, { legend: 'inside', axes: { y: { min: -1, max: 1 } } });
    expect(warnings).toEqual([expect.stringMatching(/legend covers a curve/)]);
  });
});

test('each curve lies above the last, and below the markers', () => {
  const box = { left: 0, top: 0, width: 1, height: 1 };
  const lines = ['a', 'b'].map((stroke) => ({
    strokes: [
      [
        [0, 0],
        [1, 1],
      ],
    ],
    dash: [],
    stroke,
  }));
  const [under, over] = ['under', 'over'].map((stroke) => [{ path: 'M0 0', stroke }]);
  const { children } = chartOption([{ box, under, lines, over }]).series[0].renderItem();
  expect(children.map(({ style }) => style.stroke)).toEqual(['under', 'a', 'b', 'over']);
});
