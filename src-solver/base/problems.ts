import { InputError, type Problem } from './errors';

/** Runs `work`. If it meets bad input, adds the problems to the list and gives nothing. */
export function collect<Result>(problems: Problem[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
    return undefined;
  }
}

/** Runs `work`, and names `field` in the problems that it throws. */
export function inField<Result>(field: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(...error.problems.map((problem) => ({ field, ...problem })));
  }
}

/** Like `map`, but goes on after bad input and throws the problems of all items together. */
export function mapAll<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Result,
): Result[] {
  const problems: Problem[] = [];
  const results = items.flatMap(
    (item, index) => collect(problems, () => [work(item, index)]) ?? [],
  );
  if (problems.length > 0) throw new InputError(...problems);
  return results;
}

/** The problems with the line of each field that has one. */
export function withLines(problems: readonly Problem[], lineOf?: LineOf): Problem[] {
  return problems.map((problem) => {
    const line = problem.field === undefined ? undefined : lineOf?.(problem.field);
    return line === undefined ? problem : { ...problem, line };
  });
}

/** The line of the file on which a field stands, or would stand. */
export type LineOf = (field: string) => number | undefined;
