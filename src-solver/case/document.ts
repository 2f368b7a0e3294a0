import type { LineOf } from '../base/problems';
import type { FluxName } from '../schemes/fluxes';
import type { FormName } from '../schemes/method';
import type { ReconstructionName } from '../schemes/reconstruction';
import type { StepperName } from '../schemes/steppers';
import type { BoundaryKind, Side } from '../systems/boundaries';
import type { MeanKind } from '../systems/physics';
import type { InitialTable } from './case';
import type { FigureDocument } from './figure/settings';

/** A number, or a formula such as `"5/3"`. */
export type Written = number | string;

export type StateDocument = Record<string, Written>;

export interface SystemDocument {
  type: string;
  [constant: string]: Written | boolean | Written[] | Record<string, Written> | undefined;
}

export type GridDocument =
  { xmin: Written; xmax: Written; cells: Written; map?: Written } | { faces: Written[] };

export type InitialDocument =
  | { x0: Written; left: StateDocument; right: StateDocument }
  | { formulas: StateDocument }
  | { table: InitialTable };

export type BoundaryDocument = BoundaryKind | StateDocument;

/** Without a flux it is the recommended scheme, whose other keys it may replace. */
export interface SchemeDocument {
  id?: string;
  flux?: FluxName;
  omega?: Written;
  form?: FormName;
  reconstruction?: ReconstructionName;
  dissipation?: Written[];
  mean?: MeanKind;
  safeguard?: boolean;
  cfl?: Written;
  stepper?: StepperName;
  cells?: Written;
}

/** A case as it was written: formulas are kept, defaults are left out, values may be wrong. */
export interface CaseDocument {
  $schema?: string;
  version?: number;
  name?: string;
  parameters?: Record<string, Written>;
  system: SystemDocument;
  grid: GridDocument;
  initial: InitialDocument;
  source?: StateDocument;
  exact?: StateDocument;
  boundary?: Partial<Record<Side, BoundaryDocument>>;
  time: { end: Written; cfl?: Written; stepper?: StepperName; outputs?: Written[] };
  schemes: SchemeDocument[];
  figure?: FigureDocument;
}

export interface CaseFile {
  document: CaseDocument;
  /** What was guessed, or not carried over from another program's file. */
  notes: string[];
  /** Hand it to `parseCase`, whose problems then name their lines. */
  lineOf: LineOf;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
