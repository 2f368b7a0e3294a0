import { InputError } from '../../base/errors';
import { quote, suggest } from '../../base/wording';
import type { Table } from './builder';

/** The user's word on the columns, by key: a name, a number from 1, or null for none. */
export type ColumnMap = Record<string, string | number | null>;

/** The index of the column for `x` and for each quantity, by key. A quantity may have none. */
export type ColumnChoice = Record<string, number | undefined>;

const MOST_NAMES_SHOWN = 12;

export function listColumns({ columns }: Table, indices = [...columns.keys()]): string {
  const names = indices.slice(0, MOST_NAMES_SHOWN).map((index) => quote(columns[index].name));
  return names.join(', ') + (indices.length > MOST_NAMES_SHOWN ? ', …' : '');
}

/** Reads `x=1,rho=Density,u=`. A comma that no `key=` follows is part of a name. */
export function parseColumnMap(text: string): ColumnMap {
  const entries = text.split(/,(?=\s*[\p{L}\w]+\s*=)/u).map((entry) => {
    const [, key, column] = /^\s*([\p{L}\w]+)\s*=(.*)$/su.exec(entry) ?? [];
    if (key) return [key, column.trim() || null];
    throw new InputError({ message: 'Write it like x=1,rho=Density, with names or numbers.' });
  });
  return Object.fromEntries(entries);
}

function refuse(message: string): never {
  throw new InputError({ field: 'map', message });
}

function findColumn(table: Table, asked: string | number): number {
  const text = String(asked);
  const names = table.columns.map(({ name }) => name);
  const number = /^\d+$/.test(text) ? Number(text) : NaN;
  if (number >= 1 && number <= names.length) return number - 1;
  const where = (test: (name: string) => boolean): number[] =>
    [...names.keys()].filter((index) => test(names[index]));
  const found = names.includes(text)
    ? where((name) => name === text)
    : where((name) => name.toLowerCase() === text.toLowerCase());
  if (found.length === 1) return found[0];
  if (found.length > 1) refuse(`Several columns are named ${quote(text)}. Give its number.`);
  refuse(
    `There is no column ${quote(text)}. Give a number from 1 to ${names.length}, or one of ${listColumns(table)}.`,
  );
}

/** The columns that a map names, for those of the `keys` that it has. */
export function mappedColumns(table: Table, keys: string[], map: ColumnMap): ColumnChoice {
  if (typeof map !== 'object' || map === null) refuse('Must be an object, such as { x: 1 }.');
  return Object.fromEntries(
    Object.entries(map).map(([key, asked]) => {
      if (!keys.includes(key)) refuse(`There is no variable ${quote(key)}. ${suggest(key, keys)}`);
      return [key, asked === null ? undefined : findColumn(table, asked)];
    }),
  );
}
