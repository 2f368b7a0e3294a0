import { InputError, type Problem } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { formatCount, quote } from '../../base/wording';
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
  /** The line of the file that each row is on, or in a binary file its number from 1. */
  lines: Uint32Array;
  /** The time of the solution, where the file states it apart from the rows. */
  time?: number;
  /** Set where the columns after the position are the conserved variables, in the usual order. */
  holdsConserved?: boolean;
  /** What was guessed about its form. */
  notes?: string[];
}

const FIRST_CAPACITY = 16;

export const unnamed = (index: number): string => `Column ${index + 1}`;

export function checkRowCount(rows: number): void {
  if (rows <= LIMITS.cells) return;
  const message = `The table has more rows than the limit of ${formatCount(LIMITS.cells)}.`;
  throw new InputError({ message });
}

export function selectRows(table: Table, keeps: (row: number) => boolean): Table {
  const kept = table.lines.map((_, row) => Number(keeps(row)));
  const isKept = (_: number, row: number): boolean => kept[row] === 1;
  return {
    ...table,
    columns: table.columns.map((column) => ({ ...column, values: column.values.filter(isKept) })),
    lines: table.lines.filter(isKept),
  };
}

/** Gathers the entries of one table, which must agree on whether 1,500 or 1.500 is one and a half. */
export class TableBuilder {
  private readonly columns: (Column & { count: number })[];
  private readonly lines: number[] = [];
  private decimal?: { mark: string; line: number };

  constructor(names: readonly string[]) {
    this.columns = names.map((name, index) => ({
      name: name || unnamed(index),
      values: new Float64Array(FIRST_CAPACITY),
      count: 0,
    }));
  }

  /** Appends an entry to a column. The first column's entries give the rows their lines. */
  add(index: number, entry: string | number, line: number): void {
    const column = this.columns[index];
    const value = typeof entry === 'number' ? entry : readNumber(entry);
    if (column.count === column.values.length) {
      const { values } = column;
      (column.values = new Float64Array(2 * values.length)).set(values);
    }
    column.values[column.count++] = value;
    if (index === 0) checkRowCount(this.lines.push(line));
    if (typeof entry === 'number') return;
    if (!Number.isNaN(value)) return this.checkDecimalMark(entry, line);
    const cause = entry === '' ? 'is empty' : `holds ${quote(entry)}, which is not a finite number`;
    column.fault ??= { line, message: `The column ${quote(column.name)} ${cause}.` };
  }

  finish(): Table {
    return {
      columns: this.columns.map(({ count, values, ...column }) => ({
        ...column,
        values: values.subarray(0, count),
      })),
      lines: new Uint32Array(this.lines),
    };
  }

  private checkDecimalMark(field: string, line: number): void {
    const mark = field.includes(',') ? ',' : field.includes('.') ? '.' : undefined;
    if (!mark || mark === (this.decimal ??= { mark, line }).mark) return;
    const message = `${quote(field)} has "${mark}" where line ${this.decimal.line} has "${this.decimal.mark}". Use one decimal mark, and none between thousands.`;
    throw new InputError({ line, message });
  }
}
