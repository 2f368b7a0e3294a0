import { expect, test } from 'vitest';
import { PRESETS } from '../../../src-solver/case/presets';
import { parseCase } from '../../../src-solver/case/schema';
import {
  namedQuantities,
  quantitiesOf,
  quantityOf,
  splitQuantities,
} from '../../../src-solver/plots/quantities';
import { defineSystem } from '../../../src-solver/systems';
import { caseWith, presetDocument } from '../../support/solver';

const sod = caseWith(presetDocument('sod'));
const mhd = caseWith(presetDocument('paper'), { 'system.gamma': 2, 'system.B1': 12 });

function valueOf(problem, text, state, x = 0, time = 0) {
  const columns = Object.entries(state).map(([key, value]) => [key, Float64Array.of(value)]);
  const profile = { x: Float64Array.of(x), values: Object.fromEntries(columns) };
  return quantityOf(problem, text).of(profile, time)?.[0];
}

const air = { rho: 1.4, u: -3, p: 4 };
const plasma = { rho: 2, u: 1, v: -2, w: 2, p: 4, B2: -3, B3: 4 };

test.each([
  [sod, air, { T: 4 / 1.4, e: 10 / 1.4, c: 2, Mach: 1.5, E: 16.3, s: Math.log(4 / 1.4 ** 1.4) }],
  [mhd, plasma, { B: 13, beta: 8 / 169, Mach: 1.5, p_total: 88.5, E: 97.5, s: 0 }],
  [
    caseWith(presetDocument('dam-break'), { 'system.g': 8 }),
    { h: 2, u: -6 },
    { Fr: 1.5, q: -12, eta: 2 },
  ],
])('named quantities have their textbook values', (problem, state, expected) => {
  for (const [key, value] of Object.entries(expected)) {
    expect(valueOf(problem, key, state), key).toBeCloseTo(value, 12);
  }
});

test('the angle of the field is right in every quadrant and on the axes', () => {
  for (const B2 of [-2, 0, 3]) {
    for (const B3 of B2 === 0 ? [-1, 1] : [-1, 0, 1e-12, 1]) {
      expect(valueOf(mhd, 'angle', { B2, B3 })).toBeCloseTo(Math.atan2(B3, B2), 14);
    }
  }
});

test('every named quantity of every preset can be evaluated', () => {
  for (const { document } of PRESETS) {
    const problem = parseCase(document, undefined, 10);
    const state = Object.fromEntries(
      defineSystem(problem.system).variables.map((v) => [v.key, 0.5]),
    );
    for (const { key } of namedQuantities(problem).filter(({ kind }) => kind !== 'face')) {
      expect(valueOf(problem, key, state), `${problem.name}: ${key}`).toBeTypeOf('number');
    }
  }
});

test('a formula sees the constants, the parameters, the bed, x, t and named quantities', () => {
  expect(valueOf(sod, 'e = p/((gamma-1)*rho)', air)).toBeCloseTo(10 / 1.4, 12);
  expect(valueOf(sod, 'Mach*x + t', air, 2, 0.5)).toBeCloseTo(3.5, 12);
  expect(valueOf(sod, 'p == 4', air)).toBe(1);
  const river = caseWith(presetDocument('dam-break'), {
    parameters: { a: 3 },
    'system.bed': 'a*x',
  });
  expect(valueOf(river, 'f=eta + a', { h: 1, u: 0 }, 2)).toBe(10);
});

test('a vacuum leaves a gap, and a table without the variables has no such quantity', () => {
  expect(valueOf(sod, 's', { rho: 0, u: 0, p: 1 })).toBeNaN();
  expect(valueOf(sod, 'T', { rho: 1 })).toBeUndefined();
});

test.each([
  [['mach'], /There is no "mach". Did you mean "Mach"/],
  [['f=p/rh'], /Unknown name "rh". Did you mean "rho"/],
  [['rho=2*p'], /"rho" is taken/],
  [['x=p'], /x stands for position/],
  [['__proto__=p'], /is not a name/],
  [['f='], /A value is needed/],
  [['f=p', 'f=u'], /"f" is given twice/],
])('%s is refused with its cause', (texts, message) => {
  expect(() => quantitiesOf(sod, texts)).toThrow(message);
});

test('a comma inside brackets does not part a list', () => {
  expect(splitQuantities('rho, m=max(u, min(p,1)),T')).toEqual(['rho', 'm=max(u, min(p,1))', 'T']);
});
