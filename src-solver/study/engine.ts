import type { TaskRunner } from '../workers/pool';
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
  /** Called at the start, and whenever runs have joined the study's results. */
  onProgress?(progress: StudyProgress): void;
}

/**
 * Does the runs of a study that have no row yet, storing them as they finish, and then writes
 * results.csv. Resolves to false if it was stopped first.
 */
export async function runStudy(
  study: Study,
  runner: TaskRunner<StudyTasks>,
  { shard, signal: stop, onProgress }: StudyOptions = {},
): Promise<boolean> {
  const { plan, results } = study;
  const schedule = new Schedule(results, shard);
  const record = study.recorder(shard);
  const fault = new AbortController();
  const fail = (error: unknown): void => fault.abort(error);
  // A fine-grid reference must be finer than every run, and the same in every shard.
  const cells = mostCells(plan);
  const references = new References(schedule, (problem, signal) => {
    const document = plan.problemDocument(problem);
    return runner.run('studyReference', { document, cells, choice: plan.spec.reference }, signal);
  });
  const variables = plan.variables.map(({ key }) => key);
  // These are the studies that compare run times, and are small enough to afford good ones.
  const retimes =
    plan.size <= MOST_RETIMED_RUNS &&
    plan.schemeKeys.some((key) => key === 'cells' || key === 'flux');
  let stored = Promise.resolve();

  async function store(packed: PackedEntry): Promise<void> {
    // The worker gets its next batch first.
    await new Promise((resolve) => setTimeout(resolve));
    const written = record(unpack(packed));
    onProgress?.(schedule.progress);
    await written;
  }

  async function feedOneWorker(): Promise<void> {
    // One for each worker: Node warns of a signal with more than ten listeners.
    const signal = AbortSignal.any(stop ? [stop, fault.signal] : [fault.signal]);
    let batch = schedule.take();
    // The other workers load while the first finds a reference.
    if (batch) await runner.run('ready', undefined, signal);
    for (; batch; batch = schedule.take()) {
      const job = {
        document: plan.problemDocument(batch.problem),
        ...(await references.of(batch.problem, signal)),
        variables,
        runs: batch.runs.map((run) => ({ run, scheme: plan.schemeOf(run) })),
        seconds: 2 * BATCH_SECONDS,
        retimes,
      };
      const { packed, seconds } = await runner.run('studyBatch', job, signal);
      schedule.finish(batch, packed.rows.length, seconds);
      references.release(batch.problem);
      stored = store(packed).catch(fail);
    }
  }

  onProgress?.(schedule.progress);
  await Promise.all(Array.from({ length: runner.size }, () => feedOneWorker().catch(fail)));
  await stored;
  if (stop?.aborted && schedule.unfinished.size > 0) return false;
  fault.signal.throwIfAborted();
  // Other shards may have been writing to the same folder.
  if (shard) await study.refresh();
  await study.writeResults();
  return true;
}
