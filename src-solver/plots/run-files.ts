import { version } from '../../package.json';
import type { Case } from '../case/case';
import { buildGrid } from '../case/grid';
import { fileStem } from '../case/scheme-ids';
import { sampleReference } from '../run/reference';
import type { CaseResult, Reference, RunSummary } from '../run/result';
import type { DataFile } from './plot';
import { historyTable, profileTable } from './run-tables';

const SUMMARY_VERSION = 1;
export const EXACT_FILE = 'exact.csv';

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

/** The CSV files of a result, the same from the command line and from the app. */
export function dataFiles({ case: problem, reference, runs }: CaseResult): DataFile[] {
  const exact: DataFile = {
    name: EXACT_FILE,
    table() {
      const x = buildGrid(problem.grid).centres;
      return profileTable({
        x,
        values: sampleReference(problem, reference, x, problem.time.end) ?? {},
      });
    },
  };
  return [
    ...runs.map(({ summary, profile }) => ({
      name: `${fileStem(summary.id)}.csv`,
      table: () => profileTable(profile),
    })),
    ...(reference.kind === 'exact' ? [exact] : []),
    ...runs
      .filter(({ history }) => history.time.length > 0)
      .map(({ summary, history }) => ({
        name: `${fileStem(summary.id)}.history.csv`,
        table: () => historyTable(history),
      })),
  ];
}
