import { substitute } from '../formula/tokens';
import { CUSTOM_TYPE } from '../systems/custom/spec';
import { CASE_VERSION } from './case';
import { isRecord, type CaseDocument, type StateDocument, type SystemDocument } from './document';
import { PRESETS } from './presets';

/* A case whose law is being typed. */

const NEW_NAME = 'My own law';

export const BLANK_LAW: CaseDocument = {
  version: CASE_VERSION,
  name: NEW_NAME,
  system: { type: CUSTOM_TYPE, variables: ['u'], flux: [''] },
  grid: { xmin: -1, xmax: 1, cells: 200 },
  initial: { x0: 0, left: { u: 1 }, right: { u: 0 } },
  time: { end: 0.25 },
  schemes: [{}],
};

export const LAW_EXAMPLES = PRESETS.filter(({ document }) => document.system.type === CUSTOM_TYPE);

const totalsOf = ({ variables }: SystemDocument): string[] =>
  Array.isArray(variables) ? variables.map(String) : [];

const variablesOf = (system: SystemDocument): string[] =>
  isRecord(system.primitives) ? Object.keys(system.primitives) : totalsOf(system);

/** Names that keep their number have been renamed. Otherwise some were added or removed. */
function renaming(before: string[], after: string[]): Map<string, string> {
  if (before.length === after.length) return new Map(before.map((old, k) => [old, after[k]]));
  return new Map(after.map((name) => [name, name]));
}

function rekeyed<Value>(record: Record<string, Value>, names: Map<string, string>): typeof record {
  return Object.fromEntries(
    [...names].flatMap(([old, name]) => (Object.hasOwn(record, old) ? [[name, record[old]]] : [])),
  );
}

const equationsOf = ({ variables, flux, definitions = {} }: SystemDocument): string =>
  JSON.stringify([variables, flux, definitions]);

/**
 * Puts in an edited law. The data follow a variable that is renamed, added or removed. An example
 * whose equations change is another law, so it loses its name and its exact solution.
 */
export function withLaw(document: CaseDocument, system: SystemDocument): CaseDocument {
  const [totals, variables] = [totalsOf, variablesOf].map((namesOf) =>
    renaming(namesOf(document.system), namesOf(system)),
  );
  const follow = <Value>(state: Record<string, Value>): typeof state => rekeyed(state, variables);
  const inFormulas = (formulas: StateDocument): StateDocument =>
    Object.fromEntries(
      Object.entries(formulas).map(([key, text]) => [
        key,
        typeof text === 'string' ? substitute(text, (name) => variables.get(name)).text : text,
      ]),
    );
  const { initial, exact, source, boundary, ...rest } = document;
  const conditions = Object.entries(boundary ?? {}).map(([side, condition]) => [
    side,
    typeof condition === 'object' ? inFormulas(follow(condition)) : condition,
  ]);
  const leavesExample =
    PRESETS.some(({ title }) => title === document.name) &&
    equationsOf(system) !== equationsOf(document.system);
  return {
    ...rest,
    ...(leavesExample && { name: NEW_NAME }),
    system,
    initial:
      'formulas' in initial
        ? { formulas: follow(initial.formulas) }
        : 'table' in initial
          ? { table: { x: initial.table.x, ...follow(initial.table) } }
          : { ...initial, left: follow(initial.left), right: follow(initial.right) },
    ...(exact && !leavesExample && { exact: follow(exact) }),
    ...(source && { source: inFormulas(rekeyed(source, totals)) }),
    ...(boundary && { boundary: Object.fromEntries(conditions) }),
  };
}
