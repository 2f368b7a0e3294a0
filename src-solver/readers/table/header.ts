import { unnamed } from './builder';
import { isPositionName } from './column-names';
import { filledWidth, splitAtGaps, SPLITTERS, type Splitter } from './dialect';
import type { Line } from './lines';
import { isNumber, readNumber } from './number';

export interface Shape {
  split: Splitter;
  /** The number of columns that hold something, and with the empty ones on the right. */
  width: number;
  paddedWidth: number;
}

export interface Header {
  line: number;
  names: string[];
  /** Whether the first column has no heading, as R and pandas print their row labels. */
  skipsLabels?: boolean;
}

const INTRODUCTION = /^\s*(?:variables|columns|fields)\s*[:=]/i;
/** A header that starts so has a name for the labels already. */
const INDEX_NAME = /^([ijkn]|g?id|index|cell|zone)$/i;
/** As in `Column 2: density`. */
const NUMBERED = /^\s*(?:col(?:umn)?\.?\s*)?(\d+)\s*[:=)]\s*([^\s\d].*)/i;

/** Labels are words, or whole numbers that count the rows. */
function hasRowLabels(rows: readonly string[][]): boolean {
  const labels = rows.map(([first]) => readNumber(first));
  const counts = labels.every((label, row) => Number.isInteger(label) && label === labels[0] + row);
  return rows.length > 1 && (counts || labels.every(Number.isNaN));
}

/** A test of a guess at which column each name stands over. */
function hasOrderedPositions(names: readonly string[], rows: readonly string[][]): boolean {
  const column = names.findIndex(isPositionName);
  const x = rows.map((fields) => readNumber(fields[column] ?? ''));
  const steps = x.slice(1).map((at, row) => Math.sign(at - x[row]));
  return !INDEX_NAME.test(names[1]) && !(steps.includes(1) && steps.includes(-1));
}

/** A header with a line for each column. */
function listedHeader(above: readonly Line[], { width }: Shape): Header[] {
  const entries = above.flatMap(({ number: line, text }) => {
    const [, index, name] = NUMBERED.exec(text) ?? [];
    return name ? [{ line, index: Number(index), name: name.trim() }] : [];
  });
  const isWhole = entries.length === width && entries.every(({ index }, k) => index === k + 1);
  return isWhole ? [{ line: entries[width - 1].line, names: entries.map(({ name }) => name) }] : [];
}

/** The nearest line above the rows that names each column, at best one that names a position. */
export function findHeader(
  above: readonly Line[],
  shape: Shape,
  rows: readonly string[][],
): Header | undefined {
  const { split, width, paddedWidth } = shape;
  const headersWith = (before: string[], after: string[]): Header[] =>
    above.flatMap(({ number: line, text }) => {
      const names = [split, ...SPLITTERS, splitAtGaps]
        .map((splitter) => [...before, ...splitter(text.replace(INTRODUCTION, '')), ...after])
        .find((fields) => filledWidth(fields) >= width && filledWidth(fields) <= paddedWidth);
      const skipsLabels = before.length > 0;
      return names && !isNumber(names[before.length]) ? [{ line, names, skipsLabels }] : [];
    });
  const whole = [...headersWith([], []), ...listedHeader(above, shape)];
  // A header that is one name short leaves out the row labels, or else remarks at the end.
  const labelled = hasRowLabels(rows) && width > 2 ? headersWith([''], []) : [];
  const hasRemarks = rows.every((fields) => !isNumber(fields[width - 1] ?? ''));
  const short = hasRemarks
    ? headersWith([], [unnamed(width - 1)])
    : labelled.filter(({ names }) => hasOrderedPositions(names, rows));
  return [...short, ...whole].findLast(({ names }) => names.some(isPositionName)) ?? whole.at(-1);
}
