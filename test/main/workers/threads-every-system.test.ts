import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NativeSafeWorker } from '../../../src-main/native/termination';
import { schemeFault } from '../../../src-solver/case/schemes';
import { Simulation } from '../../../src-solver/run/simulation';
import { builtFile } from '../../support/cli';
import { caseWith, presetDocument } from '../../support/solver';
import { LAWS, mildTubes } from '../../support/systems';

const CELLS = 5003;
const STEPS = 25;

/** A helper that sleeps on the first control word has compiled its passes and waits for work. */
function isWaiting({ memory: { numbers }, layout }) {
  const start = numbers.byteOffset + layout.control * numbers.BYTES_PER_ELEMENT;
  return Atomics.notify(new Int32Array(numbers.buffer, start, 1), 0) > 0;
}

async function stepped(problem, size) {
  const helpers = [];
  function startHelper(setup) {
    helpers.push(setup);
    new NativeSafeWorker(builtFile('helper.js'), { workerData: setup }).unref();
  }
  const options = { kernel: 'simd', skipsQuietCells: false, threads: { size, startHelper } };
  const simulation = new Simulation(problem, problem.schemes[0], options);
  expect(helpers).toHaveLength(size - 1);
  await expect.poll(() => helpers.every(isWaiting), { timeout: 45_000 }).toBe(true);
  while (simulation.steps < STEPS && !simulation.done) simulation.advance({ milliseconds: 0 });
  const seen = { time: simulation.time, steps: simulation.steps, ...simulation.profile() };
  simulation.dispose();
  return seen;
}

async function expectSameBits(document, scheme) {
  const problem = caseWith(document, { schemes: [{ ...scheme, cells: CELLS }] });
  const alone = await stepped(problem, 1);
  expect(alone.steps).toBe(STEPS);
  expect(await stepped(problem, 2)).toEqual(alone);
}

test.each(LAWS)('threads change no bit for $name', async (law) => {
  const [tube] = fc.sample(mildTubes(law), { numRuns: 1, seed: 1 });
  const { left, right } = tube.initial;
  // Waves between the two states, so that no seam between chunks lies in a uniform stretch.
  const waves = Object.keys(left).map((key) => [
    key,
    `(${left[key]}) + (${right[key] - left[key]})*sin(40*x)^2`,
  ]);
  const document = { ...tube, initial: { formulas: Object.fromEntries(waves) } };
  const schemes = [{}, { flux: 'llf', reconstruction: 'weno5' }];
  for (const scheme of schemes.filter((keys) => !schemeFault(keys, law.system))) {
    await expectSameBits(document, scheme);
  }
});

test.each(['thacker-bowl', 'flood-wave', 'spherical-noh', 'manufactured-mhd', 'buckley-leverett'])(
  'threads change no bit of %s',
  (name) => expectSameBits(presetDocument(name), {}),
);
