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
/** As in `Column 2: density`. */
const NUMBERED = /^\s*(?:col(?:umn)?\.?\s*)?(\d+)\s*[:=)]\s*([^\s\d].*)/i;

/** Labels are words, or whole numbers that count the rows. */
function hasRowLabels(rows: readonly string[][]): boolean {
  const labels = rows.map(([first]) => readNumber(first));
  const counts = labels.every((label, row) => Number.isInteger(label) && label === labels[0] + row);
  return rows.length > 1 && (counts || labels.every(Number.isNaN));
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
  const headersAfter = (lead: string[]): Header[] =>
    above.flatMap(({ number: line, text }) => {
      const names = [split, ...SPLITTERS, splitAtGaps]
        .map((splitter) => [...lead, ...splitter(text.replace(INTRODUCTION, ''))])
        .find((fields) => filledWidth(fields) >= width && filledWidth(fields) <= paddedWidth);
      const skipsLabels = lead.length > 0;
      return names && !isNumber(names[lead.length]) ? [{ line, names, skipsLabels }] : [];
    });
  const whole = [...headersAfter([]), ...listedHeader(above, shape)];
  const short = hasRowLabels(rows) && width > 2 ? headersAfter(['']) : [];
  return [...short, ...whole].findLast(({ names }) => names.some(isPositionName)) ?? whole.at(-1);
}
