import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadTypeface } from '../../../src-main/cli/fonts';
import { parseLabel } from '../../../src-solver/base/label';
import { imageOf } from '../../../src-solver/figure/export/image';
import { labelProblem, needsTex } from '../../../src-solver/figure/export/labels';
import { svgOf } from '../../../src-solver/figure/export/svg';
import { directedStretches } from '../../../src-solver/figure/type/direction';
import { THEMES } from '../../../src-solver/plots/palette';
import { countColor, figureOf, plotOf, renderSvg, svgTexts, typeface } from '../../support/figures';

const serif = await loadTypeface('serif');
await typeface.loadTex();

const line = (name) => ({ name, key: 'a', x: [0, 1], y: [0, 1], style: 0 });
const plot = plotOf([line('a')]);
const formulas = ({ texts }) => texts.filter(({ formula }) => formula).map(({ text }) => text);

function pdfStreams(pdf) {
  const text = Buffer.from(pdf).toString('latin1');
  return [...text.matchAll(/FlateDecode[^>]*>>\nstream\n([^]*?)\nendstream/g)].map(([, data]) =>
    inflateSync(Buffer.from(data, 'latin1')).toString('latin1'),
  );
}

test('TeX stands between dollar signs, beside the older markup', () => {
  expect(parseLabel('*B*_2 in $\\mu_0^*$ for \\$3, $\\$$ or 5$')).toEqual([
    { text: 'B', italic: true },
    { text: '2', script: 'sub' },
    { text: ' in ' },
    { text: '\\mu_0^*', tex: true },
    { text: ' for $3, ' },
    { text: '\\$', tex: true },
    { text: ' or 5$' },
  ]);
  expect(needsTex({ titles: { y: '*B*_2 for 5$' } })).toBe(false);
  expect(needsTex({ curves: { a: { name: '$B$' } } })).toBe(true);
});

test('every label, title and legend entry is typeset, as outlines', async () => {
  const heatMap = { x: [0, 1], y: [0], values: [1, 2], color: { label: 'z' } };
  const regions = [{ name: 'band', x: [0, 1, 1], y: [0, 0, 1], style: 1 }];
  const whole = plotOf([line('a')], { heatMap, regions });
  const figure = figureOf(whole, {
    axes: { x: { label: '$\\xi$' }, y: { label: '$\\eta$' }, z: { label: '$\\zeta$' } },
    titles: { y: '$\\tau$' },
    curves: { a: { name: '$\\alpha$' }, band: { name: '$\\beta$' } },
  });
  expect(formulas(figure).sort().join('')).toBe('\\alpha\\beta\\eta\\tau\\xi\\zeta');

  const [bare, lettered] = ['', '$\\sum_i \\mathbf{W}_i$'].map((label) =>
    figureOf(plot, { axes: { x: { label } } }),
  );
  const ink = (drawn) => countColor(renderSvg(svgOf(drawn), 1000), THEMES.light.ink);
  expect(ink(lettered) - ink(bare)).toBeGreaterThan(300);
  const curves = async (drawn) =>
    pdfStreams(await imageOf(drawn, 'pdf'))
      .join()
      .split(/ [cv]\n/).length;
  expect((await curves(lettered)) - (await curves(bare))).toBeGreaterThan(10);
});

test('the mathematics has the letters of the text', () => {
  for (const font of [typeface, serif]) {
    expect(font.typeset('\\mathrm{Roe}0').width).toBeCloseTo(font.measure('Roe0', false), 1);
  }
  expect(typeface.typeset('\\rho').width).toBeCloseTo(typeface.measure('ρ', true), 2);
  // The width of cmmi10's rho, from its font metrics.
  expect(serif.typeset('\\rho').width).toBeCloseTo(0.517, 2);
});

test('a serif figure is in Computer Modern throughout, powers of ten and signs included', async () => {
  const small = plotOf([{ ...line('a ≤ b'), y: [0, 1e-14] }]);
  const pdf = Buffer.from(await imageOf(figureOf(small, {}, serif), 'pdf')).toString('latin1');
  expect(pdf).toContain('CMUSerif-Roman');
  expect(pdf).not.toContain('DejaVu');
});

test('ω is italic wherever it is a symbol', () => {
  const named = plotOf([line('ES-HLLXω, ω = 1, φως')]);
  const { texts } = figureOf(named);
  expect(texts.filter(({ italic }) => italic).map(({ text }) => text)).toEqual(['ω', 'ω']);
  expect(formulas(figureOf(named, {}, serif))).toEqual(['ω', 'ω']);
});

