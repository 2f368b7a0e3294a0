import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import type { SchemeDocument } from '../case/document';
import type { KernelName } from '../kernel/kernel';
import type { InstructionSet } from '../kernel/native/host';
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

export interface Remedy {
  /** Such as "Use the corrected form". */
  label: string;
  /** To be put into the scheme. */
  keys: SchemeDocument;
}

/** One entry of `runs` in summary.json. A failed run has no errors, variation or overshoot. */
export interface RunSummary {
  id: string;
  status: 'finished' | 'failed';
  /** Of a failed run: the time, position, variable and a remedy. */
  message?: string;
  breakdown?: Breakdown;
  kernel: KernelName;
  /** Of the native kernel. */
  instructionSet?: InstructionSet;
  threads: number;
  cells: number;
  steps: number;
  /** Stepping only. */
  seconds: number;
  repairedFaces: number;
  halvedSteps: number;
  /** The change of the total entropy plus what left through the ends, if the law has an entropy. */
  entropyChange?: number;
  errors: Record<string, Norms>;
  totalVariation: Record<string, number>;
  /** The height of the tallest crest or trough that the reference does not have. */
  overshoot: Record<string, number>;
  /** The change of each total plus what left through the ends, relative to its size. */
  conservation: Record<string, number>;
  warnings: string[];
  /** For a run that rings or gains entropy: the change that its warning names. */
  remedy?: Remedy;
}

/** Totals over time. The entropy is corrected for the ends, the conserved totals are not. */
export interface History {
  time: number[];
  /** Empty for a law without one. */
  entropy: number[];
  totals: Record<string, number[]>;
}

export interface Output {
  time: number;
  profile: Profile;
}

export interface FaceDiagnostics {
  x: Float64Array;
  /** The ω of each face now, for a flux that takes one. */
  omega?: Float64Array;
  /** How often each face has been repaired. */
  repairs: Float64Array;
}

export interface RunResult {
  summary: RunSummary;
  /** The end time, or of a failed run the time of its last admissible state. */
  time: number;
  profile: Profile;
  /** Empty unless it was asked for. */
  history: History;
  /** For a case with `time.outputs`: the solution at those that the run reached. */
  outputs?: Output[];
}

export interface CaseResult {
  case: Case;
  reference: Reference;
  runs: RunResult[];
}
