import { constants } from 'node:os';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

type StopSignal = (typeof STOP_SIGNALS)[number];

/** While `work` goes on, the first Ctrl-C or SIGTERM calls `onStop` and does not end the process. */
export async function catchingStop<T>(
  onStop: (exitCode: number) => void,
  work: () => Promise<T>,
): Promise<T> {
  const stop = (signal: StopSignal): void => onStop(128 + constants.signals[signal]);
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  try {
    return await work();
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

/** Puts a stop off until `work` is done. */
export async function uninterrupted(work: () => Promise<void>): Promise<void> {
  let exitCode: number | undefined;
  try {
    await catchingStop((code) => (exitCode = code), work);
  } finally {
    if (exitCode !== undefined) process.exit(exitCode);
  }
}
