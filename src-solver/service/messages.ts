import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import type { KernelName } from '../kernel/kernel';
import type { Frame } from '../run/frame';

/** The frames that one run keeps for its replay stay within all of these. */
export const REPLAY = { frames: 101, points: 2048, bytes: 128_000_000 } as const;

export interface SolveRequest {
  case: Case;
  /** As `findReference` takes it. */
  reference?: 'fine' | { name: string; profile: Profile };
  kernel?: KernelName;
  /** False keeps only the last frame, which is quickest while the user drags or types. */
  replay?: boolean;
}

export interface Progress {
  phase: 'reference' | 'solving';
  /** Of the end time, from 0 to 1. */
  fraction: number;
  secondsLeft?: number;
}

export type SolveEvent = { frame: Frame } | { progress: Progress };
