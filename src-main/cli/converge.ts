import type { Command } from 'commander';
import { version as app } from '../../package.json';
import { InputError } from '../../src-solver/base/errors';
import { convergenceRuns, convergenceCsv } from '../../src-solver/plots/convergence';
import { parseAxis } from '../../src-solver/study/axis';
import type { Results } from '../../src-solver/study/results';
import {
  chooseView,
  concludeStudy,
  printFindings,
  reportingStudy,
  type ReportOptions,
} from './study-report';
import { completeStudy, loadPlan, runningStudy, type StudyRunOptions } from './study-run';
import { print } from './terminal';

type ConvergeOptions = StudyRunOptions & ReportOptions & { cells: string; json?: boolean };

const JSON_VERSION = 1;

function printJson(results: Results): void {
  const [reference] = results.references.values();
  const runs = convergenceRuns(results);
  const summary = { version: JSON_VERSION, app, case: results.plan.case, reference, runs };
  print(JSON.stringify(summary, undefined, 2));
}

async function converge(source: string, options: ConvergeOptions): Promise<void> {
  const cells = parseAxis('cells', options.cells);
  if (cells.values.length < 2) {
    const message = 'An order takes two grids or more, such as 100,200,400.';
    throw new InputError({ field: '--cells', message });
  }
  const plan = await loadPlan(source, [cells], options);
  const view = chooseView(plan, options);
  const study = await completeStudy(plan, options);
  if (!study) return;
  await study.writeTable('convergence.csv', convergenceCsv(study.results));
  if (options.json) printJson(study.results);
  else printFindings(study, { ...view, kind: 'convergence' }, options.table);
  await concludeStudy(study, view, options);
}

export function define(command: Command): void {
  command
    .requiredOption('--cells <LIST>', 'the grids, such as 100,200,400,800')
    .option('--out <DIR>', 'keep the study in this folder, with convergence.csv')
    .option('--json', 'print every error and order as JSON');
  reportingStudy(runningStudy(command)).action(converge);
}
