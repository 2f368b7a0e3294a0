import { decodeText } from '../../base/decode';
import { InputError, type Problem } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { formatCount, quote } from '../../base/wording';
import { filledWidth, findLayout, type Layout } from './layout';
import { contentLines, countLines, type Line } from './lines';
import { readNumber } from './number';

export interface Column {
  /** From the header, or `Column 3` where there is none. */
  name: string;
  values: Float64Array;
  /** Its first entry that is no number. That matters only if the column is used. */
  fault?: Problem;
}

export interface Table {
  columns: Column[];
  /** The line of the file that each row is on. */
  lines: Uint32Array;
  /** The time of the solution, where a line above the rows states it. */
  time?: number;
}

/** The rows must start within this many lines that are not comments. */
const HEAD_LINES = 100;
const MOST_COMMENTS = 10_000;

function readHead(text: string): Line[] {
  const head: Line[] = [];
  let content = 0;
  for (const line of contentLines(text)) {
    head.push(line);
    if ((!line.isComment && ++content === HEAD_LINES) || head.length > MOST_COMMENTS) break;
  }
  return head;
}

function statedTime(above: readonly Line[]): number | undefined {
  const times = above.map(({ text }) => /\b(?:time|t) ?= ?([-+.,\ded]*\d)/i.exec(text)?.[1] ?? '');
  return times.map(readNumber).find(Number.isFinite);
}

/** Reads the entries of one table, which must agree on whether 1,500 or 1.500 is one and a half. */
function entryReader(): (field: string, column: Column, line: number) => number {
  let decimal: { mark: string; line: number } | undefined;
  return (field, column, line) => {
    const value = readNumber(field);
    const mark = field.includes(',') ? ',' : field.includes('.') ? '.' : undefined;
    if (Number.isNaN(value)) {
      const cause =
        field === '' ? 'is empty' : `holds ${quote(field)}, which is not a finite number`;
      column.fault ??= { line, message: `The column ${quote(column.name)} ${cause}.` };
    } else if (mark && mark !== (decimal ??= { mark, line }).mark) {
      const message = `${quote(field)} has "${mark}" where line ${decimal.line} has "${decimal.mark}". Use one decimal mark, and none between thousands.`;
      throw new InputError({ line, message });
    }
    return value;
  };
}

function readRows(text: string, layout: Layout, capacity: number): Table {
  const { split, width, paddedWidth, names, firstRow } = layout;
  const columns = Array.from({ length: width }, (_, k): Column => ({
    name: names?.[k] || `Column ${k + 1}`,
    values: new Float64Array(capacity),
  }));
  const lines = new Uint32Array(capacity);
  const readEntry = entryReader();
  let rows = 0;
  for (const { number: line, text: row, isComment } of contentLines(text)) {
    if (isComment || line < firstRow) continue;
    const remark = row.indexOf(' #');
    const fields = split(remark < 0 ? row : row.slice(0, remark));
    if (fields.length < width || filledWidth(fields) > paddedWidth) {
      const message = `The table has ${width} columns, but this row has ${filledWidth(fields)}: ${quote(row.trim())}.`;
      throw new InputError({ line, message });
    }
    columns.forEach((column, k) => (column.values[rows] = readEntry(fields[k], column, line)));
    lines[rows++] = line;
  }
  return {
    columns: columns.map((column) => ({ ...column, values: column.values.subarray(0, rows) })),
    lines: lines.subarray(0, rows),
  };
}

/** Reads columns of numbers that are parted by commas, semicolons, tabs or spaces. */
export function readTable(bytes: Uint8Array, fileName: string): Table {
  const text = decodeText(bytes, fileName);
  const mostLines = LIMITS.cells + HEAD_LINES;
  const lineCount = countLines(text, mostLines);
  if (lineCount > mostLines) {
    const message = `${fileName} has more rows than the limit of ${formatCount(LIMITS.cells)}.`;
    throw new InputError({ message });
  }
  const head = readHead(text);
  const layout = findLayout(head);
  if (!layout) {
    const message = `${fileName} is not a table: none of its first lines holds a position and a value.`;
    throw new InputError({ message });
  }
  const table = readRows(text, layout, Math.min(lineCount, Math.ceil(text.length / layout.width)));
  return { ...table, time: statedTime(head.filter(({ number }) => number < layout.firstRow)) };
}
