import { expect, test } from 'vitest';
import { plainText } from '../../../src-solver/base/label';
import {
  buildPlot,
  defaultMode,
  frameTimesOf,
  withOutputs,
} from '../../../src-solver/plots/build-plot';
import { resultFiles } from '../../../src-solver/plots/data-files';
import { styledOverlays } from '../../../src-solver/plots/overlay';
import { plotTable } from '../../../src-solver/plots/plot-table';
import { joinFrames, replayTimes, runFrameOf } from '../../../src-solver/run/frame';
import { findReference } from '../../../src-solver/run/reference';
import { runCase } from '../../../src-solver/run/run-case';
import { Simulation } from '../../../src-solver/run/simulation';
import { caseWith, presetDocument } from '../../support/solver';

const preset = (name, changes) => caseWith(presetDocument(name), changes);
const sod = preset('sod', { 'grid.cells': 50, schemes: [{ id: 'hll', flux: 'hll' }] });
const columnsOf = (table) => Object.fromEntries(table.map(({ name, values }) => [name, values]));

function plotOf(problem, spec, more) {
  const [reference, times] = [findReference(problem), frameTimesOf(spec, problem)];
  const parts = problem.schemes.map((scheme) => {
    const simulation = new Simulation(problem, scheme);
    const frames = times.map((time) => {
      simulation.advance({ time });
      return runFrameOf(simulation, problem, scheme, reference);
    });
    simulation.advance();
    const run = simulation.result(reference);
    simulation.dispose();
    return { frames, run };
  });
  const result = { case: problem, reference, runs: parts.map(({ run }) => run) };
  const frames = joinFrames(
    problem,
    reference,
    times,
    parts.map((part) => part.frames),
  );
  return buildPlot(spec, { case: problem, result, frames, ...more });
}

test('the internal energy of Sod’s tube has Toro’s plateaus, also in its files', () => {
  const { panels, files } = plotOf(sod, { mode: 'profiles', quantities: ['e', 'rho'] });
  const plateaus = [...new Set(panels[0].curves[0].y)].slice(-3);
  [0.30313 / 0.42632, 0.30313 / 0.26557, 0.8].forEach((temperature, k) =>
    expect(plateaus[k]).toBeCloseTo(temperature / 0.4, 3),
  );
  for (const file of files) {
    const { rho, p, e } = columnsOf(file.table());
    e.forEach((value, i) => expect(value).toBeCloseTo(p[i] / (0.4 * rho[i]), 12));
  }
  expect(files.map(({ name }) => name)).toEqual(['hll.csv', 'exact.csv']);
});

test('the plotted numbers keep their columns, and add the reference at the cells', () => {
  const table = plotTable(plotOf(sod, { mode: 'profiles', quantities: ['rho', 'u'] }));
  const columns = columnsOf(table);
  const [cells] = table.filter(({ name, values }) => /(^|_)x$/.test(name) && values.length === 50);
  expect(table.slice(6).map(({ name }) => name)).toEqual([
    `reference_rho_at_${cells.name}`,
    'hll_rho_minus_reference',
    `reference_u_at_${cells.name}`,
    'hll_u_minus_reference',
  ]);
  const l1 = columns.hll_rho_minus_reference.reduce((sum, error) => sum + Math.abs(error) / 50, 0);
  expect(l1).toBeCloseTo(runCase(sod).runs[0].summary.errors.rho.l1, 14);
  // In the fan the velocity is 2/(γ + 1) (c + (x − x0)/t).
  const speed = (cells.values[17] - sod.initial.x0) / sod.time.end;
  expect(table[8].values[17]).toBeCloseTo((Math.sqrt(1.4) + speed) / 1.2, 12);
});

test('a plot before the end says its time, and its files are of that time', () => {
  const plot = plotOf(withOutputs(sod, [0.1]), { mode: 'profiles', times: [0.1] });
  expect(plainText(plot.panels[0].title)).toBe('t = 0.1');
  expect(plot.name).toMatch(/ t=0\.1$/);
  expect(columnsOf(plotTable(plot)).time[0]).toBe(0.1);
  expect(plot.files.map(({ name }) => name)).toEqual(['hll.t0.1.csv', 'exact.t0.1.csv']);
  const [shorter] = runCase({ ...sod, time: { ...sod.time, end: 0.1 } }).runs;
  expect(columnsOf(plot.files[0].table()).rho).toEqual(shorter.profile.values.rho);
});

test('a file from the replay is named after the time of its own step', () => {
  const plot = plotOf(sod, { mode: 'profiles', quantities: ['rho'], times: [0.1] });
  const time = Number(/^hll\.t(.+)\.csv$/.exec(plot.files[0].name)[1]);
  expect(time).toBeGreaterThan(0.1);
  expect(time).toBeLessThan(0.11);
  expect(columnsOf(plot.files[0].table()).rho).toEqual(plot.panels[0].curves[1].y);
});

