import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import type { KernelName } from '../kernel/kernel';
import type { RiemannSolution } from '../systems/riemann/solution';

/** What errors are measured against. Plain data: it is found once and shared between runs. */
export interface Reference {
  kind: 'exact' | 'fine' | 'file' | 'none';
  /** What it is, or why there is none, in a sentence for the user. */
  note: string;
  /** Whether errors against it may rank schemes. */
  ranks: boolean;
  /** The exact solution of Riemann data. An exact reference without it is the case's formulas. */
  riemann?: RiemannSolution;
  /** The fine run or the file, at the end time. A file may lack some variables. */
  profile?: Profile;
}

export interface Norms {
  l1: number;
  l2: number;
  linf: number;
}

/** Where and why a run broke down. */
export interface Breakdown {
  time: number;
  x: number;
  variable: string;
}

/** One entry of `runs` in summary.json. A failed run has no errors, variation or overshoot. */
export interface RunSummary {
  id: string;
  status: 'finished' | 'failed';
  /** Of a failed run: the time, position, variable and a remedy. */
  message?: string;
  breakdown?: Breakdown;
  kernel: KernelName;
  threads: number;
  cells: number;
  steps: number;
  /** Stepping only. */
  seconds: number;
  repairedFaces: number;
  halvedSteps: number;
  /** The change of the total entropy plus what left through the ends. */
  entropyChange: number;
  errors: Record<string, Norms>;
  totalVariation: Record<string, number>;
  /** The height of the tallest crest or trough that the reference does not have. */
  overshoot: Record<string, number>;
  /** The change of each total plus what left through the ends, relative to its size. */
  conservation: Record<string, number>;
  warnings: string[];
}

/** Totals over time. The entropy is corrected for the ends, the conserved totals are not. */
export interface History {
  time: number[];
  entropy: number[];
  totals: Record<string, number[]>;
}

export interface RunResult {
  summary: RunSummary;
  /** The end time, or of a failed run the time of its last admissible state. */
  time: number;
  profile: Profile;
  /** Empty unless it was asked for. */
  history: History;
}

export interface CaseResult {
  case: Case;
  reference: Reference;
  runs: RunResult[];
}
