/* Which plot of a case's solution is meant. `buildPlot` draws it, in the app and on the command line. */
import * as z from 'zod/mini';
import { described, limited, list, object } from '../schema/values';

export const PLOT_MODES = [
  'profiles',
  'surfaces',
  'difference',
  'phase',
  'entropy',
  'waves',
  'xt',
  'convergence',
] as const;
export type PlotMode = (typeof PLOT_MODES)[number];

export const MOST_QUANTITIES = 64;
export const MOST_TIMES = 64;

export interface PlotSpec {
  mode: PlotMode;
  /**
   * Each is a variable, a named quantity, a formula or `name=formula`. A phase plane has the first
   * along x and the second along y, and an x–t map shows the first.
   */
  quantities?: readonly string[];
  /** The end time by default. Profiles, surfaces and differences take several. */
  times?: readonly number[];
  /** The id of the only scheme to draw. An x–t map shows the first by default, other plots all. */
  scheme?: string;
  /** Of the overlays' convergence plot. */
  norm?: 'l1' | 'l2' | 'linf';
}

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
