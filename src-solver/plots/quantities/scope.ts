/* The names that a formula of a solution may use, and its value in every cell. */
import type { Profile } from '../../base/profile';
import type { Case } from '../../case/case';
import { isRecord } from '../../case/document';
import { evaluator } from '../../formula/evaluate';
import { parseFormula } from '../../formula/parse';
import { defineSystem } from '../../systems';

/** A value for each position, or one for all. Undefined where the profile lacks a variable. */
export type Field = (profile: Profile, time: number) => Float64Array | number | undefined;
export type Scope = ReadonlyMap<string, Field>;

/** Throws an `InputError` on a bad formula. */
export function fieldOf(text: string, scope: Scope): Field {
  const formula = parseFormula(text, [...scope.keys()]);
  const fields = [...scope.values()];
  const used = [...new Set(formula.flatMap((step) => (step.kind === 'input' ? step.index : [])))];
  const evaluate = evaluator(formula);
  return (profile, time) => {
    const inputs = new Array<number>(fields.length).fill(0);
    const columns: { index: number; column: Float64Array }[] = [];
    for (const index of used) {
      const value = fields[index](profile, time);
      if (value === undefined) return undefined;
      if (typeof value === 'number') inputs[index] = value;
      else columns.push({ index, column: value });
    }
    const values = new Float64Array(profile.x.length);
    for (let cell = 0; cell < values.length; cell++) {
      for (const { index, column } of columns) inputs[index] = column[cell];
      values[cell] = evaluate(inputs)[formula.length - 1];
    }
    return values;
  };
}

/** Position, time, the constants, the fixed fields and the variables. Later names hide earlier. */
export function basicScope(problem: Case): Map<string, Field> {
  const { variables, terrain, area } = defineSystem(problem.system);
  const scope = new Map<string, Field>();
  const addNumbers = (numbers: unknown): void => {
    for (const [name, value] of Object.entries(isRecord(numbers) ? numbers : {})) {
      if (typeof value === 'number') scope.set(name, () => value);
    }
  };
  scope.set('x', ({ x }) => x).set('t', (_, time) => time);
  [problem.parameters, problem.system, problem.system.parameters].forEach(addNumbers);
  if (terrain || problem.system.type === 'shallow-water') {
    scope.set('bed', ({ x }) => (terrain ? x.map((position) => terrain(position)) : 0));
  }
  if (area) scope.set('area', ({ x }) => x.map((position) => area(position)));
  for (const { key } of variables) {
    scope.set(key, ({ values }) => (Object.hasOwn(values, key) ? values[key] : undefined));
  }
  return scope;
}
