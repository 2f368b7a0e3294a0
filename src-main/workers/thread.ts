import { availableParallelism } from 'node:os';
import type { Tasks } from '../../src-solver/service/tasks';
import type { Link } from '../../src-solver/workers/link';
import { Pool } from '../../src-solver/workers/pool';
import { NativeSafeWorker } from '../native/termination';
import { affordableThreads, resourceLimits } from './address-space';
import { threadEntry } from './entry';

export function linkToThread(worker: NativeSafeWorker): Link {
  return {
    post: (message) => worker.postMessage(message),
    listen(onMessage, onEnd) {
      worker.on('message', onMessage);
      worker.on('error', (error) => onEnd(error.message));
      worker.on('exit', (code) => onEnd(`a worker exited with code ${code}`));
    },
    close: () => void worker.terminate(),
  };
}

export function spawnThread(): Link {
  return linkToThread(new NativeSafeWorker(threadEntry('worker.js'), { resourceLimits }));
}

/** Worker threads, one for each core unless told otherwise. Close it to let the process end. */
export function createThreadPool(size = availableParallelism()): Pool<Tasks> {
  return new Pool(spawnThread, affordableThreads(size));
}
