import type { Profile } from '../../base/profile';
import { formatBriefly, quote } from '../../base/wording';
import type { Case } from '../../case/case';
import { gridExtent } from '../../case/grid';
import type { System } from '../../systems/system';
import type { Table } from './builder';
import { isVariableName, logarithmIn } from './column-names';
import type { Reading } from './conversion';
import { isSameTime, type WantedTime } from './times';

/* Signs that a table belongs to another problem than the case, or does not hold what it seems to. */

/** Ghost cells are a smaller share of the rows than this. */
const MOST_OUTSIDE = 0.25;
const SAME_FIELD = 1e-3;

/** Whether rising positions reach both boundaries, and not far beyond them. */
export function fitsDomain(x: Float64Array, { grid }: Case): boolean {
  const [xmin, xmax] = gridExtent(grid);
  const last = x.length - 1;
  const slack = (xmax - xmin) * 1e-6;
  const outside = x.filter((at) => at < xmin - slack || at > xmax + slack).length;
  const reaches = 2 * x[0] - x[1] <= xmin + slack && 2 * x[last] - x[last - 1] >= xmax - slack;
  return reaches && outside <= MOST_OUTSIDE * x.length;
}

export function timeWarnings({ time }: Table, wanted?: WantedTime): string[] {
  if (time === undefined || !wanted || isSameTime(time, wanted.time)) return [];
  return [`The table is for t = ${time}, but ${wanted.reason} t = ${formatBriefly(wanted.time)}.`];
}

export function extentWarnings({ x }: Pick<Profile, 'x'>, problem: Case): string[] {
  if (fitsDomain(x, problem)) return [];
  const [covered, domain] = [[x[0], x[x.length - 1]], gridExtent(problem.grid)].map((range) =>
    range.map(formatBriefly).join(' to '),
  );
  return [`The table covers x = ${covered}, but the case ${domain}.`];
}

export function valueWarnings(reading: Reading, problem: Case, { variables }: System): string[] {
  const { profile, columns } = reading;
  const { x, values } = profile;
  const negative = variables.flatMap(({ key, sign }) => {
    const row = sign && values[key] ? values[key].findIndex((value) => value < 0) : -1;
    if (row < 0) return [];
    return `${key} is negative: ${formatBriefly(values[key][row])} at x = ${formatBriefly(x[row])}, from the column ${quote(columns[key])}.`;
  });
  const { B1 } = problem.system;
  if (typeof B1 !== 'number' || !values.B1) return negative;
  const scale = Math.hypot(B1, values.B2?.[0] ?? 0, values.B3?.[0] ?? 0);
  const other = values.B1.find((value) => Math.abs(value - B1) > SAME_FIELD * scale);
  if (other === undefined) return negative;
  return [
    ...negative,
    `The normal field ${quote(columns.B1)} is ${formatBriefly(other)}, but the case has B1 = ${formatBriefly(B1)}, in units where the magnetic pressure is B²/2.`,
  ];
}

export function logarithmWarnings({ columns }: Table): string[] {
  return columns.flatMap(({ name }) => {
    const logarithm = logarithmIn(name);
    if (!logarithm || logarithm.base || !isVariableName(logarithm.of)) return [];
    return `The column ${quote(name)} is not used: it is a logarithm, and does not say its base. Write log10 or ln.`;
  });
}
