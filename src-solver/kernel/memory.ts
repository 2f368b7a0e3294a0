import { InputError } from '../base/errors';
import { LINE, type Layout } from './layout';
import { MAX_PAGES } from './wasm/encode';

/*
 * Each WebAssembly memory reserves about 10 GB of addresses, and a process of Chromium has room for
 * only 124, those not yet collected included. So the runs of a thread share one while they fit.
 */

const BYTES = Float64Array.BYTES_PER_ELEMENT;
const DOUBLES_PER_PAGE = 8192;
const ARENA_PAGES = 512;

/** Where a run keeps its numbers. It can be posted to a helper thread. */
export interface RunMemory {
  numbers: Float64Array;
  /** What `numbers` is a part of. */
  wasm: WebAssembly.Memory;
}

/** A memory that hands out its doubles as a stack does. */
interface Arena {
  wasm: WebAssembly.Memory;
  /** From the bottom up. One that is released stays until those above it are. */
  parts: { numbers: Float64Array; isReleased: boolean }[];
}

let arena: Arena | undefined;

/** Where addresses are limited, a memory reserves as many as its maximum. */
function newMemory(pages: number, shared: boolean): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const megabytes = Math.ceil((pages * DOUBLES_PER_PAGE * BYTES) / 1e6);
    throw new InputError({
      message:
        `The system refused ${megabytes} MB of memory for a run. Use fewer cells, schemes or jobs. ` +
        'Under "ulimit -v", a program that uses the library needs "node --disable-wasm-trap-handler".',
    });
  }
}

function firstFree({ parts }: Arena): number {
  const top = parts.at(-1)?.numbers;
  return top ? top.byteOffset / BYTES + Math.ceil(top.length / LINE) * LINE : 0;
}

/** Room for `size` doubles, which may hold anything. */
export function reserve(size: number, isShared = false): RunMemory {
  const pages = Math.ceil(size / DOUBLES_PER_PAGE);
  if (isShared || pages > ARENA_PAGES) {
    const wasm = newMemory(pages, isShared);
    return { wasm, numbers: new Float64Array(wasm.buffer, 0, size) };
  }
  if (!arena || firstFree(arena) + size > ARENA_PAGES * DOUBLES_PER_PAGE) {
    arena = { wasm: newMemory(ARENA_PAGES, false), parts: [] };
  }
  const { wasm } = arena;
  const numbers = new Float64Array(wasm.buffer, firstFree(arena) * BYTES, size);
  arena.parts.push({ numbers, isReleased: false });
  return { wasm, numbers };
}

/** The memory of a run: all zeros, but for the scratch rows. */
export function allocate({ size, lasting, cells, threads }: Layout): RunMemory {
  const pages = Math.ceil(size / DOUBLES_PER_PAGE);
  if (pages >= MAX_PAGES) {
    const most = Math.floor((cells * (MAX_PAGES - 1)) / pages);
    throw new InputError({
      field: 'grid.cells',
      message: `a run may use 2 GiB, which for this system and stepper is about ${most} cells`,
    });
  }
  const memory = reserve(size, threads > 1);
  // A memory of its own is new, and its pages cost nothing until they are written.
  if (memory.wasm === arena?.wasm) memory.numbers.fill(0, 0, lasting);
  return memory;
}

export function release({ numbers }: RunMemory): void {
  const parts = arena?.parts ?? [];
  const part = parts.find((candidate) => candidate.numbers === numbers);
  if (part) part.isReleased = true;
  while (parts.at(-1)?.isReleased) parts.pop();
}
