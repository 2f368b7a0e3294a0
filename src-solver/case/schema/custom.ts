import * as z from 'zod/mini';
import { LIMITS } from '../../base/limits';
import { CUSTOM_TYPE, type CustomSpec } from '../../systems/custom/spec';
import {
  described,
  dictionary,
  formula,
  limited,
  list,
  number,
  object,
  text,
  type Schema,
} from './values';

function few<Value>(what: string, description: string, schema: Schema<Value>): Schema<Value> {
  const most = LIMITS.customVariables;
  const message = `More than the limit of ${most} ${what} in a custom law.`;
  return described(description, limited(most, message, schema));
}

export function customSchema(): Schema<CustomSpec> {
  return object({
    type: described('A law given by formulas', z.literal(CUSTOM_TYPE)),
    variables: few('variables', 'The names of the conserved variables.', list(text)),
    parameters: z._default(few('parameters', 'Named numbers.', dictionary(number())), {}),
    definitions: z._default(
      few('definitions', 'Named formulas, which others may use.', dictionary(formula)),
      {},
    ),
    flux: few('variables', 'The flux of each variable.', list(formula)),
    entropy: described(
      'A convex entropy S. Without it a scalar law has u²/2, and a system only the classical form.',
      z.optional(formula),
    ),
    entropyFlux: described('Its flux F, with dF = dS/dq · df.', z.optional(formula)),
    speeds: z.optional(
      few(
        'speeds',
        'The least and the greatest must enclose all wave speeds. Without it they come from the flux.',
        list(formula),
      ),
    ),
    positive: z._default(
      few('conditions', 'Variables or formulas that must stay positive.', list(formula)),
      [],
    ),
    reflected: z.optional(
      few('variables', 'The variables that change sign at a wall.', list(text)),
    ),
    primitives: z.optional(
      few(
        'variables',
        'The variables of initial data, slopes and plots, as formulas of the conserved ones.',
        dictionary(formula),
      ),
    ),
    conserved: z.optional(
      few('variables', 'Each conserved variable as a formula of the primitives.', list(formula)),
    ),
  });
}
