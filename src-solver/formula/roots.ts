import { compileFormula } from '.';
import { isFreeName } from './parse';
import { formulaError, tokenize, type Span, type Token } from './tokens';

/*
 * root(y, low, high, equation) is the y between low and high at which the equation's formula is 0.
 * A fifth argument, a formula of y, is given in its place. It needs a loop, so no kernel has it.
 */

type Evaluate = (values: readonly number[]) => number;

const MOST_ITERATIONS = 200;
/** Each level multiplies the work by the iterations of its search. */
const DEEPEST = 2;
const USAGE = 'Write root(y, low, high, equation), or root(y, low, high, equation, result).';

/**
 * Chandrupatla's method (1997): inverse quadratic interpolation through the last three points where
 * that is monotone, and else bisection. NaN without a change of sign.
 */
export function findRoot(f: (y: number) => number, low: number, high: number): number {
  let [a, b, fa, fb] = [low, high, f(low), f(high)];
  if (fa === 0) return a;
  if (!(Math.sign(fa) * Math.sign(fb) <= 0)) return NaN;
  for (let k = 0, share = 0.5; fa !== 0 && fb !== 0 && k < MOST_ITERATIONS; k++) {
    // A step of at least the round-off closes the bracket as soon as one end is at the root.
    const least = (Number.EPSILON * Math.max(Math.abs(a), Math.abs(b))) / Math.abs(b - a);
    if (!(least < 0.5)) break;
    const y = a + Math.min(Math.max(share, least), 1 - least) * (b - a);
    const fy = f(y);
    if (Number.isNaN(fy)) return NaN;
    let [c, fc] = [a, fa];
    if (Math.sign(fy) !== Math.sign(fa)) [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [y, fy];
    const [xi, phi] = [(a - b) / (c - b), (fa - fb) / (fc - fb)];
    share =
      phi ** 2 < xi && (1 - phi) ** 2 < 1 - xi
        ? (fa / (fb - fa)) * (fc / (fb - fc)) +
          ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
  }
  return Math.abs(fa) < Math.abs(fb) ? a : b;
}

/** The first call of `root`, with the place of each argument. */
function firstCall(tokens: readonly Token[]): { span: Span; parts: Span[] } | undefined {
  const start = tokens.findIndex(({ text }, k) => text === 'root' && tokens[k + 1].text === '(');
  if (start < 0) return undefined;
  const parts: Span[] = [];
  let [depth, from] = [0, tokens[start + 1].span[1]];
  for (const { text, span } of tokens.slice(start + 1)) {
    depth += Number(text === '(') - Number(text === ')');
    if (depth > 1 || (depth === 1 && text !== ',')) continue;
    parts.push([from, span[0]]);
    from = span[1];
    if (depth === 0) return { span: [tokens[start].span[0], span[1]], parts };
  }
  throw formulaError('This "(" is never closed.', tokens[start + 1].span);
}

/** Like `compileFormula`, for a formula that may call `root`. */
export function compileWithRoots(text: string, names: readonly string[], depth = 0): Evaluate {
  const roots: Evaluate[] = [];
  const known = [...names];
  let rest = text;
  for (let call; rest.includes('root') && (call = firstCall(tokenize(rest)));) {
    const { span, parts } = call;
    const unknown = rest.slice(...parts[0]).trim();
    if (parts.length < 4 || parts.length > 5 || !isFreeName(unknown))
      throw formulaError(USAGE, span);
    if (names.includes(unknown))
      throw formulaError('The unknown needs a name of its own.', parts[0]);
    if (depth === DEEPEST) throw formulaError(`Roots may be only ${DEEPEST} deep.`, span);
    // Blanks keep every part where it was typed, for the places in messages.
    const [low, high, equation, result] = parts
      .slice(1)
      .map(([from, to], k) =>
        compileWithRoots(
          ' '.repeat(from) + rest.slice(from, to),
          k < 2 ? names : [...names, unknown],
          depth + 1,
        ),
      );
    roots.push((values) => {
      const inputs = [...values, 0];
      const at = (evaluate: Evaluate, y: number): number => (
        (inputs[values.length] = y),
        evaluate(inputs)
      );
      const y = findRoot((guess) => at(equation, guess), low(values), high(values));
      return result ? at(result, y) : y;
    });
    known.push(`ʀ${roots.length}`);
    rest =
      rest.slice(0, span[0]) + ` ʀ${roots.length}`.padEnd(span[1] - span[0]) + rest.slice(span[1]);
  }
  const evaluate = compileFormula(rest, known);
  if (roots.length === 0) return evaluate;
  return (values) => evaluate([...values, ...roots.map((root) => root(values))]);
}
