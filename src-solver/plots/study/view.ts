/* Which plots a study has, and what is shown unless the user chooses otherwise. */
import type { Metric, OvershootCap } from '../../study/analysis';
import type { Plan, Positions } from '../../study/plan';
import { leadingVariables } from '../solution-plot';

export const STUDY_PLOTS = {
  lines: 'Lines',
  map: 'Heat map',
  convergence: 'Convergence',
  updates: 'Error against cell updates',
  time: 'Error against time',
} as const;

export type StudyPlotKind = keyof typeof STUDY_PLOTS;

/** Whether its curves run along the number of cells, in a study that varies that. */
export const refinesGrid = (kind: StudyPlotKind): boolean => kind !== 'lines' && kind !== 'map';

export interface StudyView {
  kind: StudyPlotKind;
  metric: Metric;
  cap: OvershootCap;
  /** Where the axes are held that a plot has no room for. At their first values by default. */
  held: Positions;
}

const DEFAULT_CAP: OvershootCap = { value: 0.01, relative: true };

/** More curves than this can no longer be told apart. */
const MOST_CURVES = 16;
/** With fewer values along one of its sides, a heat map says less than lines do. */
const FEWEST_MAP_ROWS = 5;

/** The axes that a plot can lie along, in the order given. The flux only picks the series. */
export function spanningAxes(plan: Plan): number[] {
  return [...plan.axes.keys()].filter(
    (axis) => plan.schemeKeys[axis] !== 'flux' && plan.axes[axis].values.length > 1,
  );
}

export function cellsAxis(plan: Plan): number | undefined {
  return spanningAxes(plan).find((axis) => plan.schemeKeys[axis] === 'cells');
}

/** The series that both axes of a heat map act on. */
export function mappedSeries(plan: Plan): number[] {
  const [x, y] = spanningAxes(plan);
  return [...plan.series.keys()].filter((series) =>
    [x, y].every((axis) => plan.series[series].axes.includes(axis)),
  );
}

interface Layout {
  /** The axis that curves run along, or the columns of a heat map. None if only fluxes vary. */
  along?: number;
  /** The axis with a curve for each value, or the rows of a heat map. */
  across?: number;
  held: number[];
}

export function layoutOf(plan: Plan, kind: StudyPlotKind): Layout {
  const spanning = spanningAxes(plan);
  const along = (refinesGrid(kind) ? cellsAxis(plan) : undefined) ?? spanning.at(0);
  const others = spanning.filter((axis) => axis !== along);
  const curves = (axis: number): number =>
    plan.series.reduce(
      (sum, { axes }) => sum + (axes.includes(axis) ? plan.axes[axis].values.length : 1),
      0,
    );
  const across = kind === 'map' ? others[0] : others.find((axis) => curves(axis) <= MOST_CURVES);
  return { along, across, held: others.filter((axis) => axis !== across) };
}

/** The plots that suit a study, the most telling first. */
export function plotKindsOf(plan: Plan): StudyPlotKind[] {
  const spanning = spanningAxes(plan);
  const hasMap = mappedSeries(plan).length > 0;
  const lengths = spanning.slice(0, 2).map((axis) => plan.axes[axis].values.length);
  const cells = cellsAxis(plan);
  const kinds = [
    cells !== undefined && cells === spanning[0] && 'convergence',
    hasMap && Math.min(...lengths) >= FEWEST_MAP_ROWS && 'map',
    'lines',
    hasMap && 'map',
    cells !== undefined && 'convergence',
    'updates',
    'time',
  ] as const;
  return [...new Set(kinds.filter((kind) => kind !== false))];
}

export function defaultView(plan: Plan): StudyView {
  return {
    kind: plotKindsOf(plan)[0],
    metric: { norm: 'l1', variable: leadingVariables(plan.case)[0] },
    cap: DEFAULT_CAP,
    held: [],
  };
}
