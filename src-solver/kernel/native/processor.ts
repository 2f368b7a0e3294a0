import { Assembler, R } from './encode';
import type { InstructionSet, Machine } from './host';

/* Bits of CPUID's answers, and of XCR0, which says what registers the operating system saves. */
const OSXSAVE_AND_AVX = (1 << 27) | (1 << 28);
const EXTENDED_FEATURES = 7;
const NEEDS = {
  avx512: { features: (1 << 16) | (1 << 17), saved: 0xe6 },
  avx2: { features: 1 << 5, saved: 0x06 },
} as const;

const ANSWERS = [R.ax, R.bx, R.cx];

/** Runs one instruction with eax = `leaf` and ecx = 0, and gives eax, ebx and ecx after it. */
function ask(machine: Machine, instruction: 'cpuid' | 'xgetbv', leaf: number): number[] {
  // Only an array with a buffer of its own has a lasting address.
  const answers = new BigInt64Array(new ArrayBuffer(ANSWERS.length * 8));
  const assembler = new Assembler('avx2');
  assembler.push(R.bx);
  assembler.set(R.ax, leaf);
  assembler.set(R.cx, 0);
  assembler.plain(instruction);
  assembler.set(R.dx, machine.addressOf(answers));
  ANSWERS.forEach((from, k) => assembler.storeInteger({ base: R.dx, displacement: 8 * k }, from));
  assembler.pop(R.bx);
  assembler.plain('ret');
  machine.load(assembler.code)();
  return Array.from(answers, Number);
}

const hasAll = (bits: number, wanted: number): boolean => (bits & wanted) === wanted;

/** Those that both the processor and the operating system support, the widest first. */
export function instructionSetsOf(machine: Machine): InstructionSet[] {
  const [lastLeaf] = ask(machine, 'cpuid', 0);
  const [, , basics] = ask(machine, 'cpuid', 1);
  if (lastLeaf < EXTENDED_FEATURES || !hasAll(basics, OSXSAVE_AND_AVX)) return [];
  const [, features] = ask(machine, 'cpuid', EXTENDED_FEATURES);
  const [saved] = ask(machine, 'xgetbv', 0);
  return (['avx512', 'avx2'] as const).filter(
    (name) => hasAll(features, NEEDS[name].features) && hasAll(saved, NEEDS[name].saved),
  );
}
