import { describe, expect, test } from 'vitest';
import { TILE } from '../../../src-solver/kernel/site';
import { Simulation } from '../../../src-solver/run/simulation';
import { caseWith, fixtureCase, NO_REFERENCE, presetDocument } from '../../support/solver';

const LIMITER = { flux: 'hllx-omega', omega: 'limiter' };

function outcome(problem, options, drive = (simulation) => simulation.advance()) {
  const simulation = new Simulation(problem, problem.schemes[0], options);
  drive(simulation);
  const { profile, summary } = simulation.result(NO_REFERENCE);
  simulation.dispose();
  return { profile, summary: { ...summary, seconds: 0 } };
}

describe.each([
  ['paper', presetDocument('paper'), {}],
  [
    'paper, until the waves have left',
    presetDocument('paper'),
    { 'time.end': 4, 'grid.cells': TILE + 1 },
  ],
  ['blast', fixtureCase('cases/hard/blast'), { 'grid.cells': 2 * TILE + 1 }],
  [
    'blast between walls',
    fixtureCase('cases/hard/blast'),
    { boundary: { left: 'wall', right: 'wall' }, 'time.end': 0.03 },
  ],
  [
    'gas that meets a wall',
    fixtureCase('cases/hard/sonic-rarefaction'),
    { 'boundary.left': 'wall' },
  ],
  ['a jump next to an end', fixtureCase('cases/hard/sod'), { 'initial.x0': 0.995 }],
  ['two cells', fixtureCase('cases/hard/sod'), { 'grid.cells': 2 }],
])('%s', (_, document, changes) => {
  const schemes = [LIMITER, { ...LIMITER, stepper: 'ssprk3' }, {}];
  const cases = schemes.map((scheme) => caseWith(document, { ...changes, schemes: [scheme] }));

  test('skipping quiet cells changes no bit', () => {
    for (const problem of cases) {
      expect(outcome(problem, {})).toEqual(outcome(problem, { skipsQuietCells: false }));
    }
  });

  test('watching changes no bit', () => {
    function watch(simulation) {
      while (!simulation.done) {
        simulation.advance({ milliseconds: 0 });
        simulation.profile();
        simulation.entropyProduction();
      }
    }
    for (const problem of cases) {
      expect(outcome(problem, { history: true }, watch)).toEqual(outcome(problem, {}));
    }
  });
});

test.each([
  ['simd', LIMITER],
  ['reference', LIMITER],
  ['simd', {}],
  ['simd', { flux: 'hlld', reconstruction: 'weno5' }],
])('the seams between tiles leave no mark on the %s kernel with %j', (kernel, scheme) => {
  const cells = 2 * TILE + 1;
  const withJumpAt = (face) => {
    const problem = caseWith(presetDocument('paper'), {
      grid: { xmin: 0, xmax: cells, cells },
      'initial.x0': face,
      'time.end': 4,
      schemes: [scheme],
    });
    const { B2 } = outcome(problem, { kernel, skipsQuietCells: false }).profile.values;
    return B2.slice(face - 20, face + 20);
  };
  expect(withJumpAt(TILE)).toEqual(withJumpAt(TILE / 2));
});
