import type { CaseDocument } from '../case/document';
import type { Plan } from './plan';

/** The case that repeats one run, as a user would write it: its settings are the case's own. */
export function caseOfRun(plan: Plan, run: number): CaseDocument {
  const { id, cfl, stepper, cells, ...scheme } = plan.schemeOf(run);
  const document = plan.problemDocument(plan.problemOf(run), []);
  const { grid, time } = document;
  // An id such as hllx-0.925 would name other settings than those that are used.
  const isRenamed = plan.schemeKeys.some((key) =>
    ['omega', 'flux', 'form', 'reconstruction'].includes(key ?? ''),
  );
  const listsFaces = 'faces' in grid;
  return {
    ...document,
    grid: cells && !listsFaces ? { ...grid, cells } : grid,
    time: { ...time, ...(cfl && { cfl }), ...(stepper && { stepper }) },
    schemes: [
      {
        ...(!isRenamed && { id }),
        ...scheme,
        ...(cells && listsFaces && { cells }),
        ...(scheme.reconstruction === 'weno5' && { stepper }),
      },
    ],
  };
}
