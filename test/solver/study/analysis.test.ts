import { describe, expect, it } from 'vitest';
import { studyCaveats } from '../../../src-solver/plots/study/caveats';
import { studyFindings } from '../../../src-solver/plots/study/findings';
import { studyPlot } from '../../../src-solver/plots/study/plot';
import { defaultView, plotKindsOf } from '../../../src-solver/plots/study/view';
import { observedOrders } from '../../../src-solver/study/analysis';
import { checkValues } from '../../../src-solver/study/check';
import { Results } from '../../../src-solver/study/results';
import { Study } from '../../../src-solver/study/study';
import { finishedStudy, planOf } from '../../support/studies';

/** A table whose numbers are `measure(...values)`; a run for which that is undefined is pending. */
function madeUp(vary, measure, ranks = true) {
  const results = new Results(planOf(vary));
  for (let run = 0; run < results.plan.size; run++) {
    const known = measure(...results.plan.valuesOf(run));
    const numbers = [...results.columns.keys()].map((name) => known?.[name] ?? null);
    const rows = known ? [{ run, status: 'finished', numbers }] : [];
    results.add({ reference: { kind: 'exact', note: '', ranks }, rows });
  }
  return results;
}

const drawn = (results, view = {}) => studyPlot(results, { ...defaultView(results.plan), ...view });

/** The least error is at ω = 0.8, and the overshoot is 1% of the range at ω = 0.5. */
const valley = (omega) =>
  omega === undefined
    ? { l1_B2: 0.5, overshoot_B2: 0, range_B2: 4 }
    : { l1_B2: 1 + (omega - 0.8) ** 2, overshoot_B2: 0.08 * omega, range_B2: 4 };

describe('observed orders', () => {
  it('are the exponent of a power law, on any grids', () => {
    const cells = [10, 30, 70];
    const errors = cells.map((n) => 1e-20 * n ** -1.5);
    expect(observedOrders(cells, errors)).toEqual([
      NaN,
      expect.closeTo(1.5, 12),
      expect.closeTo(1.5, 12),
    ]);
  });

  it('are missing beside a failed run or an error of 0', () => {
    expect(observedOrders([1, 2, 4, 8], [1, NaN, 1, 0])).toEqual([NaN, NaN, NaN, NaN]);
  });

  it('stand in the legend and the table, whatever order the grids were given in', () => {
    const measure = (cells) => ({ l1_B2: cells ** -2, seconds: cells });
    const results = madeUp({ cells: '40,10,20', flux: 'hll' }, measure);
    const [curve] = drawn(results).plot.panels[0].curves;
    expect(curve).toMatchObject({ name: 'ES-HLL (order 2.00)', x: [10, 20, 40] });
    const { rows } = studyFindings(results, defaultView(results.plan));
    expect(rows.map(({ cells }) => cells[2])).toEqual(['', '2.00', '2.00']);
    const [timed] = drawn(results, { kind: 'time' }).plot.panels[0].curves;
    expect(timed).toMatchObject({ x: [10, 20, 40], y: curve.y });
  });
});

it('counts cell updates as cells times steps times stages, whatever the clock says', () => {
  const measure = (cells) => ({ l1_B2: 1 / cells, steps: cells / 2, seconds: 1 });
  const results = madeUp({ cells: '10,20', flux: 'hll', 'time.stepper': 'euler,ssprk3' }, measure);
  const [{ x, curves }] = drawn(results, { kind: 'updates' }).plot.panels;
  expect(x.label).toBe('Cell updates');
  expect(curves.map((curve) => curve.x)).toEqual([
    [50, 200],
    [150, 600],
  ]);
});

it('tells the forms and the slopes of one flux apart', () => {
  const vary = { cells: '10,20', flux: 'hll', form: 'paper,corrected' };
  const { curves } = drawn(madeUp(vary, () => ({ l1_B2: 1 }))).plot.panels[0];
  expect(new Set(curves.map(({ name }) => name)).size).toBe(2);
  expect(curves[1].name).toMatch(/^HLL, .*corrected/);
  const slopes = madeUp({ reconstruction: 'minmod,mc', flux: 'hll' }, () => ({ l1_B2: 1 }));
  expect(drawn(slopes).plot.panels[0].x.ticks.map(({ label }) => label)).toEqual(['Minmod', 'MC']);
});

