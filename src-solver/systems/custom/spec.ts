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
  /** Without it a scalar law has u²/2, and a system has none. */
  entropy?: string;
  /** A scalar law does without it. */
  entropyFlux?: string;
  /** The least and the greatest of these must enclose all wave speeds. The flux gives them too. */
  speeds?: string[];
  /** Variables, or formulas of them, that must stay positive. */
  positive: string[];
  /** The variables that change sign in a mirror. Without it the law has no wall. */
  reflected?: string[];
  /** The variables of initial data, slopes and plots, as formulas of the conserved ones. */
  primitives?: Record<string, string>;
  /** The way back: each conserved variable as a formula of the primitive ones. */
  conserved?: string[];
};

const LONGEST_NAME = 40;

/** A variable such as a density may be both conserved and primitive. */
const ownPrimitives = ({ variables, primitives = {} }: CustomSpec<unknown>): string[] =>
  Object.keys(primitives).filter(
    (name) => !variables.includes(name) || String(primitives[name]).trim() !== name,
  );

/** The names that formulas may use. */
export function formulaNames(spec: CustomSpec<unknown>): string[] {
  const { variables, parameters, definitions } = spec;
  return [
    ...variables,
    ...Object.keys(parameters),
    ...Object.keys(definitions),
    ...ownPrimitives(spec),
  ];
}

/** The variables in which states are given and shown. */
export const stateNames = ({ variables, primitives }: CustomSpec<unknown>): string[] =>
  primitives ? Object.keys(primitives) : variables;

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
  const { variables, parameters, definitions, entropy, entropyFlux, reflected = [] } = spec;
  const fields = [
    ...variables.map((_, index) => `variables.${index}`),
    ...Object.keys(parameters).map((name) => `parameters.${name}`),
    ...Object.keys(definitions).map((name) => `definitions.${name}`),
    ...ownPrimitives(spec).map((name) => `primitives.${name}`),
  ];
  const problems: Problem[] = [];
  const note = (field: string, message: string | false | undefined): void => {
    if (message) problems.push({ field: `system.${field}`, message });
  };
  formulaNames(spec).forEach((name, k, names) => {
    const isBoth = fields[k].startsWith('primitives.') && variables.includes(name);
    const fault = isBoth
      ? `This differs from the conserved variable ${name}, so it needs a name of its own.`
      : nameFault(name, names.slice(0, k));
    note(fields[k], fault);
  });
  note('variables', variables.length === 0 && 'At least one variable is needed.');
  const oneEach = (field: string, formulas: object = []): void => {
    const count = Object.keys(formulas).length;
    note(
      field,
      count !== variables.length &&
        `Needs a formula for each of the ${variables.length} variables, but has ${count}.`,
    );
  };
  oneEach('flux', spec.flux);
  if (spec.primitives || spec.conserved) {
    oneEach('primitives', spec.primitives);
    oneEach('conserved', spec.conserved);
  }
  note(
    'entropy',
    entropy === undefined &&
      entropyFlux !== undefined &&
      'An entropy flux needs its entropy. Give both, or neither.',
  );
  note(
    'entropyFlux',
    entropy !== undefined &&
      entropyFlux === undefined &&
      variables.length > 1 &&
      'The entropy of a system needs its flux. Give both, or neither.',
  );
  reflected.forEach((name, index) =>
    note(
      `reflected.${index}`,
      !variables.includes(name) && `${quote(name)} is no variable. ${suggest(name, variables)}`,
    ),
  );
  if (problems.length > 0) throw new InputError(...problems);
}
