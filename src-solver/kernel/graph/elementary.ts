import {
  add,
  divide,
  equal,
  less,
  max,
  min,
  multiply,
  select,
  subtract,
  unary,
  type Truth,
} from './arithmetic';
import { Node, node, type Value } from './graph';

/* The functions that WebAssembly has no instruction for, inlined so that they run on both lanes. */

const LEAST_NORMAL = 2 ** -1022;
const MANTISSA_BITS = 52;
const EXPONENT_BIAS = 1023;
/** A double whose low bits read as a whole number that is added to it. */
const INTEGER_CARRIER = 2 ** MANTISSA_BITS;
/** ln 2 in two parts, the first short enough for its products with an exponent to be exact. */
const LN2_HEAD = 726817 / 2 ** 20;
const LN2_TAIL = 4.7493250390316726e-7;
const LARGEST_UNROLLED_POWER = 64;

/**
 * 2 atanh(s)/s in powers of s², within 5e-18 for |s| ≤ 3 − 2√2. After the 2 these are not Taylor's
 * coefficients, which would need two more, but those of the interpolant at seven Chebyshev nodes.
 */
const LOG_SERIES = [
  2, 0.666666666666667, 0.39999999999899505, 0.28571428625975487, 0.2222221113479508,
  0.18182889125261723, 0.15331721600556042, 0.14616449685043406,
];
const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
/** To round-off for arguments up to ½ ln 2. */
const EXP_SERIES = Array.from({ length: 14 }, (_, k) => 1 / factorial(k));

export const abs = unary('abs', Math.abs);
export const sqrt = unary('sqrt', Math.sqrt);
export const floor = unary('floor', Math.floor);

/** Estrin's scheme: its short dependency chains overlap where Horner's would wait. */
function polynomial(coefficients: readonly Value[], x: Value): Value {
  if (coefficients.length === 1) return coefficients[0];
  const pairs = Array.from({ length: Math.ceil(coefficients.length / 2) }, (_, k) =>
    add(coefficients[2 * k], multiply(coefficients[2 * k + 1] ?? 0, x)),
  );
  return polynomial(pairs, multiply(x, x));
}

/** With x = 2^k m and m in [√½, √2): k ln 2 + 2 atanh((m − 1)/(m + 1)). NaN below the normal range. */
export function log(x: Value): Value {
  if (!(x instanceof Node)) return Math.log(x);
  // The bits of −∞ mask the sign and the exponent.
  const shift = node('v128.and', [node('i64x2.sub', [x, Math.SQRT1_2]), -Infinity]);
  const mantissa = node('i64x2.sub', [x, shift]);
  const biased = node('i64x2.shr_u', [node('i64x2.add', [shift, 1])], [MANTISSA_BITS]);
  const k = subtract(node('v128.or', [biased, INTEGER_CARRIER]), INTEGER_CARRIER + EXPONENT_BIAS);
  const s = divide(subtract(mantissa, 1), add(mantissa, 1));
  const value = add(multiply(k, Math.LN2), multiply(s, polynomial(LOG_SERIES, multiply(s, s))));
  // All bits set is a NaN.
  return node('v128.or', [value, node('v128.not', [node('f64x2.le', [LEAST_NORMAL, x])])]);
}

export function exp(x: Value): Value {
  if (!(x instanceof Node)) return Math.exp(x);
  // Past these bounds the power of two is 0 or ∞, and so is the result.
  const bounded = min(max(x, -EXPONENT_BIAS * Math.LN2), (EXPONENT_BIAS + 1) * Math.LN2);
  const k = floor(add(multiply(bounded, Math.LOG2E), 0.5));
  const rest = subtract(subtract(bounded, multiply(k, LN2_HEAD)), multiply(k, LN2_TAIL));
  const twoToK = node('i64x2.shl', [add(k, INTEGER_CARRIER + EXPONENT_BIAS)], [MANTISSA_BITS]);
  return multiply(polynomial(EXP_SERIES, rest), twoToK);
}

/** For an exponent that is a multiple of ½. */
function unrolledPower(x: Value, exponent: number): Value {
  if (exponent < 0) return divide(1, unrolledPower(x, -exponent));
  if (exponent < 1) return exponent === 0 ? 1 : sqrt(x);
  if (exponent % 2 !== 0) {
    const odd = exponent % 1 || 1;
    return multiply(odd === 1 ? x : sqrt(x), unrolledPower(x, exponent - odd));
  }
  const root = unrolledPower(x, exponent / 2);
  return multiply(root, root);
}

export function power(x: Value, y: Value): Value {
  if (!(y instanceof Node)) {
    if (!(x instanceof Node)) return x ** y;
    if (Number.isInteger(2 * y) && Math.abs(y) <= LARGEST_UNROLLED_POWER)
      return unrolledPower(x, y);
  }
  const choose = (condition: Truth, yes: Value, no: Value): Value =>
    select(
      condition,
      () => yes,
      () => no,
    );
  const parity = subtract(y, multiply(2, floor(multiply(y, 0.5))));
  const signBelowZero = choose(equal(parity, 0), 1, choose(equal(parity, 1), -1, NaN));
  const atZero = choose(less(y, 0), Infinity, choose(equal(y, 0), 1, 0));
  const size = abs(x);
  const magnitude = exp(multiply(y, log(size)));
  const isZero = less(size, LEAST_NORMAL);
  return choose(isZero, atZero, multiply(magnitude, choose(less(x, 0), signBelowZero, 1)));
}
