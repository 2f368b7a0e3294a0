/* From a `PlotSpec` to its `Plot`: the one way in which the app and the command line get there. */
import { InputError } from '../base/errors';
import { quote, suggest } from '../base/wording';
import type { Case } from '../case/case';
import type { PlotMode, PlotSpec } from '../case/figure/plot-spec';
import { replayTimes, type Frame } from '../run/frame';
import type { CaseResult } from '../run/result';
import { defineSystem } from '../systems';
import { compareProfiles, isConvergenceSeries } from '../verification/compare';
import { tableConvergencePlot } from './comparison-plot';
import { exactFiles, historyFiles, resultFiles, snapshotFiles } from './data-files';
import { entropyPlot } from './entropy-plot';
import type { Overlay } from './overlay';
import { phasePlot } from './phase-plot';
import type { DataFile, Plot } from './plot';
import { namedQuantities, quantitiesOf, type PlotQuantity } from './quantities';
import {
  frameSnapshot,
  isOutputTime,
  isThinned,
  nearestFrame,
  resultSnapshot,
  runsAt,
  type Snapshot,
} from './snapshot';
import { atTime, leadingVariables, solutionPlot } from './solution-plot';
import { referenceName, type SourceChoice } from './sources';
import { spaceTimePlot } from './space-time-plot';
import { layersOf, surfacePlot } from './surface-plot';
import { wavePlot } from './wave-plot';

/** A plot reads only what it draws, so that with getters it is redrawn no oftener than it must be. */
export interface PlotData {
  case: Case;
  /** Of a run that has finished. */
  result?: CaseResult;
  /** In the order of time. `frameTimesOf` says which a plot needs. */
  frames: readonly Frame[];
  overlays?: readonly Overlay[];
  /** The name of the table that is the reference. */
  referenceName?: string;
}

/** A plot, or why there is none. */
type Outcome = Plot | string;
type Builder = (spec: PlotSpec, data: PlotData, quantities: PlotQuantity[]) => Outcome;

const MAP_ROWS = 101;
const AFTER_THE_RUN = 'This is shown once the run has finished.';

/** Water over a bed is seen from the side. */
export function defaultMode(problem: Case): PlotMode {
  return layersOf(problem).length === 1 ? 'surfaces' : 'profiles';
}

/** Of a phase plane: the last two variables that vary, which in MHD are the fields. */
export function defaultPair(problem: Case): string[] {
  const leading = leadingVariables(problem);
  const others = namedQuantities(problem).filter(({ kind }) => kind !== 'face');
  const keys = [...leading.slice(-2), ...others.map(({ key }) => key), 'x'];
  return [...new Set(keys)].slice(0, 2);
}

/** The quantities that a plot shows. Throws an `InputError` if it cannot show them. */
export function shownQuantities({ mode, quantities }: PlotSpec, problem: Case): PlotQuantity[] {
  if (mode === 'entropy' || mode === 'waves') return [];
  if (mode === 'surfaces') return quantitiesOf(problem, layersOf(problem));
  const usual = mode === 'phase' ? defaultPair(problem) : leadingVariables(problem);
  const shown = quantitiesOf(problem, quantities?.length ? quantities : usual);
  if (mode === 'phase' && (shown.length !== 2 || shown.some(({ kind }) => kind === 'face'))) {
    const message = 'A phase plane takes two quantities of the cells, such as B2,B3.';
    throw new InputError({ message });
  }
  return mode === 'xt' ? shown.slice(0, 1) : shown;
}

function timesOf({ times = [] }: PlotSpec, { time: { end } }: Case): number[] {
  const within = new Set(times.map((time) => Math.min(time, end)));
  return within.size > 0 ? [...within].sort((a, b) => a - b) : [end];
}

const needsFaces = (quantities: readonly PlotQuantity[]): boolean =>
  quantities.some(({ kind }) => kind === 'face');

/** The rising times at which a plot needs a frame of each scheme, besides the result. */
export function frameTimesOf(spec: PlotSpec, problem: Case): number[] {
  if (spec.mode === 'waves' || spec.mode === 'convergence') return [];
  if (spec.mode === 'xt') return replayTimes(problem, MAP_ROWS);
  const needsAll = spec.mode === 'entropy' || needsFaces(shownQuantities(spec, problem));
  return timesOf(spec, problem).filter((time) => needsAll || !isOutputTime(problem, time));
}

/** The case with these among its output times, so that steps land on them exactly. */
export function withOutputs(problem: Case, times: readonly number[]): Case {
  const { end, outputs = [] } = problem.time;
  const all = [...new Set([...outputs, ...times.filter((time) => time < end)])];
  if (all.length === outputs.length) return problem;
  return { ...problem, time: { ...problem.time, outputs: all.sort((a, b) => a - b) } };
}

function snapshotsOf(spec: PlotSpec, data: PlotData, quantities: PlotQuantity[]): Snapshot[] {
  const { result } = data;
  const snapshots = timesOf(spec, data.case).flatMap((time) => {
    if (result && isOutputTime(data.case, time) && !needsFaces(quantities)) {
      return [resultSnapshot(result, time)];
    }
    const frame = nearestFrame(data.frames, time);
    return frame ? [frameSnapshot(frame, result)] : [];
  });
  // A run that is under way has only its present for all later times.
  return snapshots.filter(({ time }, i) => time !== snapshots[i - 1]?.time);
}

function choiceOf({ scheme }: PlotSpec, data: PlotData): SourceChoice {
  const { result, overlays } = data;
  const name = data.referenceName ?? (result && referenceName(result.reference));
  return { scheme, overlays, referenceName: name };
}

