import { availableParallelism } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { spawnThread } from '../../src-main/workers/thread';
import { SolverClient } from '../../src-solver/service/client';
import { createService } from '../../src-solver/service/service';
import { serve } from '../../src-solver/workers/calls';
import { linkedPair } from '../../src-solver/workers/link';
import { endlessCase, paperWith } from '../support/solving';
import { digits, median } from './timing';

const ROUNDS = 60;

/** The service on worker threads, as the app's utility process runs it, with native code. */
export async function benchStop() {
  const workers = [];
  const spawn = () => workers[workers.push(spawnThread()) - 1];
  const [near, far] = linkedPair();
  serve(far, createService(spawn, availableParallelism()).connect());
  const solver = new SolverClient(() => near, availableParallelism());
  const solveSmall = () => solver.solve({ case: paperWith(), replay: false }).result;
  const { kernel } = (await solveSmall().then(solveSmall)).runs[0].summary;
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const solving = solver.solve({ case: endlessCase() });
    await setTimeout(1000 + 7 * round);
    const began = performance.now();
    solving.stop();
    await solveSmall();
    times.push(performance.now() - began);
  }
  workers.forEach((worker) => worker.close());
  console.log(
    `Stop of four schemes on 100,000 cells (${kernel}), until a small case is solved: ` +
      `median ${digits(median(times))} ms, longest ${digits(Math.max(...times))} ms`,
  );
}
