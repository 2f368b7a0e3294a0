import type { PassName } from './passes';
import type { Loop } from './site';

/** One way to run the passes of a program. */
export interface Kernel {
  /** The scratch rows in which it keeps cells. */
  keptRows: number;
  /** A loop over `memory`, whose scalars must be set already. */
  loop(pass: PassName, memory: WebAssembly.Memory): Loop;
}

export const KERNEL_NAMES = ['simd', 'reference'] as const;

export type KernelName = (typeof KERNEL_NAMES)[number];
