import {
  Worker,
  getEnvironmentData,
  isMainThread,
  setEnvironmentData,
  type WorkerOptions,
} from 'node:worker_threads';

/*
 * koffi aborts the whole process if a thread is terminated while it loads koffi or has it make a
 * function. So a worker counts such calls in a shared word, and is terminated only between them.
 * A worker's own workers end with it, and so share its word.
 */

const KEY = 'wavefan:calls-in-progress';
/** Added to the count once no further call may begin. */
const CLOSED = 1 << 30;
/** Calls and terminations take milliseconds. The bound keeps a lost one from hanging a thread. */
const LONGEST_WAIT_MILLISECONDS = 5000;

const newWord = (): Int32Array =>
  new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

const ownCalls = getEnvironmentData(KEY) as Int32Array | undefined;
const workersCalls = new Set<Int32Array>();

/** False in a worker of another program, which may terminate it at any moment. */
export const canDeferTermination = isMainThread || ownCalls !== undefined;

/** Makes a call that this thread is not terminated in. It throws if it is too late for that. */
export function deferringTermination<T>(call: () => T): T {
  if (!ownCalls) return call();
  const isClosed = Atomics.add(ownCalls, 0, 1) >= CLOSED;
  try {
    if (!isClosed) return call();
  } finally {
    Atomics.sub(ownCalls, 0, 1);
    Atomics.notify(ownCalls, 0);
  }
  // Termination normally ends this sleep, and so spares the warning that the error would cause.
  Atomics.wait(newWord(), 0, 0, LONGEST_WAIT_MILLISECONDS);
  throw new Error('its thread is being terminated');
}

function finishCalls(calls: Int32Array): void {
  Atomics.or(calls, 0, CLOSED);
  for (let count; (count = Atomics.load(calls, 0)) !== CLOSED;) {
    if (Atomics.wait(calls, 0, count, LONGEST_WAIT_MILLISECONDS) === 'timed-out') return;
  }
}

function finishAllCalls(): void {
  for (const calls of workersCalls) Atomics.or(calls, 0, CLOSED);
  workersCalls.forEach(finishCalls);
}

/** A worker that may use native code: neither `terminate` nor an exit cuts a call to koffi short. */
export class NativeSafeWorker extends Worker {
  private readonly calls: Int32Array;

  constructor(entry: string, options: WorkerOptions) {
    const calls = ownCalls ?? newWord();
    setEnvironmentData(KEY, calls);
    super(entry, options);
    setEnvironmentData(KEY, ownCalls);
    this.calls = calls;
    if (!process.listeners('exit').includes(finishAllCalls)) process.on('exit', finishAllCalls);
    workersCalls.add(calls);
    if (calls !== ownCalls) this.once('exit', () => workersCalls.delete(calls));
  }

  /** Only for the main thread: a worker would close its own word too. */
  override terminate(): Promise<number> {
    finishCalls(this.calls);
    return super.terminate();
  }
}
