import { InputError, type Problem } from '../base/errors';
import { collect } from '../base/problems';
import { suggest } from '../base/wording';
import { parseCase } from '../case/schema';
import { caseWarnings } from '../case/warnings';
import { risingPositions } from './analysis';
import { checkParameterIsUsed } from './named-parameters';
import { parametersOf } from './parameters';
import type { Plan } from './plan';

/** Every field accepts an interval of numbers, so the two ends stand for those between. */
function tellingPositions(plan: Plan, axis: number): number[] {
  const { values } = plan.axes[axis];
  const rising = risingPositions(plan, axis);
  const numbers = rising.filter((position) => typeof values[position] === 'number');
  const fraction = numbers.find((position) => !Number.isInteger(values[position]));
  const telling = [numbers.at(0), numbers.at(-1), fraction, ...rising.slice(numbers.length)];
  return [...new Set(telling.filter((position) => position !== undefined))];
}

/** A form and a reconstruction that do not go together are no scheme, so every pair is tried. */
function methodRuns(plan: Plan, series: number): number[] {
  const [form, reconstruction] = ['form', 'reconstruction'].map((key) =>
    plan.series[series].axes.find((axis) => plan.schemeKeys[axis] === key),
  );
  if (form === undefined || reconstruction === undefined) return [];
  return plan.axes[form].values.flatMap((_, i) =>
    plan.axes[reconstruction].values.map((_, j) =>
      plan.runAt(series, Object.assign([], { [form]: i, [reconstruction]: j })),
    ),
  );
}

/** The first run of each series, and those that differ from it in one telling value. */
function tellingRuns(plan: Plan): Set<number> {
  return new Set(
    plan.series.flatMap(({ axes }, series) => [
      plan.runAt(series, []),
      ...axes.flatMap((axis) =>
        tellingPositions(plan, axis).map((position) =>
          plan.runAt(series, Object.assign([], { [axis]: position })),
        ),
      ),
      ...methodRuns(plan, series),
    ]),
  );
}

/** Turns a problem with a field of one run's case into one with a value that the user gave. */
function blame(plan: Plan, run: number, { field = '', message }: Problem): Problem {
  const values = plan.valuesOf(run);
  const acting = [...plan.axes.keys()].filter((axis) => values[axis] !== undefined);
  const culprit = acting.find((axis) => {
    const key = plan.schemeKeys[axis];
    return `${key ? `schemes.0.${key}` : plan.axes[axis].name}.`.startsWith(`${field}.`);
  });
  if (culprit === undefined) {
    const where = acting.map((axis) => `${plan.axes[axis].name} = ${values[axis]}`).join(', ');
    return { message: `With ${where}, ${field}: ${message}` };
  }
  return { field: plan.axes[culprit].name, message: `Cannot be ${values[culprit]}. ${message}` };
}

/** `gamma` for `system.gamma` and `omgea` deserve better than the schema's list of sections. */
function checkName(plan: Plan, name: string): void {
  if (name.includes('.')) return;
  const names = parametersOf(plan.case).map((parameter) => parameter.name);
  if (names.includes(name)) return;
  const paths = names.filter((path) => path.endsWith(`.${name}`));
  const remedy = suggest(name, paths.length > 0 ? paths : names);
  throw new InputError({ field: name, message: `There is no such parameter. ${remedy}` });
}

/**
 * Refuses values that no case can have, without checking every run, and returns the warnings.
 * Values that are each sound but do not go together are left to become failed rows.
 */
export function checkValues(plan: Plan): string[] {
  for (const { name } of plan.axes) {
    if (name === 'system.type') {
      const message = 'The runs of a study share their variables. Make one study for each system.';
      throw new InputError({ field: name, message });
    }
    checkName(plan, name);
    checkParameterIsUsed(plan.spec.case, name);
  }
  const changing = plan.axes.find((_, axis) => !plan.schemeKeys[axis]);
  if (changing && typeof plan.spec.reference === 'object') {
    const message = 'This changes the solution, so one table cannot be the reference of every run.';
    throw new InputError({ field: changing.name, message });
  }
  const warnings = new Set<string>();
  for (const run of tellingRuns(plan)) {
    const problems: Problem[] = [];
    const document = plan.problemDocument(plan.problemOf(run), [plan.schemeOf(run)]);
    const checked = collect(problems, () => parseCase(document));
    if (!checked) throw new InputError(...problems.map((problem) => blame(plan, run, problem)));
    for (const { message } of caseWarnings(checked)) warnings.add(message);
  }
  return [...warnings];
}
