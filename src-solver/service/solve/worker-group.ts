import type { Frame } from '../../run/frame';
import type { RunResult } from '../../run/result';
import type { Caller } from '../../workers/calls';
import type { Tasks } from '../tasks';
import { type BatchSetup, combineProgress, type RunProgress } from './scheme-batch';

/** The workers of one solve, each with its batch of the schemes, as if they were one. */
export class WorkerGroup {
  private readonly id = crypto.randomUUID();

  constructor(
    private readonly workers: readonly Caller<Tasks>[],
    private readonly batches: readonly number[][],
  ) {}

  async begin(setup: Omit<BatchSetup, 'schemes'>): Promise<void> {
    await this.each((worker, id, k) =>
      worker.call('beginBatch', { id, ...setup, schemes: this.batches[k] }),
    );
  }

  async advance(time: number, milliseconds: number): Promise<RunProgress> {
    const parts = await this.each((worker, id) =>
      worker.call('advanceBatch', { id, time, milliseconds }),
    );
    return combineProgress(parts);
  }

  async frame(time: number, keep: boolean): Promise<Frame> {
    const parts = await this.each((worker, id, k) =>
      worker.call('frameOfBatch', { id, referenceTime: k === 0 ? time : undefined }),
    );
    const runs = this.inOrder(parts.map((part) => part.runs));
    return { time, keep, runs, reference: parts[0].reference };
  }

  async results(): Promise<RunResult[]> {
    return this.inOrder(await this.each((worker, id) => worker.call('resultsOfBatch', { id })));
  }

  /** Frees the memory of the workers that are still alive. */
  async end(): Promise<void> {
    await this.each((worker, id) => worker.call('endBatch', { id }).catch(() => undefined));
  }

  private each<T>(
    call: (worker: Caller<Tasks>, id: string, k: number) => Promise<T>,
  ): Promise<T[]> {
    return Promise.all(this.workers.map((worker, k) => call(worker, `${this.id}/${k}`, k)));
  }

  private inOrder<T>(parts: T[][]): T[] {
    const ordered: T[] = [];
    parts.forEach((part, k) => part.forEach((item, j) => (ordered[this.batches[k][j]] = item)));
    return ordered;
  }
}
