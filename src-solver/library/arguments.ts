/* A caller in JavaScript has no type checker, so each export checks what it is given. */
import { InputError } from '../base/errors';
import type { Profile } from '../base/profile';
import { quote, suggest } from '../base/wording';
import { isRecord } from '../case/document';

export function refuse(field: string, message: string): never {
  throw new InputError({ field, message });
}

export function checkText(field: string, value: unknown): string {
  return typeof value === 'string' ? value : refuse(field, 'Must be text.');
}

export function checkNumber(
  field: string,
  value: unknown,
  min = -Infinity,
  max = Infinity,
): number {
  if (typeof value !== 'number' || !Number.isFinite(value))
    refuse(field, 'Must be a finite number.');
  if (value < min) refuse(field, `Must be at least ${min}, not ${value}.`);
  return value <= max ? value : refuse(field, `Must be at most ${max}, not ${value}.`);
}

export function checkSwitch(field: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean') refuse(field, 'Must be true or false.');
}

export function checkChoice<Name extends string>(
  field: string,
  value: unknown,
  known: readonly Name[],
): Name {
  const typed = typeof value === 'string' ? value : '';
  const name = known.find((candidate) => candidate === value);
  return (
    name ?? refuse(field, `${typed && `There is no ${quote(typed)}. `}${suggest(typed, known)}`)
  );
}

/** An object of options with no other keys than the known ones. */
export function checkOptions(field: string, options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) refuse(field, `Must be an object with any of ${known.join(', ')}.`);
  for (const key of Object.keys(options)) checkChoice(field, key, known);
}

export function checkNumbers(field: string, values: unknown): Float64Array {
  const isList = Array.isArray(values) || (ArrayBuffer.isView(values) && 'length' in values);
  if (!isList) refuse(field, 'Must be a list of numbers.');
  const list = values as ArrayLike<number>;
  for (let i = 0; i < list.length; i++) {
    if (!Number.isFinite(list[i])) refuse(`${field}.${i}`, 'Must be a finite number.');
  }
  return values instanceof Float64Array ? values : Float64Array.from(list);
}

/** A `Profile`, whose lists may be plain arrays. */
export interface ProfileInput {
  x: ArrayLike<number>;
  values: Record<string, ArrayLike<number>>;
}

export function checkProfile(field: string, profile: unknown): Profile {
  if (!isRecord(profile) || !isRecord(profile.values)) {
    refuse(field, 'Must be { x, values }, with a list for each variable in values.');
  }
  const x = checkNumbers(`${field}.x`, profile.x);
  if (x.length === 0 || x.some((position, i) => position < x[i - 1])) {
    refuse(`${field}.x`, 'Must be one or more positions that rise.');
  }
  const columns = Object.entries(profile.values).map(([key, column]) => {
    const values = checkNumbers(`${field}.values.${key}`, column);
    if (values.length === x.length) return [key, values];
    return refuse(`${field}.values.${key}`, `Has ${values.length} values, but x has ${x.length}.`);
  });
  return { x, values: Object.fromEntries(columns) };
}
