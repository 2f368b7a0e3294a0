import { filledWidth, findSplitter } from './dialect';
import { findHeader, type Header, type Shape } from './header';
import type { Line } from './lines';
import { isNumber } from './number';

/** How a table is laid out, as its first lines show. */
export interface Layout extends Shape {
  header?: Header;
  /** The number of the line on which the rows start. */
  firstRow: number;
}

const countNumbers = (fields: readonly string[]): number => fields.filter(isNumber).length;

function commonest(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return [...new Set(values)].reduce((best, value) => (count(value) >= count(best) ? value : best));
}

/** Undefined where no line has so many numbers. */
export function findLayout(head: readonly Line[], fewestNumbers: number): Layout | undefined {
  const content = head.filter(({ isComment }) => !isComment);
  const split = findSplitter(content.map(({ text }) => text));
  const lines = content.map(({ number, text }) => ({ number, fields: split(text) }));
  const rows = lines.filter(({ fields }) => countNumbers(fields) >= fewestNumbers);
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
    rows.filter(({ number }) => number >= typical.number).map(({ fields }) => fields),
  );
  // A damaged first row must be reported, not passed over as a title.
  const first = lines.find(
    ({ number, fields }) =>
      number > (header?.line ?? 0) &&
      (isNumber(fields[0]) || 2 * countNumbers(fields) >= fields.length),
  );
  return {
    ...shape,
    header,
    firstRow: Math.min((first ?? typical).number, typical.number),
  };
}
