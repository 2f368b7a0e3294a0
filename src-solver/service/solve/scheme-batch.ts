import type { Profile } from '../../base/profile';
import type { Case } from '../../case/case';
import { cellCount, finestCells } from '../../case/grid';
import type { KernelName } from '../../kernel/kernel';
import { threadsThatPay, type Threads } from '../../kernel/threads';
import { runFrameOf, type RunFrame } from '../../run/frame';
import { referenceCurve } from '../../run/reference-curve';
import type { Reference, RunResult } from '../../run/result';
import { Simulation } from '../../run/simulation';
import { thinProfile, thinRunFrame } from './downsample';

/** Exact formulas may be dear, so those of a replay get few more points than the grid has. */
const FEWEST_REFERENCE_POINTS = 512;

/** How far one or more runs have come. */
export interface RunProgress {
  time: number;
  done: boolean;
}

/** The time of the slowest run that goes on or, when all are done, of the furthest. */
export function combineProgress(parts: readonly RunProgress[]): RunProgress {
  const going = parts.filter(({ done }) => !done).map(({ time }) => time);
  if (going.length > 0) return { time: Math.min(...going), done: false };
  return { time: Math.max(...parts.map(({ time }) => time)), done: true };
}

export interface BatchSetup {
  case: Case;
  /** Indices into the case's schemes. */
  schemes: number[];
  reference: Reference;
  kernel?: KernelName;
  /** How many of the machine's cores are this worker's to use. */
  cores: number;
  /** The most points in a curve of a frame. */
  points: number;
}

/** The schemes of a solve that one worker runs. */
export class SchemeBatch {
  private readonly simulations: Simulation[] = [];

  constructor(private readonly setup: BatchSetup) {}

  begin(startHelper?: Threads['startHelper']): void {
    const { case: problem, schemes, kernel, cores } = this.setup;
    for (const index of schemes) {
      const scheme = problem.schemes[index];
      const size = threadsThatPay(scheme.cells ?? cellCount(problem.grid), cores);
      const threads = startHelper && { size, startHelper };
      this.simulations.push(new Simulation(problem, scheme, { kernel, history: true, threads }));
    }
  }

  /** Always steps the scheme that is furthest behind, until all are at `time` or time is up. */
  advance(time: number, milliseconds: number): RunProgress {
    const deadline = performance.now() + milliseconds;
    do {
      const behind = this.simulations.filter((run) => !run.done && run.time < time);
      if (behind.length === 0) break;
      const last = behind.reduce((least, run) => (run.time < least.time ? run : least));
      const turn = Math.min(milliseconds / behind.length, deadline - performance.now());
      last.advance({ time, milliseconds: turn });
    } while (performance.now() < deadline);
    return combineProgress(this.simulations);
  }

  frames(): RunFrame[] {
    const { case: problem, schemes, reference, points } = this.setup;
    return this.simulations.map((simulation, k) =>
      thinRunFrame(runFrameOf(simulation, problem, problem.schemes[schemes[k]], reference), points),
    );
  }

  referenceAt(time: number): Profile | undefined {
    const { case: problem, reference, points } = this.setup;
    const evenPoints = Math.max(FEWEST_REFERENCE_POINTS, 2 * finestCells(problem));
    const curve = referenceCurve(problem, reference, time, evenPoints);
    return curve && thinProfile(curve, points);
  }

  results(): RunResult[] {
    return this.simulations.map((simulation) => simulation.result(this.setup.reference));
  }

  dispose(): void {
    this.simulations.forEach((simulation) => simulation.dispose());
  }
}

type On<Input = unknown> = { id: string } & Input;

const batches = new Map<string, SchemeBatch>();

let startHelper: Threads['startHelper'] | undefined;

/** Called by a host whose workers can start threads on shared memory, for large runs. */
export function allowHelperThreads(start: Threads['startHelper']): void {
  startHelper = start;
}

function batch(id: string): SchemeBatch {
  const found = batches.get(id);
  if (!found) throw new Error('The run has ended.');
  return found;
}

/** The tasks through which a WorkerGroup drives the SchemeBatch that a worker holds for it. */
export const BATCH_TASKS = {
  beginBatch({ id, ...setup }: On<BatchSetup>): void {
    batches.set(id, new SchemeBatch(setup));
    batch(id).begin(startHelper);
  },
  advanceBatch: ({ id, time, milliseconds }: On<{ time: number; milliseconds: number }>) =>
    batch(id).advance(time, milliseconds),
  frameOfBatch: ({ id, referenceTime }: On<{ referenceTime?: number }>) => ({
    runs: batch(id).frames(),
    reference: referenceTime === undefined ? undefined : batch(id).referenceAt(referenceTime),
  }),
  resultsOfBatch: ({ id }: On) => batch(id).results(),
  endBatch({ id }: On): void {
    batches.get(id)?.dispose();
    batches.delete(id);
  },
};
