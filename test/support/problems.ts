import { InputError } from '../../src-solver/base/errors';

/** The problems that `work` throws, or none. Any other error is a crash, and fails the test. */
export function problemsOf(work) {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}

export const utf8 = (text) => new TextEncoder().encode(text);
