import type { Frame } from '../run/frame';
import type { CaseResult } from '../run/result';
import { Caller } from '../workers/calls';
import type { Link } from '../workers/link';
import type { TaskRunner } from '../workers/pool';
import type { Progress, SolveRequest } from './messages';
import type { Service } from './protocol';
import type { TaskInput, TaskName, TaskOutput, Tasks } from './tasks';

interface Watcher {
  /** Frames come in the order of time. The last is kept and shows the result. */
  onFrame?(frame: Frame): void;
  onProgress?(progress: Progress): void;
}

export interface Solving {
  /** Unthinned, with histories. Undefined after `stop`. Rejects if the solver dies. */
  result: Promise<CaseResult | undefined>;
  pause(): void;
  resume(): void;
  /** Nothing more is heard of the run. */
  stop(): void;
}

/** The renderer's end of the solver. What it is given must be plain data, not a Vue proxy. */
export class SolverClient implements TaskRunner<Tasks> {
  private caller?: Caller<Service>;
  private lastRun = 0;

  /** `connect` reaches a live solver, and is called again after that one has died. */
  constructor(
    private readonly connect: () => Link,
    readonly size: number,
  ) {}

  solve(request: SolveRequest, { onFrame, onProgress }: Watcher = {}): Solving {
    const service = this.service();
    const run = ++this.lastRun;
    const stopper = new AbortController();
    const result = service
      .call(
        'solve',
        { ...request, run },
        {
          signal: stopper.signal,
          onEvent: (event) =>
            'frame' in event ? onFrame?.(event.frame) : onProgress?.(event.progress),
        },
      )
      .catch((error: unknown) => {
        if (!stopper.signal.aborted) throw error;
        return undefined;
      });
    // A dead solver is reported once, through `result`.
    const setPaused = (paused: boolean): void =>
      void service.call('setPaused', { run, paused }).catch(() => undefined);
    return {
      result,
      pause: () => setPaused(true),
      resume: () => setPaused(false),
      stop: () => stopper.abort(),
    };
  }

  run<N extends TaskName>(
    name: N,
    input: TaskInput<N>,
    signal?: AbortSignal,
  ): Promise<TaskOutput<N>> {
    return this.service().call('task', { name, input }, { signal }) as Promise<TaskOutput<N>>;
  }

  private service(): Caller<Service> {
    if (!this.caller || this.caller.ended) this.caller = new Caller(this.connect());
    return this.caller;
  }
}
