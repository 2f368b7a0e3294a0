import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { isatty } from 'node:tty';

/*
 * Clusters limit a process's addresses with `ulimit -v`. A WebAssembly memory reserves 10 GB of
 * them to spare its bounds checks, unless Node is started with the flag below.
 */

const FLAG = '--disable-wasm-trap-handler';
const MEGABYTE = 2 ** 20;
/** What Node takes for itself, and a thread with its runs. */
const [PROCESS_BYTES, THREAD_BYTES] = [1200 * MEGABYTE, 256 * MEGABYTE];

/** For a worker. Unless told, V8 reserves ten times as much for code, and four for new objects. */
export const resourceLimits = { codeRangeSizeMb: 48, maxYoungGenerationSizeMb: 12 };

/** In bytes. Only Linux enforces one. */
function addressLimit(): number {
  try {
    const limits = readFileSync('/proc/self/limits', 'latin1');
    return Number(/^Max address space\s+(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** As many of the wanted threads as there are addresses for. One too many would end the process. */
export function affordableThreads(wanted: number, limit = addressLimit()): number {
  return Math.max(1, Math.min(wanted, Math.floor((limit - PROCESS_BYTES) / THREAD_BYTES)));
}

export function needsRestart(): boolean {
  const hasFlag = process.execArgv.includes(FLAG) || process.env.NODE_OPTIONS?.includes(FLAG);
  return !hasFlag && addressLimit() < Infinity;
}

/** Runs this command again in a process that fits the limit, and ends as that one does. */
export async function restart(): Promise<void> {
  const args = [FLAG, ...process.execArgv, ...process.argv.slice(1)];
  // The C library would reserve 64 MB for each thread.
  const env = { MALLOC_ARENA_MAX: '4', ...process.env };
  const child = spawn(process.execPath, args, { stdio: 'inherit', env });
  // A terminal sends Ctrl+C to both processes, and a second one would cut short the saving of work.
  const isAtTerminal = [0, 1, 2].some(isatty);
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const passOn = (signal: NodeJS.Signals): void => {
    if (signal !== 'SIGINT' || !isAtTerminal) child.kill(signal);
  };
  for (const signal of signals) process.on(signal, passOn);
  const [code, fatalSignal] = await once(child, 'exit');
  for (const signal of signals) process.off(signal, passOn);
  if (fatalSignal) process.kill(process.pid, fatalSignal);
  process.exit(code ?? 1);
}
