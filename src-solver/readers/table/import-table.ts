import { describeProblem, InputError, type Problem } from '../../base/errors';
import { quote } from '../../base/wording';
import type { Case } from '../../case/case';
import { initialState } from '../../case/initial';
import { defineSystem } from '../../systems';
import type { System } from '../../systems/system';
import type { Table } from './builder';
import { listColumns, type ColumnMap } from './column-map';
import { COMPONENT_KEYS, logarithmIn, plainName } from './column-names';
import { columnValues, matchColumns, toProfile, type ColumnMatch } from './columns';
import { conservedKeys, convert, tableQuantities, type Reading } from './conversion';
import { atOneTime, endOf, startOf } from './times';
import {
  extentWarnings,
  fitsDomain,
  logarithmWarnings,
  timeWarnings,
  valueWarnings,
} from './warnings';

export interface ImportOptions {
  map?: ColumnMap;
  /** Takes the table as initial data: at its own time, or its latest, and with every variable. */
  anyTime?: boolean;
  /** The time at which such a table is wanted, where that is known. */
  startTime?: number;
}

/** A table in the variables of a case. `columns` has `x` and each variable of the profile. */
export interface ImportedTable extends Reading {
  time?: number;
}

/** In metres. */
const LENGTH_UNITS = new Map([
  ['km', 1e3],
  ['cm', 1e-2],
  ['mm', 1e-3],
  ['μm', 1e-6],
  ['um', 1e-6],
]);
/** How near to 1 the product of a density and a specific volume is, printed with few digits. */
const RECIPROCAL = 1e-3;
/** PyClaw's MHD solver has B1 among its variables, after the energy. */
const NORMAL_FIELD_SLOT = 5;

/** Runs `work`, and names the file in the problems that it throws. */
export function inFile<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const texts = error.problems.map(describeProblem);
    throw new InputError(
      ...texts.map((text) => ({ message: text.startsWith(name) ? text : `${name}: ${text}` })),
    );
  }
}

/** What the form of a file says of its columns, where they have no names. */
function impliedMap({ holdsConserved, columns }: Table, system: System): ColumnMap {
  const keys = conservedKeys(system);
  if (keys.includes('B2') && columns.length === keys.length + 2)
    keys.splice(NORMAL_FIELD_SLOT, 0, 'B1');
  if (!holdsConserved || columns.length !== keys.length + 1) return {};
  return Object.fromEntries(keys.map((key, k) => [key, k + 2]));
}

/** The key of a velocity whose column, a bare V, is 1/ρ and not the case's velocity. */
function specificVolume(table: Table, { choice }: ColumnMatch, problem: Case): string | undefined {
  const system = defineSystem(problem.system);
  const [x, rho] = [choice.x, choice.rho].map((index) => table.columns[index ?? -1]?.values);
  if (!x || !rho?.some((value) => value !== rho[0])) return undefined;
  return system.variables.find(({ key }, k) => {
    const { name = '', values } = table.columns[choice[key] ?? -1] ?? {};
    if (plainName(name) !== 'v' || name === key) return false;
    const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) < RECIPROCAL;
    const isInflow = isNear(values[0], initialState(problem, system)(x[0])[k]);
    return !isInflow && values.every((value, i) => isNear(value, 1 / rho[i]));
  })?.key;
}

/** The columns that `importTable` would take, and what must be settled by a map first. */
export function matchTable(
  table: Table,
  problem: Case,
  map: ColumnMap = {},
): ColumnMatch & { warnings: string[] } {
  const system = defineSystem(problem.system);
  const quantities = tableQuantities(system);
  const match = matchColumns(table, quantities, map);
  const { choice, doubts } = match;
  const isEmpty = (): boolean => quantities.every(({ key }) => choice[key] === undefined);
  if (isEmpty() && Object.keys(map).length === 0)
    Object.assign(choice, matchColumns(table, quantities, impliedMap(table, system)).choice);

  const warnings = logarithmWarnings(table);
  const mistaken = specificVolume(table, match, problem);
  if (mistaken && !Object.hasOwn(map, mistaken)) {
    const column = listColumns(table, [choice[mistaken] ?? 0]);
    warnings.push(
      `The column ${column} is 1/rho, a specific volume, so it is not taken for ${mistaken}.`,
    );
    choice[mistaken] = undefined;
  }
  if (isEmpty() && !quantities.some(({ key }) => Object.hasOwn(map, key))) {
    const keys = system.variables.map(({ key }) => key).join(', ');
    const message = `No column is named after a variable (${keys}). The columns are ${listColumns(table)}.`;
    doubts.push(...[message, ...warnings].map((text) => ({ message: text })));
  }
  return { ...match, warnings };
}

function refuseDoubts(doubts: Problem[], example: string): void {
  const message = `Say which is which, by name or by number from 1, as in --map ${example}.`;
  if (doubts.length > 0) throw new InputError(...doubts, { message });
}

