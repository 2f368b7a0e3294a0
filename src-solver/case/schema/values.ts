import * as z from 'zod/mini';
import { InputError, type Problem } from '../../base/errors';
import { collect } from '../../base/problems';
import { quote, suggest } from '../../base/wording';
import { parseNumber } from '../../formula';
import { isRecord, type Written } from '../document';

/* The kinds of value in a case file, each with its own plain messages. */

// Compiling parsers with `Function` is what the app's content security policy forbids.
z.config({ jitless: true });

export type Schema<Value = unknown> = z.ZodMiniType<Value>;

const MOST_UNKNOWN_KEYS = 10;

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : String(value);
}

function expecting(what: string): { error: (issue: { input?: unknown }) => string } {
  return {
    error: ({ input }) =>
      input === undefined
        ? `Missing: give ${what}.`
        : `Must be ${what}, not ${describeValue(input)}.`,
  };
}

export function refuse(message: string): never {
  throw new InputError({ message });
}

/** Passes what `schema` accepts through `convert`, which throws an `InputError` on a bad value. */
export function converted<Input, Output>(
  schema: Schema<Input>,
  convert: (value: Input) => Output,
): Schema<Output> {
  const transform = z.transform((input: Input, context) => {
    const problems: Problem[] = [];
    const output = collect(problems, () => convert(input));
    for (const { message, span, field } of problems) {
      context.issues.push({
        code: 'custom',
        input,
        message,
        path: field?.split('.'),
        params: { span },
      });
    }
    return output ?? z.NEVER;
  });
  return z.pipe(schema, transform);
}

/** Editors show the description beside the key. */
export function described<Described extends Schema>(
  description: string,
  schema: Described,
): Described {
  return schema.check(z.describe(description));
}

export function written(what: string): Schema<Written> {
  return z.union([z.number(), z.string()], expecting(what));
}

export function toNumber(value: Written): number {
  return typeof value === 'number' ? value : parseNumber(value);
}

export function number(above = -Infinity, below = Infinity, atLeast = -Infinity): Schema<number> {
  return converted(written('a number'), (text) => {
    const value = toNumber(text);
    if (value <= above) refuse(`Must be above ${above}, not ${value}.`);
    if (value < atLeast) refuse(`Must be at least ${atLeast}, not ${value}.`);
    if (value >= below) refuse(`Must be below ${below}, not ${value}.`);
    return value;
  });
}

export const formula = converted(written('a formula'), String);
export const text = converted(written('text'), String);
export const flag = z.boolean(expecting('true or false'));

export function choice<Word extends string>(words: readonly Word[]): Schema<Word> {
  const otherwise = expecting(`one of ${words.join(', ')}`);
  return z.enum(words, {
    error: ({ input }) =>
      typeof input === 'string'
        ? `Unknown value ${quote(input)}. ${suggest(input, words)}`
        : otherwise.error({ input }),
  });
}

/** Refuses a list or an object that has too many entries before it looks at any of them. */
export function limited<Value>(
  most: number,
  message: string,
  schema: Schema<Value>,
): Schema<Value> {
  const size = (value: unknown): number =>
    Array.isArray(value) ? value.length : isRecord(value) ? Object.keys(value).length : 0;
  const guard = z.transform((input: unknown, context) => {
    if (size(input) > most)
      context.issues.push({ code: 'too_big', origin: 'array', maximum: most, input, message });
    return input;
  });
  return z.pipe(guard, schema);
}

export function list<Item>(item: Schema<Item>): Schema<Item[]> {
  return z.array(item, expecting('a list in […]'));
}

export function dictionary<Item>(item: Schema<Item>): Schema<Record<string, Item>> {
  return z.record(z.string(), item, expecting('an object in {…}'));
}

/** The message about unknown keys has a line for each, which `toProblems` hands out. */
export function object<Shape extends Record<string, Schema>>(
  shape: Shape,
): z.ZodMiniObject<Shape, z.core.$strict> {
  const known = Object.keys(shape).filter((key) => key !== '$schema');
  const otherwise = expecting(`an object with ${known.join(', ')}`);
  const advise = (key: string): string => `Unknown key. ${suggest(key, known)}`;
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.slice(0, MOST_UNKNOWN_KEYS).map(advise).join('\n')
        : otherwise.error(issue),
  });
}

export function toProblems(issue: z.core.$ZodIssue): Problem[] {
  const { path, message } = issue;
  if (issue.code === 'unrecognized_keys') {
    return message
      .split('\n')
      .map((line, index) => ({ field: [...path, issue.keys[index]].join('.'), message: line }));
  }
  const span: Problem['span'] = issue.code === 'custom' ? issue.params?.span : undefined;
  return [{ field: path.join('.'), message, ...(span && { span }) }];
}
