import { InputError, type Problem } from '../../base/errors';
import { quote, suggest } from '../../base/wording';
import { isFreeName } from '../../formula/parse';

export const CUSTOM_TYPE = 'custom';

/** A conservation law as formulas of its conserved variables. */
export type CustomSpec<Parameter = number> = {
  type: typeof CUSTOM_TYPE;
  variables: string[];
  parameters: Record<string, Parameter>;
  /** Named formulas, such as a pressure, that the others may use. */
  definitions: Record<string, string>;
  flux: string[];
  entropy: string;
  entropyFlux: string;
  /** The least and the greatest of these must enclose all wave speeds. */
  speeds: string[];
  /** Variables, or formulas of them, that must stay positive. */
  positive: string[];
  /** The variables that change sign in a mirror. Without it the law has no wall. */
  reflected?: string[];
};

const LONGEST_NAME = 40;

/** The names that formulas may use, in the order of their inputs. */
export function formulaNames({
  variables,
  parameters,
  definitions,
}: CustomSpec<unknown>): string[] {
  return [...variables, ...Object.keys(parameters), ...Object.keys(definitions)];
}

/** Why a new name cannot join those that are taken, if it cannot. */
export function nameFault(name: string, taken: readonly string[]): string | undefined {
  if (taken.includes(name)) return `The name ${quote(name)} is given twice.`;
  if (name === 'x' || name === 't')
    return `${name} stands for ${name === 'x' ? 'position' : 'time'}. Choose another name.`;
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name) || name.length > LONGEST_NAME) {
    return `${quote(name)} is not a name. Use up to ${LONGEST_NAME} letters, digits and _, a letter first.`;
  }
  // Variables are the keys of states and results, where they must not meet what all objects have.
  const isReserved = !isFreeName(name) || name in Object.prototype;
  return isReserved ? `${quote(name)} is reserved. Choose another name.` : undefined;
}

/** Checks all but the formulas. */
export function checkOutline(spec: CustomSpec): void {
  const { variables, parameters, definitions, flux, speeds, reflected = [] } = spec;
  const fields = [
    ...variables.map((_, index) => `variables.${index}`),
    ...Object.keys(parameters).map((name) => `parameters.${name}`),
    ...Object.keys(definitions).map((name) => `definitions.${name}`),
  ];
  const problems: Problem[] = [];
  const note = (field: string, message: string | false | undefined): void => {
    if (message) problems.push({ field: `system.${field}`, message });
  };
  formulaNames(spec).forEach((name, k, names) =>
    note(fields[k], nameFault(name, names.slice(0, k))),
  );
  note('variables', variables.length === 0 && 'At least one variable is needed.');
  note(
    'flux',
    flux.length !== variables.length &&
      `Needs a formula for each of the ${variables.length} variables, but has ${flux.length}.`,
  );
  note('speeds', speeds.length === 0 && 'Needs a formula for the slowest and the fastest wave.');
  reflected.forEach((name, index) =>
    note(
      `reflected.${index}`,
      !variables.includes(name) && `${quote(name)} is no variable. ${suggest(name, variables)}`,
    ),
  );
  if (problems.length > 0) throw new InputError(...problems);
}
