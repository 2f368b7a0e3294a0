import type { Stencil } from './program';
import { SCALAR, type Rows } from './rows';
import { GHOSTS, SCRATCH_STRIDE } from './site';

/** Doubles in a cache line. */
export const LINE = 8;
const CONTROL_LINES = 3;

export interface Shape {
  rows: Rows;
  stencil: Stencil;
  cells: number;
  parameters: number;
  /** Two for forward Euler, three for a stepper with stages. */
  states: number;
  threads: number;
}

/** Where a run keeps what, in doubles from the start of its memory. The scalars are at 0. */
export interface Layout extends Pick<Shape, 'rows' | 'stencil' | 'cells' | 'threads'> {
  /** From one row of a state or of the grid to the next. */
  stride: number;
  /** What crosses the left and the right end: the flux of each variable, then the entropy's. */
  ends: readonly [number, number];
  /** What threads tell each other, then a line for each thread's result. */
  control: number;
  results: number;
  scratch: readonly number[];
  grid: number;
  buffers: readonly number[];
  /** The doubles that matter from one tile to the next: all but the scratch, which comes last. */
  lasting: number;
  size: number;
}

export function layOut(shape: Shape, keptRows: number): Layout {
  const { rows, stencil, cells, parameters, states, threads } = shape;
  let size = 0;
  function take(doubles: number): number {
    const address = size;
    size += Math.ceil(doubles / LINE) * LINE;
    return address;
  }
  // An odd number of lines, so that the rows of one site fall into different cache sets.
  const stride = (Math.ceil((cells + 2 * GHOSTS) / LINE) | 1) * LINE;
  take(SCALAR.parameters + parameters);
  const ends = [take(rows.variables + 1), take(rows.variables + 1)] as const;
  const control = take(CONTROL_LINES * LINE);
  const results = take(threads * LINE);
  const blocks = (count: number, height: number, rowLength: number): number[] =>
    new Array<number>(count).fill(0).map(() => take(LINE + height * rowLength) + LINE);
  const [grid] = blocks(1, rows.grid, stride);
  const buffers = blocks(states, rows.state, stride);
  const lasting = size;
  const scratch = blocks(threads, rows.kept + keptRows, SCRATCH_STRIDE);
  return {
    rows,
    stencil,
    cells,
    threads,
    stride,
    ends,
    control,
    results,
    scratch,
    grid,
    buffers,
    lasting,
    size,
  };
}