/** Positions in metres, where the name gives another unit and only so do they fit the domain. */
function inMetres(x: Float64Array, name: string, problem: Case, notes: string[]): Float64Array {
  const unit = /[\s_[(/]\s*(\p{L}m)\s*[\])]?$/iu.exec(name.normalize('NFKC'))?.[1].toLowerCase();
  const size = LENGTH_UNITS.get(unit ?? '');
  if (!size || fitsDomain(x.toSorted(), problem)) return x;
  const scaled = x.map((at) => (size < 1 ? at / Math.round(1 / size) : at * size));
  if (!fitsDomain(scaled.toSorted(), problem)) return x;
  notes.push(`x is converted from ${unit} to m, in which it fits the case’s domain.`);
  return scaled;
}

/** Turns the components back, and says which columns are not taken as they are named. */
function describeColumns(reading: Reading, used: string[], { orientation }: ColumnMatch): void {
  const { profile, columns, notes } = reading;
  const renamed = used.filter((key) => columns[key] !== key);
  const pairs = renamed.map((key) => {
    const base = logarithmIn(columns[key])?.base;
    const power = base ? `${base === 10 ? 10 : 'e'} to the power of ` : '';
    return `${key} is ${power}${quote(columns[key])}`;
  });
  if (pairs.length > 0) notes.push(`${pairs.join(', ')}.`);
  if (orientation.axes[0] === 0) return;
  const reversed = COMPONENT_KEYS[orientation.reversed ?? -1]?.filter((key) => profile.values[key]);
  for (const key of reversed ?? []) profile.values[key] = profile.values[key].map((v) => 0 - v);
  const signs = reversed?.length ? `, with the sign of ${reversed.join(' and ')} changed` : '';
  notes.push(`The tube runs along ${quote(columns.x)}, so the components are turned back${signs}.`);
}

/** Initial data need the densities, pressures and depths. Warns of the others, which start at 0. */
function checkInitialData(found: string[], { variables }: System, causes: string[]): string[] {
  const lacking = variables.filter(({ key }) => !found.includes(key));
  if (lacking.length === 0) return [];
  const named = (some: typeof lacking): string => some.map(({ key }) => key).join(', ');
  const needed = lacking.filter(({ sign }) => sign);
  if (needed.length === 0)
    return [`No column gives ${named(lacking)}, so 0 is taken as the initial value.`];
  const message = `Initial data need a column for each of these too: ${named(needed)}.`;
  throw new InputError(...[...causes, message].map((text) => ({ message: text })));
}

/** A table as a profile of a case's variables. Throws an `InputError` if its columns are in doubt. */
export function importTable(
  whole: Table,
  problem: Case,
  options: ImportOptions = {},
): ImportedTable {
  const { map = {}, anyTime, startTime } = options;
  const system = defineSystem(problem.system);
  const keys = system.variables.map(({ key }) => key);
  const match = matchTable(whole, problem, map);
  const { choice, warnings } = match;
  refuseDoubts(match.doubts, `x=1,${keys[0]}=2`);
  const wanted = anyTime ? startOf(startTime) : endOf(problem);
  const table = atOneTime(whole, Object.values(choice), wanted);

  const profile = toProfile(table, tableQuantities(system), choice);
  const columns = Object.fromEntries(
    ['x', ...Object.keys(profile.values)].map((key) => [key, table.columns[choice[key] ?? 0].name]),
  );
  const reading = { profile, columns, notes: [...(table.notes ?? [])], warnings };
  describeColumns(reading, ['x', ...keys.filter((key) => profile.values[key])], match);
  profile.x = inMetres(profile.x, columns.x, problem, reading.notes);
  convert(reading, problem, system, Object.keys(map));
  const found = keys.filter((key) => Object.hasOwn(profile.values, key));
  const overflow = found.find((key) => !profile.values[key].every(Number.isFinite));
  if (found.length === 0 || overflow) {
    const message = overflow
      ? `${overflow} is too large to be stored.`
      : 'No variable can be found.';
    throw new InputError(...[...warnings, message].map((text) => ({ message: text })));
  }
  return {
    profile: {
      x: profile.x,
      values: Object.fromEntries(found.map((key) => [key, profile.values[key]])),
    },
    columns: Object.fromEntries(['x', ...found].map((key) => [key, columns[key]])),
    time: table.time,
    notes: reading.notes,
    warnings: [
      ...timeWarnings(table, wanted),
      ...(anyTime ? checkInitialData(found, system, warnings) : []),
      ...extentWarnings(profile, problem),
      ...valueWarnings(reading, problem, system),
      ...warnings,
    ],
  };
}

/** The positions of a table in the order of its rows. Its other columns do not matter. */
export function importPositions(
  whole: Table,
  problem: Case,
  map: ColumnMap = {},
): Pick<Reading, 'notes' | 'warnings'> & { x: Float64Array } {
  const { choice, doubts } = matchColumns(whole, [], Object.hasOwn(map, 'x') ? { x: map.x } : {});
  if (whole.columns.length > 1) refuseDoubts(doubts, 'x=1');
  const table = atOneTime(whole, [choice.x], endOf(problem));
  const column = table.columns[choice.x ?? 0];
  const notes = [
    ...(table.notes ?? []),
    ...(column.name === 'x' ? [] : [`x is ${quote(column.name)}.`]),
  ];
  const x = inMetres(columnValues(column, 'x'), column.name, problem, notes);
  return { x, notes, warnings: timeWarnings(table, endOf(problem)) };
}
