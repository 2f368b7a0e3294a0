import type { Profile } from '../base/profile';
import type { Case, Scheme } from '../case/case';
import { differences } from './differences';
import { sampleReference } from './reference';
import { referenceCurve } from './reference-curve';
import type { Reference } from './result';
import type { Simulation } from './simulation';

/**
 * One scheme at one time, for display. A large grid is thinned to the least and the greatest value
 * of each group of cells, at the same positions in every frame of a run.
 */
export interface RunFrame {
  id: string;
  /** No step is shortened for a frame, so this may lie up to a step past the frame's time. */
  time: number;
  steps: number;
  repairedFaces: number;
  profile: Profile;
  /** The profile minus the reference at this `time`, at the positions of `profile`. */
  difference?: Profile['values'];
  entropyProduction: { x: Float64Array; production: Float64Array };
  /** At the positions of `entropyProduction`. Each is left out where all faces have the same. */
  faces?: { omega?: Float64Array; repairs?: Float64Array };
}

export interface Frame {
  time: number;
  /** Whether it belongs to the replay. Any other only shows the present: drop it at the next. */
  keep: boolean;
  /** In the order of the case's schemes. One that broke down stays at its last state. */
  runs: RunFrame[];
  /** At `time`. A fine run or a file is known at the end time only. */
  reference?: Profile;
}

/** The times of a replay: `count` even ones, each of which gives way to an output time near it. */
export function replayTimes({ time: { end, outputs = [] } }: Case, count: number): number[] {
  const last = count - 1;
  const times = Array.from({ length: count }, (_, k) => (k < last ? (end * k) / last : end));
  for (const output of outputs) {
    const nearest = Math.round((output / end) * last);
    if (nearest > 0 && nearest < last) times[nearest] = output;
  }
  return times;
}

function varyingFaces(simulation: Simulation, scheme: Scheme): RunFrame['faces'] {
  const [isAdaptive, isRepaired] = [typeof scheme.omega === 'string', simulation.repairedFaces > 0];
  if (!isAdaptive && !isRepaired) return undefined;
  const { omega, repairs } = simulation.faceDiagnostics();
  return { ...(isAdaptive && { omega }), ...(isRepaired && { repairs }) };
}

/** The present of a simulation, with every cell. */
export function runFrameOf(
  simulation: Simulation,
  problem: Case,
  scheme: Scheme,
  reference: Reference,
): RunFrame {
  const { time, steps, repairedFaces } = simulation;
  const profile = simulation.profile();
  const expected = sampleReference(problem, reference, profile.x, time);
  return {
    id: scheme.id,
    time,
    steps,
    repairedFaces,
    profile,
    difference: expected && differences(profile.values, expected),
    entropyProduction: simulation.entropyProduction(),
    faces: varyingFaces(simulation, scheme),
  };
}

/** The frames of schemes that ran one after another: `runs[scheme][k]` was taken at `times[k]`. */
export function joinFrames(
  problem: Case,
  reference: Reference,
  times: readonly number[],
  runs: readonly (readonly RunFrame[])[],
): Frame[] {
  return times.map((time, k) => ({
    time,
    keep: true,
    runs: runs.map((frames) => frames[k]),
    reference: referenceCurve(problem, reference, time),
  }));
}
