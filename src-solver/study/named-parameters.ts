/* A case's own `parameters`, as far as varying them differs from varying any other field. */
import { InputError } from '../base/errors';
import { collect } from '../base/problems';
import { quote, suggest } from '../base/wording';
import type { Case, Scheme } from '../case/case';
import { cellCount } from '../case/grid';
import { type CaseDocument, parseCase } from '../case/schema';
import { setField } from '../case/set';
import { substitute } from '../formula/tokens';
import type { Axis } from './axis';

const parameterAt = (path: string): string | undefined => /^parameters\.([^.]+)$/.exec(path)?.[1];

/** Refuses the path of a parameter whose value would change nothing. Other paths pass. */
export function checkParameterIsUsed(document: CaseDocument, path: string): void {
  const name = parameterAt(path);
  if (name === undefined) return;
  if (!collect([], () => parseCase(setField(document, path, undefined)))) return;
  const others = Object.keys(document.parameters ?? {}).filter((other) => other !== name);
  const remedy = others.length > 0 ? ` ${suggest(name, others)}` : '';
  const message = `No formula of the case names ${quote(name)}, so its value changes nothing.`;
  throw new InputError({ field: path, message: message + remedy });
}

/** Whether a value of the document is a formula, or a list with one, that names a parameter. */
export function namesParameter({ parameters = {} }: CaseDocument, value: unknown): boolean {
  const erased = (name: string): string | undefined =>
    Object.hasOwn(parameters, name) ? '' : undefined;
  return [value]
    .flat()
    .some((text) => typeof text === 'string' && substitute(text, erased).text !== text);
}

const FORMULA_KEYS = ['omega', 'dissipation', 'cfl', 'cells'] as const;

export type SchemeFormulas = Partial<Record<(typeof FORMULA_KEYS)[number], unknown>>;

/** For each scheme, its settings that name a parameter, as written. Empty unless one is varied. */
export function schemeFormulas(document: CaseDocument, axes: Axis[]): SchemeFormulas[] {
  if (!axes.some(({ name }) => parameterAt(name))) return [];
  const { grid, schemes = [{}] } = document;
  return schemes.map((scheme) => {
    const settings = { ...('cells' in grid && { cells: grid.cells }), ...scheme };
    const keys = FORMULA_KEYS.filter((key) => namesParameter(document, settings[key]));
    return Object.fromEntries(keys.map((key) => [key, settings[key]]));
  });
}

/** The values of those formulas in a case, if it is valid. */
export function schemeValues(checked?: Case, formulas: SchemeFormulas[] = []): Partial<Scheme>[] {
  if (!checked) return [];
  return checked.schemes.map((scheme, position) => {
    const settings = { cells: cellCount(checked.grid), ...scheme };
    const keys = FORMULA_KEYS.filter((key) => key in formulas[position]);
    return Object.fromEntries(keys.map((key) => [key, settings[key]]));
  });
}
