import { workerData } from 'node:worker_threads';
import { runHelper } from '../../src-solver/kernel/threads';
import { enableNativeCode } from '../native/host';

enableNativeCode({ isLongLived: true });
runHelper(workerData);
