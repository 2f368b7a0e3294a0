/* The CSV files of a solution, the same from the command line and from the app. */
import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import { buildGrid } from '../case/grid';
import { fileStem } from '../case/scheme-ids';
import { sampleReference } from '../run/reference';
import type { CaseResult } from '../run/result';
import type { DataFile } from './plot';
import { withDerived, type PlotQuantity } from './quantities';
import { profileFileName } from './run-files';
import { historyTable, profileTable } from './run-tables';
import { runsAt, seriesOf, type RunSnapshot } from './snapshot';

function profileFile(
  name: string,
  profile: () => Profile,
  quantities: readonly PlotQuantity[],
  time: number,
): DataFile {
  return { name, table: () => profileTable(withDerived(profile(), quantities, time)) };
}

/** Each scheme's variables and derived quantities at one time, and its faces if they are asked for. */
export function snapshotFiles(
  problem: Case,
  { time, runs }: { time: number; runs: readonly RunSnapshot[] },
  quantities: readonly PlotQuantity[],
): DataFile[] {
  return runs.flatMap((run) => {
    const scheme = problem.schemes.find(({ id }) => id === run.id);
    const stem = fileStem(run.id);
    const name = profileFileName(stem, time < problem.time.end ? run.time : time, problem);
    const cells = profileFile(name, () => run.profile, quantities, run.time);
    const columns = quantities.flatMap((quantity) => {
      const series = quantity.kind === 'face' && seriesOf(quantity, run, scheme);
      return series ? [{ name: quantity.key, values: series.y, x: series.x }] : [];
    });
    if (columns.length === 0) return [cells];
    const table = [{ name: 'x', values: columns[0].x }, ...columns];
    return [cells, { name: `${stem}.faces${name.slice(stem.length)}`, table: () => table }];
  });
}

/** The exact solution at the case's cell centres, if there is one. */
export function exactFiles(
  { case: problem, reference }: CaseResult,
  time: number,
  quantities: readonly PlotQuantity[],
): DataFile[] {
  const profile = (): Profile => {
    const x = buildGrid(problem.grid).centres;
    return { x, values: sampleReference(problem, reference, x, time) ?? {} };
  };
  const file = profileFile(profileFileName('exact', time, problem), profile, quantities, time);
  return reference.kind === 'exact' ? [file] : [];
}

export function historyFiles({ runs }: CaseResult): DataFile[] {
  return runs
    .filter(({ history }) => history.time.length > 0)
    .map(({ summary, history }) => ({
      name: `${fileStem(summary.id)}.history.csv`,
      table: () => historyTable(history),
    }));
}

/** All files of a finished run. Each derived quantity is a further column of the solutions. */
export function resultFiles(
  result: CaseResult,
  quantities: readonly PlotQuantity[] = [],
): DataFile[] {
  const { end, outputs = [] } = result.case.time;
  const filesAt = (time: number): DataFile[] => {
    const runs = runsAt(result, time).filter((run) => time === end || run.time === time);
    return [
      ...snapshotFiles(result.case, { time, runs }, quantities),
      ...exactFiles(result, time, quantities),
    ];
  };
  const earlier = outputs.filter((time) => time < end);
  return [...filesAt(end), ...historyFiles(result), ...earlier.flatMap(filesAt)];
}
