import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FLUXES } from '../../../src-solver/schemes/fluxes';
import { paperFlux } from '../../../src-solver/schemes/paper-flux';
import { largestDifference } from '../../support/solver';
import { between, check, LAWS } from '../../support/systems';

const dot = (a, b) => a.reduce((sum, entry, k) => sum + entry * b[k], 0);
const minus = (a, b) => a.map((entry, k) => entry - b[k]);
const size = (...vectors) => Math.max(...vectors.flat().map(Math.abs));
const timesA = ({ jacobian, drift = 0 }, y) => jacobian(y).map((entry, k) => entry + drift * y[k]);
const means = fc.constantFrom('arithmetic', 'log');

function expectClose(actual, expected, tolerance, scale = size(expected)) {
  expect(largestDifference(actual, expected)).toBeLessThanOrEqual(tolerance * scale);
}

describe.each(LAWS)('$name', ({ system, physics, states, fluxes }) => {
  const count = system.variables.length;
  const own = (vector) => vector.slice(0, count);
  const directions = fc.array(between(-1, 1), { minLength: count, maxLength: count });
  const faceOf = (left, right, mean) => physics.face(physics.cell(left), physics.cell(right), mean);

  function fluxAt(left, right, flux, omega, mean) {
    const all = [left, right].flatMap((w) => physics.speeds(w));
    const ratio = 0.9 / (size(all) || 1);
    const speeds = [Math.min(...all), Math.max(...all)];
    const conditions = { speeds, ratio, perRatio: 1 / ratio, omega };
    return own(
      paperFlux(
        physics,
        FLUXES[flux].polynomial,
        faceOf(left, right, mean),
        conditions.speeds,
        conditions,
      ),
    );
  }

  /** The derivative of a function of the primitive state along a direction, to fourth order. */
  function derivative(of, w, direction) {
    const h = 1e-4;
    const [a, b, c, d] = [-2, -1, 1, 2].map((k) =>
      own(of(w.map((entry, i) => entry + k * h * (direction[i] ?? 0)))),
    );
    return a.map((_, k) => (a[k] - 8 * b[k] + 8 * c[k] - d[k]) / (12 * h));
  }

  test('primitive variables undo conserved ones', () => {
    check(
      fc.property(states, (w) => expectClose(physics.primitive(physics.conserved(w)), w, 1e-13)),
    );
  });

  test('v is the gradient of the entropy', () => {
    check(
      fc.property(states, directions, (w, direction) => {
        const v = physics.entropyVariables(w);
        const dq = derivative(physics.conserved, w, direction);
        const dS = derivative((state) => [physics.entropy(state)], w, direction);
        expectClose([dot(dq, v)], dS, 1e-8, size(v) * size(dq));
      }),
    );
  });

  test('every flux is consistent', () => {
    check(
      fc.property(states, between(0, 1), means, (w, omega, mean) => {
        const exact = own(physics.flux(w));
        for (const flux of fluxes) expectClose(fluxAt(w, w, flux, omega, mean), exact, 1e-13);
      }),
    );
  });

  test("the central flux satisfies Tadmor's identity", () => {
    check(
      fc.property(states, states, between(-8, 0), (left, far, closeness) => {
        for (const share of [1, 10 ** closeness]) {
          const right = left.map((entry, k) => entry + share * (far[k] - entry));
          const { centralFlux, coupling, entropyJump } = faceOf(left, right, 'arithmetic');
          const [vLeft, vRight] = [left, right].map((w) => own(physics.entropyVariables(w)));
          const potential = (w, v) => dot(v, physics.flux(w)) - physics.entropyFlux(w);
          const exchange = coupling ? dot(vLeft, coupling.left) + dot(vRight, coupling.right) : 0;
          const scale =
            size(vLeft, vRight) * size(physics.flux(left), physics.flux(right)) +
            size([left, right].map((w) => physics.entropyFlux(w)));
          expectClose(own(entropyJump), minus(vRight, vLeft), 1e-14, size(vLeft, vRight));
          expectClose(
            [dot(own(entropyJump), centralFlux) - exchange],
            [potential(right, vRight) - potential(left, vLeft)],
            1e-13,
            scale,
          );
        }
      }),
    );
  });

  test('[v]ᵀ D H [v] is not negative for any flux and ω', () => {
    check(
      fc.property(states, states, between(0, 1), means, (left, right, omega, mean) => {
        const { centralFlux, entropyJump } = faceOf(left, right, mean);
        for (const flux of fluxes) {
          const dissipation = minus(own(centralFlux), fluxAt(left, right, flux, omega, mean));
          const roundOff = 1e-14 * size(entropyJump) * size(centralFlux, dissipation);
          expect(dot(dissipation, entropyJump)).toBeGreaterThanOrEqual(-roundOff);
        }
      }),
    );
  });

  test('H·y and A·y agree with finite differences', () => {
    check(
      fc.property(states, directions, (w, direction) => {
        const linear = physics.linearize(w);
        const y = linear.fromEntropy(derivative(physics.entropyVariables, w, direction));
        const dq = derivative(physics.conserved, w, direction);
        expectClose(own(linear.toConserved(y)), dq, 1e-7);
        // A non-conservative product is part of A: both sides of a face take half of it.
        const fluxWithProducts = (state) => {
          const { coupling } = faceOf(w, state, 'arithmetic');
          return physics.flux(state).map((f, k) => f + 2 * (coupling?.left[k] ?? 0));
        };
        const df = derivative(fluxWithProducts, w, direction);
        const scale = size(df) + size(dq) * size(physics.speeds(w));
        expectClose(own(linear.toConserved(timesA(linear, y))), df, 1e-7, scale);
      }),
    );
  });

  test("a face's own form of H [v] is H times [v]", () => {
    check(
      fc.property(states, states, means, (left, right, kind) => {
        const { mean, entropyJump, stateJump } = faceOf(left, right, kind);
        const product = physics.linearize(mean).fromEntropy(entropyJump);
        expectClose(stateJump ?? product, product, 1e-11);
      }),
    );
  });

  test.skipIf(system.whyNoRoe)('|A| squares to A², and the listed eigenvalues annihilate A', () => {
    check(
      fc.property(states, directions, (w, y) => {
        const linear = physics.linearize(w);
        const [absolute, jacobian] = [linear.absolute, (z) => timesA(linear, z)];
        const speed = size(physics.speeds(w));
        expectClose(absolute(absolute(y)), jacobian(jacobian(y)), 1e-12, speed ** 2 * size(y));
        const remainder = system
          .eigenvalues(w)
          .reduce((z, root) => jacobian(z).map((entry, k) => entry - root * z[k]), y);
        expect(size(remainder)).toBeLessThanOrEqual(1e-11 * speed ** count * size(y));
      }),
    );
  });
});
