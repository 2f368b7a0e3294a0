import * as z from 'zod/mini';
import type { Problem } from '../../base/errors';
import { collect } from '../../base/problems';
import { SYSTEMS } from '../../systems';
import type { System, SystemFamily, SystemSpec, Variable } from '../../systems/system';
import { CASE_VERSION, type Case } from '../case';
import { isRecord } from '../document';
import { evenGrid, header, listedGrid, settings } from './sections';
import { dataSchemas, systemSchema } from './system';
import { choice, converted, dictionary, object, toProblems, type Schema } from './values';

/** What the values of a document show when each is taken alone. */
interface Reading {
  problems: Problem[];
  /** Whether its keys and their types make it a `CaseDocument`, whatever its values. */
  isDocument: boolean;
  /** Present where the `system` has no problems, whatever the rest has. */
  system?: System;
  /** Present where there are no problems. */
  sound?: { checked: Case; system: System };
}

const MOST_SCHEMAS = 32;
const schemas = new Map<string, Schema<Case>>();
const systemSchemas = new Map<string, Schema<SystemSpec>>();

function remembered<Value>(store: Map<string, Value>, key: string, make: () => Value): Value {
  if (store.size > MOST_SCHEMAS) store.clear();
  const value = store.get(key) ?? make();
  store.set(key, value);
  return value;
}

const has = (section: unknown, key: string): boolean => isRecord(section) && key in section;

/** The keys present choose between the forms of a section, so messages are about the form meant. */
function caseSchema(
  document: Record<string, unknown>,
  variables?: readonly Variable[],
): Schema<Case> {
  const [isListed, isFormulas] = [has(document.grid, 'faces'), has(document.initial, 'formulas')];
  const key = `${isListed} ${isFormulas} ${variables?.map(({ key, sign }) => `${key}:${sign}`)}`;
  return remembered(schemas, key, () => {
    const { riemann, formulas, exact } = dataSchemas(variables);
    const whole = object({
      ...header,
      system: z.optional(z.unknown()),
      grid: isListed ? listedGrid : evenGrid,
      initial: isFormulas ? formulas : riemann,
      exact: z.optional(exact),
      ...settings,
    });
    return converted(whole, (value) => {
      delete value.$schema;
      return value as Case;
    });
  });
}

function specSchema(system: unknown): Schema<{ system: SystemSpec }> {
  const family = SYSTEMS.find(({ type }) => isRecord(system) && type === system.type);
  const types = SYSTEMS.map(({ type }) => type);
  const schema = family
    ? remembered(systemSchemas, family.type, () => systemSchema(family))
    : z.pipe(dictionary(z.unknown()), z.object({ type: choice(types) }));
  return z.object({ system: schema });
}

/** The short names that a study varies, which are easily given to `--set` too. */
const HOMES = new Map([
  ['cells', 'grid.cells'],
  ['cfl', 'time.cfl'],
  ['flux', 'schemes.0.flux, for the first scheme'],
  ['omega', 'schemes.0.omega, for the first scheme'],
]);

/** Other codes list B1 with the states, and the nearest known key there, B2, would mislead. */
function withHome(problem: Problem, family?: SystemFamily): Problem {
  const home = HOMES.get(problem.field ?? '');
  if (home) return { ...problem, message: `Unknown key. Give it as ${home}.` };
  const key = /^(?:initial\.\w+\.)?(\w+)$/.exec(problem.field ?? '')?.[1];
  if (!family?.constants.some((constant) => constant.key === key)) return problem;
  return { ...problem, message: `${key} is a constant of the system. Give it as system.${key}.` };
}

export function readShape(document: unknown): Reading {
  if (!isRecord(document)) {
    const message = 'A case must be an object in {…} with system, grid, initial, time and schemes.';
    return { problems: [{ message }], isDocument: false };
  }
  if (Number(typeof document.version === 'object' ? 0 : document.version) > CASE_VERSION) {
    const message = `This case has format version ${document.version}, which is newer than this Wavefan reads (${CASE_VERSION}). Update Wavefan to open it.`;
    return { problems: [{ field: 'version', message }], isDocument: false };
  }
  const problems: Problem[] = [];
  const head = specSchema(document.system).safeParse(document);
  const spec = head.data?.system;
  const family = SYSTEMS.find(({ type }) => type === spec?.type);
  const system = spec && collect(problems, () => family?.define(spec));
  const body = caseSchema(document, system?.variables).safeParse(document);
  const issues = [head, body].flatMap(({ error }) => error?.issues ?? []);
  problems.push(...issues.flatMap(toProblems).map((problem) => withHome(problem, family)));
  return {
    problems,
    system,
    isDocument: issues.every(({ code }) => code === 'custom'),
    sound: spec && system && body.data && { checked: { ...body.data, system: spec }, system },
  };
}
