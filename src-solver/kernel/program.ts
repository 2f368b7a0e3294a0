import { hasSlopes, type Method } from '../schemes/method';
import type { OmegaRule } from '../schemes/omega';
import type { SystemSpec } from '../systems/system';

/** What a kernel is made for. The system's parameters, a fixed ω, Δt and t remain its inputs. */
export interface Program extends Omit<Method, 'omega'> {
  system: SystemSpec;
  omega: OmegaRule | 'fixed';
  isUniform: boolean;
  /** Whether a step is a single stage, in which slopes are advanced by half of it. */
  isOneStage: boolean;
  /** The law has `speedsBetween`, but these data do not need it. */
  skipsSpeedsBetween?: true;
  /** Formulas by total, with numbers in the place of constants. */
  source?: Record<string, string>;
  /** With a source: the sign of each variable in a wall. */
  mirror?: readonly number[];
}

/** A pass on the way to the fluxes of a tile, with the sites that it needs beyond each end. */
export interface Sweep {
  pass: 'convert' | 'describe' | 'flux' | 'filter';
  before: number;
  after: number;
}

export interface Stencil {
  sweeps: readonly Sweep[];
  /** The cells beyond each end of the grid that are read. */
  ghosts: number;
  /** How many cells a change can move into a uniform stretch in one stage. */
  reach: number;
}

const overCells = (pass: Sweep['pass'], halo: number): Sweep => ({
  pass,
  before: halo,
  after: halo,
});
const overFaces = (pass: Sweep['pass'], halo: number): Sweep => ({
  pass,
  before: halo,
  after: halo + 1,
});

export function stencilOf(program: Program): Stencil {
  if (program.reconstruction === 'weno5') {
    const cells = [overCells('convert', 5), overCells('describe', 3)];
    return {
      sweeps: [...cells, overFaces('flux', 2), overFaces('filter', 0)],
      ghosts: 5,
      reach: 5,
    };
  }
  const sweeps = [overCells('describe', 1), overFaces('flux', 0)];
  // A limited slope is 0 beside an equal cell, so it reaches no further than no slope.
  if (hasSlopes(program)) sweeps.unshift(overCells('convert', 2));
  return { sweeps, ghosts: 2, reach: 1 };
}
