import { InputError } from '../base/errors';
import { expandPolynomial } from '../formula/polynomial';
import { parseFormula } from '../formula/parse';
import { namesIn, substitute } from '../formula/tokens';
import { DISSIPATION_NAMES, HIGHEST_DEGREE } from './dissipation';

/* A flux of one's own as it is designed: one formula for d(ν), which a case holds as coefficients. */

export const TYPED_NAMES = ['nu', ...DISSIPATION_NAMES];

const SPELLINGS = new Map([
  ['ν', 'nu'],
  ['ω', 'omega'],
  ...['L', 'R'].flatMap((side) =>
    ['ν', 'ν_', 'nu_'].map((start): [string, string] => [start + side, `nu${side}`]),
  ),
]);

const CHORD = '(abs(nuR)*(nu - nuL) - abs(nuL)*(nu - nuR))/(nuR - nuL)';
const ALPHA = '(nuR - nuL - abs(abs(nuR) - abs(nuL)))/(nuR - nuL)^2';

export const FLUX_EXAMPLES = [
  { name: 'FORCE', formula: '(1 + nu^2)/2' },
  // It touches |ν| at ±½, meets it at ±1, and is never below it in between.
  { name: 'Quartic', formula: '2/9 + 11/9*nu^2 - 4/9*nu^4' },
  { name: 'LF and LW, blended by ω', formula: '1 - omega + omega*nu^2' },
  {
    name: 'HLLXω',
    formula: `omega*nu^2 + (1 - omega)*(${CHORD} + ${ALPHA}*(nu - nuL)*(nu - nuR))`,
  },
];

/** The formula with `nu`, `nuL`, `nuR` and `omega` spelt so. Throws an `InputError` on a bad one. */
export function inPlainNames(formula: string): string {
  const { text, origin } = substitute(formula, (token) => SPELLINGS.get(token));
  try {
    parseFormula(text, TYPED_NAMES);
    return text;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ message, span: [from, to] = [0, 0] }] = error.problems;
    throw new InputError({ message, span: [origin(from), origin(to)] });
  }
}

/** The `dissipation` of a scheme. Throws an `InputError` unless the formula is a polynomial in ν. */
export const coefficientsOf = (formula: string): string[] =>
  expandPolynomial(inPlainNames(formula), TYPED_NAMES, HIGHEST_DEGREE);

export const namesOmega = (coefficients: readonly string[]): boolean =>
  coefficients.flatMap(namesIn).includes('omega');
