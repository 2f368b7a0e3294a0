/**
 * What native code can be written in: the vector registers, the doubles in each, and how many
 * divisions and roots may follow one another in a loop. More registers repay longer loops.
 */
export const INSTRUCTION_SETS = {
  avx2: { registers: 16, lanes: 4, slowChain: 2 },
  avx512: { registers: 32, lanes: 8, slowChain: 4 },
} as const;

export type InstructionSet = keyof typeof INSTRUCTION_SETS;

/** What running x86-64 code takes, and only the host can give. */
export interface Machine {
  /** Where an array's first byte is. It stays there for as long as the array lives. */
  addressOf(array: ArrayBufferView): number;
  /** Makes a function of code that takes and returns nothing. Throws if the system refuses. */
  load(code: Uint8Array): () => void;
}

export interface Processor extends Machine {
  instructionSet: InstructionSet;
}

export interface NativeHost {
  /** Whether runs get native code without asking for it. */
  isDefault: boolean;
  /** Whether this thread is a worker, which may repeat a short run many times. */
  isLongLived: boolean;
  /** Throws, with the reason, where native code cannot run. */
  open(): Processor;
  warn(message: string): void;
}
