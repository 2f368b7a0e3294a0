import { parentPort } from 'node:worker_threads';
import { allowHelperThreads } from '../../src-solver/service/solve/scheme-batch';
import { TASKS } from '../../src-solver/service/tasks';
import { serve } from '../../src-solver/workers/calls';
import { enableNativeCode } from '../native/host';
import { startHelperThread } from './helper-threads';

if (!parentPort) throw new Error('This file is the entry of a worker thread.');
const port = parentPort;

enableNativeCode({ isLongLived: true });
allowHelperThreads(startHelperThread);
serve(
  {
    post: (message) => port.postMessage(message),
    listen: (onMessage) => void port.on('message', onMessage),
    close: () => port.close(),
  },
  TASKS,
);