describe('the best ω', () => {
  const results = madeUp({ omega: '0:1:11' }, valley);

  it('has its overshoot tabulated in the unit of the cap', () => {
    const tabulated = (cap) => {
      const { headings, rows } = studyFindings(results, { ...defaultView(results.plan), cap });
      return [headings.at(-2), Number(rows.find(({ note }) => note === 'best ω').cells.at(-2))];
    };
    expect(tabulated({ value: 0.01, relative: true })).toEqual(['Overshoot (%)', 1.6]);
    expect(tabulated({ value: 0.04, relative: false })).toEqual(['Overshoot', 0.064]);
  });
  const marked = (cap) => drawn(results, cap && { cap }).plot.panels[0].marks.map(({ x }) => x);

  it('is marked without and with the cap, and is never the baseline', () => {
    expect(marked()).toEqual([0.8, 0.5]);
    expect(marked({ value: 0.02, relative: false })).toEqual([0.8, 0.2]);
  });

  it('is listed with the baseline', () => {
    const { rows } = studyFindings(results, defaultView(results.plan));
    expect(rows.map(({ scheme, cells, note }) => [scheme, cells[0], note])).toEqual([
      ['ES-Roe', '', 'baseline'],
      ['ES-HLLXω', '0.8', 'best ω'],
      ['ES-HLLXω', '0.5', 'best ω with overshoot ≤ 1%'],
    ]);
  });

  it('is not chosen against a solution that is one of several', async () => {
    const plan = planOf({ omega: '0,0.5' }, { preset: 'brio-wu', set: ['grid.cells=20'] });
    const study = await finishedStudy(plan);
    expect(drawn(study.results).plot.panels[0].marks).toEqual([]);
    expect(studyCaveats(study)).toEqual([expect.stringMatching(/No run is marked as the best/)]);
  });
});

describe('a click', () => {
  it('finds the run of a heat map’s cell, which is empty until that run is done', () => {
    const measure = (omega = 0, cfl) => (cfl < 0.9 ? { l1_B2: 10 * omega + cfl } : undefined);
    const results = madeUp({ omega: '1:0:5', cfl: '0.1:0.9:5' }, measure);
    const { plot, runAt } = drawn(results);
    const { x, y, values } = plot.panels[0].heatMap;
    expect([x[1], y[2], values[2 * 5 + 1]]).toEqual([0.25, 0.5, 3]);
    expect(values.slice(20)).toEqual(Array(5).fill(NaN));
    expect(results.plan.valuesOf(runAt({ panel: 0, cell: { column: 1, row: 2 } }))).toEqual([
      0.25, 0.5,
    ]);
  });

  it('finds a point of a curve, and a baseline anywhere along it', () => {
    const results = madeUp({ omega: '0:1:11' }, valley);
    const at = (curve, index) => drawn(results).runAt({ panel: 1, nearest: { curve, index } });
    expect(results.plan.schemeOf(at(1, 3)).omega).toBe(0.3);
    expect(results.plan.schemeOf(at(0, 7)).id).toBe('roe');
  });
});

it('holds a third parameter at a value that the title names', () => {
  const vary = { omega: '0:1:5', cfl: '0.1:0.9:5', 'system.gamma': '1.4,2' };
  const results = madeUp(vary, (omega, cfl, gamma) => ({ l1_B2: gamma }));
  expect(plotKindsOf(results.plan)).toEqual(['map', 'lines', 'updates', 'time']);
  const [panel] = drawn(results, { held: [0, 0, 1] }).plot.panels;
  expect(panel.title).toBe('ES-HLLXω, γ = 2');
  expect(new Set(panel.heatMap.values)).toEqual(new Set([2]));
});

it('measures against a table, which the folder keeps', async () => {
  const reference = { name: 'flat.csv', x: [0, 1], values: { rho: [2, 2] } };
  const options = { preset: 'sod', set: ['grid.cells=40', 'time.end=0.05'], reference };
  const { folder } = await finishedStudy(planOf({ flux: 'hll' }, options));
  const { results } = await Study.open(folder);
  // The density is below 2 throughout, and its total of 0.5625 is conserved.
  expect(results.value('l1_rho', 0)).toBeCloseTo(2 - 0.5625, 12);
  expect(results.value('l1_p', 0)).toBeNaN();
  expect(() => checkValues(planOf({ 'time.end': '1,2' }, options))).toThrow(/one table cannot/);
});
