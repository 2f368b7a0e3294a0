import { InputError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { formatCount } from '../base/wording';
import { FUNCTION_NAMES, OPERATIONS, type OperationName } from './operations';
import { parseFormula } from './parse';

/* Multiplies a formula out, into the coefficients of the powers of one name. They are text again. */

interface Text {
  text: string;
  /** How tightly it holds together: a place in `BINDINGS`, or beyond them for an atom. */
  binding: number;
  value?: number;
}

/** From the constant term up. */
type Polynomial = Text[];

const BINDINGS: readonly (readonly OperationName[])[] = [
  ['?'],
  ['||'],
  ['&&'],
  ['<', '<=', '>', '>=', '==', '!='],
  ['+', '-'],
  ['*', '/'],
  ['negate'],
  ['^'],
];
const bindingOf = (kind: OperationName): number =>
  BINDINGS.findIndex((kinds) => kinds.includes(kind));
/** A number with more characters stays the fraction that it was. */
const LONGEST_NUMBER = 8;

function refuse(message: string): never {
  throw new InputError({ message });
}

const numberText = (value: number): Text => ({
  text: value === Math.PI ? 'pi' : String(value),
  binding: value < 0 ? bindingOf('negate') : BINDINGS.length,
  value,
});
const [ZERO, ONE] = [0, 1].map(numberText);

function simplified(kind: OperationName, [a, b]: readonly Text[]): Text | undefined {
  if (kind === '+') return a.value === 0 ? b : b.value === 0 ? a : undefined;
  if (kind === '-') return b.value === 0 ? a : a.value === 0 ? apply('negate', b) : undefined;
  if (kind === '/') return a.value === 0 || b.value === 1 ? a : undefined;
  if (kind !== '*') return undefined;
  return a.value === 0 || b.value === 1 ? a : b.value === 0 || a.value === 1 ? b : undefined;
}

function written(kind: OperationName, operands: readonly Text[]): Text {
  if (FUNCTION_NAMES.some((name) => name === kind)) {
    const text = `${kind}(${operands.map((operand) => operand.text).join(', ')})`;
    return { text, binding: BINDINGS.length };
  }
  const binding = bindingOf(kind);
  const chains = ['+', '-', '*', '/'].includes(kind);
  const [a, b, c] = operands.map((operand, k) => {
    // −(a·b) reads the same without its brackets.
    const least = kind === 'negate' ? binding - 1 : binding + Number(k > 0 || !chains);
    return operand.binding >= least ? operand.text : `(${operand.text})`;
  });
  if (kind === 'negate') return { text: `-${a}`, binding: binding - 1 };
  if (kind === '?') return { text: `${a} ? ${b} : ${c}`, binding };
  return { text: binding > bindingOf('+') ? `${a}${kind}${b}` : `${a} ${kind} ${b}`, binding };
}

function apply(kind: OperationName, ...operands: Text[]): Text {
  const [a, b, c] = operands.map(({ value = NaN }) => value);
  const value = operands.every((operand) => 'value' in operand) ? OPERATIONS[kind](a, b, c) : NaN;
  if (Number.isFinite(value) && String(value).length <= LONGEST_NUMBER) return numberText(value);
  const result = simplified(kind, operands) ?? written(kind, operands);
  if (result.text.length <= LIMITS.formulaLength) return result;
  refuse(
    `Multiplied out, this is longer than the limit of ${formatCount(LIMITS.formulaLength)} characters.`,
  );
}

function termwise(parts: Polynomial[], combine: (...terms: Text[]) => Text): Polynomial {
  const length = Math.max(...parts.map((part) => part.length));
  const terms = Array.from({ length }, (_, k) => combine(...parts.map((part) => part[k] ?? ZERO)));
  return terms.slice(0, Math.max(terms.findLastIndex(({ value }) => value !== 0) + 1, 1));
}

/** The coefficients of 1, x, x², … where x is the first of `names`. Throws an `InputError`. */
export function expandPolynomial(
  text: string,
  names: readonly string[],
  highestDegree: number,
): string[] {
  const add = (a: Polynomial, b: Polynomial): Polynomial =>
    termwise([a, b], (x, y) => apply('+', x, y));
  const checkDegree = (degree: number): void => {
    if (degree > highestDegree)
      refuse(`The degree in ${names[0]} may be at most ${highestDegree}.`);
  };

  function multiply(a: Polynomial, b: Polynomial): Polynomial {
    checkDegree(a.length + b.length - 2);
    const shifted = (x: Text, power: number): Polynomial => [
      ...new Array<Text>(power).fill(ZERO),
      ...b.map((y) => apply('*', x, y)),
    ];
    return a.map(shifted).reduce(add);
  }

  function operate(kind: OperationName, parts: Polynomial[]): Polynomial {
    const [a, b, c] = parts;
    if (kind === '+' || kind === '-' || kind === 'negate' || parts.every((p) => p.length === 1))
      return termwise(parts, (...terms) => apply(kind, ...terms));
    if (kind === '*') return multiply(a, b);
    if (kind === '/' && b.length === 1) return a.map((term) => apply('/', term, b[0]));
    if (kind === '?' && a.length === 1) return termwise([b, c], (x, y) => apply('?', a[0], x, y));
    const { value: power = NaN } = kind === '^' && b.length === 1 ? b[0] : {};
    if (Number.isInteger(power) && power >= 0) {
      checkDegree(power);
      return new Array<Polynomial>(power).fill(a).reduce(multiply, [ONE]);
    }
    const place = { '/': 'a denominator', '^': 'such a power' }[String(kind)];
    const other = bindingOf(kind) < 0 ? `${kind}(…)` : 'a condition';
    refuse(`This must be a polynomial in ${names[0]}, which cannot stand in ${place ?? other}.`);
  }

  const values: Polynomial[] = [];
  for (const step of parseFormula(text, names)) {
    if (step.kind === 'number') values.push([numberText(step.value)]);
    else if (step.kind !== 'input') {
      const parts = step.operands.map((operand) => values[operand]);
      values.push(operate(step.kind, parts));
    } else if (step.index === 0) values.push([ZERO, ONE]);
    else values.push([{ text: names[step.index], binding: BINDINGS.length }]);
  }
  return values[values.length - 1].map((coefficient) => coefficient.text);
}
