import { withMinusSign } from '../../base/format';
import { joinLabels, plainText } from '../../base/label';
import { cellCount } from '../../case/grid';
import { STEPPERS } from '../../schemes/steppers';
import { errorOf, observedOrders, risingPositions } from '../../study/analysis';
import type { Plan } from '../../study/plan';
import type { Results } from '../../study/results';
import type { Curve, Panel } from '../plot';
import { freeStyles } from '../scheme-look';
import {
  errorAxis,
  parameterLabels,
  rulerOf,
  seriesLooks,
  settingsText,
  variableLabel,
} from './look';
import { bestMarks, overshootOf } from './marks';
import { layoutOf, type StudyView } from './view';

/** With more points than this, markers would hide the line. */
const MOST_MARKERS = 24;

/** A panel with the run behind each point of each curve, or each cell of its heat map. */
export interface RunPanel {
  panel: Panel;
  runs: number[][];
}

/** The runs of one curve. */
interface Trace {
  name: string;
  style: number;
  runs: number[];
}

function tracesOf(plan: Plan, { kind, held }: StudyView): Trace[] {
  const { along, across } = layoutOf(plan, kind);
  const [looks, labels] = [seriesLooks(plan), parameterLabels(plan)];
  const traces = plan.series.flatMap(({ axes }, series) => {
    const choices = (axis?: number): Record<number, number>[] =>
      axis !== undefined && axes.includes(axis)
        ? risingPositions(plan, axis).map((position) => ({ [axis]: position }))
        : [{}];
    return choices(across).map((row, rank) => {
      const runs = choices(along).map((column) =>
        plan.runAt(series, Object.assign([], held, row, column)),
      );
      const setting = settingsText(plan, labels, runs[0], across === undefined ? [] : [across]);
      const name = [looks[series].name, setting].filter(Boolean).join(', ');
      return { name, runs, own: rank === 0 ? looks[series].style : undefined };
    });
  });
  const taken = looks.map(({ style }) => style);
  const spare = freeStyles(taken, traces.length);
  return traces.map(({ own, ...trace }) => ({ ...trace, style: own ?? spare.shift() ?? 0 }));
}

const drawing = (points: number): Curve['draw'] =>
  points === 1 ? 'points' : points > MOST_MARKERS ? 'line' : 'line and points';

/** Values against the parameter. A baseline is a level line from end to end. */
function alongPanel(
  { plan }: Results,
  view: StudyView,
  traces: Trace[],
  y: Panel['y'],
  valueOf: (run: number) => number,
): RunPanel & { xOf(run: number): number } {
  const fluxAxis = plan.schemeKeys.indexOf('flux');
  const axis = layoutOf(plan, view.kind).along ?? Math.max(fluxAxis, 0);
  const { axis: x, order, places } = rulerOf(plan, axis, view.kind === 'convergence');
  const xOf = (run: number): number => places[plan.positionsOf(run)[axis] ?? -1] ?? NaN;
  const ends = [order[0], order[order.length - 1]].map((position) => places[position]);
  const curves = traces.map(({ name, style, runs }): Curve => {
    if (!Number.isNaN(xOf(runs[0]))) {
      return { name, style, x: runs.map(xOf), y: runs.map(valueOf), draw: drawing(runs.length) };
    }
    // As many points as the other curves have, so that a click finds it anywhere.
    const level = order.length > 1 ? order.map((position) => places[position]) : ends;
    return { name, style, x: level, y: level.map(() => valueOf(runs[0])) };
  });
  return { panel: { x, y, curves }, runs: traces.map(({ runs }) => runs), xOf };
}

/** The error, and beside it the overshoot that is its price. */
export function linePanels(results: Results, view: StudyView): RunPanel[] {
  const { plan } = results;
  const { metric, cap } = view;
  const traces = tracesOf(plan, view);
  const overshootAxis = {
    label: joinLabels(
      variableLabel(plan, metric.variable),
      ' overshoot',
      cap.relative ? ' (% of range)' : '',
    ),
    key: `overshoot_${metric.variable}${cap.relative ? '_percent' : ''}`,
  };
  const rule = { axis: 'y', value: cap.value * (cap.relative ? 100 : 1), label: 'cap' } as const;
  const sides = [
    { y: errorAxis(plan, metric), valueOf: (run: number) => errorOf(results, metric, run) },
    {
      y: overshootAxis,
      valueOf: (run: number) => overshootOf(results, view, run),
      rules: plan.schemeKeys.includes('omega') ? [rule] : [],
    },
  ];
  return sides.map(({ y, valueOf, rules }) => {
    const { panel, runs, xOf } = alongPanel(results, view, traces, y, valueOf);
    const place = (run: number): [number, number] => [xOf(run), valueOf(run)];
    const marks = bestMarks(results, view, runs.flat(), place, !rules);
    return { panel: { ...panel, marks, rules }, runs };
  });
}

/** The legend gives the order between the two finest grids that have finished. */
export function convergencePanel(results: Results, view: StudyView): RunPanel {
  const { plan } = results;
  const error = (run: number): number => errorOf(results, view.metric, run);
  const y = { ...errorAxis(plan, view.metric), scale: 'log' } as const;
  const { panel, runs } = alongPanel(results, view, tracesOf(plan, view), y, error);
  const curves = panel.curves.map((curve, index) => {
    const order = observedOrders([...curve.x], runs[index].map(error)).findLast(Number.isFinite);
    if (order === undefined) return curve;
    const name = `${plainText(curve.name)} (order ${withMinusSign(order.toFixed(2))})`;
    return { ...curve, name, key: plainText(curve.name) };
  });
  return { panel: { ...panel, curves }, runs };
}

/** Cells times steps times stages: unlike a short run's time, it is the same on every machine. */
function cellUpdates(results: Results, run: number): number {
  const { grid, time } = results.plan.case;
  const { cells = cellCount(grid), stepper = time.stepper } = results.plan.schemeOf(run);
  return cells * results.value('steps', run) * STEPPERS[stepper].weights.length;
}

/** The error against what it cost, in cell updates or in seconds. */
export function costPanel(results: Results, view: StudyView): RunPanel {
  const { plan } = results;
  const isTimed = view.kind === 'time';
  const traces = tracesOf(plan, view);
  const refines = plan.schemeKeys[layoutOf(plan, view.kind).along ?? -1] === 'cells';
  const curves = traces.map(({ name, style, runs }): Curve => ({
    name,
    style,
    x: runs.map((run) => (isTimed ? results.value('seconds', run) : cellUpdates(results, run))),
    y: runs.map((run) => errorOf(results, view.metric, run)),
    draw: refines ? drawing(runs.length) : 'points',
  }));
  const [label, key] = isTimed ? ['Run time (s)', 'seconds'] : ['Cell updates', 'cell_updates'];
  const x = { label, key, scale: 'log' } as const;
  const y = { ...errorAxis(plan, view.metric), scale: 'log' } as const;
  return { panel: { x, y, curves }, runs: traces.map(({ runs }) => runs) };
}
