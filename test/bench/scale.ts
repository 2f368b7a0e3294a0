import { threadsForRun } from '../../src-main/workers/helper-threads';
import { Simulation } from '../../src-solver/run/simulation';
import { NO_REFERENCE } from '../support/solver';
import { digits, rateMeter, ratesInTurns, smoothCase } from './timing';

const HLLX = { flux: 'hllx-omega', omega: 0.4 };
const MILLION = 1_000_000;

async function residentBytes() {
  globalThis.gc();
  // Array buffers are freed in the background.
  await new Promise((resolve) => setTimeout(resolve, 300));
  return process.memoryUsage.rss();
}

/** What a run adds to the process: while it steps, and with its result taken. */
async function bytesPerCell(stepper) {
  const smooth = smoothCase(MILLION, { ...HLLX, stepper });
  const problem = { ...smooth, time: { ...smooth.time, end: 2 / MILLION } };
  const before = await residentBytes();
  const simulation = new Simulation(problem, problem.schemes[0]);
  simulation.advance();
  const stepping = await residentBytes();
  const { profile } = simulation.result(NO_REFERENCE);
  const withResult = await residentBytes();
  simulation.dispose();
  const each = (bytes) => Math.round((bytes - before) / profile.x.length);
  return { stepping: each(stepping), 'with its result': each(withResult) };
}

export async function benchScale() {
  const [small, large, huge] = [4096, 100_000, MILLION].map((cells) => smoothCase(cells, HLLX));
  const [atSmall, atHuge] = await ratesInTurns([small, huge].map((problem) => rateMeter(problem)));
  console.log(
    `Million updates a second at 4,096 cells: ${digits(atSmall)}; at 1,000,000: ${digits(atHuge)}`,
  );
  console.log(`Cost of a cell, large grid over small: ${digits(atSmall / atHuge)}`);

  const withThreads = (size) => rateMeter(large, { threads: threadsForRun(100_000, size) }, 100);
  const [one, two] = await ratesInTurns([withThreads(1), withThreads(2)]);
  console.log(
    `At 100,000 cells, one thread: ${digits(one)}; two: ${digits(two)}; ratio ${digits(two / one)}`,
  );
}

export async function benchMemory() {
  console.log('Resident bytes a cell: MHD, 1,000,000 cells');
  console.table({ euler: await bytesPerCell('euler'), ssprk3: await bytesPerCell('ssprk3') });
}
