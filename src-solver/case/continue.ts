import { InputError } from '../base/errors';
import type { Profile } from '../base/profile';
import { substitute } from '../formula/tokens';
import type { CaseDocument, StateDocument } from './document';

/** The document with a profile as its initial data. Its `exact` belongs to other data, and goes. */
export function withInitialTable(document: CaseDocument, { x, values }: Profile): CaseDocument {
  const lists = Object.entries({ x, ...values }).map(([key, column]) => [key, Array.from(column)]);
  const changed = { ...document, initial: { table: Object.fromEntries(lists) } };
  delete changed.exact;
  return changed;
}

/**
 * A case that goes on from a solution at `time`, for as long again. Its clock starts at 0, so each
 * formula of t is shifted to go on where it was.
 */
export function continueFrom(document: CaseDocument, profile: Profile, time: number): CaseDocument {
  if (!(time >= 0 && time < Infinity)) {
    throw new InputError({ message: `A solution cannot be at the time ${time}.` });
  }
  const later = (name: string): string | undefined =>
    name === 't' && time > 0 ? `(t + ${time})` : undefined;
  const shifted = (formulas: StateDocument): StateDocument =>
    Object.fromEntries(
      Object.entries(formulas).map(([key, formula]) => [
        key,
        typeof formula === 'string' ? substitute(formula, later).text : formula,
      ]),
    );
  const { exact, source, boundary } = document;
  const conditions = Object.entries(boundary ?? {}).map(([side, condition]) => [
    side,
    typeof condition === 'object' ? shifted(condition) : condition,
  ]);
  return {
    ...withInitialTable(document, profile),
    ...(exact && { exact: shifted(exact) }),
    ...(source && { source: shifted(source) }),
    ...(boundary && { boundary: Object.fromEntries(conditions) }),
  };
}
