import { POSITION_NAMES, plainName } from './column-names';
import { findSplitter, SPLITTERS, type Splitter } from './dialect';
import type { Line } from './lines';
import { isNumber } from './number';

/** How a table is laid out, as its first lines show. */
export interface Layout {
  split: Splitter;
  /** The number of columns that hold something, and with the empty ones on the right. */
  width: number;
  paddedWidth: number;
  names?: string[];
  /** The number of the line on which the rows start. */
  firstRow: number;
}

export const filledWidth = (fields: readonly string[]): number =>
  fields.findLastIndex((field) => field !== '') + 1;

const countNumbers = (fields: readonly string[]): number => fields.filter(isNumber).length;

function commonest(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return [...new Set(values)].reduce((best, value) => (count(value) >= count(best) ? value : best));
}

/** The nearest line above the rows that names each column, at best one that names a position. */
function findHeader(
  above: readonly Line[],
  { split, width, paddedWidth }: Omit<Layout, 'firstRow'>,
): { line: number; names: string[] } | undefined {
  const candidates = above.flatMap(({ number, text }) => {
    const names = [split, ...SPLITTERS]
      .map((splitter) => splitter(text))
      .find((fields) => filledWidth(fields) >= width && filledWidth(fields) <= paddedWidth);
    return names && !isNumber(names[0]) ? [{ line: number, names }] : [];
  });
  const placed = candidates.findLast(({ names }) =>
    names.some((name) => POSITION_NAMES.includes(plainName(name))),
  );
  return placed ?? candidates.at(-1);
}

/** Undefined where no line has two numbers. */
export function findLayout(head: readonly Line[]): Layout | undefined {
  const content = head.filter(({ isComment }) => !isComment);
  const split = findSplitter(content.map(({ text }) => text));
  const lines = content.map(({ number, text }) => ({ number, fields: split(text) }));
  const rows = lines.filter(({ fields }) => countNumbers(fields) >= 2);
  if (rows.length === 0) return undefined;
  const [width, paddedWidth, numbers] = [
    filledWidth,
    (fields: string[]) => fields.length,
    countNumbers,
  ].map((measure) => commonest(rows.map(({ fields }) => measure(fields))));
  const typical =
    rows.find(({ fields }) => filledWidth(fields) === width && countNumbers(fields) === numbers) ??
    rows[0];
  const shape = { split, width, paddedWidth };
  const header = findHeader(
    head.filter(({ number }) => number < typical.number),
    shape,
  );
  // A damaged first row must be reported, not passed over as a title.
  const first = lines.find(
    ({ number, fields }) =>
      number > (header?.line ?? 0) &&
      (isNumber(fields[0]) || 2 * countNumbers(fields) >= fields.length),
  );
  return {
    ...shape,
    names: header?.names,
    firstRow: Math.min((first ?? typical).number, typical.number),
  };
}
