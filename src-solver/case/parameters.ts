import { InputError, type Problem } from '../base/errors';
import { collect, inField } from '../base/problems';
import { quote } from '../base/wording';
import { parseNumber } from '../formula';
import { isFreeName } from '../formula/parse';
import { compileWithRoots } from '../formula/roots';
import { substitute, type Substitution } from '../formula/tokens';
import { DISSIPATION_NAMES } from '../schemes/dissipation';
import { OMEGA_RULES } from '../schemes/omega';
import type { System, SystemSpec } from '../systems/system';
import { isRecord } from './document';

/*
 * A case's `parameters` are put into its formulas as numbers before anything else reads them, so
 * that no other part of the solver needs to know of them.
 */

export type NamedNumbers = ReadonlyMap<string, number>;

export const MOST_PARAMETERS = 100;
const RESERVED = ['x', 't', 's', 'bed', ...DISSIPATION_NAMES];

/** Text that is no formula. */
const WORDS =
  /^(\$schema|name|version|parameters|figure|time\.stepper|boundary\.\w+|system\.(type|variables|reflected)(\.\d+)?|schemes\.\d+\.(id|flux|form|reconstruction|mean|stepper))$/;
/** Long lists of plain numbers, and what is checked by itself. */
const PASSED_OVER = /^(parameters|figure|grid\.faces|initial\.table)$/;
/** The numbers that may also name the constants of the system, as every formula of x may. */
const STATES_AND_TIMES = /^(initial\.(x0|left|right)|time\.(end|outputs)|grid\.xm)/;

const asText = (numbers: NamedNumbers) => (name: string) =>
  numbers.has(name) ? `(${numbers.get(name)})` : undefined;

/** A formula with numbers in the place of these names. */
export const withNumbers = (formula: string, numbers: NamedNumbers): string =>
  substitute(formula, asText(numbers)).text;

/** The numbers of a system that formulas may name: its constants, or a custom law's parameters. */
export function namedConstants(spec: SystemSpec): Map<string, number> {
  const entries = Object.entries(spec).flatMap(([name, value]): [string, unknown][] =>
    typeof value === 'object' && !Array.isArray(value) ? Object.entries(value) : [[name, value]],
  );
  return new Map(
    entries.filter((entry): entry is [string, number] => typeof entry[1] === 'number'),
  );
}

export function nameFault(name: string): string | undefined {
  if (RESERVED.includes(name)) return `${quote(name)} has a meaning in formulas already.`;
  if (!isFreeName(name)) return `${quote(name)} cannot be a name in a formula.`;
  return undefined;
}

function evaluated(formula: string): number {
  if (!/\broot\s*\(/.test(formula)) return parseNumber(formula);
  const value = compileWithRoots(formula, [])([]);
  if (Number.isFinite(value)) return value;
  throw new InputError({
    message: 'This has no value: an equation keeps its sign from low to high, or is not finite.',
  });
}

/** Evaluates the parameters in their order, each of which may name those before it. */
export function readParameters(written: unknown, problems: Problem[]): NamedNumbers {
  const numbers = new Map<string, number>();
  const entries = isRecord(written) ? Object.entries(written).slice(0, MOST_PARAMETERS) : [];
  for (const [name, value] of entries) {
    const [field, fault] = [`parameters.${name}`, nameFault(name)];
    if (fault) problems.push({ field, message: `${fault} Choose another name.` });
    else if (typeof value === 'number') numbers.set(name, value);
    else if (typeof value === 'string') {
      const evaluate = (): number => evaluated(withNumbers(value, numbers));
      // A faulty one still gets a value, so that the formulas that name it are not blamed too.
      numbers.set(name, collect(problems, () => inField(field, evaluate)) ?? 1);
    }
  }
  return numbers;
}

/** Parameters that would hide a name of the system. */
export function clashes(parameters: NamedNumbers, spec: SystemSpec, system: System): Problem[] {
  const constants = namedConstants(spec);
  const ofLaw = [spec.variables ?? [], Object.keys(spec.definitions ?? {})].flat();
  const taken = [...system.variables.map(({ key }) => key), ...ofLaw];
  return [...parameters]
    .filter(([name, value]) => taken.includes(name) || (constants.get(name) ?? value) !== value)
    .map(([name]) => ({
      field: `parameters.${name}`,
      message: `The system uses the name ${quote(name)} already. Choose another name.`,
    }));
}

/** A copy of the part of a document at `path`, with each formula that may name a parameter changed. */
export function mapFormulas(
  value: unknown,
  path: string,
  change: (formula: string, path: string) => unknown,
): unknown {
  if (typeof value === 'string') {
    const isRule = path.endsWith('.omega') && OMEGA_RULES.some((rule) => rule === value);
    return isRule || WORDS.test(path) ? value : change(value, path);
  }
  if (typeof value !== 'object' || value === null || PASSED_OVER.test(path)) return value;
  // No formula lies deeper than a coefficient of a scheme.
  if (path.split('.').length > 3) return value;
  const inside = (key: string | number, entry: unknown): unknown =>
    mapFormulas(entry, path ? `${path}.${key}` : String(key), change);
  if (Array.isArray(value)) return value.map((entry, index) => inside(index, entry));
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, inside(key, entry)]));
}

/** Puts numbers into the formulas of a document, and finds the places of problems in what was typed. */
export class ParameterSubstitution {
  private readonly changed = new Map<string, Substitution>();

  constructor(private readonly parameters: NamedNumbers) {}

  apply(value: unknown, path: string, constants: NamedNumbers = new Map()): unknown {
    return mapFormulas(value, path, (text, field) => this.inFormula(text, field, constants));
  }

  asTyped = (problem: Problem): Problem => {
    const { span, field = '' } = problem;
    const origin = this.changed.get(field)?.origin;
    return span && origin ? { ...problem, span: [origin(span[0]), origin(span[1])] } : problem;
  };

  private inFormula(text: string, path: string, constants: NamedNumbers): string {
    const numbers = STATES_AND_TIMES.test(path)
      ? new Map([...constants, ...this.parameters])
      : this.parameters;
    if (numbers.size === 0) return text;
    const substitution = substitute(text, asText(numbers));
    this.changed.set(path, substitution);
    return substitution.text;
  }
}
