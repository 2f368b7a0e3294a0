import type { Case } from '../../case/case';
import { cellCount } from '../../case/grid';
import type { Caller } from '../../workers/calls';
import type { Pool } from '../../workers/pool';
import type { Tasks } from '../tasks';

/** Up to this many cells in all, one warm worker is quicker than several. */
const SMALL_CASE_CELLS = 2000;

/** Lends each solve the workers that it runs on from its start to its end. */
export class WorkerAllocator {
  private readonly returning = new Set<Promise<unknown>>();

  constructor(
    private readonly pool: Pool<Tasks>,
    readonly cores: number,
    private readonly mostWorkers = cores,
  ) {}

  /** For each worker, the indices of its schemes. The longest runs are placed first. */
  divide(problem: Case): number[][] {
    const cells = problem.schemes.map((scheme) => scheme.cells ?? cellCount(problem.grid));
    const isSmall = cells.reduce((sum, count) => sum + count, 0) <= SMALL_CASE_CELLS;
    const length = isSmall ? 1 : Math.min(this.cores, this.mostWorkers, cells.length);
    const batches = Array.from({ length }, () => ({ cost: 0, schemes: new Array<number>() }));
    for (const index of [...cells.keys()].sort((a, b) => cells[b] - cells[a])) {
      const lightest = batches.reduce((least, batch) => (batch.cost < least.cost ? batch : least));
      lightest.cost += cells[index] ** 2;
      lightest.schemes.push(index);
    }
    return batches.map(({ schemes }) => schemes);
  }

  async withWorkers<T>(
    count: number,
    use: (workers: Caller<Tasks>[]) => Promise<T>,
    signal: AbortSignal,
  ): Promise<T> {
    // The workers of a solve that was just stopped are back sooner than new ones would start.
    await Promise.allSettled(this.returning);
    const gather = (workers: Caller<Tasks>[]): Promise<T> =>
      workers.length === count
        ? use(workers)
        : this.pool.withWorker((worker) => gather([...workers, worker]), signal);
    const work = gather([]);
    const markReturning = (): void => void this.returning.add(work);
    signal.addEventListener('abort', markReturning);
    return work.finally(() => {
      signal.removeEventListener('abort', markReturning);
      this.returning.delete(work);
    });
  }
}
