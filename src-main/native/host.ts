import { setNativeHost } from '../../src-solver/kernel/native/choice';
import type { NativeHost, Processor } from '../../src-solver/kernel/native/host';
import { instructionSetsOf } from '../../src-solver/kernel/native/processor';
import { openMachine } from './machine';
import { canDeferTermination } from './termination';

/** Elsewhere native code has never been run, so it must be asked for. */
const TRIED_ON = ['linux'];
const SETTINGS = ['on', 'off', 'avx2'];

interface Options extends Partial<Pick<NativeHost, 'isLongLived' | 'warn'>> {
  setting?: string;
  system?: Pick<NodeJS.Process, 'platform' | 'arch'>;
}

export function nativeHost({
  isLongLived = false,
  warn = (message) => process.emitWarning(message),
  setting = process.env.WAVEFAN_NATIVE ?? '',
  system = process,
}: Options = {}): NativeHost {
  function open(): Processor {
    if (setting === 'off') throw new Error('WAVEFAN_NATIVE is off');
    if (system.arch !== 'x64') throw new Error('the processor is not an x86-64');
    const machine = openMachine();
    const instructionSet = instructionSetsOf(machine).find(
      (name) => setting !== 'avx2' || name === setting,
    );
    if (!instructionSet) throw new Error('the processor has no AVX2');
    return { ...machine, instructionSet };
  }
  const isSet = SETTINGS.includes(setting);
  if (setting && !isSet && !isLongLived) {
    warn(`WAVEFAN_NATIVE is ignored, as it is not one of ${SETTINGS.join(', ')}.`);
  }
  const isSafe = TRIED_ON.includes(system.platform) && canDeferTermination;
  return { isDefault: isSet || isSafe, isLongLived, open, warn };
}

/** Lets the runs of this thread use native code. Nothing is loaded until one does. */
export function enableNativeCode(options?: Options): void {
  setNativeHost(nativeHost(options));
}
