import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineSystem } from '../../../src-solver/systems';
import { NO_REFERENCE, ROBUST_SCHEMES, solve, tube } from '../../support/solver';
import { between, check } from '../../support/systems';

const decades = (least, most) => between(least, most).map((exponent) => 10 ** exponent);
const upTo = (size) => between(-size, size);

test.each([
  [
    { type: 'euler', gamma: 1.4 },
    { rho: decades(-4, 2), u: upTo(20), p: decades(-5, 3) },
  ],
  [
    { type: 'mhd', gamma: 5 / 3, B1: 2 },
    {
      rho: decades(-2, 2),
      u: upTo(10),
      v: upTo(5),
      w: upTo(5),
      p: decades(-4, 2),
      B2: upTo(10),
      B3: upTo(10),
    },
  ],
  [
    { type: 'shallow-water', g: 9.81 },
    { h: fc.oneof(decades(-2, 1), decades(-2, 1), decades(-40, 0), fc.constant(0)), u: upTo(10) },
  ],
])('violent random tubes of %j finish and conserve, between walls too', (spec, variables) => {
  const system = defineSystem(spec);
  const { speeds } = system.physics(system.parameters);
  const states = fc.record(variables, { noNullPrototype: true });
  check(
    fc.property(states, states, fc.constantFrom('wall', 'outflow'), (left, right, end) => {
      const fastest = Math.max(
        ...[left, right].flatMap((w) => speeds(Object.values(w))).map(Math.abs),
        1,
      );
      const document = tube(spec, left, right, 1.5 / fastest, {
        boundary: { left: end, right: end },
      });
      for (const scheme of [...ROBUST_SCHEMES, {}, { flux: 'hll', form: 'corrected' }]) {
        const { summary } = solve(document, { ...scheme, cells: 100 }, { reference: NO_REFERENCE });
        expect(summary.message).toBeUndefined();
        expect(Math.max(...Object.values(summary.conservation).map(Math.abs))).toBeLessThan(1e-11);
      }
    }),
    40,
  );
});
