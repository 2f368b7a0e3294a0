/* The library: what `import … from 'wavefan'` gives. Whatever is exported here must keep working. */
import { InputError } from './base/errors';
import type { Profile } from './base/profile';
import { quote, suggest } from './base/wording';
import type { Case, Scheme } from './case/case';
import type { CaseDocument } from './case/document';
import { findPreset, PRESETS } from './case/presets';
import { parseCase as parseDocument } from './case/schema';
import type { KernelName } from './kernel/kernel';
import { readCaseDocument } from './readers/case-file';
import type { CaseResult, Reference, RunResult } from './run/result';
import { runCase as runAllSchemes } from './run/run-case';
import { Simulation } from './run/simulation';

export type { Case, CaseDocument, CaseResult, KernelName, Profile, Reference, RunResult, Scheme };
export type { Problem } from './base/errors';
export type { RunSummary } from './run/result';
export type { FluxName } from './schemes/fluxes';

export { InputError };
export { setField } from './case/set';
export { caseWarnings } from './case/warnings';
export { findReference, sampleReference } from './run/reference';
export { dissipationAt } from './schemes/fluxes';

export interface RunOptions {
  /** `simd` unless given. */
  kernel?: KernelName;
  /** Whether to record the entropy and the conserved totals over time. */
  history?: boolean;
}

/** One scheme on its way to the end time. */
export interface Run {
  readonly time: number;
  readonly steps: number;
  /** Whether it has reached the end time or has broken down. */
  readonly done: boolean;
  /** Takes whole steps until the run is done or has passed either limit. No step is shortened. */
  advance(limit?: { time?: number; milliseconds?: number }): void;
  profile(): Profile;
  entropyProduction(): { x: Float64Array; production: Float64Array };
  /** The outcome of a run that is done. */
  result(reference: Reference): RunResult;
  /** Frees its memory for another run. */
  dispose(): void;
}

export const PRESET_NAMES: readonly string[] = PRESETS.map(({ name }) => name);

/** A copy of a built-in case, as it would be written in a file. */
export function preset(name: string): CaseDocument {
  const found = findPreset(name);
  if (found) return structuredClone(found.document);
  const message = `There is no preset ${quote(name)}. ${suggest(name, PRESET_NAMES)}`;
  throw new InputError({ message });
}

/** Reads a case file or an Athena++ input. The notes say what an import left out. */
export function readCase(
  contents: string | Uint8Array,
  fileName = 'case',
): { document: CaseDocument; notes: string[] } {
  const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
  const { document, notes } = readCaseDocument(bytes, fileName);
  return { document, notes };
}

/** Checks a case, evaluates its numbers and fills in its defaults, or throws an InputError. */
export function parseCase(document: unknown): Case {
  return parseDocument(document);
}

/** Runs every scheme of a checked case. A breakdown is a run with the status `failed`. */
export function runCase(
  problem: Case,
  { kernel, history, reference }: RunOptions & { reference?: Reference } = {},
): CaseResult {
  return runAllSchemes(problem, { kernel, history, reference });
}

/** Starts one of the schemes of a checked case, to be advanced step by step. */
export function startRun(problem: Case, scheme: Scheme, { kernel, history }: RunOptions = {}): Run {
  return new Simulation(problem, scheme, { kernel, history });
}
