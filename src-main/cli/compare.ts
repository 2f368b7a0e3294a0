import { basename } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import type { Case } from '../../src-solver/case/case';
import { parseLength } from '../../src-solver/figure/export/options';
import { parseNumber } from '../../src-solver/formula';
import { NORMS, orderTable } from '../../src-solver/plots/error-table';
import { formatTable, type TableFormat } from '../../src-solver/plots/table-formats';
import { findReference } from '../../src-solver/run/reference';
import type { Norms, Reference } from '../../src-solver/run/result';
import {
  describeFailure,
  errorChecks,
  orderChecks,
  type Limit,
} from '../../src-solver/verification/checks';
import {
  compareImported,
  type TableComparison,
} from '../../src-solver/verification/compare-tables';
import { endingAt, exactReference, parseExactCase } from '../../src-solver/verification/exact-case';
import { checkOutputs } from '../files/check-outputs';
import { takingColumnMap, type ColumnMap } from './column-map';
import { comparisonJson, comparisonReport, measuredKeys } from './compare-report';
import { figureFile, figureOptions, takingFigureStyle, type FigureFlags } from './figure-options';
import { loadCase, takingCase } from './load-case';
import { chosenFrom, commaList, numberIn, parsedBy, tableOption } from './options';
import { printRemarks, readImported, readProfile } from './read-profile';
import { complain, EXIT, print } from './terminal';

interface Flags extends Omit<FigureFlags, 'out'> {
  set?: string[];
  map?: ColumnMap;
  time?: number;
  averages?: boolean;
  reference?: string;
  norm: keyof Norms;
  json?: boolean;
  table?: TableFormat;
  maxL1?: Limit[];
  minOrder?: Limit[];
  plot?: string;
  vars?: string[];
}

const MOST_IN_A_COLUMN = 3;
const PAGE_WIDTH = parseLength('170mm');

const limit = parsedBy((text): Limit => {
  const mark = text.indexOf('=');
  const variable = mark < 0 ? undefined : text.slice(0, mark).trim();
  return { variable, value: parseNumber(text.slice(mark + 1)) };
});

function limits(text: string, earlier: Limit[] = []): Limit[] {
  // 0,01 would be the two limits 0 and 1.
  if (/(^|[=,])\d+,\d+(,|$)/.test(text)) {
    throw new InvalidArgumentError('Commas part the limits. Write a number with a decimal point.');
  }
  return [...earlier, ...commaList(text).map((item) => limit(item))];
}

async function loadReference(problem: Case, { reference: asked, map }: Flags): Promise<Reference> {
  if (asked === undefined)
    return exactReference(problem, 'Give --reference fine, or a table to measure against.');
  const request =
    asked === 'fine'
      ? asked
      : { name: basename(asked), profile: await readProfile(asked, problem, { map }) };
  const reference = findReference(problem, request);
  if (reference.kind !== 'none') return reference;
  throw new InputError({ field: '--reference', message: reference.note });
}

async function draw(comparison: TableComparison, out: string, flags: Flags): Promise<void> {
  const { comparisonPlot } = await import('../../src-solver/plots/comparison-plot');
  const { writeFigure } = await import('./write-figure');
  const keys = measuredKeys(comparison);
  const plot = comparisonPlot(comparison, chosenFrom(keys, flags.vars ?? keys, '--vars'));
  const width = flags.width ?? (plot.panels.length > MOST_IN_A_COLUMN ? PAGE_WIDTH : undefined);
  await writeFigure(
    out,
    plot,
    figureOptions({ ...flags, out, ...(width && { width }) }, plot.panels.length),
  );
}

function report(comparison: TableComparison, { table, norm }: Flags): string {
  if (!table) return comparisonReport(comparison, norm);
  return formatTable(orderTable(comparison, undefined, norm), table).trimEnd();
}

async function compare(source: string, paths: string[], flags: Flags): Promise<void> {
  // A fine run cannot start from a vacuum.
  const parse = flags.reference === 'fine' ? undefined : parseExactCase;
  const problem = endingAt((await loadCase(source, flags.set, parse)).case, flags.time);
  if (flags.plot !== undefined)
    await checkOutputs([flags.plot], [source, flags.reference, ...paths]);
  const imported = [];
  for (const path of paths) imported.push(await readImported(path, problem, flags, path));
  printRemarks(imported);
  const comparison = compareImported(problem, await loadReference(problem, flags), imported, flags);
  const checks = [
    ...errorChecks(comparison, flags.maxL1 ?? []),
    ...orderChecks(comparison, flags.minOrder ?? []),
  ];
  print(flags.json ? comparisonJson(comparison, checks) : report(comparison, flags));
  for (const check of checks.filter(({ passed }) => !passed)) {
    complain('error', describeFailure(check));
    process.exitCode = EXIT.breakdown;
  }
  if (flags.plot !== undefined) await draw(comparison, flags.plot, flags);
}

export function define(command: Command): void {
  takingColumnMap(takingCase(command))
    .argument('<FILE...>', 'tables of another code’s results, such as one for each resolution')
    .option('--time <T>', 'the time of the tables (default: the case’s end)', numberIn(0, Infinity))
    .option('--averages', 'measure against cell averages, as a scheme above second order needs')
    .option('--reference <fine|FILE>', 'measure against a fine-grid run or a table')
    .addOption(
      new Option('--norm <NAME>', 'the norm of the printed errors')
        .choices(Object.keys(NORMS))
        .default('l1'),
    )
    .option('--json', 'print every error and order as JSON')
    .addOption(tableOption())
    .option('--max-l1 <VAR=LIMIT,…>', 'exit with 1 if a table’s L1 error is above this', limits)
    .option(
      '--min-order <[VAR=]ORDER,…>',
      'exit with 1 if the L1 order between the two finest tables is below this',
      limits,
    )
    .option('--plot <FILE>', 'draw the tables and their errors as .png, .svg or .pdf', figureFile)
    .option('--vars <LIST>', 'the variables of the plot (default: all)', commaList);
  takingFigureStyle(command).action(compare);
}
