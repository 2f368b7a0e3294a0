import * as z from 'zod/mini';
import { InputError } from '../../base/errors';
import { inField } from '../../base/problems';
import { formatCount } from '../../base/wording';
import type { Variable } from '../../systems/system';
import { valueFault } from '../initial';
import { converted, described, dictionary, list, object, refuse, type Schema } from './values';

type Columns = Record<string, number[] | undefined>;

/** It stops at the first fault: a list may hold millions. */
function column(faultOf: (value: number, before: number) => string | undefined): Schema<number[]> {
  return converted(list(z.unknown()), (values) => {
    values.forEach((value, row) => {
      const fault =
        typeof value === 'number'
          ? faultOf(value, Number(values[row - 1] ?? -Infinity))
          : 'Must be a number';
      if (fault) inField(String(row), () => refuse(`${fault}, but is ${JSON.stringify(value)}.`));
    });
    return values as number[];
  });
}

/** Two rows may share a position, to give a jump. */
const positions = column((x, before) =>
  x >= before && Number.isFinite(x)
    ? undefined
    : `Must not be below the position before it, ${before}`,
);

/** A variable that is left out is 0, as in the other kinds of initial data. */
function ofOneLength(columns: Columns, variables: readonly Variable[]): Record<string, number[]> {
  const { x = [] } = columns;
  if (x.length < 2)
    throw new InputError({ field: 'x', message: 'At least 2 positions are needed.' });
  const lists = variables.map(({ key }): [string, number[]] => {
    const values = columns[key] ?? x.map(() => 0);
    if (values.length === x.length) return [key, values];
    const message = `Has ${formatCount(values.length)} values, but x has ${formatCount(x.length)}.`;
    throw new InputError({ field: key, message });
  });
  return { x, ...Object.fromEntries(lists) };
}

export function tableSchema(variables?: readonly Variable[]): Schema<Record<string, number[]>> {
  if (!variables) return dictionary(column(() => undefined));
  const lists = variables.map((variable): [string, Schema<number[] | undefined>] => {
    const values = column((value) => valueFault(variable, value));
    return [variable.key, described(variable.title, variable.sign ? values : z.optional(values))];
  });
  const columns = object({
    x: described('Rising positions.', positions),
    ...Object.fromEntries(lists),
  });
  return converted(columns, (given) => ofOneLength(given, variables));
}
