import type { Method } from '../schemes/method';
import type { StepperName } from '../schemes/steppers';
import type { Boundaries } from '../systems/boundaries';
import type { SystemSpec } from '../systems/system';

export const CASE_VERSION = 1;

export type GridSpec =
  { xmin: number; xmax: number; cells: number; map?: string } | { faces: number[] };

/** A value for each variable of the system, by name. */
export type State = Record<string, number>;

export interface RiemannData {
  x0: number;
  left: State;
  right: State;
}

/** `x` and a list for each variable, between whose entries the data are linear. */
export type InitialTable = Record<string, number[]>;

export interface Scheme extends Method {
  id: string;
  safeguard: boolean;
  cfl?: number;
  stepper?: StepperName;
  cells?: number;
}

/** A checked case: numbers evaluated and defaults filled in. It is itself a valid case file. */
export interface Case {
  version: typeof CASE_VERSION;
  name: string;
  /** For the record: the formulas below hold their values already. */
  parameters?: Record<string, number>;
  system: SystemSpec;
  grid: GridSpec;
  initial: RiemannData | { formulas: Record<string, string> } | { table: InitialTable };
  /** Formulas of `x`, `t` and the variables, by total. */
  source?: Record<string, string>;
  /** Formulas of `x` and `t`, by variable. */
  exact?: Record<string, string>;
  boundary: Boundaries;
  time: { end: number; cfl: number; stepper: StepperName; outputs?: number[] };
  schemes: Scheme[];
}
