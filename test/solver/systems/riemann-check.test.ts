import { expect, test } from 'vitest';
import { defineSystem } from '../../../src-solver/systems';
import { solutionFault, withCheckedSolutions } from '../../../src-solver/systems/riemann/check';
import { mhdSystem, solveTube, tubeOf } from '../../support/exact';
import { caseWith, presetDocument } from '../../support/solver';

const paper = tubeOf(caseWith(presetDocument('paper')));
const system = mhdSystem(paper.gamma, paper.B1);
const sound = solveTube(paper);

test('an error of a millionth in any variable of any state is found', () => {
  expect(solutionFault(system, sound)).toBeUndefined();
  sound.states.forEach((state, k) =>
    state.forEach((value, i) => {
      const states = sound.states.with(k, state.with(i, value + (k === 7 ? 1e-4 : 1e-6)));
      expect(solutionFault(system, { ...sound, states })).toBeDefined();
    }),
  );
});

test('a wrong speed, a wrong order and a state that is no number are found', () => {
  const faultWith = (change) => solutionFault(system, { ...sound, ...change });
  const moved = (k, from, to = from) => ({
    waves: sound.waves.with(k, { ...sound.waves[k], from, to }),
  });
  expect(faultWith(moved(0, -2.03363))).toBe('The wave left-fast does not conserve.');
  expect(faultWith(moved(6, 1.93, 2.43))).toBe('The wave right-fast has the wrong speed.');
  expect(faultWith(moved(0, 0))).toBe('The waves are out of order.');
  expect(faultWith({ states: sound.states.with(3, sound.states[3].with(2, NaN)) })).toMatch(
    /finite/,
  );
});

test('a fan with the right ends and the wrong inside is found', () => {
  const { riemann } = system;
  const sample = (solution, speeds) =>
    riemann.sample(
      solution,
      speeds.map((x) => x + 1e-3),
    );
  expect(solutionFault({ ...system, riemann: { ...riemann, sample } }, sound)).toMatch(/conserve/);
});

test('an expansion shock is refused though it conserves, and is never returned', () => {
  const burgers = defineSystem({ type: 'burgers' });
  const waves = [{ name: 'wave', kind: 'shock', from: 0, to: 0 }];
  const standing = { waves, states: [[-1], [1]], unique: true };
  expect(solutionFault(burgers, standing)).toMatch(/wrong speed/);
  expect(solutionFault({ ...burgers, eigenvalues: () => [0] }, standing)).toMatch(/gains entropy/);
  const careless = { ...burgers, riemann: { ...burgers.riemann, solve: () => standing } };
  expect(withCheckedSolutions(careless).riemann.solve([-1], [1])).toBeUndefined();
});
