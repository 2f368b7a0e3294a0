/* Runs a study from the command line: the workers, the progress and Ctrl-C. */
import type { Command } from 'commander';
import type { Case } from '../../src-solver/case/case';
import type { Tasks } from '../../src-solver/service/tasks';
import type { Axis } from '../../src-solver/study/axis';
import { checkValues } from '../../src-solver/study/check';
import { runStudy } from '../../src-solver/study/engine';
import { describeDifference, differingField } from '../../src-solver/study/manifest';
import { memoryFolder } from '../../src-solver/study/memory-folder';
import { Plan } from '../../src-solver/study/plan';
import { describeProgress, type StudyProgress } from '../../src-solver/study/progress';
import {
  NAMED_REFERENCES,
  type ReferenceChoice,
  storedTable,
} from '../../src-solver/study/reference-choice';
import type { Shard } from '../../src-solver/study/shard';
import { Study } from '../../src-solver/study/study';
import type { Pool } from '../../src-solver/workers/pool';
import { checkOutputs } from '../files/check-outputs';
import { diskFolder } from '../files/disk-folder';
import { createThreadPool } from '../workers/thread';
import { THIS_PROCESS } from './claimant';
import { takingColumnMap } from './column-map';
import { asFirstReleased, earlierStudy } from './earlier-study';
import { type InitialTableOptions, startingFrom, takingInitialTable } from './initial-table';
import { findCase, type FoundCase, takingCase, withSettings } from './load-case';
import { count } from './options';
import { statusLine } from './progress';
import { catchingStop } from './signals';
import { complain } from './terminal';

export interface StudyRunOptions extends InitialTableOptions {
  set?: string[];
  reference?: string;
  jobs?: number;
  out?: string;
  shard?: Shard;
}

const PROGRESS_MILLISECONDS = 200;

export function runningStudy(command: Command): Command {
  return takingColumnMap(takingInitialTable(takingCase(command)))
    .option('--jobs <N>', 'how many runs at once (default: one for each core)', count)
    .option(
      '--reference <fine|none|FILE>',
      'what errors are measured against (default: the exact solution, or else a fine grid)',
    );
}

async function chooseReference(
  checked: Case,
  { reference: asked = 'auto', map }: StudyRunOptions,
): Promise<ReferenceChoice> {
  const named = NAMED_REFERENCES.find((name) => name === asked);
  if (named) return named;
  const { loadOverlay } = await import('./solve');
  return storedTable(await loadOverlay(asked, checked, map));
}

/** Also checks the outputs, so that a slip costs no time. */
export async function loadPlan(
  source: string,
  axes: Axis[],
  options: StudyRunOptions & { plot?: string[] },
): Promise<Plan> {
  const { out, shard, plot = [] } = options;
  await checkOutputs(plot, [source, options.reference, options.from]);
  async function planOf(found: FoundCase, fineScheme?: 'limiter'): Promise<Plan> {
    const { document, case: checked } = await startingFrom(
      withSettings(found, options.set),
      options,
    );
    const reference = await chooseReference(checked, options);
    return new Plan({ case: document, axes, reference, fineScheme });
  }

  const found = await findCase(source);
  const earlier = await earlierStudy(out, shard);
  if (earlier === undefined) return planOf(found);
  const released = await asFirstReleased(source, found);
  const plan = await planOf(released, 'limiter');
  const isSame = !describeDifference((await Study.open(diskFolder(earlier))).plan, plan);
  if (!isSame && earlier !== out) return planOf(found);
  if (isSame && (earlier !== out || differingField(released.document, found.document))) {
    complain(
      'note',
      `An earlier Wavefan began the study in ${earlier}. It goes on with that case and its schemes.`,
    );
  }
  return plan;
}

/** With progress on show, until it is done or a signal stops it and sets the exit code. */
async function runWatched(
  study: Study,
  pool: Pool<Tasks>,
  { out, shard }: StudyRunOptions,
): Promise<boolean> {
  const stopper = new AbortController();
  const stop = (exitCode: number): void => {
    process.exitCode = exitCode;
    stopper.abort();
  };
  let progress: StudyProgress = { done: study.results.done, total: study.plan.size };
  if (progress.done > 0) complain('note', `${out} holds ${describeProgress(progress)}.`);
  const status = statusLine();
  const timer = setInterval(() => status.show(describeProgress(progress)), PROGRESS_MILLISECONDS);
  let hasWaited = false;
  const onWait = (rival: string): void => {
    if (hasWaited) return;
    hasWaited = true;
    status.clear();
    const remedy = 'To share a study between processes, give each its own --shard I/N.';
    complain('note', `${out} is in use by ${rival}. Waiting to do what that leaves. ${remedy}`);
  };
  const isFinished = await catchingStop(stop, () =>
    runStudy(study, pool, {
      shard,
      signal: stopper.signal,
      claimant: THIS_PROCESS,
      onProgress: (next) => (progress = next),
      onWait,
    }),
  ).finally(() => {
    clearInterval(timer);
    status.clear();
  });
  if (isFinished) return true;
  const state = describeProgress({ done: progress.done, total: progress.total });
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
