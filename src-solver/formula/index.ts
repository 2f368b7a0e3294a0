import { InputError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { quote } from '../base/wording';
import { evaluator } from './evaluate';
import { parseFormula } from './parse';

/** A function of the values of `names`, in their order. Throws an `InputError` on a bad formula. */
export function compileFormula(
  text: string,
  names: readonly string[],
): (values: readonly number[]) => number {
  const formula = parseFormula(text, names);
  const evaluate = evaluator(formula);
  return (values) => evaluate(values)[formula.length - 1];
}

/** Commas between digits are decimal, unless they may part arguments or thousands. */
function withDecimalPoints(text: string): string {
  if (text.length > LIMITS.formulaLength || /min|max|mod/.test(text)) return text;
  const [grouped] = /(?<![\d.,])[1-9]\d{0,2}(,\d{3})+(?![\deEdD])/.exec(text) ?? [];
  if (grouped) {
    const [whole, decimal] = [grouped.replaceAll(',', ''), grouped.replace(',', '.')];
    const readings = decimal.includes(',') ? whole : `${whole} or ${decimal}`;
    throw new InputError({ message: `${quote(grouped)} is ambiguous. Write ${readings}.` });
  }
  return text.replace(/(?<=\d),(?=\d)/g, '.');
}

/** A finite number from what a user types: `1e-3`, `0,5`, `5/3`. Throws an `InputError`. */
export function parseNumber(text: string): number {
  const value = compileFormula(withDecimalPoints(text), [])([]);
  if (Number.isFinite(value)) return value;
  throw new InputError({ message: `${quote(text)} is not a finite number.` });
}
