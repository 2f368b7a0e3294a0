import { version } from '../../package.json';
import type { Case } from '../case/case';
import { fileStem } from '../case/scheme-ids';
import type { CaseResult, Reference, RunSummary } from '../run/result';

const SUMMARY_VERSION = 1;

/** The contents of summary.json. */
interface Summary {
  version: typeof SUMMARY_VERSION;
  app: string;
  case: Case;
  reference: Pick<Reference, 'kind' | 'note' | 'ranks'>;
  runs: RunSummary[];
}

export function summaryOf(result: CaseResult): Summary {
  const { kind, note, ranks } = result.reference;
  return {
    version: SUMMARY_VERSION,
    app: version,
    case: result.case,
    reference: { kind, note, ranks },
    runs: result.runs.map((run) => run.summary),
  };
}

export const summaryText = (result: CaseResult): string =>
  `${JSON.stringify(summaryOf(result), undefined, 2)}\n`;

/** `roe.csv` at the end time, and `roe.t0.05.csv` before it. */
export function profileFileName(stem: string, time: number, { time: { end } }: Case): string {
  return time < end ? `${stem}.t${time}.csv` : `${stem}.csv`;
}

function profileFileNames(stem: string, problem: Case): string[] {
  const { end, outputs = [] } = problem.time;
  return [...new Set([end, ...outputs])].map((time) => profileFileName(stem, time, problem));
}

export const exactFileNames = (problem: Case): string[] => profileFileNames('exact', problem);

/** Every file that the schemes of a case may give. */
export function runFileNames(problem: Case): string[] {
  return problem.schemes
    .map(({ id }) => fileStem(id))
    .flatMap((stem) => [...profileFileNames(stem, problem), `${stem}.history.csv`]);
}
