import { InputError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { formatCount, quote } from '../base/wording';
import { parseNumber } from '../formula';

export type AxisValue = number | string | boolean;

/** One varied parameter: `omega`, `cfl`, `cells`, `flux` or the path of a field of the case. */
export interface Axis {
  name: string;
  values: AxisValue[];
}

export function axisError(name: string, message: string): InputError {
  return new InputError({ field: name, message });
}

export function tooManyRuns(runs: number): string {
  const limit = formatCount(LIMITS.studyRuns);
  return `${formatCount(runs)} runs are more than the limit of ${limit} runs in a study.`;
}

function countsCells(name: string): boolean {
  return /(^|\.)cells$/.test(name);
}

/** The short decimal that `value` stands for, if only round-off at `scale` parts them. */
function withoutRoundOff(value: number, scale: number): number {
  const roundOff = 8 * Number.EPSILON * scale;
  if (Math.abs(value) <= roundOff) return 0;
  const short = Number(value.toPrecision(10));
  return Math.abs(short - value) <= roundOff ? short : value;
}

function spaced(from: number, to: number, count: number, logarithmic: boolean): number[] {
  const last = count - 1;
  return Array.from({ length: count }, (_, index) => {
    if (index === 0) return from;
    if (index === last) return to;
    // Powers may differ in the last bit between machines, whose shards must agree.
    if (logarithmic) return Number((from * (to / from) ** (index / last)).toPrecision(12));
    const value = (from * (last - index) + to * index) / last;
    return withoutRoundOff(value, Math.max(Math.abs(from), Math.abs(to)));
  });
}

function readValue(text: string): AxisValue {
  if (text === 'true' || text === 'false') return text === 'true';
  try {
    return parseNumber(text);
  } catch (error) {
    // A name or a formula of x: the case schema says whether the field takes it.
    if (error instanceof InputError) return text;
    throw error;
  }
}

function parseRange(name: string, text: string): number[] {
  const parts = text.split(':').map((part) => part.trim());
  const logarithmic = parts.length === 4 && parts[3] === 'log';
  if (parts.length !== 3 && !logarithmic) {
    throw axisError(name, `Write a range as from:to:count, such as 0:1:41, not ${quote(text)}.`);
  }
  const [from, to, count] = parts.slice(0, 3).map((part) => {
    const value = readValue(part);
    if (typeof value === 'number') return value;
    throw axisError(name, `${quote(part)} in the range ${quote(text)} is not a number.`);
  });
  if (!Number.isInteger(count) || count < (from === to ? 1 : 2)) {
    throw axisError(name, `The count in from:to:count is a whole number from 2 up, not ${count}.`);
  }
  if (count > LIMITS.studyRuns) throw axisError(name, tooManyRuns(count));
  if (logarithmic && Math.sign(from) * Math.sign(to) !== 1) {
    throw axisError(name, 'A logarithmic range can neither reach nor cross 0.');
  }
  const values = spaced(from, to, count, logarithmic);
  return countsCells(name) ? values.map(Math.round) : values;
}

/** Semicolons leave the commas to decimals, and a function keeps the commas in its brackets. */
function splitList(text: string): string[] {
  const separator = text.includes(';') ? ';' : ',';
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '(') depth++;
    else if (text[index] === ')') depth--;
    else if (text[index] === separator && depth === 0) {
      items.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...items, text.slice(start)].map((item) => item.trim()).filter(Boolean);
}

/** `text` is a list, `from:to:count` or `from:to:count:log`. A repeated value counts once. */
export function parseAxis(name: string, text: string): Axis {
  const isRange = text.includes(':') && !text.includes('?');
  const values = isRange ? parseRange(name, text) : splitList(text).map(readValue);
  if (values.length === 0) {
    throw axisError(name, 'Give a list such as 0.25,0.5 or a range such as 0:1:41.');
  }
  return { name, values: [...new Set<AxisValue>(values)] };
}
