import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { csvBytes } from '../../src-solver/base/csv';
import { formatNumber } from '../../src-solver/base/format';
import { formatCount } from '../../src-solver/base/wording';
import { cellCount } from '../../src-solver/case/grid';
import { NORMS, errorTable, type ErrorTable } from '../../src-solver/plots/error-table';
import { EXACT_FILE, dataFiles, summaryOf } from '../../src-solver/plots/run-files';
import type { CaseResult, Norms } from '../../src-solver/run/result';
import { makeFolder, writeAtomically } from '../files/write';
import { loadCase } from './load-case';
import { solve, takingSolveOptions, type SolveOptions } from './solve';
import { alignColumns, complain, print, printable } from './terminal';

interface RunOptions extends SolveOptions {
  out?: string;
  json?: boolean;
  norm: keyof Norms;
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

function report(result: CaseResult, norm: keyof Norms): string {
  const { name, system, grid, time } = result.case;
  const table = errorTable(result, { measure: norm });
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

async function run(source: string, options: RunOptions): Promise<void> {
  const { out } = options;
  const { case: problem } = await loadCase(source, options.set);
  if (out !== undefined) await makeFolder(out);
  const result = await solve(problem, { ...options, history: out !== undefined });
  const summary = JSON.stringify(summaryOf(result), undefined, 2);
  // Printed first, so that a full disk does not cost the figures of a long run.
  print(options.json ? summary : report(result, options.norm));
  if (out === undefined) return;
  for (const file of dataFiles(result))
    await writeAtomically(join(out, file.name), csvBytes(file.table()));
  await writeAtomically(join(out, 'summary.json'), `${summary}\n`);
  if (result.reference.kind !== 'exact' && existsSync(join(out, EXACT_FILE))) {
    complain('warning', `${join(out, EXACT_FILE)} is from an earlier run.`);
  }
}

export function define(command: Command): void {
  takingSolveOptions(command)
    .option('--out <DIR>', 'write the solutions, histories and summary.json here')
    .option('--json', 'print summary.json instead of the tables')
    .addOption(
      new Option('--norm <NAME>', 'the norm of the printed errors')
        .choices(Object.keys(NORMS))
        .default('l1'),
    )
    .action(run);
}
