import * as z from 'zod/mini';
import { CUSTOM_TYPE } from '../../systems/custom/spec';
import type {
  Constant,
  SystemFamily,
  SystemSpec,
  SystemValue,
  Variable,
} from '../../systems/system';
import type { Case, RiemannData } from '../case';
import { customSchema } from './custom';
import {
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
  if (constant.kind === 'formula of x') return z._default(formula, constant.default);
  const value = number(constant.above, constant.below);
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

/** Why a variable cannot have this value, if it cannot. */
export function valueFault({ sign }: Variable, value: number): string | undefined {
  if (!Number.isFinite(value)) return 'Must be a finite number';
  if (sign === 'positive' && value <= 0) return 'Must be positive';
  return sign === 'non-negative' && value < 0 ? 'Must not be negative' : undefined;
}

function stateValue(variable: Variable): Schema<number> {
  return converted(written('a number'), (text) => {
    const value = toNumber(text);
    const fault = valueFault(variable, value);
    return fault ? refuse(`${fault}, but is ${value}.`) : value;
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

interface DataSchemas {
  riemann: Schema<RiemannData>;
  formulas: Schema<Case['initial']>;
  exact: Schema<Record<string, string | undefined>>;
}

/** Without `variables`, as when the system is itself at fault, any names pass. */
export function dataSchemas(variables?: readonly Variable[]): DataSchemas {
  const state = variables
    ? byVariable(variables, (one) => (one.sign ? stateValue(one) : z._default(stateValue(one), 0)))
    : dictionary(number());
  const formulas = variables
    ? byVariable(variables, ({ sign }) => (sign ? formula : z._default(formula, '0')))
    : dictionary(formula);
  const x0 = described('Cells whose centre is at or below it take the left state.', number());
  return {
    riemann: object({ x0, left: state, right: state }),
    formulas: object({ formulas: described('A formula of x for each variable.', formulas) }),
    exact: described(
      'The exact solution, as formulas of x and t.',
      variables ? byVariable(variables, () => z.optional(formula)) : dictionary(formula),
    ),
  };
}
