import { Option, type Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { formatNumber } from '../../src-solver/base/format';
import { inField } from '../../src-solver/base/problems';
import { formatBriefly, formatCount } from '../../src-solver/base/wording';
import type { Case } from '../../src-solver/case/case';
import { cellCount } from '../../src-solver/case/grid';
import { NORMS, errorTable, errorText, type ErrorTable } from '../../src-solver/plots/error-table';
import {
  type PlotQuantity,
  quantitiesOf,
  splitQuantities,
  withDerived,
} from '../../src-solver/plots/quantities';
import { summaryText } from '../../src-solver/plots/run-files';
import { formatTable, type TableFormat } from '../../src-solver/plots/table-formats';
import type { CaseResult, Norms } from '../../src-solver/run/result';
import { type InitialTableOptions, startingFrom, takingInitialTable } from './initial-table';
import { loadCase } from './load-case';
import { tableOption } from './options';
import { RunFolder } from './run-folder';
import { solve, takingSolveOptions, type SolveOptions } from './solve';
import { alignColumns, complain, print, printable } from './terminal';

interface RunOptions extends SolveOptions, InitialTableOptions {
  out?: string;
  json?: boolean;
  norm: keyof Norms;
  vars?: string[];
  table?: TableFormat;
}

function half({ columns, rows }: ErrorTable, corner: string, errors: boolean): string {
  const pick = (texts: string[]): string[] => texts.filter((_, i) => columns[i].isError === errors);
  const flagged = (text: string, best = false): string =>
    errors ? text + (best ? '*' : ' ') : text;
  return alignColumns(
    [
      [corner, ...pick(columns.map(({ heading }) => flagged(heading)))],
      ...rows.map(({ summary, cells }) => [
        summary.status === 'failed' ? `${summary.id} (failed)` : summary.id,
        ...pick(cells.map(({ text, best }) => flagged(text, best))),
      ]),
    ],
    1,
  );
}

function report(result: CaseResult, { json, table: format, norm, vars }: RunOptions): string {
  if (json) return summaryText(result).trimEnd();
  const table = errorTable(result, { variables: vars, measure: norm, drift: format !== undefined });
  if (format) return formatTable(errorText(table), format).trimEnd();
  const { name, system, grid, time } = result.case;
  const heading = `${name} (${system.type}, ${formatCount(cellCount(grid))} cells, t = ${formatNumber(time.end)})`;
  const isRanked = table.rows.some(({ cells }) => cells.some(({ best }) => best));
  const isRepaired = result.runs.some(({ summary }) => summary.repairedFaces > 0);
  return [
    printable(`${heading}\n${result.reference.note}`),
    table.columns.some(({ isError }) => isError) &&
      half(table, `${NORMS[norm]} error`, true) + (isRanked ? '\n* the least in its column' : ''),
    half(table, 'run', false) +
      (isRepaired ? '\nThe safeguard gave the repaired faces the Rusanov flux.' : ''),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function cellQuantities(problem: Case, asked: readonly string[] = []): PlotQuantity[] {
  const quantities = quantitiesOf(problem, asked);
  const { key } = quantities.find(({ kind }) => kind === 'face') ?? {};
  if (key === undefined) return quantities;
  const message = `${key} belongs to the faces. Use wavefan figure --vars ${key} --out FILE.csv.`;
  throw new InputError({ message });
}

/** Such a quantity has empty cells in the files, and no error. */
function warnOfGaps({ runs }: CaseResult, quantities: readonly PlotQuantity[]): void {
  for (const { summary, profile, time } of runs) {
    const { x, values } = withDerived(profile, quantities, time);
    for (const { key } of quantities) {
      const cell = values[key]?.findIndex(Number.isNaN) ?? -1;
      if (cell < 0) continue;
      complain('warning', `${summary.id}: ${key} has no value at x = ${formatBriefly(x[cell])}.`);
    }
  }
}

async function run(source: string, options: RunOptions): Promise<void> {
  const { case: problem, note } = await startingFrom(await loadCase(source, options.set), options);
  const quantities = inField('--vars', () => cellQuantities(problem, options.vars));
  const folder = options.out === undefined ? undefined : new RunFolder(options.out, quantities);
  await folder?.check(problem, [source, options.from], options.reference);
  // A full disk must not cost the figures of a long run. What is missing is tried again each time.
  let failure: unknown;
  const result = await solve(problem, {
    ...options,
    history: folder !== undefined,
    async onRun(soFar) {
      failure = await folder?.store(soFar).catch((error: unknown) => error);
    },
  });
  print(report(result, options));
  if (options.vars) warnOfGaps(result, quantities);
  if (note) complain('note', note);
  if (failure) throw failure;
}

export function define(command: Command): void {
  takingInitialTable(takingSolveOptions(command))
    .option('--out <DIR>', 'write the solutions, histories and summary.json here')
    .option('--json', 'print summary.json instead of the tables')
    .addOption(
      new Option('--norm <NAME>', 'the norm of the printed errors')
        .choices(Object.keys(NORMS))
        .default('l1'),
    )
    .option(
      '--vars <LIST>',
      'the errors to print, and further columns: variables, named quantities or name=formula',
      splitQuantities,
    )
    .addOption(tableOption())
    .action(run);
}
