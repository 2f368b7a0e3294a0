import type { Profile } from '../base/profile';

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
