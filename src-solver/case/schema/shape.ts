import * as z from 'zod/mini';
import type { Problem } from '../../base/errors';
import { collect } from '../../base/problems';
import { SYSTEMS } from '../../systems';
import { SIDES } from '../../systems/boundaries';
import type { System, SystemFamily, SystemSpec } from '../../systems/system';
import { CASE_VERSION, type Case } from '../case';
import { isRecord } from '../document';
import { figureSchema } from '../../case/figure/schema';
import { clashes, namedConstants, ParameterSubstitution, readParameters } from '../parameters';
import { completeSchemes, type GivenScheme } from '../schemes';
import { schemes } from './scheme';
import { evenGrid, header, listedGrid, time } from './sections';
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
  sound?: {
    checked: Case;
    system: System;
    givenSchemes: GivenScheme[];
    /** Moves the span of a later problem to where it is in the formula as it was typed. */
    asTyped(problem: Problem): Problem;
  };
}

const MOST_SCHEMAS = 32;
const schemas = new Map<string, Schema<Body>>();
const systemSchemas = new Map<string, Schema<SystemSpec>>();

function remembered<Value>(store: Map<string, Value>, key: string, make: () => Value): Value {
  if (store.size > MOST_SCHEMAS) store.clear();
  const value = store.get(key) ?? make();
  store.set(key, value);
  return value;
}

const has = (section: unknown, key: string): boolean => isRecord(section) && key in section;

type Body = Omit<Case, 'system' | 'schemes' | 'parameters'> & { schemes: GivenScheme[] };

/** The keys present choose between the forms of a section, so messages are about the form meant. */
function caseSchema(document: Record<string, unknown>, system?: System): Schema<Body> {
  const isListed = has(document.grid, 'faces');
  const initial =
    (['formulas', 'table'] as const).find((key) => has(document.initial, key)) ?? 'x0';
  const [left, right] = SIDES.map((side) =>
    isRecord(document.boundary) && isRecord(document.boundary[side]) ? 'formulas' : 'kind',
  );
  const names = system?.variables.map(({ key, sign }, k) => [key, sign, system.totals[k]]);
  return remembered(schemas, String([isListed, initial, left, right, names]), () => {
    const data = dataSchemas(system);
    const whole = object({
      ...header,
      system: z.optional(z.unknown()),
      grid: isListed ? listedGrid : evenGrid,
      initial: data.initial[initial],
      source: z.optional(data.source),
      exact: z.optional(data.exact),
      boundary: z.prefault(object({ left: data.boundary[left], right: data.boundary[right] }), {
        left: undefined,
        right: undefined,
      }),
      time,
      schemes,
      figure: z.optional(z.lazy(figureSchema)),
    });
    return converted(whole, (value) => {
      delete value.$schema;
      delete value.figure;
      return value as Body;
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
  ['form', 'schemes.0.form, for the first scheme'],
  ['reconstruction', 'schemes.0.reconstruction, for the first scheme'],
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
    const message = 'A case must be an object in {…} with system, grid, initial and time.';
    return { problems: [{ message }], isDocument: false };
  }
  if (Number(typeof document.version === 'object' ? 0 : document.version) > CASE_VERSION) {
    const message = `This case has format version ${document.version}, which is newer than this Wavefan reads (${CASE_VERSION}). Update Wavefan to open it.`;
    return { problems: [{ field: 'version', message }], isDocument: false };
  }
  const problems: Problem[] = [];
  const parameters = readParameters(document.parameters, problems);
  const substitution = new ParameterSubstitution(parameters);
  const head = specSchema(document.system).safeParse({
    system: substitution.apply(document.system, 'system'),
  });
  const spec = head.data?.system;
  const family = SYSTEMS.find(({ type }) => type === spec?.type);
  const system = spec && collect(problems, () => family?.define(spec));
  if (spec && system) problems.push(...clashes(parameters, spec, system));
  const rest = substitution.apply(
    { ...document, system: undefined },
    '',
    spec && namedConstants(spec),
  );
  const body = caseSchema(document, system).safeParse(rest);
  const issues = [head, body].flatMap(({ error }) => error?.issues ?? []);
  problems.push(...issues.flatMap(toProblems).map((problem) => withHome(problem, family)));
  const { asTyped } = substitution;
  const reading = {
    problems: problems.map(asTyped),
    system,
    isDocument: issues.every(({ code }) => code === 'custom'),
  };
  if (!spec || !system || !body.data || problems.length > 0) return reading;
  const law = { hasEntropy: !system.whyNoEntropy, isNonConvex: false };
  const checked: Case = {
    ...body.data,
    ...(document.parameters !== undefined && { parameters: Object.fromEntries(parameters) }),
    system: spec,
    schemes: completeSchemes(body.data.schemes, law),
  };
  return { ...reading, sound: { checked, system, givenSchemes: body.data.schemes, asTyped } };
}
