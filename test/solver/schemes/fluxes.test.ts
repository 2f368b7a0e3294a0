import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dissipationAt, PAPER_FLUXES } from '../../../src-solver/schemes/fluxes';
import { limiterOmega, pressureOmega } from '../../../src-solver/schemes/omega';
import { between, check } from '../../support/systems';

const { abs } = Math;
const faces = fc
  .tuple(between(-1, 1), between(0.01, 1), between(0, 1), between(0, 1))
  .map(([left, width, at, omega]) => ({ left, right: left + width, nu: left + at * width, omega }));

/** The formulas of the paper, as printed. */
function printed({ left, right, nu, omega }) {
  const width = right - left;
  const hll = (abs(left) * right - abs(right) * left + (abs(right) - abs(left)) * nu) / width;
  const target = (end) => omega * end ** 2 + (1 - omega) * abs(end);
  const b0 = (right * target(left) - left * target(right)) / width;
  const b1 = ((1 - omega) * (abs(right) - abs(left)) + omega * (right ** 2 - left ** 2)) / width;
  const beta = omega + ((1 - omega) * (width - abs(abs(right) - abs(left)))) / width ** 2;
  const sum = abs(left) + abs(right);
  const beta0 = (beta * (1 - omega) * abs(left * right)) / (1 - omega + omega * sum);
  const beta1 = 1 - beta / ((1 - omega) / sum + omega);
  return { hll, hllOmega: b0 + b1 * nu, hllx: beta0 + beta1 * (b0 + b1 * nu) + beta * nu ** 2 };
}

const d = (flux, { nu, left, right, omega }) => dissipationAt(flux, nu, left, right, omega);

test("HLL and HLLω equal the paper's formulas", () => {
  check(
    fc.property(faces, (face) => {
      expect(d('hll', face)).toBeCloseTo(printed(face).hll, 12);
      expect(d('hll-omega', face)).toBeCloseTo(printed(face).hllOmega, 12);
    }),
  );
});

test("the compact HLLXω equals the paper's β form", () => {
  check(
    fc.property(faces, (face) => {
      expect(d('hllx-omega', face)).toBeCloseTo(printed(face).hllx, 12);
    }),
  );
});

test('HLLω at 0 is HLL and HLLXω at 1 is Lax–Wendroff', () => {
  check(
    fc.property(faces, (face) => {
      expect(d('hll-omega', { ...face, omega: 0 })).toBeCloseTo(printed(face).hll, 12);
      expect(d('hllx-omega', { ...face, omega: 1 })).toBeCloseTo(face.nu ** 2, 15);
    }),
  );
});

test.each([0.7, -0.7, 0, 1e-200, 5e-324])('coinciding speeds %d give the limit', (nu) => {
  const face = { nu, left: nu, right: nu, omega: 0.4 };
  for (const flux of PAPER_FLUXES) expect(d(flux, face)).toBeGreaterThanOrEqual(0);
  expect(d('hll', face)).toBeCloseTo(abs(nu), 15);
  expect(d('hllx-omega', face)).toBeCloseTo(0.4 * nu ** 2 + 0.6 * abs(nu), 15);
});

test('the rules for ω give 1 on smooth data and 0 at a jump or an extremum', () => {
  expect([
    pressureOmega(2, 2),
    pressureOmega(5, 3),
    pressureOmega(1, 0),
    pressureOmega(0, 0),
  ]).toEqual([1, 0.5, 0, 0]);
  expect([
    limiterOmega(1, 1, 1),
    limiterOmega(1, 4, 9),
    limiterOmega(-1, 1, 1),
    limiterOmega(1, 0, 1),
  ]).toEqual([1, 0.5, 0, 0]);
});
