import { InputError } from '../base/errors';
import { formatCount } from '../base/wording';
import { OPERATIONS, type OperationName } from './operations';
import type { Formula, Step } from './parse';

/** The position of a step in a graph. */
export type Term = number;

/** Steps with several results. */
export interface Routine {
  formula: Formula;
  results: readonly Term[];
}

/** A kernel has a local for each operation, and WebAssembly allows a function 50,000. */
const MOST_STEPS = 20_000;
const COMMUTATIVE = new Set(['+', '*', '&&', '||']);

export const operandsOf = (step: Step): readonly Term[] =>
  'operands' in step ? step.operands : [];

/** Many formulas as one list of steps, in which equal subexpressions are one step. */
export class FormulaGraph {
  readonly steps: Step[] = [];
  private readonly positions = new Map<string, Term>();

  number(value: number): Term {
    return this.intern(`=${value}`, { kind: 'number', value });
  }

  input(index: number): Term {
    return this.intern(`#${index}`, { kind: 'input', index });
  }

  apply(kind: OperationName, ...operands: Term[]): Term {
    if (COMMUTATIVE.has(kind)) operands.sort((a, b) => a - b);
    return (
      this.simplified(kind, operands) ?? this.intern(`${kind} ${operands}`, { kind, operands })
    );
  }

  /** Adds a formula, with a term in the place of each of its inputs. */
  inline(formula: Formula, input: (index: number) => Term): Term {
    const terms: Term[] = [];
    for (const step of formula) {
      if (step.kind === 'number') terms.push(this.number(step.value));
      else if (step.kind === 'input') terms.push(input(step.index));
      else terms.push(this.apply(step.kind, ...step.operands.map((operand) => terms[operand])));
    }
    return terms[formula.length - 1];
  }

  /** Only the steps that these results need. */
  extract(results: readonly Term[]): Routine {
    const needed = new Set(results);
    // A set also visits what is added to it on the way.
    for (const term of needed)
      operandsOf(this.steps[term]).forEach((operand) => needed.add(operand));
    const kept = [...needed].sort((a, b) => a - b);
    const places = new Int32Array(this.steps.length);
    kept.forEach((term, place) => (places[term] = place));
    const formula = kept.map((term): Step => {
      const step = this.steps[term];
      return 'operands' in step
        ? { ...step, operands: step.operands.map((old) => places[old]) }
        : step;
    });
    return { formula, results: results.map((term) => places[term]) };
  }

  private intern(key: string, step: Step): Term {
    const term = this.positions.get(key) ?? this.steps.push(step) - 1;
    if (term >= MOST_STEPS) {
      const message = `With their derivatives, the formulas need more than the limit of ${formatCount(MOST_STEPS)} operations.`;
      throw new InputError({ message });
    }
    this.positions.set(key, term);
    return term;
  }

  private simplified(kind: OperationName, operands: readonly Term[]): Term | undefined {
    const known = operands.map((term) => {
      const step = this.steps[term];
      return step.kind === 'number' ? step.value : undefined;
    });
    if (known.every((value) => value !== undefined)) {
      return this.number(OPERATIONS[kind](known[0], known[1], known[2]));
    }
    const [a, b, c] = operands;
    const without = (neutral: number): Term | undefined =>
      known[0] === neutral ? b : known[1] === neutral ? a : undefined;
    switch (kind) {
      case '+':
        return without(0);
      case '-':
        return known[1] === 0 ? a : undefined;
      case '*':
        return known.includes(0) ? this.number(0) : without(1);
      case '/':
        // Division is dear, so all quotients with one divisor share its reciprocal.
        return known[0] === 1 ? undefined : this.apply('*', a, this.apply('/', this.number(1), b));
      case '^':
        if (known[1] === 2) return this.apply('*', a, a);
        return known[1] === 1 ? a : known[1] === 0 ? this.number(1) : undefined;
      case '?':
        return b === c ? b : known[0] === undefined ? undefined : known[0] === 0 ? c : b;
      default:
        return undefined;
    }
  }
}
