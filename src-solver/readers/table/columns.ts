import { InputError, type Problem } from '../../base/errors';
import type { Profile } from '../../base/profile';
import type { Quantity } from '../../base/quantity';
import { quote } from '../../base/wording';
import type { Column, Table } from './builder';
import { listColumns, mappedColumns, type ColumnChoice, type ColumnMap } from './column-map';
import {
  logarithmIn,
  nameWords,
  orientationOf,
  otherNames,
  plainName,
  POSITIONS,
  withAxisLetters,
  type Orientation,
} from './column-names';
import { risingOrder } from './row-order';

/** What a column may hold. An `indirect` one is no variable, and is passed over if in doubt. */
export interface TableQuantity extends Quantity {
  indirect?: boolean;
}

export interface ColumnMatch {
  /** The best guess. */
  choice: ColumnChoice;
  /** Why the user must confirm it. With none, the names are plain. */
  doubts: Problem[];
  orientation: Orientation;
}

/** A column that the map leaves free. */
interface Candidate {
  index: number;
  name: string;
  /** Of the name, or of what it is the logarithm of. */
  plain: string;
  firstWord: string;
  isLogarithm: boolean;
}

function candidatesOf(table: Table, keys: string[], mapped: ColumnChoice): Candidate[] {
  const taken = Object.values(mapped);
  const names = table.columns.map(({ name }) => name);
  return withAxisLetters(names).flatMap((lettered, index) => {
    const isKey = keys.includes(names[index]);
    const name = isKey ? names[index] : lettered;
    const logarithm = isKey ? undefined : logarithmIn(name);
    if (taken.includes(index) || (logarithm && !logarithm.base)) return [];
    const words = nameWords(logarithm?.of ?? name);
    return [{ index, name, plain: words.join(''), firstWord: words[0], isLogarithm: !!logarithm }];
  });
}

/** The first group that is not empty, without its logarithms if it has anything else. */
function surest(groups: Candidate[][]): Candidate[] {
  const group = groups.find(({ length }) => length > 0) ?? [];
  const linear = group.filter(({ isLogarithm }) => !isLogarithm);
  return linear.length > 0 ? linear : group;
}

/** A slice of a larger mesh keeps its other coordinates, which are constant. */
function positionGroups({ columns }: Table, free: Candidate[], keys: string[]): Candidate[][] {
  const ownNames = keys.map(plainName);
  const groups = [
    free.filter(({ name }) => name === 'x'),
    ...POSITIONS.map(({ names }) =>
      free.filter(({ plain }) => names.includes(plain) && !ownNames.includes(plain)),
    ),
  ];
  const varies = ({ index }: Candidate): boolean =>
    columns[index].values.some((value, _, all) => value !== all[0]);
  return [...groups.map((group) => group.filter(varies)), ...groups];
}

/** The names that each quantity may go by, in groups from the surest. */
function namesOf(
  quantities: readonly TableQuantity[],
  orientation: Orientation,
): Map<string, string[][]> {
  const others = otherNames(orientation);
  // Along another axis, B2 and its like are the table's components, not ours.
  const isTurned = (key: string): boolean =>
    orientation.axes[0] !== 0 && /^(B\d|momentum_[xyz])$/.test(key);
  const ownNames = quantities.flatMap(({ key }) => (isTurned(key) ? [] : plainName(key)));
  return new Map(
    quantities.map(({ key, symbol, subscript = '', title, indirect }) => {
      const [sure = [], ...rest] = others.get(key) ?? [];
      if (isTurned(key)) return [key, [[], sure]];
      const labels = indirect ? [] : [symbol + subscript, title].map(plainName);
      const groups = [[...labels, ...sure], ...rest];
      const foreign = groups.map((names) => names.filter((name) => !ownNames.includes(name)));
      return [key, [[plainName(key)], ...foreign]];
    }),
  );
}

/** Finds the position and the quantities among the columns: by the map, or else by their names. */
export function matchColumns(
  table: Table,
  quantities: readonly TableQuantity[],
  map: ColumnMap = {},
): ColumnMatch {
  const keys = quantities.map(({ key }) => key);
  const choice = mappedColumns(table, ['x', ...keys], map);
  const free = candidatesOf(table, keys, choice);
  const doubts: Problem[] = [];
  const settle = (key: string, sure: Candidate[], likely: Candidate[]): void => {
    if (Object.hasOwn(map, key)) return;
    const indices = (sure.length > 0 ? sure : likely).map(({ index }) => index);
    choice[key] = indices[0];
    if (sure.length === 1 || indices.length === 0) return;
    const message = `It is not certain which column is ${key}: ${listColumns(table, indices)}.`;
    doubts.push({ message });
  };

  const likelyX = free.filter(({ firstWord }) => POSITIONS[0].names.includes(firstWord));
  settle('x', surest(positionGroups(table, free, keys)), likelyX);
  const lettered = withAxisLetters(table.columns.map(({ name }) => name));
  const orientation = orientationOf(lettered[choice.x ?? -1] ?? '');
  const wanted = namesOf(quantities, orientation);
  const known = [...wanted.values(), ...otherNames(orientation).values()].flat(2);
  const rest = free.filter(({ index }) => index !== choice.x);
  for (const { key, indirect } of quantities) {
    const groups = wanted.get(key) ?? [];
    const isOwn = (name: string): boolean => keys.includes(name) && !!wanted.get(name)?.[0].length;
    const sure = surest([
      rest.filter(({ name }) => name === key && isOwn(name)),
      ...groups.map((names) =>
        rest.filter(({ name, plain }) => !isOwn(name) && names.includes(plain)),
      ),
    ]);
    const likely = rest.filter(
      ({ plain, firstWord }) => !known.includes(plain) && groups.flat().includes(firstWord),
    );
    if (!indirect) settle(key, sure, likely);
    else if (sure.length === 1 && !table.columns[sure[0].index].fault) settle(key, sure, []);
  }

  if (choice.x === undefined && !Object.hasOwn(map, 'x')) {
    choice.x = 0;
    doubts.push({ message: `No column is named x. The columns are ${listColumns(table)}.` });
  }
  return { choice, doubts, orientation };
}

/** The values of a column that is used for `key`. Throws an `InputError` at a bad entry. */
export function columnValues({ name, values, fault }: Column, key: string): Float64Array {
  if (fault) throw new InputError(fault);
  const logarithm = name === key ? undefined : logarithmIn(name);
  if (!logarithm) return values;
  const { base = NaN } = logarithm;
  const powers = values.map((value) => base ** value);
  if (logarithm.base && powers.every(Number.isFinite)) return powers;
  const cause = logarithm.base
    ? 'is too large for one'
    : 'does not say its base: write log10 or ln';
  throw new InputError({
    message: `The column ${quote(name)} is named as a logarithm, but ${cause}.`,
  });
}

/** The chosen columns, sorted by position. Throws an `InputError` that names a bad entry's line. */
export function toProfile(
  table: Table,
  variables: readonly Quantity[],
  choice: ColumnChoice,
): Profile {
  const [position, ...chosen] = ['x', ...variables.map(({ key }) => key)].flatMap((key) => {
    const column = table.columns[choice[key] ?? -1];
    return column ? [{ key, values: columnValues(column, key) }] : [];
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
