import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schemeFault } from '../../../src-solver/case/schemes';
import { Simulation } from '../../../src-solver/run/simulation';
import { caseWith, NO_REFERENCE, profileDistance, solve } from '../../support/solver';
import { check, inOtherUnits, LAWS, mildTubes, unitExponents } from '../../support/systems';

const CANDIDATES = [
  {},
  { flux: 'hll', form: 'corrected' },
  { flux: 'roe', reconstruction: 'superbee' },
  { flux: 'hllc', reconstruction: 'van-leer', stepper: 'ssprk3' },
  { flux: 'hlld', reconstruction: 'minmod' },
  { flux: 'llf', reconstruction: 'weno5' },
];

const run = (document, scheme, options = {}) =>
  solve(document, scheme, { reference: NO_REFERENCE, ...options });

function afterSteps(problem, steps, options) {
  const simulation = new Simulation(problem, problem.schemes[0], options);
  while (simulation.steps < steps && !simulation.done) simulation.advance({ milliseconds: 0 });
  const seen = { profile: simulation.profile(), ...simulation.entropyProduction() };
  simulation.dispose();
  return seen;
}

describe.each(LAWS)('$name', (law) => {
  const { system, states } = law;
  const tubes = mildTubes(law);
  const schemes = CANDIDATES.filter((scheme) => !schemeFault(scheme, system));
  const forEach = (arbitraries, runs, assertion) =>
    schemes.forEach((scheme) =>
      check(
        fc.property(...arbitraries, (...drawn) => assertion(scheme, ...drawn)),
        runs,
      ),
    );

  test('the kernels agree, and conserve', () => {
    forEach([tubes], 2, (scheme, tube) => {
      const [simd, reference] = ['simd', 'reference'].map((kernel) =>
        run(tube, scheme, { kernel }),
      );
      expect(simd.summary.status).toBe('finished');
      expect(profileDistance(simd.profile, reference.profile)).toBeLessThan(1e-8);
      expect(Math.max(0, ...Object.values(simd.summary.conservation).map(Math.abs))).toBeLessThan(
        1e-13,
      );
    });
  });

  test.skipIf(system.source)(
    'a uniform state stays uniform, and skipping it changes no bit',
    () => {
      forEach([tubes], 3, (scheme, tube) => {
        const problem = caseWith(tube, { 'grid.cells': 120, schemes: [scheme] });
        const uniform = caseWith(problem, { 'initial.right': tube.initial.left });
        expect(afterSteps(uniform, 3, { skipsQuietCells: false }).profile).toEqual(
          afterSteps(uniform, 0).profile,
        );
        expect(afterSteps(problem, 4)).toEqual(afterSteps(problem, 4, { skipsQuietCells: false }));
      });
    },
  );

  test.runIf(system.mirror)('a mirrored tube gives the mirrored solution', () => {
    const keys = system.variables.map(({ key }) => key);
    const mirrored = (state) =>
      Object.fromEntries(keys.map((key, k) => [key, system.mirror[k] * state[key]]));
    forEach([tubes], 3, (scheme, tube) => {
      const { x0, left, right } = tube.initial;
      const initial = { x0: 1 - x0, left: mirrored(right), right: mirrored(left) };
      const boundary = { left: tube.boundary.right, right: tube.boundary.left };
      const { values } = run({ ...tube, initial, boundary }, scheme).profile;
      keys.forEach(
        (key, k) =>
          (values[key] = values[key].toReversed().map((value) => system.mirror[k] * value)),
      );
      expect(profileDistance(run(tube, scheme).profile, { values })).toBeLessThan(1e-9);
    });
  });

  test('the solution does not depend on the units', () => {
    forEach([tubes, unitExponents], 3, (scheme, tube, exponents) => {
      // The correction and the weights of WENO are quotients of differences that may be round-off.
      const tolerance =
        !scheme.flux || scheme.form === 'corrected' || scheme.reconstruction === 'weno5'
          ? 1e-6
          : 1e-10;
      const { document, inPlainUnits } = inOtherUnits(tube, exponents);
      expect(
        profileDistance(run(tube, scheme).profile, inPlainUnits(run(document, scheme).profile)),
      ).toBeLessThan(tolerance);
    });
  });

  test.skipIf(system.whyNoEntropy)(
    'no corrected face produces entropy unless Rusanov’s flux does',
    () => {
      const corrected = schemes.map((scheme) => ({ ...scheme, form: 'corrected' })).slice(0, 3);
      check(
        fc.property(tubes, fc.array(states, { minLength: 21, maxLength: 21 }), (tube, rough) => {
          const lists = system.variables.map(({ key }, k) => [key, rough.map((w) => w[k])]);
          const table = {
            x: rough.map((_, cell) => (cell + 0.5) / 21),
            ...Object.fromEntries(lists),
          };
          const productionOf = (scheme) =>
            afterSteps(caseWith(tube, { initial: { table }, schemes: [scheme] }), 0).production;
          const rusanov = productionOf({ flux: 'llf', form: 'classical' });
          const noise = 1e-12 * Math.max(...rusanov.map(Math.abs));
          for (const scheme of corrected) {
            const excess = productionOf(scheme).map((produced, face) =>
              rusanov[face] < 0 ? produced : 0,
            );
            expect(Math.max(...excess)).toBeLessThanOrEqual(noise);
          }
        }),
        5,
      );
    },
  );
});
