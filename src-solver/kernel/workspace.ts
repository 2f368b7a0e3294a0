import { InputError } from '../base/errors';
import type { System } from '../systems/system';
import type { KernelName, Kernel } from './kernel';
import { layOut, type Layout, type Shape } from './layout';
import type { Program } from './passes';
import { referenceKernel } from './reference';
import { SCALAR } from './rows';
import { MAX_PAGES } from './wasm/emit';
import { simdKernel } from './wasm/simd';

const DOUBLES_PER_PAGE = 8192;
const CACHED_KERNELS = 64;
/** A new memory costs as much as a small run, so a few small ones are kept for the next. */
const SPARE = { pages: 64, count: 8 };

const kernels = new Map<string, Kernel>();
const spareMemories: WebAssembly.Memory[] = [];

/** A run's kernel with the memory that it works in. */
export interface Workspace {
  kernel: Kernel;
  layout: Layout;
  memory: WebAssembly.Memory;
  numbers: Float64Array;
}

function compiledKernel(program: Program, system: System, { rows, threads }: Shape): Kernel {
  const { flux, omega, mean, isUniform } = program;
  const key = [
    program.system.type,
    flux,
    omega,
    mean,
    isUniform,
    threads > 1,
    system.variant,
  ].join();
  const kernel = kernels.get(key) ?? simdKernel(program, rows, threads > 1);
  kernels.delete(key);
  kernels.set(key, kernel);
  if (kernels.size > CACHED_KERNELS) kernels.delete([...kernels.keys()][0]);
  return kernel;
}

function allocate({ size, lasting, cells, threads }: Layout): WebAssembly.Memory {
  const pages = Math.ceil(size / DOUBLES_PER_PAGE);
  if (pages >= MAX_PAGES) {
    const most = Math.floor((cells * (MAX_PAGES - 1)) / pages);
    throw new InputError({
      field: 'grid.cells',
      message: `a run may use 2 GiB, which for this system and stepper is about ${most} cells`,
    });
  }
  const isSmall = threads === 1 && pages <= SPARE.pages;
  const initial = isSmall ? SPARE.pages : pages;
  const spare = isSmall ? spareMemories.pop() : undefined;
  if (spare) new Float64Array(spare.buffer, 0, lasting).fill(0);
  return spare ?? new WebAssembly.Memory({ initial, maximum: MAX_PAGES, shared: threads > 1 });
}

export function openWorkspace(
  name: KernelName,
  program: Program,
  system: System,
  shape: Shape,
): Workspace {
  const kernel =
    name === 'simd' ? compiledKernel(program, system, shape) : referenceKernel(program);
  const layout = layOut(shape, kernel.keptRows);
  const memory = allocate(layout);
  const numbers = new Float64Array(memory.buffer);
  numbers.set(system.parameters, SCALAR.parameters);
  return { kernel, layout, memory, numbers };
}

export function closeWorkspace({ layout, memory, numbers }: Workspace): void {
  const isSmall = layout.threads === 1 && numbers.length === SPARE.pages * DOUBLES_PER_PAGE;
  if (isSmall && spareMemories.length < SPARE.count) spareMemories.push(memory);
}
