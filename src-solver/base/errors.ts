/** One thing wrong with the user's input. */
export interface Problem {
  /** The cause and, where there is one, the remedy. */
  message: string;
  /** The path of the field, as `--set` spells it: `initial.left.p`, `schemes.1.omega`. */
  field?: string;
  /** The line of the file, from 1. */
  line?: number;
  /** The offending characters of a formula, as offsets from 0. */
  span?: readonly [from: number, to: number];
}

export function describeProblem({ message, field, line }: Problem): string {
  const place = [line === undefined ? '' : `line ${line}`, field].filter(Boolean).join(', ');
  return place ? `${place}: ${message}` : message;
}

/** Bad input, as opposed to a fault of the program. The command line exits with 2 on it. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(describeProblem).join('\n'));
    this.problems = problems;
  }
}
