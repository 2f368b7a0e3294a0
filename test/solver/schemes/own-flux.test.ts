import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { caseWarnings } from '../../../src-solver/case/warnings';
import { compileFormula } from '../../../src-solver/formula';
import { schemeLooks } from '../../../src-solver/plots/scheme-look';
import { dissipationOf } from '../../../src-solver/schemes/dissipation';
import { polynomialAt } from '../../../src-solver/schemes/fluxes';
import { rangesWhere } from '../../../src-solver/schemes/own-flux';
import { coefficientsOf, FLUX_EXAMPLES } from '../../../src-solver/schemes/typed-dissipation';
import { problemsOf } from '../../support/problems';
import { caseWith, presetDocument, profileDistance, solve, tube } from '../../support/solver';
import { between, check } from '../../support/systems';

const SOD = presetDocument('sod');
const custom = (dissipation, more = {}) => ({ flux: 'custom', dissipation, ...more });
const example = (name) => coefficientsOf(FLUX_EXAMPLES.find((one) => one.name === name).formula);

describe.each(['paper', 'classical', 'corrected'])('in the %s form', (form) => {
  test.each([
    ['paper', presetDocument('paper'), 0.925],
    ['sod', SOD, 'limiter'],
    // Its νL and νR coincide wherever it is uniform.
    ['burgers', tube({ type: 'burgers' }, { u: -0.5 }, { u: 1 }, 0.3), 0.4],
  ])('HLLXω typed in is the built-in one on %s', (_, document, omega) => {
    const [typed, builtIn] = [custom(example('HLLXω')), { flux: 'hllx-omega' }].map((scheme) =>
      solve(document, { ...scheme, form, omega }),
    );
    expect(typed.summary.kernel).not.toBe('reference');
    expect(typed.summary.repairedFaces).toBe(builtIn.summary.repairedFaces);
    expect(profileDistance(typed.profile, builtIn.profile)).toBeLessThan(1e-12);
  });

  test('a quartic acts on linear advection as its value at that Courant number', () => {
    const document = tube({ type: 'advection', speed: -1 }, { u: 1 }, { u: 0 }, 0.18);
    const atCfl = 2 / 9 + (11 / 9) * 0.9 ** 2 - (4 / 9) * 0.9 ** 4;
    const [quartic, constant] = [example('Quartic'), [atCfl]].map((d) =>
      solve(document, custom(d, { form })),
    );
    expect(profileDistance(quartic.profile, constant.profile)).toBeLessThan(1e-12);
  });
});

test('a quartic in A is the same in both kernels, and sharper than FORCE', () => {
  const [force, quartic, slow] = [['FORCE'], ['Quartic'], ['Quartic', 'reference']].map(
    ([name, kernel]) => solve(SOD, custom(example(name), { form: 'classical' }), { kernel }),
  );
  expect(profileDistance(quartic.profile, slow.profile)).toBeLessThan(1e-12);
  expect(quartic.summary.errors.rho.l1).toBeLessThan(0.85 * force.summary.errors.rho.l1);
});

test.each([
  [custom(['-0.1', '0', '1']), /^d is -0.1 at ν = 0\. A negative d is not entropy stable/],
  [custom(['1', '0', '0.5']), /^d is 1.4\d at ν = -0.9\. A d above 1/],
  [custom(['nuR']), /^d is -0.9 at ν = -0.9 \(nuR = -0.9\)/],
  [custom(['2*omega'], { omega: 0.6 }), /^d is 1.2 .*\(omega = 0.6\)/],
  [custom(['0.3']), /below ν², so waves grow with forward Euler/],
  [custom(['0', '0', '1'], { reconstruction: 'mc' }), /too little with slopes/],
  [custom(['sqrt(nuL)']), /not a finite number/],
])('%j is warned of before the run', (scheme, message) => {
  expect(caseWarnings(caseWith(SOD, { schemes: [scheme] }))).toEqual([
    { field: 'schemes.0.dissipation', message: expect.stringMatching(message) },
  ]);
});

test('sound fluxes get no warning, and only they are called entropy stable', () => {
  const sound = FLUX_EXAMPLES.map(({ name }) => custom(example(name), { omega: 'limiter' }));
  const schemes = [...sound, custom(['0.3'], { stepper: 'ssprk3' })];
  expect(caseWarnings(caseWith(SOD, { schemes }))).toEqual([]);
  const nameOf = (d) => schemeLooks(caseWith(SOD, { schemes: [custom(d)] }).schemes)[0].name;
  expect(nameOf(['0', '0', '1'])).toBe('ES-Custom');
  expect(nameOf(['-0.001', '0', '1'])).not.toContain('ES');
});

test('the ranges of a condition end where d crosses its bound', () => {
  const ends = (condition, d) => rangesWhere(condition, d, -1, 1).flat();
  expect(ends('notNegative', [-0.25, 0, 1])).toEqual([-1, -0.5, 0.5, 1]);
  expect(ends('stable', [0.25])).toEqual([-0.5, 0.5]);
  expect(ends('monotone', [0.25])).toEqual([-0.25, 0.25]);
  expect(ends('monotone', [2 / 9, 0, 11 / 9, 0, -4 / 9])).toEqual([-1, 1]);
});

describe('a typed d(ν)', () => {
  test.each([
    ['(1 + nu^2)/2', ['0.5', '0', '0.5']],
    ['2/9 + 11/9*ν^2 - 4/9*ν^4', ['2/9', '0', '11/9', '0', '-4/9']],
    ['1 - omega + omega*nu^2', ['1 - omega', '0', 'omega']],
    ['max(-νL, νR) + nu - nu', ['max(-nuL, nuR)']],
  ])('%s has the coefficients %j', (text, coefficients) => {
    expect(coefficientsOf(text)).toEqual(coefficients);
  });

  test.each([
    '-(nu - nuL)*(nu - nuR)^2/(2 - omega/3)/(nuR - 5) - (1 - (omega - nu))',
    'nuL < 0 && nuR > 0 || omega == 1 ? (-nu)^3 : 2^-omega^2*nu - (-nuL)^2 - -nuR^2',
    '(nuL > 0 ? 1 : 2)*(nu + pi)^4*(1e-9 + (0 < omega < 0.5))/(1/3)',
  ])('%s is its own expansion', (text) => {
    const typed = compileFormula(text, ['nu', 'nuL', 'nuR', 'omega']);
    const d = dissipationOf({ flux: 'custom', dissipation: coefficientsOf(text) });
    const nus = between(-1, 1);
    check(
      fc.property(nus, nus, nus, between(0, 1), (nu, ...face) => {
        expect(polynomialAt(d(...face), nu)).toBeCloseTo(typed([nu, ...face]), 10);
      }),
    );
  });

  test.each([
    ['abs(nu)', /polynomial in nu.*abs/],
    ['1/nu', /polynomial/],
    ['nu^0.5', /polynomial/],
    ['nu > 0 ? nu : -nu', /polynomial/],
    ['(1 + nu^3)^3', /at most 8/],
    ['nu^1e9', /at most 8/],
    ['x', /Unknown name "x"/],
    [`(${'nuL + '.repeat(300)}omega*nu)^8`, /longer than the limit/],
  ])('%s is refused', (text, message) => {
    expect(problemsOf(() => coefficientsOf(text))[0].message).toMatch(message);
  });
});
