/* Which plot of a case's solution is meant. `buildPlot` draws it, in the app and on the command line. */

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
