import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Tasks } from '../../src-solver/service/tasks';
import type { Link } from '../../src-solver/workers/link';
import { Pool } from '../../src-solver/workers/pool';
import { affordableThreads, resourceLimits } from './address-space';
import { threadEntry } from './entry';

export function spawnThread(): Link {
  const worker = new Worker(threadEntry('worker.js'), { resourceLimits });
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

/** Worker threads, one for each core unless told otherwise. Close it to let the process end. */
export function createThreadPool(size = availableParallelism()): Pool<Tasks> {
  return new Pool(spawnThread, affordableThreads(size));
}
