import { availableParallelism } from 'node:os';
import { threadsThatPay, type HelperSetup, type Threads } from '../../src-solver/kernel/threads';
import { NativeSafeWorker } from '../native/termination';
import { affordableThreads, resourceLimits } from './address-space';
import { threadEntry } from './entry';

export function startHelperThread(setup: HelperSetup): void {
  const helper = new NativeSafeWorker(threadEntry('helper.js'), {
    workerData: setup,
    resourceLimits,
  });
  // The run needs no helper to finish, so one that cannot start only costs time.
  helper.on('error', (error) => process.emitWarning(`A helper thread failed: ${error.message}`));
  helper.unref();
}

/** Threads for one run: as many as asked for, or as pay on this machine. */
export function threadsForRun(
  cells: number,
  size = threadsThatPay(cells, availableParallelism()),
): Threads {
  return { size: affordableThreads(size), startHelper: startHelperThread };
}
