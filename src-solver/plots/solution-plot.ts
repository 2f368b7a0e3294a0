import { italic, joinLabels } from '../base/label';
import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import { buildGrid, gridExtent } from '../case/grid';
import type { CaseResult } from '../run/result';
import { defineSystem } from '../systems';
import { resultFiles } from './data-files';
import type { Axis, Curve, Panel, Plot } from './plot';
import type { SampledCurve } from './plot-table';
import { quantitiesOf, type PlotQuantity } from './quantities';
import { resultSnapshot, seriesOf, type Snapshot } from './snapshot';
import {
  referenceName,
  sourcesOf,
  timeLabel,
  type Source,
  type SourceChoice,
  type Sources,
} from './sources';

export type { Overlay } from './overlay';

interface SolutionView extends SourceChoice {
  /** A panel for each: variables, named quantities or formulas. */
  variables: readonly string[];
  /** Each scheme minus the reference. */
  difference?: boolean;
}

/** A formula of x bends where the reference is constant, so it is drawn through this many more. */
const EVEN_POINTS = 1024;

export function positionAxis({ grid }: Case): Axis {
  const [min, max] = gridExtent(grid);
  return { label: [italic('x')], min, max };
}

export function timeAxis({ time }: Case): Axis {
  return { label: [italic('t')], min: 0, max: time.end };
}

/** The variables whose initial data vary, or else all: B2 and B3 on the paper's tube. */
export function leadingVariables({ system, initial }: Case): string[] {
  const keys = defineSystem(system).variables.map(({ key }) => key);
  const varying = keys.filter((key) =>
    'x0' in initial
      ? initial.left[key] !== initial.right[key]
      : 'formulas' in initial && /\bx\b/.test(initial.formulas[key] ?? ''),
  );
  return varying.length > 0 ? varying : keys;
}

/** The reference through enough points to draw this quantity of it. */
function referenceFor({ formula = '' }: PlotQuantity, snapshot: Snapshot): Profile | undefined {
  const { reference, expected, time } = snapshot;
  if (!reference || reference.x.length >= EVEN_POINTS || !/\bx\b/.test(formula)) return reference;
  const [xmin, xmax] = [reference.x[0], reference.x[reference.x.length - 1]];
  const { centres } = buildGrid({ xmin, xmax, cells: EVEN_POINTS });
  return expected?.(Float64Array.of(...reference.x, ...centres).sort(), time) ?? reference;
}

function referenceCurves(quantity: PlotQuantity, sources: Sources): SampledCurve[] {
  const { snapshot, referenceLook, others } = sources;
  const { time, expected } = snapshot;
  const reference = referenceFor(quantity, snapshot);
  const y = reference && quantity.of(reference, time);
  if (!y) return [];
  const sample = (x: Float64Array): Float64Array | undefined => {
    const profile = expected?.(x, time);
    return profile && quantity.of(profile, time);
  };
  // A scheme of the replay may be up to a step later, and a difference would then be false.
  const approximations = others.filter(({ run }) => run.time === time).map(({ look }) => look.key);
  return [{ ...referenceLook, x: reference.x, y, sample, approximations }];
}

/** Repairs are points, which stand for their schemes in the legend only where no lines do. */
function valueCurves(quantity: PlotQuantity, source: Source, isAlone: boolean): Curve[] {
  const { look, run, scheme } = source;
  const series = seriesOf(quantity, run, scheme);
  if (!series) return [];
  if (quantity.kind !== 'face' || quantity.key !== 'repairs') return [{ ...look, ...series }];
  const y = series.y.map((count) => count || NaN);
  return [{ ...look, x: series.x, y, draw: 'points', named: isAlone ? 'legend' : 'nowhere' }];
}

function errorCurves(quantity: PlotQuantity, { look, run }: Source, snapshot: Snapshot): Curve[] {
  const { profile, time, difference } = run;
  const { x } = profile;
  if (difference && quantity.kind === 'variable') {
    const y = quantity.of({ x, values: difference }, time);
    return y ? [{ ...look, x, y }] : [];
  }
  const reference = snapshot.expected?.(x, time);
  const [values, expected] = [profile, reference].map((at) => at && quantity.of(at, time));
  return values && expected ? [{ ...look, x, y: expected.map((e, i) => values[i] - e) }] : [];
}

/** Why a panel has nothing in it. */
function emptiness({ kind, key }: PlotQuantity, curves: readonly Curve[]): string | undefined {
  if (kind === 'variable' || curves.some(({ y }) => y.some(Number.isFinite))) return undefined;
  if (kind === 'face') return key === 'omega' ? 'No scheme has an ω' : 'No face was repaired';
  return curves.length > 0 ? 'It has no finite value anywhere' : undefined;
}

function panelOf(
  problem: Case,
  quantity: PlotQuantity,
  times: Sources[],
  view: SolutionView,
): Panel {
  const { key, label, kind } = quantity;
  const x = positionAxis(problem);
  if (view.difference && kind !== 'face') {
    return {
      x,
      y: { label: joinLabels('Error in ', label), key: `${key}_error` },
      curves: times.flatMap(({ snapshot, others }) =>
        others.flatMap((source) => errorCurves(quantity, source, snapshot)),
      ),
      rules: [{ axis: 'y', value: 0 }],
    };
  }
  const isAlone = view.variables.length === 1;
  const curves = [
    ...times.flatMap((sources) => referenceCurves(quantity, sources)),
    ...times.flatMap(({ others }) =>
      others.flatMap((source) => valueCurves(quantity, source, isAlone)),
    ),
  ];
  const limits = kind !== 'face' ? {} : key === 'omega' ? { min: -0.05, max: 1.05 } : { min: 0 };
  return { title: emptiness(quantity, curves), x, y: { label, key, ...limits }, curves };
}

/** A plot of one time before the end says that time, in its first title and in its name. */
export function atTime(plot: Plot, problem: Case, snapshots: readonly Snapshot[]): Plot {
  const [{ time }] = snapshots;
  if (snapshots.length > 1 || time >= problem.time.end) return plot;
  const [first, ...rest] = plot.panels;
  const title = joinLabels(timeLabel(time), first.title ? joinLabels(': ', first.title) : '');
  const name = `${plot.name} t=${Number(time.toPrecision(4))}`;
  return { ...plot, name, time, panels: [{ ...first, title }, ...rest] };
}

/** Quantities along x, at one time or at several. Throws an `InputError` on a bad quantity. */
export function solutionPlot(
  problem: Case,
  snapshots: Snapshot | readonly Snapshot[],
  view: SolutionView,
): Plot {
  const times = sourcesOf(problem, [snapshots].flat(), view);
  const panels = quantitiesOf(problem, view.variables).map((quantity) =>
    panelOf(problem, quantity, times, view),
  );
  return { name: problem.name, panels, case: problem };
}

/** The end of a run with every cell, and its data files. */
export function resultPlot(result: CaseResult, view: SolutionView): Plot {
  const plot = solutionPlot(result.case, resultSnapshot(result), {
    ...view,
    referenceName: view.referenceName ?? referenceName(result.reference),
  });
  return { ...plot, files: resultFiles(result, quantitiesOf(result.case, view.variables)) };
}
