import { greatest, least } from '../base/extremes';
import { formatNumber } from '../base/format';
import type { Profile } from '../base/profile';
import { formatCount } from '../base/wording';
import type { Case } from '../case/case';
import { gridExtent } from '../case/grid';
import { errorNorms, overshoot, totalVariation } from '../run/measures';
import { sampleReference } from '../run/reference';
import type { Norms, Reference, RunSummary } from '../run/result';
import { cellAverages } from './averages';
import { cellsAround } from './cells';
import { waveFindings } from './findings';

/** How another code's result measures up at the case's end time. */
export interface ProfileErrors extends Pick<RunSummary, 'errors' | 'totalVariation' | 'overshoot'> {
  name: string;
  /** The rows inside the domain. A node on a boundary counts as half a cell. */
  cells: number;
  /** Against the next coarser table. A variable whose error is only rounding has none. */
  orders: Record<string, Partial<Norms>>;
  /** Sentences on a shock in the wrong place, a plateau at the wrong level, errors that stay. */
  findings: string[];
}

export interface Comparison<Entry extends ProfileErrors = ProfileErrors> {
  case: Case;
  reference: Reference;
  /** In the order in which they were given. */
  tables: Entry[];
}

interface Measured {
  entry: ProfileErrors;
  /** The variables whose errors are more than rounding. */
  inexact: string[];
}

/** As shares of a variable's size. A constant is taken to be printed with as few as five digits. */
const ROUNDING = { varying: 1e-13, constant: 1e-4 };
/** As a share of the domain, by which a printed position may miss a boundary. */
const ON_BOUNDARY = 1e-9;
/** Half the order of a first-order scheme at a contact, which is the lowest of a sound code. */
const STALLED_ORDER = 0.25;
/** Grids that differ less give an order that is mostly noise. */
const TELLING_REFINEMENT = 1.4;

/** Without the rows beyond the boundaries, such as ghost cells. */
function insideDomain({ x, values }: Profile, { grid }: Case): Profile & { cells: number } {
  const [xmin, xmax] = gridExtent(grid);
  const slack = ON_BOUNDARY * (xmax - xmin);
  const start = x.findLastIndex((at) => at < xmin - slack) + 1;
  const end = x.findLastIndex((at) => at <= xmax + slack) + 1;
  const nodes = [x[start] - xmin, xmax - x[end - 1]].filter((gap) => gap <= slack).length;
  const columns = Object.entries(values).map(([key, all]) => [key, all.subarray(start, end)]);
  return {
    x: x.subarray(start, end),
    values: Object.fromEntries(columns),
    cells: Math.max(end - start - nodes / 2, 0),
  };
}

function measure(
  problem: Case,
  reference: Reference,
  table: { name: string; profile: Profile },
  averages: boolean,
): Measured {
  const { cells, ...profile } = insideDomain(table.profile, problem);
  const entry: ProfileErrors = {
    name: table.name,
    cells,
    errors: {},
    orders: {},
    totalVariation: {},
    overshoot: {},
    findings: [],
  };
  const inexact: string[] = [];
  if (cells === 0) return { entry, inexact };
  const { faces, widths } = cellsAround(profile.x, problem.grid);
  const expected = averages
    ? cellAverages(problem, reference, faces)
    : (sampleReference(problem, reference, profile.x, problem.time.end) ?? {});
  const largest = greatest(Object.values(expected).map((all) => greatest(all.map(Math.abs))));
  for (const [key, values] of Object.entries(profile.values)) {
    entry.totalVariation[key] = totalVariation(values);
    if (!Object.hasOwn(expected, key)) continue;
    entry.errors[key] = errorNorms(values, expected[key], widths);
    entry.overshoot[key] = overshoot(values, expected[key]);
    const [low, high] = [least(expected[key]), greatest(expected[key])];
    const size = Math.max(-low, high);
    const isConstant = high - low <= ROUNDING.varying * size;
    const rounding = isConstant ? ROUNDING.constant * size : ROUNDING.varying * size;
    if (entry.errors[key].linf > (rounding || ROUNDING.varying * largest)) inexact.push(key);
  }
  if (reference.riemann) entry.findings = waveFindings(problem, reference.riemann, profile);
  return { entry, inexact };
}

/** Gives the finer table its orders p, for errors ∝ cells⁻ᵖ. */
function addOrders({ entry: coarse, inexact }: Measured, { entry: fine, ...rest }: Measured): void {
  for (const key of inexact.filter((other) => rest.inexact.includes(other))) {
    const order = (norm: keyof Norms): number =>
      Math.log(coarse.errors[key][norm] / fine.errors[key][norm]) /
      Math.log(fine.cells / coarse.cells);
    fine.orders[key] = { l1: order('l1'), l2: order('l2'), linf: order('linf') };
  }
}

function stallFindings(coarse: ProfileErrors, fine: ProfileErrors): string[] {
  const stalled = Object.entries(fine.orders).flatMap(([key, { l1 = Infinity }]) =>
    l1 < STALLED_ORDER ? [`${formatNumber(l1, 2)} in ${key}`] : [],
  );
  // Where a shock falls in its cell can spoil the order of one variable on one pair of grids.
  const isStalled = 2 * stalled.length > Object.keys(fine.orders).length;
  if (!isStalled || fine.cells < TELLING_REFINEMENT * coarse.cells) return [];
  const grids = `from ${formatCount(coarse.cells)} to ${formatCount(fine.cells)} cells`;
  return [
    `It does not converge to this solution: ${grids} the L1 order is ${stalled.join(', ')}. Check the constants, the initial states and the time.`,
  ];
}

/** Whether the tables can be one code at several resolutions: no two have the same. */
export function isConvergenceSeries({ tables }: Pick<Comparison, 'tables'>): boolean {
  const counts = new Set(tables.map(({ cells }) => cells));
  return tables.length > 1 && counts.size === tables.length && !counts.has(0);
}

/** The errors of each profile, at its own positions and with its own cell widths. */
export function compareProfiles(
  problem: Case,
  reference: Reference,
  profiles: readonly { name: string; profile: Profile }[],
  { averages = false } = {},
): Comparison {
  const measured = profiles.map((table) => measure(problem, reference, table, averages));
  const tables = measured.map(({ entry }) => entry);
  if (isConvergenceSeries({ tables })) {
    const series = measured.toSorted((a, b) => a.entry.cells - b.entry.cells);
    series.slice(1).forEach((fine, k) => addOrders(series[k], fine));
    const [coarse, fine] = series.slice(-2).map(({ entry }) => entry);
    fine.findings.unshift(...stallFindings(coarse, fine));
  }
  return { case: problem, reference, tables };
}
