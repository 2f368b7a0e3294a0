import { placeOfLoad, type Plan } from '../graph/phases';
import { BLOCKS, SCRATCH_STRIDE, type Block, type Loop } from '../site';
import { emitRoutine } from './emit';
import { ARGUMENT, GREATEST_AT, MOST_COPIES } from './frame';
import { INSTRUCTION_SETS, type InstructionSet, type Processor } from './host';

const BYTES = Float64Array.BYTES_PER_ELEMENT;

/** The shortest range that a native loop can run on. */
export const fewestSites = (instructionSet: InstructionSet): number =>
  MOST_COPIES * INSTRUCTION_SETS[instructionSet].lanes;

/** How far from a site's address in a block a pass reaches. Where it leaves the block alone, −∞ sites. */
interface Reach {
  rows: number;
  behind: number;
  ahead: number;
}

function reachIn(block: Block, { phases }: Plan): Reach {
  const places = phases.flatMap(({ nodes, stores, returned }) => [
    ...[
      ...nodes.flatMap(({ inputs }) => inputs),
      ...stores.map(({ value }) => value),
      returned,
    ].flatMap((node) => (node?.operation === 'load' ? placeOfLoad(node) : [])),
    ...stores.map((store) => ({ ...store, offset: 0 })),
  ]);
  const reach = { rows: 0, behind: -Infinity, ahead: -Infinity };
  for (const { row, offset } of places.filter((place) => place.block === block)) {
    reach.rows = Math.max(reach.rows, row);
    reach.behind = Math.max(reach.behind, -offset);
    reach.ahead = Math.max(reach.ahead, offset);
  }
  return reach;
}

/** Compiles a pass, and gives what makes a loop of it over the numbers of a run. */
export function compileLoop(plan: Plan, processor: Processor): (numbers: Float64Array) => Loop {
  const { code, frame } = emitRoutine(plan, processor);
  const run = processor.load(code);
  const { lanes } = INSTRUCTION_SETS[processor.instructionSet];
  const fewest = fewestSites(processor.instructionSet);
  const reaches = BLOCKS.map((block) => reachIn(block, plan));
  const maxima = plan.phases.some(({ returned }) => returned) ? fewest : 0;

  return (numbers) => {
    const origin = processor.addressOf(numbers);

    /** Nothing stops native code at the end of its memory, as WebAssembly is stopped. */
    function pointAt(block: number, first: number, sites: number, stride: number): void {
      const { rows, behind, ahead } = reaches[block];
      if (!(first - behind >= 0 && first + rows * stride + sites + ahead <= numbers.length)) {
        throw new RangeError(`A loop would leave its memory in the block ${BLOCKS[block]}.`);
      }
      frame[ARGUMENT.blocks + block] = origin + first * BYTES;
    }

    return (from, to, stride, state, start, next, grid, scratch) => {
      const sites = to - from;
      if (sites < fewest) throw new RangeError(`A native loop needs ${fewest} sites.`);
      pointAt(0, state + from, sites, stride);
      pointAt(1, start + from, sites, stride);
      pointAt(2, next + from, sites, stride);
      pointAt(3, grid + from, sites, stride);
      pointAt(4, scratch + from, sites, SCRATCH_STRIDE);
      frame[ARGUMENT.scalars] = origin;
      frame[ARGUMENT.stride] = stride * BYTES;
      frame[ARGUMENT.length] = sites * BYTES;
      frame[ARGUMENT.misalignment] = ((scratch + from) & (lanes - 1)) * BYTES;
      run();
      let greatest = 0;
      for (let k = 0; k < maxima; k++) {
        if (frame[GREATEST_AT + k] > greatest) greatest = frame[GREATEST_AT + k];
      }
      return greatest;
    };
  };
}
