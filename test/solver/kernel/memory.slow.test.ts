import { expect, onTestFinished, test, vi } from 'vitest';

// A solver of its own, which has no memory yet from the tests before.
vi.resetModules();
const { Simulation } = await import('../../../src-solver/run/simulation');
const { caseWith, presetDocument } = await import('../../support/solver');

const problem = caseWith(presetDocument('sod'), { 'grid.cells': 50 });
const start = (omega) =>
  new Simulation(problem, { ...problem.schemes[0], flux: 'hllx-omega', omega });

function finish(simulation) {
  simulation.advance();
  const profile = simulation.profile();
  simulation.dispose();
  return profile;
}

function spyOnMemories(make) {
  const spy = vi.spyOn(WebAssembly, 'Memory').mockImplementation(make);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('64 runs at once, again and again, take few memories and do not disturb each other', () => {
  const { Memory } = WebAssembly;
  const made = spyOnMemories(function (limits) {
    return new Memory(limits);
  });
  const omegas = Array.from({ length: 64 }, (_, k) => k / 100);
  const alone = omegas.map((omega) => finish(start(omega)));
  expect(made).toHaveBeenCalledTimes(1);
  for (let round = 0; round < 2; round++) {
    const simulations = omegas.map(start);
    simulations.forEach((simulation) => simulation.advance({ time: 0.1 }));
    expect(simulations.map(finish)).toEqual(alone);
  }
  expect(made.mock.calls.length).toBeLessThanOrEqual(3);
});

test('memory that the system refuses is reported with the remedies', () => {
  spyOnMemories(function () {
    throw new RangeError('could not allocate memory');
  });
  expect(() => new Simulation(problem, { ...problem.schemes[0], cells: 1e6 })).toThrow(
    /refused \d+ MB of memory.*fewer cells.*ulimit -v/,
  );
});
