import { studyBatch, studyReference } from './batch';

/** What a study asks of a worker. */
export const STUDY_TASKS = {
  /** Returns once the worker has loaded. */
  ready: (): void => undefined,
  studyReference,
  studyBatch,
};

export type StudyTasks = typeof STUDY_TASKS;
