import { finestCells } from '../../case/grid';
import type { Reference } from '../../run/result';
import { untilAborted } from '../../workers/abort';
import type { TaskRunner } from '../../workers/pool';
import type { SolveRequest } from '../messages';
import type { Tasks } from '../tasks';

const KEPT = 8;

/** How long a search goes on unwanted, since the next solve of a drag wants the same answer. */
const LINGER_MILLISECONDS = 50;

interface Search {
  found: Promise<Reference>;
  stopper: AbortController;
  waiters: number;
}

/** Finds each reference once, on a worker of its own, which can be ended if that takes long. */
export class ReferenceCache {
  private readonly searches = new Map<string, Search>();

  constructor(private readonly runner: TaskRunner<Tasks>) {}

  async find({ case: problem, reference }: SolveRequest, signal: AbortSignal): Promise<Reference> {
    const input = { case: problem, reference };
    if (typeof reference === 'object') return this.runner.run('findReference', input, signal);
    const key = JSON.stringify({
      ...problem,
      name: undefined,
      schemes: finestCells(problem),
      reference,
    });
    const search = this.searches.get(key) ?? this.start(key, input);
    this.searches.delete(key);
    this.searches.set(key, search);
    for (const oldest of [...this.searches.keys()].slice(0, -KEPT)) this.searches.delete(oldest);
    search.waiters++;
    try {
      return await untilAborted(search.found, signal);
    } finally {
      search.waiters--;
      const stopIfUnwanted = (): void => void (search.waiters === 0 && search.stopper.abort());
      if (signal.aborted) setTimeout(stopIfUnwanted, LINGER_MILLISECONDS);
    }
  }

  private start(key: string, input: SolveRequest): Search {
    const stopper = new AbortController();
    const found = this.runner.run('findReference', input, stopper.signal);
    found.catch(() => this.searches.delete(key));
    return { found, stopper, waiters: 0 };
  }
}
