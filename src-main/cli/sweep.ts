import { join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { mapAll } from '../../src-solver/base/problems';
import { quote } from '../../src-solver/base/wording';
import { type Axis, parseAxis } from '../../src-solver/study/axis';
import { describeProgress } from '../../src-solver/study/progress';
import { parseShard } from '../../src-solver/study/shard';
import { RESULTS_FILE } from '../../src-solver/study/study';
import { parsedBy, repeated } from './options';
import {
  chooseView,
  concludeStudy,
  printFindings,
  reportingStudy,
  type ReportOptions,
} from './study-report';
import { completeStudy, loadPlan, runningStudy, type StudyRunOptions } from './study-run';
import { complain } from './terminal';

type SweepOptions = StudyRunOptions & ReportOptions & { vary: string[]; out: string };

function parseVary(text: string): Axis {
  const [, name, values] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name) return parseAxis(name.trim(), values);
  const message = `${quote(text)} lacks a name or values. Write it like omega=0:1:41.`;
  throw new InputError({ field: '--vary', message });
}

async function sweep(source: string, options: SweepOptions): Promise<void> {
  const plan = await loadPlan(source, mapAll(options.vary, parseVary), options);
  const view = chooseView(plan, options);
  const study = await completeStudy(plan, options);
  if (!study) return;
  const { done } = study.results;
  // The best of one shard is not the best of the study.
  if (done === plan.size) printFindings(study, view, options.table);
  const runs = describeProgress({ done, total: plan.size });
  complain('note', `${join(options.out, RESULTS_FILE)} has ${runs}.`);
  await concludeStudy(study, view, options);
}

export function define(command: Command): void {
  command
    .requiredOption(
      '--vary <NAME=VALUES>',
      'omega, cfl, cells, flux, form, reconstruction or a field such as parameters.M, with a list, from:to:count or from:to:count:log (repeatable)',
      repeated,
    )
    .requiredOption(
      '--out <DIR>',
      'the folder of the study; one that holds it already is continued',
    )
    .option('--shard <I/N>', 'do only the I-th of N parts of equal work', parsedBy(parseShard));
  reportingStudy(runningStudy(command)).action(sweep);
}