/** Adds the time, and the data of the times that are shown, as far as those have every cell. */
function withData(plot: Plot, data: PlotData, shown: Snapshot[], quantities: PlotQuantity[]): Plot {
  const { case: problem, result } = data;
  const filesOf = (finished: CaseResult): DataFile[] => [
    ...shown.flatMap((snapshot) => {
      const { time } = snapshot;
      const kept = isOutputTime(problem, time) && { time, runs: runsAt(finished, time) };
      const whole = isThinned(problem, snapshot) ? kept : snapshot;
      return [
        ...(whole ? snapshotFiles(problem, whole, quantities) : []),
        ...exactFiles(finished, time, quantities),
      ];
    }),
    ...historyFiles(finished),
  ];
  const thinned = shown.some((snapshot) => isThinned(problem, snapshot));
  return { ...atTime(plot, problem, shown), thinned, files: result && filesOf(result) };
}

const alongX: Builder = (spec, data, quantities) => {
  const { case: problem, result } = data;
  const difference = spec.mode === 'difference';
  if (quantities.length === 0) return 'This system has no layers on a bed.';
  if (difference && result?.reference.kind === 'none') return result.reference.note;
  const snapshots = snapshotsOf(spec, data, quantities);
  if (snapshots.length === 0) return AFTER_THE_RUN;
  const variables = quantities.map(({ text }) => text);
  const plot = solutionPlot(problem, snapshots, { ...choiceOf(spec, data), variables, difference });
  if (difference && !snapshots.some(({ reference }) => reference)) {
    return 'There is no reference at this time. A fine grid or a table has the end time only.';
  }
  const drawn = spec.mode === 'surfaces' ? surfacePlot(problem, plot) : plot;
  return withData(drawn, data, snapshots, quantities);
};

const BUILDERS: Record<PlotMode, Builder> = {
  profiles: alongX,
  surfaces: alongX,
  difference: alongX,
  phase(spec, data, quantities) {
    const snapshot = snapshotsOf(spec, data, quantities).at(-1);
    if (!snapshot) return AFTER_THE_RUN;
    const view = { ...choiceOf(spec, data), riemann: data.result?.reference.riemann };
    return withData(phasePlot(data.case, snapshot, quantities, view), data, [snapshot], quantities);
  },
  entropy(spec, { case: problem, result, frames }) {
    const { whyNoEntropy } = defineSystem(problem.system);
    if (whyNoEntropy) return whyNoEntropy;
    const frame = nearestFrame(frames, Math.max(...timesOf(spec, problem)));
    if (!frame) return AFTER_THE_RUN;
    const histories = result?.runs.map(({ history }) => history);
    return {
      ...entropyPlot(problem, frame, histories),
      time: frame.time < problem.time.end ? frame.time : undefined,
      thinned: isThinned(problem, frame),
      files: result && historyFiles(result),
    };
  },
  waves(spec, { case: problem, result }) {
    const { initial } = problem;
    if (!('x0' in initial)) return 'Waves are shown for initial data of two states.';
    if (!result) return AFTER_THE_RUN;
    const { riemann, kind, note } = result.reference;
    if (!riemann) return kind === 'none' ? note : `Waves need the exact solution. ${note}`;
    const time = Math.max(...timesOf(spec, problem));
    return { ...wavePlot(problem, initial.x0, riemann, time), files: resultFiles(result) };
  },
  xt({ scheme, times }, { case: problem, result, frames }, [quantity]) {
    if (frames.length === 0) return AFTER_THE_RUN;
    const index = problem.schemes.findIndex(({ id }) => id === scheme);
    const now = times?.findLast((time) => time < problem.time.end);
    const plot = spaceTimePlot(problem, frames, Math.max(index, 0), quantity, now);
    const files = result && resultFiles(result, [quantity]);
    return { ...plot, thinned: isThinned(problem, frames[0]), files };
  },
  convergence({ norm }, { case: problem, result, overlays = [] }, quantities) {
    if (!result) return AFTER_THE_RUN;
    if (result.reference.kind === 'none') return result.reference.note;
    const comparison = compareProfiles(problem, result.reference, overlays);
    if (!isConvergenceSeries(comparison)) return 'Overlay tables of two or more resolutions.';
    const keys = quantities.map(({ key }) => key);
    const plot = tableConvergencePlot(comparison, keys, norm);
    const hasCurves = plot.panels.some(({ curves }) => curves.length > 0);
    return hasCurves ? { ...plot, case: problem } : 'The tables have no error in these variables.';
  },
};

/** Refuses what a user asked for and cannot have, before anything is solved. */
export function checkSpec(spec: PlotSpec, problem: Case): void {
  shownQuantities(spec, problem);
  const ids = problem.schemes.map(({ id }) => id);
  if (spec.scheme !== undefined && !ids.includes(spec.scheme)) {
    const message = `There is no scheme ${quote(spec.scheme)}. ${suggest(spec.scheme, ids)}`;
    throw new InputError({ message });
  }
  const late = spec.times?.find((time) => time > problem.time.end);
  if (late !== undefined) {
    throw new InputError({ message: `The time ${late} is after the end, ${problem.time.end}.` });
  }
}

/** The plot, or in a sentence why there is none. Throws an `InputError` on a bad quantity. */
export function buildPlot(spec: PlotSpec, data: PlotData): Outcome {
  const outcome = BUILDERS[spec.mode](spec, data, shownQuantities(spec, data.case));
  return typeof outcome === 'string' ? outcome : { ...outcome, spec };
}
