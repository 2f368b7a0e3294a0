import type { System } from '../systems/system';
import type { KernelName, Kernel } from './kernel';
import { layOut, type Layout, type Shape } from './layout';
import { allocate, release, type RunMemory } from './memory';
import { nativeIfItPays, nativeIfPossible } from './native/choice';
import type { Program } from './passes';
import { referenceKernel } from './reference';
import { SCALAR } from './rows';
import { SimdKernel } from './wasm/simd';

const CACHED_KERNELS = 64;

const kernels = new Map<string, SimdKernel>();

/** A run's kernel with the memory that it works in. */
export interface Workspace {
  kernel: Kernel;
  /** Whether no kernel was asked for. */
  isAutomatic: boolean;
  layout: Layout;
  memory: RunMemory;
  numbers: Float64Array;
}

function compiledKernel(program: Program, system: System, { rows }: Shape): SimdKernel {
  // A system's constants are inputs, except for what they change in its variant.
  const key = JSON.stringify([{ ...program, system: program.system.type }, system.variant]);
  const kernel = kernels.get(key) ?? new SimdKernel(program, rows);
  kernels.delete(key);
  kernels.set(key, kernel);
  if (kernels.size > CACHED_KERNELS) kernels.delete([...kernels.keys()][0]);
  return kernel;
}

function firstKernel(
  name: KernelName | undefined,
  program: Program,
  system: System,
  shape: Shape,
): Kernel {
  if (name === 'reference') return referenceKernel(program);
  const simd = compiledKernel(program, system, shape);
  if (name === 'native') return nativeIfPossible(simd);
  // A run that has threads is large, and its helpers start before its length is known.
  return name === undefined && shape.threads > 1 ? nativeIfItPays(simd, Infinity) : simd;
}

export function openWorkspace(
  name: KernelName | undefined,
  program: Program,
  system: System,
  shape: Shape,
): Workspace {
  const kernel = firstKernel(name, program, system, shape);
  const layout = layOut(shape, kernel.keptRows);
  const memory = allocate(layout);
  const { numbers } = memory;
  numbers.set(system.parameters, SCALAR.parameters);
  return { kernel, isAutomatic: name === undefined, layout, memory, numbers };
}

/** Before the first step: changes to `native` if the run is long enough to gain by it. */
export function chooseKernel(workspace: Workspace, expectedSteps: number): void {
  const { kernel, isAutomatic, layout } = workspace;
  if (!isAutomatic || !(kernel instanceof SimdKernel)) return;
  workspace.kernel = nativeIfItPays(kernel, expectedSteps * layout.cells * layout.rows.variables);
}

export function closeWorkspace({ memory }: Workspace): void {
  release(memory);
}
