import { onTestFinished } from 'vitest';
import { openMachine } from '../../../src-main/native/machine';
import { setNativeHost } from '../../../src-solver/kernel/native/choice';
import { instructionSetsOf } from '../../../src-solver/kernel/native/processor';

function tryMachine() {
  try {
    const opened = process.arch === 'x64' ? openMachine() : undefined;
    return [opened, opened ? instructionSetsOf(opened) : []];
  } catch {
    return [undefined, []];
  }
}

/** What this computer can run. There is nothing without koffi, or on another processor. */
export const [machine, instructionSets] = tryMachine();

/** The kernel that a long run gets by itself here. */
export const FASTEST_KERNEL =
  instructionSets.length > 0 && process.platform === 'linux' ? 'native' : 'simd';

/** Skips the current test unless this computer can run an instruction set. */
export function processorFor(instructionSet, { skip }) {
  skip(!instructionSets.includes(instructionSet), `needs koffi and ${instructionSet}`);
  return { ...machine, instructionSet };
}

/** Installs a host for the current test, and gives the list of its warnings. */
export function useHost(host) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  setNativeHost({ isDefault: true, isLongLived: false, ...host, warn });
  onTestFinished(() => setNativeHost(undefined));
  return warnings;
}
