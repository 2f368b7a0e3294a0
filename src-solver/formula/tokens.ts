import { InputError } from '../base/errors';
import { quote } from '../base/wording';

export type Span = readonly [from: number, to: number];

export interface Token {
  kind: 'number' | 'name' | 'symbol' | 'end';
  text: string;
  span: Span;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?/;
const NAME = /[\p{L}_][\p{L}\d_]*/u;
const SYMBOL = /\*\*|[<>=!]=|&&|\|\||[-+*/^<>?:(),−–×·≤≥≠]/;
const TOKEN = new RegExp(`(${NUMBER.source})|(${NAME.source})|(${SYMBOL.source})|\\S`, 'gu');
const WHOLE_NAME = new RegExp(`^${NAME.source}$`, 'u');

/** What is pasted from a paper or from another language, and what it means here. */
const SPELLINGS = new Map(
  Object.entries({
    '**': '^',
    '−': '-',
    '–': '-',
    '×': '*',
    '·': '*',
    '≤': '<=',
    '≥': '>=',
    '≠': '!=',
    π: 'pi',
    ln: 'log',
  }),
);

export function formulaError(message: string, span: Span): InputError {
  return new InputError({ message, span });
}

/** Whether a formula reads `text` as one name, spelt as it is. */
export function isName(text: string): boolean {
  return WHOLE_NAME.test(text) && !SPELLINGS.has(text);
}

/** The tokens of a formula, closed by one of kind `end`. */
export function tokenize(formula: string): Token[] {
  const tokens = Array.from(formula.matchAll(TOKEN), (match): Token => {
    const [text, number, name, symbol] = match;
    const span: Span = [match.index, match.index + text.length];
    if (!number && !name && !symbol) {
      throw formulaError(`The character ${quote(text)} has no meaning in a formula.`, span);
    }
    const kind = number ? 'number' : name ? 'name' : 'symbol';
    return { kind, text: SPELLINGS.get(text) ?? text, span };
  });
  const end = formula.trimEnd().length;
  return [...tokens, { kind: 'end', text: '', span: [Math.max(end - 1, 0), end] }];
}

/** The formula with one name replaced, and all else as it was typed, even if that is faulty. */
export function renameIn(formula: string, old: string, name: string): string {
  return substitute(formula, (token) => (token === old ? name : undefined)).text;
}

/** The names in a formula, even in a faulty one. */
export const namesIn = (formula: string): string[] =>
  Array.from(formula.matchAll(TOKEN)).flatMap(([, , name]) => name ?? []);

export interface Substitution {
  text: string;
  /** Where an offset into `text` lies in the formula as it was. */
  origin(offset: number): number;
}

/** Replaces the tokens for which `replacement` has a text. */
export function substitute(
  formula: string,
  replacement: (token: string) => string | undefined,
): Substitution {
  const shifts: { end: number; growth: number }[] = [];
  let growth = 0;
  const text = formula.replace(TOKEN, (token, _number, _name, _symbol, index: number) => {
    const other = replacement(token);
    if (other === undefined) return token;
    const end = index + growth + other.length;
    growth += other.length - token.length;
    shifts.push({ end, growth });
    return other;
  });
  const origin = (offset: number): number =>
    offset - (shifts.findLast(({ end }) => end <= offset)?.growth ?? 0);
  return { text, origin };
}
