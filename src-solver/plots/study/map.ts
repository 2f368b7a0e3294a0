import { errorOf } from '../../study/analysis';
import type { Results } from '../../study/results';
import type { RunPanel } from './curves';
import { errorAxis, rulerOf, seriesLooks } from './look';
import { bestMarks } from './marks';
import { mappedSeries, spanningAxes, type StudyView } from './view';

/** Over a wider range than this, a linear colour bar would show little but the worst run. */
const LOGARITHMIC_RATIO = 10;

/** The error over the first two parameters: a heat map for each scheme, in common colours. */
export function mapPanels(results: Results, view: StudyView): RunPanel[] {
  const { plan } = results;
  const [along, across] = spanningAxes(plan);
  const [x, y] = [rulerOf(plan, along), rulerOf(plan, across)];
  const looks = seriesLooks(plan);
  const maps = mappedSeries(plan).map((series) => {
    const runs = y.order.map((row) =>
      x.order.map((column) =>
        plan.runAt(series, Object.assign([], view.held, { [along]: column, [across]: row })),
      ),
    );
    return { series, runs, values: runs.flat().map((run) => errorOf(results, view.metric, run)) };
  });

  const known = maps.flatMap(({ values }) => values.filter(Number.isFinite));
  const min = known.reduce((least, value) => Math.min(least, value), Infinity);
  const max = known.reduce((most, value) => Math.max(most, value), 0);
  const scale = min > 0 && max > LOGARITHMIC_RATIO * min ? 'log' : 'linear';
  const color = { ...errorAxis(plan, view.metric), scale, ...(min < max && { min, max }) } as const;
  const [columns, rows] = [x, y].map(({ order, places }) => order.map((at) => places[at]));
  const place = (run: number): [number, number] => {
    const positions = plan.positionsOf(run);
    return [x.places[positions[along] ?? 0], y.places[positions[across] ?? 0]];
  };
  return maps.map(({ series, runs, values }) => ({
    panel: {
      title: looks[series].name,
      x: x.axis,
      y: y.axis,
      curves: [],
      heatMap: { x: columns, y: rows, values, color },
      marks: bestMarks(results, view, runs.flat(), place, true),
    },
    runs,
  }));
}
