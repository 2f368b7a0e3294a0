/* All schemes at one time, from a result or from a frame of the replay. */
import type { Profile } from '../base/profile';
import type { Case, Scheme } from '../case/case';
import { cellCount } from '../case/grid';
import type { Frame, RunFrame } from '../run/frame';
import { sampleReference } from '../run/reference';
import { referenceCurve } from '../run/reference-curve';
import type { CaseResult } from '../run/result';
import type { PlotQuantity } from './quantities';

export type RunSnapshot = Pick<RunFrame, 'id' | 'time' | 'profile'> &
  Partial<Pick<RunFrame, 'difference' | 'entropyProduction' | 'faces'>>;

export interface Snapshot {
  time: number;
  /** In the order of the case. */
  runs: readonly RunSnapshot[];
  /** As a curve to draw. */
  reference?: Profile;
  /** The reference at any positions, once the run has finished. */
  expected?(x: Float64Array, time: number): Profile | undefined;
}

function expectedOf({ case: problem, reference }: CaseResult): Snapshot['expected'] {
  // Every panel asks for the same positions.
  const known = new WeakMap<Float64Array, { time: number; profile?: Profile }>();
  return (x, time) => {
    if (known.get(x)?.time !== time) {
      const values = sampleReference(problem, reference, x, time);
      known.set(x, { time, profile: values && { x, values } });
    }
    return known.get(x)?.profile;
  };
}

/** Whether a result holds this time with every cell. */
export const isOutputTime = ({ time: { end, outputs } }: Case, time: number): boolean =>
  time === end || outputs?.includes(time) === true;

/** The schemes at an output time. One that broke down before it stays at its last state. */
export function runsAt({ runs }: CaseResult, time: number): RunSnapshot[] {
  return runs.map((run) => {
    const state = run.outputs?.find((output) => output.time === time) ?? run;
    return { id: run.summary.id, time: state.time, profile: state.profile };
  });
}

export function resultSnapshot(result: CaseResult, time = result.case.time.end): Snapshot {
  const reference = referenceCurve(result.case, result.reference, time);
  return { time, runs: runsAt(result, time), reference, expected: expectedOf(result) };
}

export function nearestFrame(frames: readonly Frame[], time: number): Frame | undefined {
  const distance = (frame: Frame): number => Math.abs(frame.time - time);
  return frames.reduce<Frame | undefined>(
    (best, next) => (!best || distance(next) <= distance(best) ? next : best),
    undefined,
  );
}

export function frameSnapshot(frame: Frame, result?: CaseResult): Snapshot {
  return { ...frame, expected: result && expectedOf(result) };
}

/** Whether any cell or face was left out for display. */
export function isThinned({ grid, schemes }: Case, { runs }: Pick<Snapshot, 'runs'>): boolean {
  return runs.some(({ profile, entropyProduction: faces }, i) => {
    const cells = schemes[i].cells ?? cellCount(grid);
    return profile.x.length < cells || (faces !== undefined && faces.x.length <= cells);
  });
}

/** A quantity of one scheme along x, if it has that quantity. */
export function seriesOf(
  { key, kind, of }: PlotQuantity,
  { profile, time, entropyProduction, faces }: RunSnapshot,
  scheme?: Scheme,
): { x: Float64Array; y: Float64Array } | undefined {
  if (kind !== 'face') {
    const y = of(profile, time);
    return y && { x: profile.x, y };
  }
  const x = entropyProduction?.x;
  const [varying, constant] = key === 'omega' ? [faces?.omega, scheme?.omega] : [faces?.repairs, 0];
  const y = varying ?? (typeof constant === 'number' ? x?.map(() => constant) : undefined);
  return x && y && { x, y };
}
