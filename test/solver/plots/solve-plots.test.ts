import { expect, test } from 'vitest';
import { entropyPlot } from '../../../src-solver/plots/entropy-plot';
import { errorTable } from '../../../src-solver/plots/error-table';
import { quantityOf } from '../../../src-solver/plots/quantities';
import { spaceTimePlot } from '../../../src-solver/plots/space-time-plot';
import { wavePlot } from '../../../src-solver/plots/wave-plot';
import { findReference } from '../../../src-solver/run/reference';
import { runCase } from '../../../src-solver/run/run-case';
import { caseWith, presetDocument } from '../../support/solver';

const paper = caseWith(presetDocument('paper'), { grid: { xmin: -4, xmax: 4, cells: 60 } });

function fanOf(name) {
  const problem = caseWith(presetDocument(name), {});
  const { riemann } = findReference(problem);
  return wavePlot(problem, problem.initial.x0, riemann, problem.time.end).panels[0];
}

test('the fan of Sod’s tube has three named waves at their known speeds', () => {
  const { curves, regions, marks } = fanOf('sod');
  const named = curves.filter(({ named }) => named === 'along');
  expect(named.map(({ name }) => name)).toEqual(['Rarefaction', 'Contact', 'Shock']);
  const speeds = named.map(({ x, y }) => (x[1] - x[0]) / y[1]);
  [-Math.sqrt(1.4), 0.92745, 1.75216].forEach((speed, k) =>
    expect(speeds[k]).toBeCloseTo(speed, 4),
  );
  expect([regions.length, marks.length]).toEqual([1, 4]);
});

test('the entropy curve ends at the change that the table gives', () => {
  const { runs } = runCase(paper, { history: true });
  const frame = { time: 1, runs: [] };
  const [total] = entropyPlot(
    paper,
    frame,
    runs.map(({ history }) => history),
  ).panels;
  total.curves.forEach(({ y }, i) => {
    expect(y[0]).toBe(0);
    expect(y.at(-1)).toBeCloseTo(runs[i].summary.entropyChange, 12);
  });
});

test('the x–t map has one row for each time of a scheme that broke down', () => {
  const x = Float64Array.of(0, 1);
  const frames = [0, 0.5, 0.5].map((time) => ({
    runs: [{ time, profile: { x, values: { u: Float64Array.of(time, -time - 1) } } }],
  }));
  const { heatMap } = spaceTimePlot(paper, frames, 0, quantityOf(paper, 'u')).panels[0];
  expect([heatMap.y, [...heatMap.values]]).toEqual([
    [0, 0.5],
    [0, -1, 0.5, -1.5],
  ]);
});

test('total variation is tabulated without a reference, and ranks nothing', () => {
  const result = runCase(paper, { reference: { kind: 'none', note: '', ranks: true } });
  const { columns, rows } = errorTable(result, {
    variables: ['B2'],
    measure: 'variation',
    drift: true,
  });
  const [roe] = rows;
  // Roe's profile of B2 rises almost monotonically from 0.5 to 1.6.
  expect(Number(roe.cells[0].text)).toBeCloseTo(1.1, 1);
  expect(rows.some(({ cells }) => cells[0].best)).toBe(false);
  expect(Number(roe.cells[columns.findIndex((c) => c.heading === 'drift')].text)).toBeLessThan(
    1e-13,
  );
});

test('a fan that ends in a shock leaves that edge to the shock', () => {
  const waves = [
    { name: 'compound-1', kind: 'rarefaction', from: 0, to: 1.2 },
    { name: 'compound-2', kind: 'shock', from: 1.2, to: 1.2 },
  ];
  const { curves } = wavePlot(paper, 0, { waves, states: [[1], [0.7], [0]] }, 1).panels[0];
  expect(curves.map(({ name, x }) => [name, x[1]])).toEqual([
    ['Compound rarefaction', 0],
    ['Compound shock', 1.2],
  ]);
});
