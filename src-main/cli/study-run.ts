/* Runs a study from the command line: the workers, the progress and Ctrl-C. */
import { constants } from 'node:os';
import type { Command } from 'commander';
import type { Tasks } from '../../src-solver/service/tasks';
import type { Axis } from '../../src-solver/study/axis';
import { checkValues } from '../../src-solver/study/check';
import { runStudy } from '../../src-solver/study/engine';
import { memoryFolder } from '../../src-solver/study/memory-folder';
import { Plan } from '../../src-solver/study/plan';
import { describeProgress, type StudyProgress } from '../../src-solver/study/progress';
import { NAMED_REFERENCES, storedTable } from '../../src-solver/study/reference-choice';
import type { Shard } from '../../src-solver/study/shard';
import { Study } from '../../src-solver/study/study';
import type { Pool } from '../../src-solver/workers/pool';
import { diskFolder } from '../files/disk-folder';
import { createThreadPool } from '../workers/thread';
import { loadCase, takingCase } from './load-case';
import { count } from './options';
import { statusLine } from './progress';
import { complain } from './terminal';

export interface StudyRunOptions {
  set?: string[];
  reference?: string;
  jobs?: number;
  out?: string;
  shard?: Shard;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const PROGRESS_MILLISECONDS = 200;

export function runningStudy(command: Command): Command {
  return takingCase(command)
    .option('--jobs <N>', 'how many runs at once (default: one for each core)', count)
    .option(
      '--reference <fine|none|FILE>',
      'what errors are measured against (default: the exact solution, or else a fine grid)',
    );
}

export async function loadPlan(
  source: string,
  axes: Axis[],
  options: StudyRunOptions,
): Promise<Plan> {
  const { document, case: checked } = await loadCase(source, options.set);
  const { reference: asked = 'auto' } = options;
  const named = NAMED_REFERENCES.find((name) => name === asked);
  if (named) return new Plan({ case: document, axes, reference: named });
  const { loadOverlay } = await import('./solve');
  const reference = storedTable(await loadOverlay(asked, checked));
  return new Plan({ case: document, axes, reference });
}

/** With progress on show, until it is done or a signal stops it and sets the exit code. */
async function runWatched(
  study: Study,
  pool: Pool<Tasks>,
  { out, shard }: StudyRunOptions,
): Promise<boolean> {
  const stopper = new AbortController();
  const stop = (signal: (typeof STOP_SIGNALS)[number]): void => {
    process.exitCode = 128 + constants.signals[signal];
    stopper.abort();
  };
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  let progress: StudyProgress = { done: study.results.done, total: study.plan.size };
  if (progress.done > 0) complain('note', `${out} holds ${describeProgress(progress)}.`);
  const status = statusLine();
  const timer = setInterval(() => status.show(describeProgress(progress)), PROGRESS_MILLISECONDS);
  const isFinished = await runStudy(study, pool, {
    shard,
    signal: stopper.signal,
    onProgress: (next) => (progress = next),
  }).finally(() => {
    clearInterval(timer);
    status.clear();
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  });
  if (isFinished) return true;
  const state = describeProgress({ ...progress, secondsLeft: undefined });
  const remedy = out ? 'The same command continues from there.' : 'Use --out to keep a study.';
  complain('note', `Stopped after ${state}. ${remedy}`);
  return false;
}

/** Starts or continues the study. Undefined if it was stopped. */
export async function completeStudy(
  plan: Plan,
  options: StudyRunOptions,
): Promise<Study | undefined> {
  const { jobs, out } = options;
  const pool = createThreadPool(jobs);
  // Workers load while the study is checked and its folder is read. The study reports their faults.
  for (let worker = 0; worker < Math.min(pool.size, plan.size); worker++) {
    void pool.run('ready', undefined).catch(() => undefined);
  }
  try {
    for (const warning of checkValues(plan)) complain('warning', warning);
    const study = await Study.start(plan, out === undefined ? memoryFolder() : diskFolder(out));
    return (await runWatched(study, pool, options)) ? study : undefined;
  } finally {
    pool.close();
  }
}
