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
  return formula.replace(TOKEN, (token) => (token === old ? name : token));
}
