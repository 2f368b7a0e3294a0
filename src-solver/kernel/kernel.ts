import type { RunMemory } from './memory';
import type { InstructionSet } from './native/host';
import type { PassName } from './passes';
import type { Loop } from './site';

/** One way to run the passes of a program. */
export interface Kernel {
  readonly name: KernelName;
  readonly instructionSet?: InstructionSet;
  /** The scratch rows in which it keeps cells. */
  readonly keptRows: number;
  /** A loop over `memory`, whose scalars must be set already. */
  loop(pass: PassName, memory: RunMemory): Loop;
}

export const KERNEL_NAMES = ['native', 'simd', 'reference'] as const;

export type KernelName = (typeof KERNEL_NAMES)[number];
