/* The library: what `import … from 'wavefan'` gives. Whatever is exported here must keep working. */
export { InputError } from './base/errors';
export { compareTables, derivedQuantity, dissipationAt, exactSolution } from './library/analysis';
export {
  caseWarnings,
  continueFrom,
  parseCase,
  preset,
  PRESET_NAMES,
  readCase,
  searchPresets,
  setField,
  withInitialTable,
  withSchemeKeys,
} from './library/cases';
export { findReference, sampleReference } from './library/references';
export { runCase, startRun } from './library/runs';

// The built declarations also export every type that these or a signature mention.
export type { Problem } from './base/errors';
export type { Profile } from './base/profile';
export type { Case, Scheme } from './case/case';
export type { CaseDocument } from './case/document';
export type { KernelName } from './kernel/kernel';
export type { Run, RunOptions } from './library/runs';
export type { CaseResult, Reference, RunResult, RunSummary } from './run/result';
export type { FluxName } from './schemes/fluxes';
