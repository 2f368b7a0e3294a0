import type { TaskRunner } from '../workers/pool';
import { type Claimant, claimRuns } from './claim';
import { mostCells } from './cost';
import { type PackedEntry, unpack } from './measures';
import type { StudyProgress } from './progress';
import { References } from './references';
import { BATCH_SECONDS, Schedule } from './schedule';
import type { Shard } from './shard';
import type { Study } from './study';
import type { StudyTasks } from './tasks';

const MOST_RETIMED_RUNS = 100;

interface StudyOptions {
  /** Do only this part of the runs. */
  shard?: Shard;
  /** Ends the study early. The runs that have finished stay stored. */
  signal?: AbortSignal;
  claimant?: Claimant;
  /** Called at the start, when a delay begins or ends, and when runs have joined the results. */
  onProgress?(progress: StudyProgress): void;
  /** Called over and over while another process is doing the same runs. */
  onWait?(rival: string): void;
}

/** Stores the runs as they finish. Resolves to false if it was stopped first. */
async function runSchedule(
  study: Study,
  schedule: Schedule,
  runner: TaskRunner<StudyTasks>,
  { shard, signal: stop, onProgress }: StudyOptions,
): Promise<boolean> {
  const { plan } = study;
  const record = study.recorder(shard);
  const fault = new AbortController();
  const fail = (error: unknown): void => fault.abort(error);
  let running = 0;
  // A fine-grid reference must be finer than every run, and the same in every shard.
  const cells = mostCells(plan);
  const references = new References(schedule, (problem, signal) => {
    const document = plan.problemDocument(problem);
    const { reference: choice, fineScheme } = plan.spec;
    return runner.run('studyReference', { document, cells, choice, fineScheme }, signal);
  });
  const variables = plan.variables.map(({ key }) => key);
  // These are the studies that compare run times, and are small enough to afford good ones.
  const retimes =
    plan.size <= MOST_RETIMED_RUNS &&
    plan.schemeKeys.some((key) => ['cells', 'flux', 'form', 'reconstruction'].includes(key ?? ''));
  let stored = Promise.resolve();

  function report(): void {
    const isDelayed = running === 0 && references.isBusy;
    onProgress?.({ ...schedule.progress, ...(isDelayed && { delay: 'computing the reference' }) });
  }

  async function store(packed: PackedEntry): Promise<void> {
    // The worker gets its next batch first.
    await new Promise((resolve) => setTimeout(resolve));
    const written = record(unpack(packed));
    report();
    await written;
  }

  async function feedOneWorker(): Promise<void> {
    // One for each worker: Node warns of a signal with more than ten listeners.
    const signal = AbortSignal.any(stop ? [stop, fault.signal] : [fault.signal]);
    let batch = schedule.take();
    // The other workers load while the first finds a reference.
    if (batch) await runner.run('ready', undefined, signal);
    for (; batch; batch = schedule.take()) {
      const yardstick = references.of(batch.problem, signal);
      if (running === 0 && references.isBusy) report();
      const job = {
        document: plan.problemDocument(batch.problem),
        ...(await yardstick),
        variables,
        runs: batch.runs.map((run) => ({ run, scheme: plan.schemeOf(run) })),
        seconds: 2 * BATCH_SECONDS,
        retimes,
      };
      if (running++ === 0) report();
      const { packed, seconds } = await runner.run('studyBatch', job, signal);
      running--;
      schedule.finish(batch, packed.rows.length, seconds);
      references.release(batch.problem);
      stored = store(packed).catch(fail);
    }
  }

  await Promise.all(Array.from({ length: runner.size }, () => feedOneWorker().catch(fail)));
  await stored;
  if (stop?.aborted && schedule.unfinished.size > 0) return false;
  fault.signal.throwIfAborted();
  return true;
}

/**
 * Does the runs of a study that have no row yet, and then writes results.csv. If another process is
 * doing them, it waits and does what that leaves. Resolves to false if it was stopped first.
 */
export async function runStudy(
  study: Study,
  runner: TaskRunner<StudyTasks>,
  options: StudyOptions = {},
): Promise<boolean> {
  const { shard, signal, claimant = { name: 'the app' }, onProgress } = options;
  let schedule = new Schedule(study.results, shard);
  onProgress?.(schedule.progress);
  if (schedule.unfinished.size > 0) {
    const onWait = (rival: string): void => {
      options.onWait?.(rival);
      onProgress?.({ ...schedule.progress, delay: `waiting for ${rival}` });
    };
    const release = await claimRuns(study.folder, { claimant, shard, signal, onWait });
    if (!release) return false;
    try {
      const { done } = study.results;
      await study.refresh();
      if (study.results.done > done) schedule = new Schedule(study.results, shard);
      onProgress?.(schedule.progress);
      if (!(await runSchedule(study, schedule, runner, options))) return false;
    } finally {
      await release();
    }
  }
  // Other shards may have been writing to the same folder.
  if (shard) await study.refresh();
  await study.writeResults();
  return true;
}
