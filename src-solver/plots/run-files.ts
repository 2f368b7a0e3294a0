import { version } from '../../package.json';
import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import { buildGrid } from '../case/grid';
import { fileStem } from '../case/scheme-ids';
import { sampleReference } from '../run/reference';
import type { CaseResult, Reference, RunSummary } from '../run/result';
import type { DataFile } from './plot';
import { historyTable, profileTable } from './run-tables';

const SUMMARY_VERSION = 1;
const EXACT_STEM = 'exact';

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

/** No stem has an equals sign, so the file of an output is never another scheme's. */
const profileFile = (stem: string, time?: number): string =>
  time === undefined ? `${stem}.csv` : `${stem}.t=${time}.csv`;

const historyFile = (stem: string): string => `${stem}.history.csv`;

/** Undefined stands for the end time. */
const writtenTimes = ({ time }: Case): (number | undefined)[] => [
  undefined,
  ...(time.outputs ?? []),
];

export const exactFileNames = (problem: Case): string[] =>
  writtenTimes(problem).map((time) => profileFile(EXACT_STEM, time));

/** Every file that the schemes of a case may give. */
export function runFileNames(problem: Case): string[] {
  return problem.schemes
    .map(({ id }) => fileStem(id))
    .flatMap((stem) => [
      ...writtenTimes(problem).map((time) => profileFile(stem, time)),
      historyFile(stem),
    ]);
}

function exactFile({ case: problem, reference }: CaseResult, time?: number): DataFile {
  return {
    name: profileFile(EXACT_STEM, time),
    table() {
      const x = buildGrid(problem.grid).centres;
      const values = sampleReference(problem, reference, x, time ?? problem.time.end) ?? {};
      return profileTable({ x, values });
    },
  };
}

/** The CSV files of a result, the same from the command line and from the app. */
export function dataFiles(result: CaseResult): DataFile[] {
  const { case: problem, reference, runs } = result;
  const solution = (id: string, profile: Profile, time?: number): DataFile => ({
    name: profileFile(fileStem(id), time),
    table: () => profileTable(profile),
  });
  const exactTimes = reference.kind === 'exact' ? writtenTimes(problem) : [];
  return [
    ...runs.map(({ summary, profile }) => solution(summary.id, profile)),
    ...exactTimes.map((time) => exactFile(result, time)),
    ...runs.flatMap(({ summary, outputs = [] }) =>
      outputs.map(({ profile, time }) => solution(summary.id, profile, time)),
    ),
    ...runs
      .filter(({ history }) => history.time.length > 0)
      .map(({ summary, history }) => ({
        name: historyFile(fileStem(summary.id)),
        table: () => historyTable(history),
      })),
  ];
}
