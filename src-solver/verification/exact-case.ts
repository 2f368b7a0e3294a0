import { InputError } from '../base/errors';
import { collect, type LineOf } from '../base/problems';
import type { Case } from '../case/case';
import { isRecord } from '../case/document';
import { parseCase } from '../case/schema';
import { readShape } from '../case/schema/shape';
import { parseNumber } from '../formula';
import { findReference } from '../run/reference';
import { riemannReference } from '../run/reference/riemann';
import type { Reference } from '../run/result';

const isZero = (written: unknown): boolean =>
  (typeof written === 'string' ? collect([], () => parseNumber(written)) : written) === 0;

/**
 * Like `parseCase`, but one of two states may be a vacuum, with 0 for all that a run needs to be
 * positive. The rest of the case is checked with a gas in its place.
 */
export function parseExactCase(document: unknown, lineOf?: LineOf): Case {
  if (!isRecord(document) || !isRecord(document.initial)) return parseCase(document, lineOf);
  const { initial } = document;
  const { variables = [], riemann } = readShape(document).system ?? {};
  const keys = variables.filter(({ sign }) => sign === 'positive').map(({ key }) => key);
  const all = (value: number): object => Object.fromEntries(keys.map((key) => [key, value]));
  for (const side of riemann && keys.length > 0 ? (['left', 'right'] as const) : []) {
    const state = initial[side];
    if (!isRecord(state) || !keys.every((key) => isZero(state[key]))) continue;
    const filled = { ...initial, [side]: { ...state, ...all(1) } };
    const checked = parseCase({ ...document, initial: filled }, lineOf);
    if ('x0' in checked.initial) Object.assign(checked.initial[side], all(0));
    return checked;
  }
  return parseCase(document, lineOf);
}

/** The same case with another end time, if one is given. */
export function endingAt(problem: Case, end = problem.time.end): Case {
  if (Number.isFinite(end) && end >= 0) return { ...problem, time: { ...problem.time, end } };
  throw new InputError({ field: 'time', message: 'Must be a number, 0 or more.' });
}

/** The exact solution, with no run to stand in for it. Throws an `InputError` that says why not. */
export function exactReference(problem: Case, advice = ''): Reference {
  const { initial, exact = {} } = problem;
  const isRiemann = 'x0' in initial && Object.keys(exact).length === 0;
  const reference = isRiemann ? riemannReference(problem, initial) : findReference(problem);
  if (reference?.kind === 'exact') return reference;
  const cause =
    reference?.note ?? 'No exact solution that meets the jump and entropy conditions was found.';
  throw new InputError({ message: `${cause} ${advice}`.trim() });
}
