import { LIMITS } from '../base/limits';
import { formatCount, quote, suggest } from '../base/wording';
import { FUNCTION_NAMES, OPERATIONS, type OperationName } from './operations';
import { formulaError, isName, tokenize, type Token } from './tokens';

/** A number, one of the formula's inputs, or an operation on the results of earlier steps. */
export type Step =
  | { kind: 'number'; value: number }
  | { kind: 'input'; index: number }
  | { kind: OperationName; operands: readonly number[] };

/** Steps in the order of their evaluation. Being flat, a long sum needs no deep recursion. */
export type Formula = readonly Step[];

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='] as const;

/** Whether a user may give `text` as the name of an input. */
export function isFreeName(text: string): boolean {
  return isName(text) && text !== 'pi' && !FUNCTION_NAMES.some((name) => name === text);
}

/** Recursive descent. Each rule returns the position of the step that holds its value. */
class Parser {
  private readonly steps: Step[] = [];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly inputs: ReadonlyMap<string, number>,
  ) {}

  parse(): Formula {
    this.conditional();
    if (this.next.kind !== 'end') this.failAfterValue();
    return this.steps;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private fail(message: string, token = this.next): never {
    throw formulaError(message, token.span);
  }

  private failAfterValue(): never {
    const { kind, text } = this.next;
    if (text === ')') this.fail('This ")" closes no "(".');
    if (text === ',') this.fail('Unexpected ",". Write decimals with a point, as in 0.5.');
    if (kind === 'symbol' && text !== '(') this.fail(`Unexpected ${quote(text)}.`);
    this.fail(`An operator is missing before ${quote(text)}. Write a product with "*".`);
  }

  private take<Text extends string>(...symbols: readonly Text[]): Text | undefined {
    const symbol = symbols.find((text) => text === this.next.text);
    if (symbol) this.position++;
    return symbol;
  }

  private add(step: Step): number {
    return this.steps.push(step) - 1;
  }

  private apply(kind: OperationName, ...operands: number[]): number {
    return this.add({ kind, operands });
  }

  private nested(rule: () => number): number {
    if (++this.depth > LIMITS.formulaDepth) {
      this.fail(`The formula is nested deeper than the limit of ${LIMITS.formulaDepth} levels.`);
    }
    const result = rule();
    this.depth--;
    return result;
  }

  private inner(): number {
    return this.nested(() => this.conditional());
  }

  private chain(operators: readonly OperationName[], operand: () => number): number {
    let result = operand();
    for (let kind; (kind = this.take(...operators));) result = this.apply(kind, result, operand());
    return result;
  }

  private conditional(): number {
    const condition = this.chain(['||'], () => this.chain(['&&'], () => this.comparison()));
    const mark = this.next;
    if (!this.take('?')) return condition;
    const whenTrue = this.inner();
    if (!this.take(':')) this.fail('This "?" lacks its ":". Write a < b ? c : d.', mark);
    return this.apply('?', condition, whenTrue, this.inner());
  }

  /** As in mathematics, a < b < c means a < b and b < c. */
  private comparison(): number {
    let left = this.sum();
    let result: number | undefined;
    for (let kind; (kind = this.take(...COMPARISONS));) {
      const right = this.sum();
      const holds = this.apply(kind, left, right);
      result = result === undefined ? holds : this.apply('&&', result, holds);
      left = right;
    }
    return result ?? left;
  }

  private sum(): number {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  private signed(): number {
    const sign = this.take('+', '-');
    const value = sign ? this.nested(() => this.signed()) : this.power();
    return sign === '-' ? this.apply('negate', value) : value;
  }

  private power(): number {
    const base = this.atom();
    if (!this.take('^')) return base;
    const exponent = this.nested(() => this.signed());
    return this.apply('^', base, exponent);
  }

  private atom(): number {
    const token = this.next;
    if (token.kind === 'end') this.fail('The formula ends where a value should follow.');
    this.position++;
    if (token.kind === 'number') return this.number(token);
    if (token.kind === 'name') return this.next.text === '(' ? this.call(token) : this.name(token);
    if (token.text !== '(') this.fail(`A value is missing before ${quote(token.text)}.`, token);
    const value = this.inner();
    this.close(token);
    return value;
  }

  private close(opening: Token): void {
    if (this.next.kind === 'end') this.fail('This "(" is never closed.', opening);
    if (!this.take(')')) this.failAfterValue();
  }

  private number(token: Token): number {
    const value = Number(token.text.replace(/d/i, 'e'));
    if (value === Infinity) this.fail('This number is too large to be stored.', token);
    return this.add({ kind: 'number', value });
  }

  private name(token: Token): number {
    const { text } = token;
    const index = this.inputs.get(text);
    if (index !== undefined) return this.add({ kind: 'input', index });
    if (text === 'pi') return this.add({ kind: 'number', value: Math.PI });
    if (!isFreeName(text)) this.fail(`${text} is a function. Write ${text}(…).`, token);
    if (text === 'e') this.fail('Unknown name "e". Write exp(…) for its powers.', token);
    const advice =
      this.inputs.size > 0
        ? suggest(text, [...this.inputs.keys(), 'pi'])
        : 'Write a number, or a formula such as 2/sqrt(4*pi).';
    this.fail(`Unknown name ${quote(text)}. ${advice}`, token);
  }

  private call(token: Token): number {
    const { text } = token;
    if (this.inputs.has(text) || text === 'pi') this.failAfterValue();
    const kind = FUNCTION_NAMES.find((name) => name === text);
    if (!kind) {
      this.fail(`Unknown function ${quote(text)}. ${suggest(text, FUNCTION_NAMES)}`, token);
    }
    const opening = this.tokens[this.position++];
    const operands = [this.inner()];
    while (this.take(',')) operands.push(this.inner());
    this.close(opening);
    const { length } = OPERATIONS[kind];
    if (operands.length !== length) {
      const expected = length === 1 ? 'one argument' : 'two arguments';
      this.fail(`${kind} takes ${expected}, not ${operands.length}.`, token);
    }
    return this.apply(kind, ...operands);
  }
}

/** Its last step is the result. Throws an `InputError` that marks the offending characters. */
export function parseFormula(text: string, names: readonly string[]): Formula {
  if (text.length > LIMITS.formulaLength) {
    throw formulaError(
      `The formula is longer than the limit of ${formatCount(LIMITS.formulaLength)} characters.`,
      [LIMITS.formulaLength, text.length],
    );
  }
  if (text.trim() === '') throw formulaError('A value is needed here.', [0, text.length]);
  return new Parser(tokenize(text), new Map(names.map((name, index) => [name, index]))).parse();
}
