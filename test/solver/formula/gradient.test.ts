import fc from 'fast-check';
import { expect, test } from 'vitest';
import { typesetter } from '../../../src-solver/figure/type/tex';
import { compileFormula } from '../../../src-solver/formula';
import { evaluator } from '../../../src-solver/formula/evaluate';
import { gradient } from '../../../src-solver/formula/gradient';
import { FormulaGraph } from '../../../src-solver/formula/graph';
import { FUNCTION_NAMES, OPERATIONS } from '../../../src-solver/formula/operations';
import { parseFormula } from '../../../src-solver/formula/parse';
import { formulaToTex } from '../../../src-solver/formula/tex';

const NAMES = ['a', 'b'];

/** The value, the gradient and the Hessian by rows, at a point. */
function derivatives(text, point) {
  const graph = new FormulaGraph();
  const term = graph.inline(parseFormula(text, NAMES), (index) => graph.input(index));
  const first = gradient(graph, term, 2);
  const { formula, results } = graph.extract([
    term,
    ...first,
    ...first.flatMap((one) => gradient(graph, one, 2)),
  ]);
  const values = evaluator(formula)(point);
  return results.map((result) => values[result]);
}

const EVERY_OPERATION = [
  ...FUNCTION_NAMES.map((name) =>
    OPERATIONS[name].length === 1 ? `a*${name}(a*b)` : `b*${name}(a*a, b*b/5)`,
  ),
  ...['a/b - b/a', 'a^b', '(-a)^3*b^-2', '2^(a*b)', 'abs(a - b)^3', 'min(b, a)*max(a, b)^2'],
  ...['a < b ? a^3*b : a', 'a >= b || a == 0 ? a : a*b^2', '(a <= b && a != b)*a*b + (a > b)'],
];

test.each(EVERY_OPERATION)('the derivatives of %s agree with finite differences', (text) => {
  const plain = compileFormula(text, NAMES);
  const h = 1e-4;
  const slope = (f, k) => (point) => {
    const moved = (step) => f(point.with(k, point[k] + step));
    return (moved(h) - moved(-h)) / (2 * h);
  };
  const first = [slope(plain, 0), slope(plain, 1)];
  const expected = [plain, ...first, ...first.flatMap((f) => [slope(f, 0), slope(f, 1)])];
  derivatives(text, [0.6, 0.8]).forEach((value, k) =>
    expect(value).toBeCloseTo(expected[k]([0.6, 0.8]), 5),
  );
});

test('a piece that is not chosen does not spoil the derivatives with NaN', () => {
  expect(derivatives('a > 0 ? b*sqrt(a)*log(a) : a^2*b', [-1, 3])).toEqual([
    3, -6, 1, 6, -2, -2, 0,
  ]);
  expect(derivatives('a > 0 ? (b > 0 ? sqrt(a*b) : a^2*b^2) : log(-a)', [1, 0])).toEqual([
    0, 0, 0, 0, 0, 0, 2,
  ]);
});

test.each([
  ['m^2/rho_0', '\\frac{{m}^{2}}{ρ_{0}}'],
  ['m - (m + 1)', 'm - \\left(m + 1\\right)'],
  ['((m*m)) + -m', 'm \\, m + \\left(-m\\right)'],
  ['(-m)^2*3e-8', '{\\left(-m\\right)}^{2} \\cdot 3 \\times 10^{-8}'],
  ['sqrt(pi*v_max)', '\\sqrt{\\pi \\, v_{\\mathrm{max}}}'],
])('%s is typeset with the brackets that it needs', (text, tex) => {
  expect(formulaToTex(text, ['m', 'rho_0', 'v_max'])).toBe(tex);
});

test('MathJax takes every formula', () => {
  const typeset = typesetter();
  const pieces = fc.constantFrom(...EVERY_OPERATION, 'a_b_c', 'Omega2', 'a_');
  fc.assert(
    fc.property(pieces, fc.constantFrom(...'+-*/^<'), pieces, (left, operator, right) => {
      const tex = formulaToTex(`(${left}) ${operator} (${right})`, [
        ...NAMES,
        'a_b_c',
        'Omega2',
        'a_',
      ]);
      expect(typeset(tex).paths.length).toBeGreaterThan(2);
    }),
    { seed: 3, numRuns: 200 },
  );
});
