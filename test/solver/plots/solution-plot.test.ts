import { expect, test } from 'vitest';
import { errorTable } from '../../../src-solver/plots/error-table';
import { THEMES, penOf } from '../../../src-solver/plots/palette';
import { plotTable } from '../../../src-solver/plots/plot-table';
import { schemeLooks } from '../../../src-solver/plots/scheme-look';
import { leadingVariables, resultPlot } from '../../../src-solver/plots/solution-plot';
import { layersOf, surfacePlot } from '../../../src-solver/plots/surface-plot';
import { runCase } from '../../../src-solver/run/run-case';
import { caseWith, presetDocument } from '../../support/solver';

const paper = runCase(caseWith(presetDocument('paper')));

test("the paper's case gives the paper's figure", () => {
  const { panels } = resultPlot(paper, { variables: leadingVariables(paper.case) });
  expect(panels.map(({ y }) => y.key)).toEqual(['B2', 'B3']);
  expect(panels[0].curves.map(({ name }) => name)).toEqual([
    'Exact',
    'ES-Roe',
    'ES-HLLXω, ω = 0.925',
    'ES-HLLXω, ω = 0.25',
  ]);
});

test('the exact shock is upright and in its place, however coarse the grid', () => {
  const changes = {
    'grid.cells': 10,
    'grid.xmin': 0,
    'grid.xmax': 1,
    'time.end': 0.25,
    initial: { x0: 0.2, left: { u: 2 }, right: { u: 1 } },
  };
  const result = runCase(
    caseWith({ ...presetDocument('sod'), system: { type: 'burgers' } }, changes),
  );
  const [{ x, y }] = resultPlot(result, { variables: ['u'] }).panels[0].curves;
  expect([...y]).toEqual([2, 2, 1, 1]);
  [0, 0.575, 0.575, 1].forEach((place, i) => expect(x[i]).toBeCloseTo(place, 8));
});

test('differences sum to the L1 error, and an overlay gets a style of its own', () => {
  const overlays = [
    {
      name: 'theirs',
      profile: { x: paper.runs[0].profile.x, values: { B2: paper.runs[0].profile.values.B2 } },
    },
  ];
  const [b2, b3] = resultPlot(paper, {
    variables: ['B2', 'B3'],
    difference: true,
    overlays,
  }).panels;
  for (const { y } of [b2.curves[0], b2.curves[3]]) {
    expect(y.reduce((sum, value) => sum + (Math.abs(value) * 8) / 300, 0)).toBeCloseTo(0.086657, 6);
  }
  expect(new Set(b2.curves.map(({ style }) => style)).size).toBe(4);
  expect(b3.curves).toHaveLength(3);
});

test('a run that broke down says so in the legend and is not ranked', () => {
  const schemes = [{ flux: 'roe', safeguard: false }, { flux: 'llf' }];
  const result = runCase(caseWith(presetDocument('blast'), { schemes }));
  expect(resultPlot(result, { variables: ['rho'] }).panels[0].curves[1].name).toMatch(
    /^ES-Roe \(broke down at t = /,
  );
  expect(errorTable(result).rows.flatMap(({ cells }) => cells.filter(({ best }) => best))).toEqual(
    [],
  );
});

test('the error table marks the least error only where the reference ranks', () => {
  const firstCells = (result) =>
    errorTable(result, { variables: ['B2'] }).rows.map(({ cells }) => cells[0]);
  expect(firstCells(paper).slice(0, 2)).toEqual([
    { text: '0.086657', best: false },
    { text: '0.053573', best: true },
  ]);
  const unranked = { ...paper, reference: { ...paper.reference, ranks: false } };
  expect(firstCells(unranked).some(({ best }) => best)).toBe(false);
});

test('64 schemes all look different, and each keeps its style when others are added', () => {
  const schemes = Array.from({ length: 64 }, (_, i) => ({
    id: `hll-${i}`,
    flux: i === 9 ? 'roe' : 'hll',
    form: 'paper',
    reconstruction: 'none',
  }));
  const looks = schemeLooks(schemes);
  const pens = looks
    .map(({ style }) => penOf(style, 'light'))
    .map(({ color, dash }) => `${color} ${dash}`);
  expect(new Set(pens).size).toBe(64);
  expect(new Set(looks.map(({ name }) => name)).size).toBe(64);
  expect(schemeLooks(schemes.slice(0, 9))).toEqual(looks.slice(0, 9));
});

test.each(Object.keys(THEMES))(
  'the %s lines have the contrast of 3 that WCAG asks of graphics',
  (theme) => {
    const luminance = (color) =>
      [...Buffer.from(color.slice(1), 'hex')].reduce(
        (sum, byte, i) => sum + [0.2126, 0.7152, 0.0722][i] * ((byte / 255 + 0.055) / 1.055) ** 2.4,
        0.05,
      );
    const { series, paper } = THEMES[theme];
    for (const color of series) {
      const ratio = luminance(color) / luminance(paper);
      expect(Math.max(ratio, 1 / ratio), color).toBeGreaterThanOrEqual(3);
    }
    expect(new Set(series.map((_, style) => String(penOf(style, theme).dash))).size).toBe(
      series.length,
    );
  },
);

test('halved steps have a column only where there are some', () => {
  const column = (result) => errorTable(result).columns.findIndex((c) => c.heading === 'halved');
  expect(column(paper)).toBe(-1);
  const hard = runCase(
    caseWith(presetDocument('double-rarefaction'), { schemes: [{ flux: 'hll', cfl: 3 }] }),
  );
  const { text } = errorTable(hard).rows[0].cells[column(hard)];
  expect(text).toBe(String(hard.runs[0].summary.halvedSteps));
});

test('the surfaces of a lake at rest are level over its bed', () => {
  const lake = runCase(
    caseWith(presetDocument('lake-at-rest'), {
      'system.bed': '0.5*sin(x)',
      initial: { formulas: { h1: '0.25', h2: '2 - bed' } },
      exact: undefined,
      schemes: [{ id: 'hll', flux: 'hll' }],
    }),
  );
  const partial = { name: 'h2 alone', profile: { x: [0, 1], values: { h2: [1, 1] } } };
  const depths = resultPlot(lake, { variables: layersOf(lake.case), overlays: [partial] });
  const table = plotTable(surfacePlot(lake.case, depths));
  expect(table.map(({ name }) => name)).toEqual(['x', 'hll_interface', 'hll_surface', 'bed']);
  const [x, between, top, bed] = table.map(({ values }) => values);
  x.forEach((at, i) => {
    expect(between[i]).toBeCloseTo(2, 12);
    expect(top[i]).toBeCloseTo(2.25, 12);
    expect(bed[i]).toBeCloseTo(0.5 * Math.sin(at), 12);
  });
});
