import type { CaseDocument, SchemeDocument } from '../../../src-solver/case/document';
import { lawTraits } from '../../../src-solver/case/law-traits';
import { withSchemeKeys } from '../../../src-solver/case/set';
import { schemesOf } from '../../../src-solver/case/switch';
import { type LawTraits, recommendedFor } from '../../../src-solver/schemes/method';
import { defineSystem } from '../../../src-solver/systems';
import { checkCase } from '../../stores/case';
import { withName, withScheme } from './form/scheme-edits';

interface SchemeRemedy {
  index: number;
  keys: SchemeDocument;
}

/** The recommended scheme is taken by its name, as on its card, and not spelled out. */
function withRemedy(
  document: CaseDocument,
  { index, keys }: SchemeRemedy,
  law: LawTraits,
): CaseDocument {
  const isRecommended = Object.entries(recommendedFor(law)).every(
    ([key, value]) => Reflect.get(keys, key) === value,
  );
  return isRecommended
    ? withScheme(document, index, withName(schemesOf(document)[index], 'recommended', law))
    : withSchemeKeys(document, index, keys);
}

/** A scheme that its remedy turns into one that the case has already is removed. */
export function withRemedies(
  document: CaseDocument,
  remedies: readonly SchemeRemedy[],
): CaseDocument {
  const problem = checkCase(document).case;
  if (!problem) return document;
  const law = lawTraits(problem, defineSystem(problem.system));
  const cured = remedies.reduce((next, remedy) => withRemedy(next, remedy, law), document);
  const checked = checkCase(cured).case?.schemes ?? [];
  const settings = checked.map((scheme) =>
    JSON.stringify({ ...scheme, id: undefined }, Object.keys(scheme).sort()),
  );
  const isChanged = (i: number): boolean => remedies.some(({ index }) => index === i);
  const isCopy = (i: number): boolean =>
    isChanged(i) && settings.some((other, k) => other === settings[i] && (k < i || !isChanged(k)));
  return { ...cured, schemes: cured.schemes.filter((_, i) => !isCopy(i)) };
}
