import { untilAborted } from './abort';
import { Caller, type InputOf, type OutputOf, type Procedures } from './calls';
import type { Link } from './link';

/** A cancelled task that ends within this time keeps its worker, which is warm, alive. */
const GRACE_MILLISECONDS = 160;

/** Runs tasks on workers: a pool on the command line, the solver's client in the app. */
export interface TaskRunner<Tasks extends Procedures> {
  /** How many tasks run at once. Further ones wait, in the order in which they were given. */
  readonly size: number;
  /** Rejects at once when `signal` aborts, and also if the worker dies. */
  run<N extends keyof Tasks & string>(
    name: N,
    input: InputOf<Tasks[N]>,
    signal?: AbortSignal,
  ): Promise<OutputOf<Tasks[N]>>;
}

/** Workers that start when they are first needed and are replaced when they die. */
export class Pool<Tasks extends Procedures> implements TaskRunner<Tasks> {
  private readonly idle: Caller<Tasks>[] = [];
  private readonly busy = new Set<Caller<Tasks>>();
  private readonly waiting = new Set<() => void>();
  private closed?: Error;

  /** `spawn` starts a worker that serves the tasks. */
  constructor(
    private readonly spawn: () => Link,
    readonly size: number,
  ) {}

  run<N extends keyof Tasks & string>(
    name: N,
    input: InputOf<Tasks[N]>,
    signal?: AbortSignal,
  ): Promise<OutputOf<Tasks[N]>> {
    return untilAborted(
      this.withWorker((worker) => worker.call(name, input), signal),
      signal,
    );
  }

  /**
   * Lends a worker until `use` ends, for tasks that keep state in it. If `use` does not end soon
   * after `signal` aborts, the worker is ended, and so its calls reject.
   */
  withWorker<T>(use: (worker: Caller<Tasks>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      this.waiting.add(() => void this.lend(use, signal).then(resolve, reject));
      this.startWaiting();
    });
  }

  /** Starts a worker ahead of the first task. */
  warmUp(): void {
    this.idle.push(this.takeWorker());
  }

  /** Ends all workers. Tasks that have not finished reject. */
  close(): void {
    const reason = (this.closed = new Error('The pool of workers is closed.'));
    [...this.idle.splice(0), ...this.busy].forEach((worker) => worker.close(reason));
    this.startWaiting();
  }

  private startWaiting(): void {
    for (const start of this.waiting) {
      if (this.busy.size >= this.size) return;
      this.waiting.delete(start);
      start();
    }
  }

  private takeWorker(): Caller<Tasks> {
    const worker = this.idle.pop() ?? new Caller<Tasks>(this.spawn());
    return worker.ended ? this.takeWorker() : worker;
  }

  private async lend<T>(
    use: (worker: Caller<Tasks>) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<T> {
    signal?.throwIfAborted();
    if (this.closed) throw this.closed;
    const worker = this.takeWorker();
    let timer: ReturnType<typeof setTimeout> | undefined;
    // A worker in the middle of a computation hears no message: it can only be ended.
    const abandon = (): void => {
      timer = setTimeout(
        () => worker.close(new Error('The task was stopped.')),
        GRACE_MILLISECONDS,
      );
    };
    signal?.addEventListener('abort', abandon);
    this.busy.add(worker);
    try {
      return await use(worker);
    } finally {
      signal?.removeEventListener('abort', abandon);
      clearTimeout(timer);
      this.busy.delete(worker);
      this.idle.push(worker);
      this.startWaiting();
    }
  }
}
