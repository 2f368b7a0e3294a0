import { type CaseDocument, isRecord, type Written } from '../../../../src-solver/case/document';

const NUMERAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function valueAt(document: CaseDocument, path: string): unknown {
  const child = (parent: unknown, key: string): unknown => {
    if (Array.isArray(parent)) return parent[Number(key)];
    return isRecord(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
  };
  return path.split('.').reduce(child, document);
}

/** A plain numeral becomes a number. A formula, or a mistake, is kept as it was typed. */
export function toWritten(typed: string): Written {
  return NUMERAL.test(typed.trim()) && Number.isFinite(Number(typed)) ? Number(typed) : typed;
}

/** Where blanks or semicolons part the entries, a comma within one is a decimal or a function's. */
export function toWrittenList(typed: string): Written[] {
  const text = typed.trim().replace(/^\[\s*|\s*\]$|,$/g, '');
  const separator = /[\s;(]/.test(text) ? /,?[\s;]+/ : ',';
  return text.split(separator).filter(Boolean).map(toWritten);
}

/** A list as `toWrittenList` reads it. */
export const showList = (entries: readonly Written[]): string =>
  entries.map((entry) => String(entry).replace(/\s/g, '')).join(' ');
