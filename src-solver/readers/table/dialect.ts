import Papa from 'papaparse';
import { isNumber } from './number';

/** Splits a line of a table into its trimmed fields. */
export type Splitter = (line: string) => string[];

function splitAt(delimiter: string): Splitter {
  return (line) => {
    const fields = line.includes('"')
      ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? [])
      : line.split(delimiter);
    return fields.map((field) => field.trim().replace(/^"(.*)"$/, '$1'));
  };
}

/** A unit in brackets stays with the name before it. */
const splitAtSpaces: Splitter = (line) =>
  Array.from(
    line.matchAll(/"([^"]*)"|\S+(?: (?:\([^()]*\)|\[[^[\]]*\])(?=\s|$))?/g),
    ([field, quoted]) => quoted ?? field,
  );

/** For aligned names that have spaces of their own. */
export const splitAtGaps: Splitter = (line) => line.trim().split(/\s{2,}|\t/);

export const filledWidth = (fields: readonly string[]): number =>
  fields.findLastIndex((field) => field !== '') + 1;

export const SPLITTERS: readonly Splitter[] = [...'\t;,|'].map(splitAt).concat(splitAtSpaces);

/** A wrong delimiter cuts decimal commas into whole numbers and leaves the true one among them. */
const RUN_OF_NUMBERS = /^[-+\d.]+[\s;][-+\d.\s;]*\d$/;

function score(lines: readonly string[][]): number {
  // Where all lines have as many fields, an empty one is a gap in the data, not alignment.
  const widths = new Set(lines.map(({ length }) => length).filter((length) => length > 1));
  const worth = (field: string): number => {
    if (field === '') return widths.size === 1 ? 0 : -1;
    return isNumber(field) ? 4 : RUN_OF_NUMBERS.test(field) ? -8 : -1;
  };
  const rows = lines.filter((fields) => fields.filter(isNumber).length >= 2);
  return rows.flat().reduce((sum, field) => sum + worth(field), 0);
}

/** The splitter that finds the most numbers and the least else in these lines. */
export function findSplitter(lines: readonly string[]): Splitter {
  const scores = SPLITTERS.map((split) => score(lines.map(split)));
  return SPLITTERS[scores.indexOf(Math.max(...scores))];
}
