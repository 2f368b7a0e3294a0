import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_REFERENCE, solve } from '../../support/solver';
import { between, check } from '../../support/systems';

const decades = (least, most) => between(least, most).map((exponent) => 10 ** exponent);
const ends = fc.constantFrom('wall', 'outflow', 'dirichlet');

function expectSound(document, scheme, mostSteps) {
  const { summary } = solve(document, scheme, { reference: NO_REFERENCE });
  expect(summary.message).toBeUndefined();
  expect(summary.steps).toBeLessThan(mostSteps);
  expect(Math.abs(summary.conservation.mass)).toBeLessThan(1e-11);
}

test.each([
  {},
  { flux: 'hll', form: 'corrected' },
  { flux: 'hll' },
  { form: 'classical', stepper: 'ssprk3' },
])('water that is let loose on a random bed keeps its mass and its time step with %j', (scheme) => {
  const beds = fc.tuple(between(0, 1), between(1, 40), between(-1, 1), between(-1, 1));
  const roughness = fc.constantFrom(0, 0.01, 0.1);
  check(
    fc.property(
      beds,
      decades(-3, 0),
      between(-2, 2),
      roughness,
      ([height, waves, step, slope], h, u, manning) => {
        const bed = `${height}*sin(${waves}*x) + ${step}*(x > 0.63) + ${slope}*x`;
        const document = {
          system: { type: 'shallow-water', g: 1, bed, manning },
          grid: { xmin: 0, xmax: 1, cells: 60 },
          initial: { x0: 0.3, left: { h, u }, right: { h: 0 } },
          boundary: { left: 'wall', right: 'wall' },
          time: { end: 5 },
        };
        // A fall from the top, a dam break and the initial velocity add up to less than 7.
        expectSound(document, scheme, (5 * 7 * 60) / 0.9);
      },
    ),
    40,
  );
});

test.each([{}, { flux: 'hllc', reconstruction: 'mc' }, { flux: 'hll', form: 'corrected' }])(
  'violent tubes of a random cross-section finish and conserve with %j',
  (scheme) => {
    const states = fc.record(
      { rho: decades(-2, 1), u: between(-3, 3), p: decades(-4, 1) },
      { noNullPrototype: true },
    );
    const areas = fc.constantFrom('x', 'x^2', '1.1 + sin(20*x)', 'x < 0.7 ? 1 : 5');
    check(
      fc.property(areas, states, states, ends, (area, left, right, end) => {
        const document = {
          system: { type: 'euler', area },
          grid: { xmin: 0, xmax: 1, cells: 60 },
          initial: { x0: 0.4, left, right },
          boundary: { left: 'wall', right: end },
          time: { end: 0.1 },
        };
        expectSound(document, scheme, 5000);
      }),
      40,
    );
  },
);
