/* Results go to standard output; progress and warnings to standard error. */
import { errorCode } from '../files/file-error';

/** A command that ends badly sets `process.exitCode`, or throws an `InputError`. */
export const EXIT = { breakdown: 1, badInput: 2, fault: 70 } as const;

/** A user's text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function complain(kind: 'note' | 'warning' | 'error', text: string): void {
  process.stderr.write(`${printable(text).replace(/^/gm, `${kind}: `)}\n`);
}

/** A reader such as `head` may leave early. The command still writes its files. */
export function watchOutput(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') return;
    complain('error', `Cannot write to standard output: ${error.message}`);
    process.exitCode = EXIT.badInput;
  });
}

export async function flushOutput(): Promise<void> {
  const pending = [process.stdout, process.stderr].filter(
    ({ writableLength }) => writableLength > 0,
  );
  await Promise.all(pending.map((stream) => new Promise((done) => stream.write('', done))));
  // A write that failed is reported in a later turn.
  await new Promise(setImmediate);
}

/** Columns of text, flush left up to `firstNumber` and flush right from there. */
export function alignColumns(rows: readonly (readonly string[])[], firstNumber = Infinity): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0),
  );
  const pad = (cell: string, column: number): string =>
    column < firstNumber ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows
    .map((row) => printable(row.map(pad).join('  ').replaceAll('\n', ' ').trimEnd()))
    .join('\n');
}
