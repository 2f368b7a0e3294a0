import type { FluxName } from '../schemes/fluxes';
import type { OmegaRule } from '../schemes/omega';
import type { StepperName } from '../schemes/steppers';
import type { Boundaries } from '../systems/boundaries';
import type { MeanKind } from '../systems/physics';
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

export interface Scheme {
  id: string;
  flux: FluxName;
  /** Present exactly where the flux takes one. */
  omega?: number | OmegaRule;
  mean: MeanKind;
  safeguard: boolean;
  cfl?: number;
  stepper?: StepperName;
  cells?: number;
}

/** A checked case: numbers evaluated and defaults filled in. It is itself a valid case file. */
export interface Case {
  version: typeof CASE_VERSION;
  name: string;
  system: SystemSpec;
  grid: GridSpec;
  initial: RiemannData | { formulas: Record<string, string> };
  /** Formulas of `x` and `t`, by variable. */
  exact?: Record<string, string>;
  boundary: Boundaries;
  time: { end: number; cfl: number; stepper: StepperName };
  schemes: Scheme[];
}
