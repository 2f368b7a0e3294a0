import { InputError, type Problem } from '../base/errors';

/** An error as plain data. Copying an Error between threads would lose its class and problems. */
export interface Failure {
  message: string;
  problems?: readonly Problem[];
}

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { message: error.message, problems: error.problems };
  return { message: error instanceof Error ? error.message : String(error) };
}

export function fromFailure({ message, problems }: Failure): Error {
  return problems ? new InputError(...problems) : new Error(message);
}
