import { Node, node, type Value } from './graph';

/*
 * JavaScript's operators for traced code. On anything but nodes they do what the operator does,
 * so loops, strings and choices of method are simply carried out while tracing.
 */

/** A truth that is known while tracing, or a node with all bits set in the lanes where it holds. */
export type Truth = boolean | Node;

const isValue = (a: unknown): boolean => a instanceof Node || typeof a === 'number';

function binary<Plain>(
  instruction: string,
  plain: (a: number, b: number) => Plain,
  shortcut?: (a: Value, b: Value) => Value | undefined,
): (a: Value, b: Value) => Plain | Value {
  return (a, b) => {
    if (!(a instanceof Node) && !(b instanceof Node)) return plain(a, b);
    return shortcut?.(a, b) ?? node(`f64x2.${instruction}`, [a, b]);
  };
}

export function unary(instruction: string, plain: (a: number) => number): (a: Value) => Value {
  return (a) => (a instanceof Node ? node(`f64x2.${instruction}`, [a]) : plain(a));
}

function comparison(
  instruction: string,
  plain: (a: number, b: number) => boolean,
): (a: Value, b: Value) => Truth {
  // A node stands for a number, so that it is not `undefined` is known while tracing.
  return (a, b) =>
    (a instanceof Node && isValue(b)) || (b instanceof Node && isValue(a))
      ? node(`f64x2.${instruction}`, [a, b])
      : plain(a as number, b as number);
}

const withoutIdentity = (identity: number, a: Value, b: Value): Value | undefined =>
  a === identity ? b : b === identity ? a : undefined;

export const negate = unary('neg', (a) => -a);

export const add = binary(
  'add',
  (a, b) => a + b,
  (a, b) => withoutIdentity(0, a, b),
);

export const subtract = binary(
  'sub',
  (a, b) => a - b,
  (a, b) => (b === 0 ? a : undefined),
);

/** The x of a node that is 2x. */
function halfOf(doubled: Value): Node | undefined {
  if (!(doubled instanceof Node) || doubled.operation !== 'f64x2.mul') return undefined;
  const two = doubled.inputs.findIndex(
    ({ operation, detail }) => operation === 'constant' && detail[0] === 2,
  );
  return two < 0 ? undefined : doubled.inputs[1 - two];
}

// Dropping products with a literal 0 is what makes sparse matrices cheap. ½ · 2x is exactly x.
export const multiply = binary(
  'mul',
  (a, b) => a * b,
  (a, b) => {
    if (a === 0 || b === 0) return 0;
    return (a === 0.5 ? halfOf(b) : undefined) ?? withoutIdentity(1, a, b);
  },
);

// A divisor that is the same at every cell is inverted once, outside the loop.
export const divide: (a: Value, b: Value) => Value = binary(
  'div',
  (a, b) => a / b,
  (a, b) => {
    if (a === 0) return 0;
    return a === 1 || (b instanceof Node && b.varies) ? undefined : multiply(a, divide(1, b));
  },
);

// One instruction each, unlike `min` and `max`, at the price of not always passing a NaN on.
export const min = binary('pmin', Math.min);
export const max = binary('pmax', Math.max);

export const less = comparison('lt', (a, b) => a < b);
export const lessOrEqual = comparison('le', (a, b) => a <= b);
export const greater = (a: Value, b: Value): Truth => less(b, a);
export const greaterOrEqual = (a: Value, b: Value): Truth => lessOrEqual(b, a);
export const equal = comparison('eq', (a, b) => a === b);
export const unequal = comparison('ne', (a, b) => a !== b);

export const not = (a: Truth): Truth => (a instanceof Node ? node('v128.not', [a]) : !a);

export function and(a: Truth, later: () => Truth): Truth {
  if (!(a instanceof Node)) return a && later();
  const b = later();
  return b instanceof Node ? node('v128.and', [a, b]) : b && a;
}

export function or(a: Truth, later: () => Truth): Truth {
  if (!(a instanceof Node)) return a || later();
  const b = later();
  return b instanceof Node ? node('v128.or', [a, b]) : b || a;
}

/** `condition ? yes : no`. On a node both sides are computed and each lane takes its own. */
export function select(condition: Truth, yes: () => Value, no: () => Value): Value {
  if (!(condition instanceof Node)) return condition ? yes() : no();
  const [a, b] = [yes(), no()];
  if (!isValue(a) || !isValue(b)) {
    throw new Error('A kernel can choose by its data between numbers only.');
  }
  if (a === b) return a;
  if (b === 0) return node('v128.and', [a, condition]);
  if (a === 0) return node('v128.andnot', [b, condition]);
  return node('v128.bitselect', [a, b, condition]);
}

/** The condition of an `if` or a loop. */
export function known(condition: unknown, place: string): unknown {
  if (condition instanceof Node) {
    throw new Error(`${place}: a kernel cannot branch on its data. Write "a ? b : c".`);
  }
  return condition;
}
