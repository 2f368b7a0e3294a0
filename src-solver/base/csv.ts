import { concatBytes } from './bytes';

/** Undefined and NaN are empty cells. */
export type Cell = number | string | boolean | undefined;

export interface Column {
  name: string;
  values: ArrayLike<Cell>;
}

/** Columns may differ in length. */
export type Table = readonly Column[];

const FORMULA = /^(\s*[=+\-@]|[\t\r])/;
const NUMERAL = /^[+-]?\d+(\.\d*)?(e[+-]?\d+)?$/i;
/** Few, so that the strings of a chunk are garbage before the collector has to move them. */
const ROWS_PER_CHUNK = 128;

function csvCell(cell: Cell): string {
  if (typeof cell === 'number') {
    // The shortest digits that read back to the same bits; String drops only the sign of zero.
    return Number.isNaN(cell) ? '' : Object.is(cell, -0) ? '-0' : String(cell);
  }
  const text = String(cell ?? '');
  const inert = FORMULA.test(text) && !NUMERAL.test(text) ? `'${text}` : text;
  // Some spreadsheets also split at semicolons and tabs, and some readers take # for a comment.
  return /[",;#\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Text that a spreadsheet would run gets a leading apostrophe. */
export const csvCells = (cells: readonly Cell[]): string => cells.map(csvCell).join(',');

/** One line with its line feed. */
export function csvRow(cells: readonly Cell[]): string {
  return `${csvCells(cells)}\n`;
}

/** The file as UTF-8. Bytes, because the largest grids outgrow the longest string. */
export function csvBytes(table: Table): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const rows = table.reduce((most, column) => Math.max(most, column.values.length), 0);
  const chunks = [encoder.encode(csvRow(table.map((column) => column.name)))];
  for (let first = 0; first < rows; first += ROWS_PER_CHUNK) {
    let text = '';
    for (let row = first; row < Math.min(first + ROWS_PER_CHUNK, rows); row++) {
      text += csvRow(table.map((column) => column.values[row]));
    }
    chunks.push(encoder.encode(text));
  }
  return concatBytes(chunks);
}
