import { hostname } from 'node:os';
import type { Claimant } from '../../src-solver/study/claim';
import { errorCode } from '../files/file-error';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

/** This process. It can tell that another on its machine was killed, and so need not wait. */
export const THIS_PROCESS: Claimant = {
  name: `process ${process.pid} on ${hostname()}`,
  hasEnded(name) {
    const [, pid, host] = /^process (\d{1,9}) on (.*)$/.exec(name) ?? [];
    return host === hostname() && !isRunning(Number(pid));
  },
};
