import { collect } from '../base/problems';
import type { CaseDocument } from './document';
import { parseCase } from './schema';

/**
 * The document with its recommended scheme written out, for the programs that read the `id` and
 * the `flux` of each scheme of a preset or an import.
 */
export function withSchemesInFull(document: CaseDocument): CaseDocument {
  const checked = collect([], () => parseCase(document));
  if (!checked) return document;
  const schemes = checked.schemes.map(({ id, flux, omega, form, reconstruction }, k) => {
    const written = document.schemes?.[k];
    return written?.flux ? written : { id, flux, omega, form, reconstruction, ...written };
  });
  return { ...document, schemes };
}
