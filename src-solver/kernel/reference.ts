import type { Kernel } from './kernel';
import { passesFor, type Program } from './passes';
import { SCRATCH_STRIDE, type Block, type Kept, type Site } from './site';

/** Calls the passes as they are written, one site at a time, over a Float64Array. */
export function referenceKernel(program: Program): Kernel {
  // A ring that is longer than a tile with its neighbours.
  const cells = new Array<Kept>(SCRATCH_STRIDE);
  const slot = (index: number): number => (index + SCRATCH_STRIDE) % SCRATCH_STRIDE;
  return {
    name: 'reference',
    keptRows: 0,
    loop(pass, { numbers }) {
      let addresses: Record<Block, number>;
      let rowStride = 0;
      let index = 0;
      const address = (block: Block, row: number): number =>
        block === 'scratch'
          ? addresses.scratch + row * SCRATCH_STRIDE + index
          : addresses[block] + row * rowStride + index;
      const site: Site = {
        scalar: (k) => numbers[k],
        read: (block, row, offset = 0) => numbers[address(block, row) + offset],
        write: (block, row, value) => (numbers[address(block, row)] = value),
        keep: (cell) => (cells[slot(index)] = cell),
        kept: (offset) => cells[slot(index + offset)],
      };
      const run = passesFor(program, site)[pass];
      return (from, to, stride, state, start, next, grid, scratch) => {
        addresses = { state, start, next, grid, scratch };
        rowStride = stride;
        let greatest = 0;
        for (index = from; index < to; index++) {
          const value = run() ?? 0;
          // Only a cell that is not admissible gives NaN.
          greatest = Math.max(greatest, Number.isNaN(value) ? Infinity : value);
        }
        return greatest;
      };
    },
  };
}
