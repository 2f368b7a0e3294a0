import { collect } from '../../../src-solver/base/problems';
import type { CaseDocument, SchemeDocument } from '../../../src-solver/case/document';
import { parseCase } from '../../../src-solver/case/schema';
import { withSchemeKeys } from '../../../src-solver/case/set';
import { CHECKED_CELLS } from '../../stores/case';

/** A scheme that its remedy turns into one that the case has already is removed. */
export function withRemedies(
  document: CaseDocument,
  remedies: readonly { index: number; keys: SchemeDocument }[],
): CaseDocument {
  const cured = remedies.reduce(
    (next, { index, keys }) => withSchemeKeys(next, index, keys),
    document,
  );
  const checked = collect([], () => parseCase(cured, undefined, CHECKED_CELLS))?.schemes ?? [];
  const settings = checked.map((scheme) =>
    JSON.stringify({ ...scheme, id: undefined }, Object.keys(scheme).sort()),
  );
  const isChanged = (i: number): boolean => remedies.some(({ index }) => index === i);
  const isCopy = (i: number): boolean =>
    isChanged(i) && settings.some((other, k) => other === settings[i] && (k < i || !isChanged(k)));
  return { ...cured, schemes: cured.schemes.filter((_, i) => !isCopy(i)) };
}
