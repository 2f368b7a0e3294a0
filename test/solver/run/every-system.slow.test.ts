import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Simulation } from '../../../src-solver/run/simulation';
import { caseWith, NO_REFERENCE, profileDistance, solve } from '../../support/solver';
import {
  between,
  check,
  inOtherUnits,
  LAWS,
  mildTubes,
  schemeOf,
  unitExponents,
} from '../../support/systems';

describe.each(LAWS)('$name', (law) => {
  const { system, fluxes } = law;
  const tubes = mildTubes(law);
  const omegas = fc.oneof(between(0, 1), fc.constant('limiter'));
  const steppers = fc.constantFrom('euler', 'ssprk3');

  test.each(fluxes)('%s: the kernels agree and conserve', (flux) => {
    check(
      fc.property(tubes, omegas, steppers, (tube, omega, stepper) => {
        const isUnstable = flux === 'ec' || flux === 'lf';
        const scheme = { ...schemeOf(flux, omega), stepper: isUnstable ? 'ssprk3' : stepper };
        const [simd, reference] = ['simd', 'reference'].map((kernel) =>
          solve(tube, scheme, { kernel, reference: NO_REFERENCE }),
        );
        expect(simd.summary.status).toBe('finished');
        expect(profileDistance(simd.profile, reference.profile)).toBeLessThan(1e-9);
        for (const defect of Object.values(simd.summary.conservation)) {
          expect(Math.abs(defect)).toBeLessThan(1e-13);
        }
      }),
      4,
    );
  });

  test('a periodic run keeps its totals and loses entropy at every face', () => {
    check(
      fc.property(tubes, omegas, (tube, omega) => {
        const problem = caseWith(tube, {
          boundary: { left: 'periodic', right: 'periodic' },
          'grid.map': 's + 0.05*sin(2*pi*s)',
          schemes: [{ flux: 'hllx-omega', omega, stepper: 'ssprk3' }],
        });
        const simulation = new Simulation(problem, problem.schemes[0], { history: true });
        simulation.advance();
        const { history, summary } = simulation.result(NO_REFERENCE);
        expect(Math.max(...simulation.entropyProduction().production)).toBeLessThanOrEqual(1e-14);
        expect(summary.entropyChange).toBeLessThanOrEqual(0);
        for (const name of Object.keys(summary.conservation)) {
          expect(history.totals[name].at(-1)).toBeCloseTo(history.totals[name][0], 12);
        }
        simulation.dispose();
      }),
      6,
    );
  });

  test.skipIf(system.source)('a uniform state stays uniform to the bit', () => {
    check(
      fc.property(tubes, fc.constantFrom(...fluxes), steppers, (tube, flux, stepper) => {
        const problem = caseWith(tube, {
          'initial.right': tube.initial.left,
          schemes: [{ ...schemeOf(flux, 'limiter'), stepper }],
        });
        const simulation = new Simulation(problem, problem.schemes[0], { skipsQuietCells: false });
        const before = simulation.profile();
        simulation.advance();
        expect(simulation.profile()).toEqual(before);
        simulation.dispose();
      }),
      12,
    );
  });

  test('the solution does not depend on the units of mass, length and time', () => {
    check(
      fc.property(tubes, unitExponents, between(0, 1), (tube, exponents, omega) => {
        const { document: converted, inPlainUnits } = inOtherUnits(tube, exponents);
        for (const flux of fluxes) {
          const scheme = { ...schemeOf(flux, omega), stepper: 'ssprk3' };
          const [plain, other] = [tube, converted].map(
            (document) => solve(document, scheme, { reference: NO_REFERENCE }).profile,
          );
          expect(profileDistance(plain, inPlainUnits(other))).toBeLessThan(1e-10);
        }
      }),
      5,
    );
  });
});
