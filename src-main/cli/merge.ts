import { join } from 'node:path';
import type { Command } from 'commander';
import { formatCount } from '../../src-solver/base/wording';
import { mergeStudies } from '../../src-solver/study/merge';
import { RESULTS_FILE } from '../../src-solver/study/study';
import { checkOutputs } from '../files/check-outputs';
import { diskFolder } from '../files/disk-folder';
import {
  chooseView,
  concludeStudy,
  printFindings,
  reportingStudy,
  type ReportOptions,
} from './study-report';
import { complain } from './terminal';

async function merge(sources: string[], options: ReportOptions & { out: string }): Promise<void> {
  await checkOutputs(options.plot ?? []);
  const study = await mergeStudies(sources.map(diskFolder), diskFolder(options.out));
  const view = chooseView(study.plan, options);
  printFindings(study, view, options.table);
  complain(
    'note',
    `${join(options.out, RESULTS_FILE)} has all ${formatCount(study.plan.size)} runs.`,
  );
  await concludeStudy(study, view, options);
}

export function define(command: Command): void {
  command
    .argument('<DIR...>', 'the folders of the shards')
    .requiredOption('--out <DIR>', 'the folder of the whole study');
  reportingStudy(command).action(merge);
}
