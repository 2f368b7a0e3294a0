import type { System } from '../systems/system';

/** Where things are in each block. */

export const SCALAR = { dt: 0, perWidth: 1, omega: 2, weight: 3, time: 4, parameters: 5 } as const;

export const GRID_ROW = {
  /** 1/Δx of each cell. A uniform grid leaves this row untouched and uses the scalar. */
  perWidth: 0,
  /** 1 at the faces that the safeguard gives Rusanov's flux. */
  repaired: 1,
  /** For friction: 1 in the ghost cells of a boundary that formulas drive. */
  driven: 2,
  /** For a source: the position of each cell, and −1 for its image in a wall, else 1. */
  centre: 3,
  orientation: 4,
  /** With a cross-section: the area A of each face, and of each cell 1/V, {A}/V and [A]/V. */
  area: 5,
  perVolume: 6,
  perCrossing: 7,
  widening: 8,
} as const;

export interface Rows {
  /** The number of conserved variables. They come first in a state; its flux first in scratch. */
  variables: number;
  /** The variables and the terrain, if any. */
  fields: number;
  /** A state holds each cell's signal speeds, found along with its update. */
  slowest: number;
  /** Infinite where the cell is not admissible. */
  fastest: number;
  state: number;
  leftCoupling: number;
  rightCoupling: number;
  /** The scratch rows that diagnostic passes write to. */
  output: number;
  /** For a reconstruction: the primitive state, and the fluxes that are yet to be filtered. */
  primitive: number;
  unfiltered: number;
  /** The first scratch row that the kernel may keep cells in. */
  kept: number;
  /** How many rows of the grid are in use. */
  grid: number;
}

export function rowsFor(system: System, hasSource: boolean): Rows {
  const variables = system.variables.length;
  const fields = variables + Number(system.terrain !== undefined);
  return {
    variables,
    fields,
    slowest: fields,
    fastest: fields + 1,
    state: fields + 2,
    leftCoupling: variables,
    rightCoupling: 2 * variables,
    output: 3 * variables,
    primitive: 4 * variables,
    unfiltered: 4 * variables + fields,
    kept: 5 * variables + fields,
    grid: 1 + GRID_ROW[system.area ? 'widening' : hasSource ? 'orientation' : 'driven'],
  };
}