test('a tall formula gets room, and one that runs off the page a warning', () => {
  const tall = '$\\dfrac{\\dfrac{a}{b}}{\\dfrac{c}{d}}$';
  const { texts, extent } = figureOf(plot, {
    legend: 'none',
    titles: { y: tall },
    axes: { x: { label: tall } },
  });
  for (const { y, size, formula } of texts.filter(({ formula }) => formula)) {
    expect(y + (0.36 - formula.height) * size).toBeGreaterThan(0);
    expect(y + (0.36 + formula.depth) * size).toBeLessThan(extent[1]);
  }
  const { warnings } = figureOf(plot, { titles: { y: `$${'m'.repeat(60)}$` } });
  expect(warnings).toEqual([expect.stringMatching(/runs off the figure/)]);
});

test('the name of a scheme or a file is never TeX', () => {
  const name = '$\\frac$ and $x$.csv';
  const figure = figureOf(plotOf([line(name)]), { titles: { y: '$t$' } });
  expect([formulas(figure), svgTexts(svgOf(figure))]).toEqual([
    ['t'],
    expect.arrayContaining([name]),
  ]);
});

describe('bad TeX', () => {
  test.each([
    ['\\frac{a}', /Missing argument for \\frac/],
    ['\\rhoo', /Undefined control sequence \\rhoo/],
    ['{a', /brace/],
    ['a^1^2', /Double exponent/],
    ['漢', /has no 漢\. Write it outside/],
    ...['href{other.html}{a}', 'url{a}', 'require{html}', 'input{a}', 'style{color:red}{a}'].map(
      (command) => [`\\${command}`, /Undefined control sequence/],
    ),
    ['\\mmlToken{mi}[href="other.html"]{a}', /\\mmlToken cannot be used/],
    ['\\eqref{a}', /\\eqref cannot be used/],
    ['\\def\\a{\\a}\\a', /Undefined control sequence \\def/],
    ['\\newcommand{\\a}{\\a\\a}\\a', /Undefined control sequence/],
    ['\\DeclareMathOperator{\\rho}{x}', /cannot be used/],
    ['\\begin{alignat}{999999999}a\\end{alignat}', /Only the environments/],
    [`${'\\pmb{'.repeat(40)}a${'}'.repeat(40)}`, /too intricate/],
    ['\\rule{1em}{99999em}', /too large/],
    ['\\hspace{99999999em}', /too large/],
    ['{'.repeat(100_000), /1000 characters/],
  ])('%# is refused with its cause', (tex, cause) => {
    expect(labelProblem(`$${tex}$`, typeface)).toMatch(cause);
    expect(labelProblem('$\\rho$', typeface)).toBeUndefined();
  });

  test('names its field, unless the plot no longer has what it labels', () => {
    expect(() => figureOf(plot, { axes: { y: { label: '$\\no$' } } })).toThrow(
      /^figure\.axes\.y\.label: Bad TeX/,
    );
    expect(figureOf(plot, { axes: { gone: { label: '$\\no$' } } }).warnings).toEqual([]);
  });

  test('of any kind gives a message or bare outlines', () => {
    const words = String.raw`x 1 { } ^ _ & \\ ' \frac \sqrt \left( \right| \text \hat \over \kern -3em \boxed \begin{cases} \end{cases} \overbrace \not \big \rlap < " \mathbf`;
    const tex = fc.array(fc.constantFrom(...words.split(' ')), { minLength: 1, maxLength: 7 });
    const isSafe = (parts) => {
      if (labelProblem(`$${parts.join(' ')}$`, typeface)) return;
      const { paths, width, height, depth } = typeface.typeset(parts.join(' '));
      expect(paths.join('')).toMatch(/^[MLHVQTCSZ\d .e-]*$/);
      expect(Number.isFinite(width + height + depth)).toBe(true);
    };
    fc.assert(fc.property(tex, isSafe), { seed: 18, numRuns: 200 });
  });
});

describe('right-to-left text', () => {
  test('is cut into stretches in the order in which they are seen', () => {
    expect(directedStretches('Lab אב גד 12')).toEqual(['Lab ', '12', 'אב גד ']);
    expect(directedStretches('אב (x)')).toEqual(['(', 'x', 'אב )']);
  });

  test('has its words and letters from the right in a PDF', async () => {
    const blank = { ...plot.panels[0].x, label: '', ticks: [{ value: 0, label: '' }] };
    const panel = { x: blank, y: blank, curves: [line('אב גד')] };
    const streams = pdfStreams(await imageOf(figureOf({ name: 'a', panels: [panel] }), 'pdf'));
    // The font's subset numbers its glyphs as they are first shown, from the left.
    const codes = streams.find((text) => text.includes('beginbfrange')).match(/\[(.*)\]/)[1];
    const shown = [...codes.matchAll(/<(\w{4})>/g)].map(([, code]) =>
      String.fromCharCode(`0x${code}`),
    );
    expect(shown.slice(1).join('')).toBe('דג בא');
  });
});
