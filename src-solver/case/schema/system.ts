import * as z from 'zod/mini';
import { BOUNDARY_KINDS, type Boundary } from '../../systems/boundaries';
import { CUSTOM_TYPE } from '../../systems/custom/spec';
import type {
  Constant,
  System,
  SystemFamily,
  SystemSpec,
  SystemValue,
  Variable,
} from '../../systems/system';
import type { Case, RiemannData } from '../case';
import { DEFAULTS } from '../defaults';
import { valueFault } from '../initial';
import { customSchema } from './custom';
import { tableSchema } from './table';
import {
  choice,
  converted,
  described,
  dictionary,
  flag,
  formula,
  number,
  object,
  refuse,
  toNumber,
  written,
  type Schema,
} from './values';

/* The parts of a case that follow from a system's constants and variables. */

function constantSchema(constant: Constant): Schema<SystemValue | undefined> {
  if (constant.kind === 'switch') return z._default(flag, constant.default);
  if (constant.kind === 'formula of x') {
    return constant.default === undefined
      ? z.optional(formula)
      : z._default(formula, constant.default);
  }
  const value = number(constant.above, constant.below, constant.atLeast);
  if (constant.optional) return z.optional(value);
  return constant.default === undefined ? value : z._default(value, constant.default);
}

export function systemSchema({ type, title, constants }: SystemFamily): Schema<SystemSpec> {
  if (type === CUSTOM_TYPE) return customSchema();
  const keys = constants.map((constant): [string, Schema<SystemValue | undefined>] => [
    constant.key,
    described(constant.title, constantSchema(constant)),
  ]);
  return object({ type: described(title, z.literal(type)), ...Object.fromEntries(keys) });
}

function stateValue(variable: Variable): Schema<number> {
  return converted(written('a number'), (text) => {
    const value = toNumber(text);
    const fault = valueFault(variable, value);
    const hint = value === 0 ? ' A run cannot start from a vacuum: use a small value.' : '';
    return fault ? refuse(`${fault}, but is ${value}.${hint}`) : value;
  });
}

function byVariable<Value>(
  variables: readonly Variable[],
  schema: (variable: Variable) => Schema<Value>,
): Schema<Record<string, Value>> {
  return object(
    Object.fromEntries(
      variables.map((variable) => [variable.key, described(variable.title, schema(variable))]),
    ),
  );
}

/** Formulas for some of these names. Without `names`, any pass. */
function someFormulas(
  names?: readonly Pick<Variable, 'key' | 'title'>[],
): Schema<Record<string, string>> {
  if (!names) return dictionary(formula);
  const optional = names.map(({ key, title }) => [key, described(title, z.optional(formula))]);
  return converted(object(Object.fromEntries(optional)), (given) =>
    Object.fromEntries(
      Object.entries(given).flatMap(([key, text]) =>
        typeof text === 'string' ? [[key, text]] : [],
      ),
    ),
  );
}

interface DataSchemas {
  /** By the key that tells each kind from the others. */
  initial: Record<'x0' | 'formulas' | 'table', Schema<Case['initial']>>;
  boundary: Record<'kind' | 'formulas', Schema<Boundary>>;
  source: Schema<Record<string, string>>;
  exact: Schema<Record<string, string>>;
}

/** Without a system, as when that is itself at fault, any names pass. */
export function dataSchemas(system?: Pick<System, 'variables' | 'totals'>): DataSchemas {
  const variables = system?.variables;
  const state = variables
    ? byVariable(variables, (one) => (one.sign ? stateValue(one) : z._default(stateValue(one), 0)))
    : dictionary(number());
  const formulas = variables
    ? byVariable(variables, ({ sign }) => (sign ? formula : z._default(formula, '0')))
    : dictionary(formula);
  const x0 = described('Cells whose centre is at or below it take the left state.', number());
  const riemann: Schema<RiemannData> = object({ x0, left: state, right: state });
  const table = described(
    'x and a list for each variable, interpolated linearly.',
    tableSchema(variables),
  );
  return {
    initial: {
      x0: riemann,
      formulas: object({ formulas: described('A formula of x for each variable.', formulas) }),
      table: object({ table }),
    },
    boundary: {
      kind: z._default(choice(BOUNDARY_KINDS), DEFAULTS.boundary),
      formulas: described(
        'Formulas of t for some variables. The others follow the flow inside.',
        someFormulas(variables),
      ),
    },
    source: described(
      'For some totals, what is added in unit time: a formula of x, t and the variables.',
      someFormulas(system?.totals.map((key) => ({ key, title: `The source of ${key}` }))),
    ),
    exact: described('The exact solution, as formulas of x and t.', someFormulas(variables)),
  };
}
