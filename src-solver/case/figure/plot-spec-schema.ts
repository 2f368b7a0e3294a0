import * as z from 'zod/mini';
import { described, limited, list, object } from '../schema/values';
import { MOST_QUANTITIES, MOST_TIMES, PLOT_MODES } from './plot-spec';

const text = z.string('Must be text in "…".');
const time = z.number('Must be a number.').check(z.gte(0, 'Must not be negative.'));

export const plotSpec = object({
  mode: z.enum(PLOT_MODES),
  quantities: z.optional(
    described(
      'Variables, named quantities, or formulas such as "e=p/((gamma-1)*rho)".',
      limited(MOST_QUANTITIES, 'Too many quantities.', list(text)),
    ),
  ),
  times: z.optional(limited(MOST_TIMES, 'Too many times.', list(time))),
  scheme: z.optional(described('The id of the only scheme to draw.', text)),
  norm: z.optional(z.enum(['l1', 'l2', 'linf'], 'Must be l1, l2 or linf.')),
});
