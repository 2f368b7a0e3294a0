import type { Link } from '../workers/link';
import { Pool } from '../workers/pool';
import type { Service } from './protocol';
import { PauseSwitch } from './solve/flow-control';
import { ReferenceCache } from './solve/reference-cache';
import { solve } from './solve/solve';
import { WorkerAllocator } from './solve/worker-allocation';
import type { TaskInput, TaskName, Tasks } from './tasks';

/**
 * A process of Chromium has room for 124 WebAssembly memories. A worker needs one, and each of the
 * 64 schemes that a case may have needs at most one more.
 */
const MOST_WORKERS = { tasks: 32, steppers: 16 };

/**
 * The solver behind the app, on the workers that `spawn` starts. A case is solved on other workers
 * than a study, so that neither waits for the other. `connect` gives what to serve to one client.
 */
export function createService(spawn: () => Link, cores: number): { connect(): Service } {
  const tasks = new Pool<Tasks>(spawn, Math.min(cores, MOST_WORKERS.tasks));
  const [steppers, searchers] = [new Pool<Tasks>(spawn, Infinity), new Pool<Tasks>(spawn, 1)];
  const allocator = new WorkerAllocator(steppers, cores, MOST_WORKERS.steppers);
  const references = new ReferenceCache(searchers);
  [steppers, searchers].forEach((pool) => pool.warmUp());

  function connect(): Service {
    const pauseSwitches = new Map<number, PauseSwitch>();
    return {
      solve({ run, ...request }, context) {
        const pauseSwitch = new PauseSwitch();
        pauseSwitches.set(run, pauseSwitch);
        const solved = solve(request, { ...context, pauseSwitch, allocator, references });
        return solved.finally(() => pauseSwitches.delete(run));
      },
      setPaused: ({ run, paused }) => pauseSwitches.get(run)?.setPaused(paused),
      task: ({ name, input }, { signal }) => tasks.run(name, input as TaskInput<TaskName>, signal),
    };
  }
  return { connect };
}
