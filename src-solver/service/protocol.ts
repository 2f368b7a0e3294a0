import type { CaseResult } from '../run/result';
import type { CallContext } from '../workers/calls';
import type { SolveEvent, SolveRequest } from './messages';
import type { TaskName } from './tasks';

/** The protocol between the renderer and the solver, wherever that runs. */
export type Service = {
  solve(
    request: SolveRequest & { run: number },
    context: CallContext<SolveEvent>,
  ): Promise<CaseResult>;
  setPaused(request: { run: number; paused: boolean }): void;
  task(request: { name: TaskName; input: unknown }, context: CallContext): Promise<unknown>;
};
