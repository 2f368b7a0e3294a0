/* The complete outcome of a convergence study: every norm of every variable, with its order. */
import { csvBytes } from '../base/csv';
import type { Norms, RunSummary } from '../run/result';
import { errorOf, linesAlong, ordersAlong } from '../study/analysis';
import { NORMS } from '../study/measures';
import type { Plan } from '../study/plan';
import type { Results } from '../study/results';

type ByVariable = Record<string, Partial<Norms>>;

interface ConvergenceRun extends Pick<RunSummary, 'id' | 'cells' | 'status' | 'message'> {
  steps?: number;
  seconds?: number;
  errors: ByVariable;
  /** Against the scheme's next coarser grid. */
  orders: ByVariable;
}

const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);

export function isConvergenceStudy({ schemeKeys }: Plan): boolean {
  return schemeKeys.join() === 'cells';
}

/** For a study whose one axis is the number of cells. Coarse grids come first. */
export function convergenceRuns(results: Results): ConvergenceRun[] {
  const { plan } = results;
  const runs = linesAlong(plan, 0)
    .flat()
    .filter((run) => results.has(run));
  const rows = runs.map((run): ConvergenceRun => ({
    id: plan.schemeOf(run).id,
    cells: Number(plan.valuesOf(run)[0]),
    status: results.status(run) === 'failed' ? 'failed' : 'finished',
    message: results.message(run),
    steps: known(results.value('steps', run)),
    seconds: known(results.value('seconds', run)),
    errors: {},
    orders: {},
  }));
  for (const { key: variable } of plan.variables) {
    for (const norm of NORMS) {
      const orders = ordersAlong(results, 0, { norm, variable });
      runs.forEach((run, row) => {
        const error = errorOf(results, { norm, variable }, run);
        if (!Number.isNaN(error)) (rows[row].errors[variable] ??= {})[norm] = error;
        if (!Number.isNaN(orders[run])) (rows[row].orders[variable] ??= {})[norm] = orders[run];
      });
    }
  }
  return rows;
}

/** convergence.csv: each error with its order beside it. */
export function convergenceCsv(results: Results): string {
  const runs = convergenceRuns(results);
  const plain = ['id', 'cells', 'status', 'steps', 'seconds'] as const;
  const table = [
    ...plain.map((name) => ({ name, values: runs.map((run) => run[name]) })),
    ...NORMS.flatMap((norm) =>
      results.plan.variables.flatMap(({ key }) => [
        { name: `${norm}_${key}`, values: runs.map(({ errors }) => errors[key]?.[norm]) },
        { name: `order_${norm}_${key}`, values: runs.map(({ orders }) => orders[key]?.[norm]) },
      ]),
    ),
    { name: 'message', values: runs.map(({ message }) => message) },
  ];
  return new TextDecoder().decode(csvBytes(table));
}
