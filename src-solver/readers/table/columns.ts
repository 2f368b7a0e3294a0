import { InputError, type Problem } from '../../base/errors';
import type { Profile } from '../../base/profile';
import type { Quantity } from '../../base/quantity';
import { formatBriefly, quote } from '../../base/wording';
import type { Case } from '../../case/case';
import { gridExtent } from '../../case/grid';
import { nameWords, OTHER_NAMES, plainName, POSITION_NAMES } from './column-names';
import type { Table } from './table';

/** The index of the column for `x` and for each variable, by key. A variable may have none. */
export type ColumnChoice = Record<string, number | undefined>;

interface ColumnMatch {
  /** The best guess. */
  choice: ColumnChoice;
  /** Why the user must confirm it. With none, the names are plain. */
  doubts: Problem[];
}

const MOST_NAMES_SHOWN = 12;
/** Tables state their time with few digits. */
const TIME_TOLERANCE = 1e-4;

function listColumns({ columns }: Table, indices: readonly number[]): string {
  const names = indices.slice(0, MOST_NAMES_SHOWN).map((index) => quote(columns[index].name));
  return names.join(', ') + (indices.length > MOST_NAMES_SHOWN ? ', …' : '');
}

/** Finds the position and the system's variables among the columns, by their names. */
export function matchColumns(table: Table, variables: readonly Quantity[]): ColumnMatch {
  const keys = variables.map(({ key }) => key);
  const ownNames = keys.map(plainName);
  const wanted = new Map([
    ['x', POSITION_NAMES.filter((name) => !ownNames.includes(name))],
    ...variables.map(({ key, symbol, subscript = '', title }): [string, string[]] => {
      const others = [symbol + subscript, title].map(plainName).concat(OTHER_NAMES.get(key) ?? []);
      return [key, [plainName(key), ...others.filter((name) => !ownNames.includes(name))]];
    }),
  ]);
  const all = table.columns.map((_, index) => index);
  const where = (test: (name: string) => boolean): number[] =>
    all.filter((index) => test(table.columns[index].name));
  const known = [...wanted.values()].flat();
  const choice: ColumnChoice = {};
  const doubts: Problem[] = [];

  for (const [key, names] of wanted) {
    const spelt = where((name) => name === key);
    const named = where((name) => !keys.includes(name) && names.includes(plainName(name)));
    const sure = spelt.length > 0 ? spelt : named;
    const likely = where(
      (name) => !known.includes(plainName(name)) && names.includes(nameWords(name)[0]),
    );
    const candidates = sure.length > 0 ? sure : likely;
    choice[key] = candidates[0];
    if (sure.length === 1 || candidates.length === 0) continue;
    const message = `It is not certain which column is ${key}: ${listColumns(table, candidates)}. Name one of them ${key}.`;
    doubts.push({ message });
  }

  const found = `The columns are ${listColumns(table, all)}.`;
  if (choice.x === undefined) {
    choice.x = 0;
    doubts.push({ message: `No column is named x. ${found}` });
  }
  if (keys.every((key) => choice[key] === undefined)) {
    doubts.push({ message: `No column is named after a variable (${keys.join(', ')}). ${found}` });
  }
  return { choice, doubts };
}

/** The rows in the order of rising position. Two rows in a row may share one, to draw a jump. */
function risingOrder(x: Float64Array, lines: Uint32Array): Uint32Array {
  const order = Uint32Array.from(x.keys());
  if (x[0] > x[x.length - 1]) order.reverse();
  if (order.some((row, k) => k > 0 && x[row] < x[order[k - 1]])) order.sort((a, b) => x[a] - x[b]);
  const repeat = order.findIndex(
    (row, k) =>
      x[row] === x[order[k - 1]] &&
      (Math.abs(row - order[k - 1]) > 1 || x[row] === x[order[k - 2]]),
  );
  if (repeat < 0) return order;
  const [first, second] = [lines[order[repeat - 1]], lines[order[repeat]]].sort((a, b) => a - b);
  const message = `The position ${x[order[repeat]]} is on line ${first} too. A table must hold one profile at one time.`;
  throw new InputError({ line: second, message });
}

/** The chosen columns, sorted by position. Throws an `InputError` that names a bad entry's line. */
export function toProfile(
  table: Table,
  variables: readonly Quantity[],
  choice: ColumnChoice,
): Profile {
  const [position, ...chosen] = ['x', ...variables.map(({ key }) => key)].flatMap((key) => {
    const column = table.columns[choice[key] ?? -1];
    if (column?.fault) throw new InputError(column.fault);
    return column ? [{ key, values: column.values }] : [];
  });
  if (position?.key !== 'x' || chosen.length === 0) {
    throw new InputError({ message: 'Choose a column for x and for at least one variable.' });
  }
  if (table.lines.length < 2)
    throw new InputError({ message: 'A profile needs at least two rows.' });
  const order = risingOrder(position.values, table.lines);
  const sorted = (values: Float64Array): Float64Array =>
    new Float64Array(order).map((row) => values[row]);
  const x = sorted(position.values);
  // The far side of a jump moves on by the least amount, so that positions rise strictly.
  for (let k = 1; k < x.length; k++) {
    if (x[k] <= x[k - 1])
      x[k] = x[k - 1] + (Math.abs(x[k]) || x[x.length - 1] - x[0]) * Number.EPSILON;
  }
  return { x, values: Object.fromEntries(chosen.map(({ key, values }) => [key, sorted(values)])) };
}

/** Signs that a table belongs to another problem than the case. */
export function tableWarnings({ time }: Table, { x }: Profile, checked: Case): string[] {
  const { end } = checked.time;
  const [xmin, xmax] = gridExtent(checked.grid);
  const last = x.length - 1;
  const isShort = 2 * x[0] - x[1] > xmin || 2 * x[last] - x[last - 1] < xmax;
  const span = (from: number, to: number): string =>
    `${formatBriefly(from)} to ${formatBriefly(to)}`;
  return [
    ...(time !== undefined && Math.abs(time - end) > TIME_TOLERANCE * end
      ? [`The table is for t = ${time}, but the case ends at t = ${formatBriefly(end)}.`]
      : []),
    ...(isShort
      ? [`The table covers x = ${span(x[0], x[last])}, but the case ${span(xmin, xmax)}.`]
      : []),
  ];
}