test('several times have a colour each, and an exact solution each', () => {
  const [times, quantities] = [[0, 0.1, sod.time.end], ['p']];
  const problem = withOutputs(sod, times);
  const { curves } = plotOf(problem, { mode: 'profiles', quantities, times }).panels[0];
  const computed = curves.slice(3);
  expect(computed.map(({ name }) => plainText(name))).toEqual(times.map((t) => `t = ${t}`));
  expect(new Set(computed.map(({ style }) => style)).size).toBe(3);
  const shocks = curves.slice(1, 3).map(({ x }) => x.at(-2) - sod.initial.x0);
  shocks.forEach((x, k) => expect(x).toBeCloseTo(1.75216 * times[k + 1], 5));
  const names = resultFiles(runCase(problem)).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['hll.csv', 'hll.t0.csv', 'exact.t0.1.csv']));

  const fewer = plotOf(problem, { mode: 'profiles', quantities, times: times.slice(1) });
  expect(fewer.panels[0].curves.at(-1).style).toBe(computed[2].style);
  expect(replayTimes(withOutputs(sod, [0.0333]), 101)).toContain(0.0333);
});

test('in the phase plane of the fields, the exact path turns on circles and stretches on rays', () => {
  const paper = preset('paper', { 'grid.cells': 20, schemes: [{ flux: 'hll' }] });
  const [{ x, y, curves, marks }] = plotOf(paper, { mode: 'phase' }).panels;
  expect([x.key, y.key]).toEqual(['B2', 'B3']);
  const [B2, B3] = [curves[0].x, curves[0].y];
  let turning = 0;
  for (let i = 1; i < B2.length; i++) {
    const stretch = Math.abs(Math.hypot(B2[i], B3[i]) - Math.hypot(B2[i - 1], B3[i - 1]));
    const turn = Math.abs(Math.atan2(B3[i], B2[i]) - Math.atan2(B3[i - 1], B2[i - 1]));
    expect(Math.min(stretch, turn)).toBeLessThan(1e-9);
    expect(turn).toBeLessThan(0.05);
    turning += turn;
  }
  expect(turning).toBeGreaterThan(0.5);
  expect(marks).toHaveLength(8);
  expect(curves[1].x).toHaveLength(20);
});

test('the faces show the ω that the limiter chose, and as many repairs as the table', () => {
  const schemes = [
    { flux: 'hllx-omega', omega: 'limiter' },
    { flux: 'hllx-omega', omega: 0.25 },
    { flux: 'roe' },
  ];
  const problem = preset('blast', { 'grid.cells': 50, schemes });
  const { panels, files } = plotOf(problem, { mode: 'profiles', quantities: ['omega', 'repairs'] });
  const [limited, fixed, ...others] = panels[0].curves;
  expect([new Set(limited.y).size > 2, new Set(fixed.y), others]).toEqual([
    true,
    new Set([0.25]),
    [],
  ]);
  const totals = panels[1].curves.map(({ y }) => y.reduce((sum, count) => sum + (count || 0), 0));
  expect(totals).toEqual(runCase(problem).runs.map(({ summary }) => summary.repairedFaces));
  expect(totals[2]).toBeGreaterThan(0);
  const faces = files.find(({ name }) => name === 'roe.faces.csv').table();
  expect(faces.map(({ name }) => name)).toEqual(['x', 'repairs']);
});

test('an overlay keeps its colour when schemes and other overlays come and go', () => {
  const profile = { x: Float64Array.of(0, 1), values: { rho: Float64Array.of(1, 1) } };
  const [first, second] = styledOverlays(['a', 'b'].map((name) => ({ name, profile })));
  const styleOfB = (problem, overlays) =>
    plotOf(problem, { mode: 'profiles' }, { overlays }).panels[0].curves.at(-1).style;
  const more = preset('sod', { 'grid.cells': 10, schemes: [{ flux: 'hll' }, { flux: 'roe' }, {}] });
  expect(styleOfB(more, [second])).toBe(styleOfB(sod, [first, second]));
  expect(styledOverlays([second, { name: 'c', profile }])[1].style).toBe(first.style);
});

test('a free surface ends at the shore', () => {
  const beach = preset('dam-break', {
    grid: { xmin: 0, xmax: 1, cells: 10 },
    'system.bed': 'x',
    initial: { formulas: { h: 'max(0.5 - x, 0)' } },
    schemes: [{}],
  });
  const [{ y }] = plotOf(beach, { mode: 'surfaces' }).panels[0].curves;
  expect([...y].map(Number.isNaN).indexOf(true)).toBe(5);
});

test('shallow water over a bed is seen from the side, with a level surface at rest', () => {
  const lake = preset('dam-break', {
    'system.bed': '0.1*sin(x)',
    'grid.cells': 20,
    initial: { formulas: { h: '1 - 0.1*sin(x)' } },
    schemes: [{}],
  });
  expect([defaultMode(lake), defaultMode(preset('dam-break'))]).toEqual(['surfaces', 'profiles']);
  const [surface, bed] = plotOf(lake, { mode: 'surfaces' }).panels[0].curves;
  surface.y.forEach((level) => expect(level).toBeCloseTo(1, 12));
  bed.y.forEach((height, i) => expect(height).toBeCloseTo(0.1 * Math.sin(bed.x[i]), 14));
});
