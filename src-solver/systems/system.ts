import type { Problem } from '../base/errors';
import type { Profile } from '../base/profile';
import type { Quantity } from '../base/quantity';
import type { Boundaries } from './boundaries';
import type { Physics, Vector } from './physics';
import type { RiemannSolver } from './riemann/solution';

export type SystemValue = number | boolean | string | string[] | Record<string, number | string>;

/** The `system` of a case: its type and its constants. */
export interface SystemSpec {
  type: string;
  [constant: string]: SystemValue | undefined;
}

export interface Variable extends Quantity {
  /** A variable with a sign must be given in the initial data; any other defaults to 0. */
  sign?: 'positive' | 'non-negative';
}

/** A key of the case's `system`. The case schema and the app's form are made from these. */
export type Constant = Quantity &
  (
    | {
        kind: 'number';
        default?: number;
        optional?: true;
        above?: number;
        atLeast?: number;
        below?: number;
      }
    | { kind: 'switch'; default: boolean }
    | { kind: 'formula of x'; default?: string }
  );

/** Terms that are split off the step and act on the conserved variables of all cells, in place. */
export type Source = (
  q: Float64Array[],
  dt: number,
  widths: Float64Array,
  ends: Boundaries,
) => void;

/** `variable` and `cause` make a sentence. */
export interface StateFault {
  variable: string;
  cause: string;
  remedy?: string;
}

/** A conservation law with its constants set. */
export interface System {
  variables: readonly Variable[];
  /** The names of the conserved totals, one for each variable. */
  totals: readonly string[];
  /** The totals that a source or a non-conservative product changes. */
  unconserved?: readonly string[];
  /** The numbers that `physics` takes. They stay inputs of the compiled kernel. */
  parameters: Vector;
  /** Systems of one type share a compiled kernel if this, the rest of what `physics` reads, is equal. */
  variant?: string;
  physics(parameters: Vector): Physics;
  /** The sign that each variable takes in a mirror. Without it the system has no wall. */
  mirror?: Vector;
  /** All wave speeds at a primitive state, rising, where they are known. */
  eigenvalues?(w: Vector): Vector;
  /** Why there is no Roe flux, for a system whose linearization has no `absolute`. */
  whyNoRoe?: string;
  /** Why the law has only the classical form. Its entropy functions then give 0. */
  whyNoEntropy?: string;
  /** Whether waves between these primitive states may be compound, as a flux with an inflection has them. */
  isNonConvex?(states: readonly Vector[]): boolean;
  /** Whether a run from these primitive states needs `speedsBetween`. Without this it does. */
  needsSpeedsBetween?(states: readonly Vector[]): boolean;
  riemann?: RiemannSolver;
  /** A fixed field such as a bed. Its value follows the variables in every `w` and `q`. */
  terrain?(x: number): number;
  /** The keys of the depths that lie on the terrain, from the bottom up. */
  layers?: readonly string[];
  /** The cross-section of the tube. The system has a `pressure`, and its momentum is `q[1]`. */
  area?(x: number): number;
  /** It must leave the signal speeds as they are. */
  source?: Source;
  /** What forbids a run from these primitive states, a sample of the initial data. */
  problems?(states: readonly Vector[], hasWall?: boolean): Problem[];
  /** What is wrong with a primitive state at which a run broke down, if the law can name it. */
  faultAt?(w: Vector): StateFault | undefined;
  /** What a user should know of a solution with these primitive states. */
  warnings?(states: readonly Vector[]): string[];
  /** A variable of a solution whose spikes are no ringing, and what they are if it has any. */
  explainedSpikes?(values: Profile['values']): { variable: string; note?: string } | undefined;
}

/** One entry of the list of systems. */
export interface SystemFamily {
  type: string;
  title: string;
  constants: readonly Constant[];
  /** `spec` has passed the case schema. */
  define(spec: SystemSpec): System;
}
