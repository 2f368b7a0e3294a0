import { workerData } from 'node:worker_threads';
import { runHelper } from '../../src-solver/kernel/threads';

runHelper(workerData);
