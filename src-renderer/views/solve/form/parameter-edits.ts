import type { Problem } from '../../../../src-solver/base/errors';
import { quote } from '../../../../src-solver/base/wording';
import type { CaseDocument, Written } from '../../../../src-solver/case/document';
import { mapFormulas, nameFault, readParameters } from '../../../../src-solver/case/parameters';
import { setField } from '../../../../src-solver/case/set';
import { namesIn, renameIn } from '../../../../src-solver/formula/tokens';
import { SYSTEMS } from '../../../../src-solver/systems';
import type { System } from '../../../../src-solver/systems/system';

/** The y of each root(y, …), which a parameter of that name would replace. */
function unknownsOfRoots(document: CaseDocument): string[] {
  const formulas = Object.values(document.parameters ?? {}).map(String);
  mapFormulas(document, '', (formula) => formulas.push(formula));
  return formulas.map(namesIn).flatMap((names) => names.filter((_, k) => names[k - 1] === 'root'));
}

/** The names that mean something in the case's formulas already. */
function takenNames(document: CaseDocument, system?: System): string[] {
  const { parameters, system: spec } = document;
  const { constants = [] } = SYSTEMS.find(({ type }) => type === spec.type) ?? {};
  return [
    ...unknownsOfRoots(document),
    ...[...constants, ...(system?.variables ?? [])].map(({ key }) => key),
    ...[parameters, spec.parameters, spec.definitions].flatMap((named) => Object.keys(named ?? {})),
  ];
}

/** Why a parameter cannot be given this name, if it cannot. */
export function newNameFault(
  document: CaseDocument,
  name: string,
  system?: System,
): string | undefined {
  if (takenNames(document, system).includes(name)) return `The name ${quote(name)} is taken.`;
  return name ? nameFault(name) : 'Give the parameter a name.';
}

export function withNewParameter(document: CaseDocument, system?: System): CaseDocument {
  let name = 'a';
  for (let count = 2; newNameFault(document, name, system); count++) name = `a${count}`;
  return setField(document, `parameters.${name}`, 1);
}

/** Changes every formula that names a parameter, those of the other parameters too. */
function inFormulas(
  document: CaseDocument,
  name: string,
  change: (formula: string) => Written,
): Omit<CaseDocument, 'parameters'> & { parameters: [string, Written][] } {
  const changed = (value: Written): Written =>
    typeof value === 'string' && namesIn(value).includes(name) ? change(value) : value;
  return {
    ...(mapFormulas(document, '', changed) as CaseDocument),
    parameters: Object.entries(document.parameters ?? {}).map(([key, value]) => [
      key,
      changed(value),
    ]),
  };
}

/** The parameter keeps its place, since each may name only those before it. */
export function withParameterRenamed(
  document: CaseDocument,
  old: string,
  name: string,
): CaseDocument {
  const changed = inFormulas(document, old, (formula) => renameIn(formula, old, name));
  const entries = changed.parameters.map(([key, value]) => [key === old ? name : key, value]);
  return { ...changed, parameters: Object.fromEntries(entries) };
}

/** The formulas that named the parameter take its value, so that the case stays the same. */
export function withoutParameter(document: CaseDocument, name: string): CaseDocument {
  const problems: Problem[] = [];
  const value = readParameters(document.parameters, problems).get(name);
  const isSound =
    value !== undefined && !problems.some(({ field }) => field === `parameters.${name}`);
  const changed = inFormulas(document, name, (text) => {
    if (!isSound) return text;
    return text.trim() === name
      ? value
      : renameIn(text, name, value < 0 ? `(${value})` : `${value}`);
  });
  const entries = changed.parameters.filter(([key]) => key !== name);
  const rest = { ...changed, parameters: Object.fromEntries(entries) };
  return entries.length > 0 ? rest : setField(rest, 'parameters', undefined);
}
