import { findReference } from '../run/reference';
import { STUDY_TASKS } from '../study/tasks';
import type { InputOf, OutputOf, Procedures } from '../workers/calls';
import type { SolveRequest } from './messages';
import { BATCH_TASKS } from './solve/scheme-batch';

/** What a worker can be asked to do. Each takes one argument; it and the result are plain data. */
export const TASKS = {
  findReference: (request: SolveRequest) => findReference(request.case, request.reference),
  ...BATCH_TASKS,
  ...STUDY_TASKS,
} satisfies Procedures;

export type Tasks = typeof TASKS;
export type TaskName = keyof Tasks;
export type TaskInput<N extends TaskName> = InputOf<Tasks[N]>;
export type TaskOutput<N extends TaskName> = OutputOf<Tasks[N]>;
