import { LINE, type Layout } from './layout';
import type { RunMemory } from './memory';
import { nativeIfPossible } from './native/choice';
import type { Program } from './passes';
import { TILE } from './site';
import { Sweeper, type Stage } from './sweeper';
import { SimdKernel } from './wasm/simd';
import type { Workspace } from './workspace';

/*
 * Threads share one run by claiming chunks of each stage from a counter. A cell's update does not
 * depend on who computes it, so the bits do not either, and a helper may join at any moment.
 */

const CHUNK = 2 * TILE;
/** The next stage is usually microseconds away, far less than falling asleep and waking takes. */
const SPINS = 200_000;
/** A thread wakes now and then, so that it cannot sleep through its termination. */
const LONGEST_SLEEP_MILLISECONDS = 1000;
const STOPPED = -(2 ** 30);
/** Indices of 32-bit words. The two counters have a cache line each. */
const WORD = { unclaimed: 0, unfinished: 2 * LINE, order: 4 * LINE };

/** What a helper thread needs. It can be posted to a worker. */
export interface HelperSetup {
  program: Program;
  layout: Layout;
  memory: RunMemory;
  isNative: boolean;
  thread: number;
}

/** The host's way to get threads. */
export interface Threads {
  /** The threads to use, the caller's included. */
  size: number;
  /** Calls `runHelper(setup)` on a new thread, which ends when that returns. */
  startHelper(setup: HelperSetup): void;
}

/** With fewer cells each, threads spend what they gain on starting and on meeting every stage. */
export function threadsThatPay(cells: number, cores: number): number {
  return Math.max(1, Math.min(cores, Math.floor(cells / (8 * CHUNK))));
}

/** A thread beyond one for each chunk would never get work. */
export function usableThreads({ size }: Threads, cells: number): number {
  return Math.max(1, Math.min(size, Math.floor(cells / CHUNK)));
}

function controlWords({ numbers, layout }: Workspace): Int32Array {
  const bytes = Float64Array.BYTES_PER_ELEMENT;
  return new Int32Array(
    numbers.buffer,
    numbers.byteOffset + layout.control * bytes,
    2 * (layout.results - layout.control),
  );
}

function awaitChange(words: Int32Array, index: number, value: number): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(words, index) !== value) return;
  Atomics.wait(words, index, value, LONGEST_SLEEP_MILLISECONDS);
}

class ChunkWorker {
  readonly words: Int32Array;
  private readonly stage: Stage = { state: 0, start: 0, next: 0, isRepairing: false };

  constructor(
    private readonly workspace: Workspace,
    private readonly sweeper: Sweeper,
    private readonly thread: number,
  ) {
    this.words = controlWords(workspace);
  }

  /** Works until no chunk of the present stage is left to claim. */
  work(): void {
    const { words, stage } = this;
    const { numbers, layout } = this.workspace;
    const result = layout.results + this.thread * LINE;
    for (let left; (left = Atomics.sub(words, WORD.unclaimed, 1)) > 0;) {
      // The order is read after the claim, which keeps the stage from ending meanwhile.
      const from = words[WORD.order];
      const to = words[WORD.order + 1];
      stage.state = words[WORD.order + 2];
      stage.start = words[WORD.order + 3];
      stage.next = words[WORD.order + 4];
      stage.isRepairing = words[WORD.order + 5] === 1;
      const first = from + (left - 1) * CHUNK;
      const end = first + 2 * CHUNK > to ? to : first + CHUNK;
      numbers[result] = Math.max(numbers[result], this.sweeper.advance(stage, first, end));
      if (Atomics.sub(words, WORD.unfinished, 1) === 1) Atomics.notify(words, WORD.unfinished);
    }
  }
}

/** The thread that owns a run: it hands out each stage and works on it too. */
export class StageCoordinator {
  private readonly worker: ChunkWorker;

  constructor(
    private readonly workspace: Workspace,
    private readonly sweeper: Sweeper,
    program: Program,
    threads: Threads,
  ) {
    const { layout, memory } = workspace;
    const isNative = workspace.kernel.name === 'native';
    this.worker = new ChunkWorker(workspace, sweeper, 0);
    for (let thread = 1; thread < layout.threads; thread++) {
      threads.startHelper({ program, layout, memory, isNative, thread });
    }
  }

  advance(stage: Stage, from: number, to: number): number {
    const chunks = Math.floor((to - from) / CHUNK);
    if (chunks < 2) return this.sweeper.advance(stage, from, to);
    const { words } = this.worker;
    words[WORD.order] = from;
    words[WORD.order + 1] = to;
    words[WORD.order + 2] = stage.state;
    words[WORD.order + 3] = stage.start;
    words[WORD.order + 4] = stage.next;
    words[WORD.order + 5] = Number(stage.isRepairing);
    Atomics.store(words, WORD.unfinished, chunks);
    Atomics.store(words, WORD.unclaimed, chunks);
    Atomics.notify(words, WORD.unclaimed);
    this.worker.work();
    for (let left; (left = Atomics.load(words, WORD.unfinished)) > 0;) {
      awaitChange(words, WORD.unfinished, left);
    }
    return this.takeResults();
  }

  stop(): void {
    Atomics.store(this.worker.words, WORD.unclaimed, STOPPED);
    Atomics.notify(this.worker.words, WORD.unclaimed);
  }

  private takeResults(): number {
    const { numbers, layout } = this.workspace;
    let rate = 0;
    for (let thread = 0; thread < layout.threads; thread++) {
      rate = Math.max(rate, numbers[layout.results + thread * LINE]);
      numbers[layout.results + thread * LINE] = 0;
    }
    return rate;
  }
}

/** The whole life of a helper thread. It returns when the run is disposed of. */
export function runHelper({ program, layout, memory, isNative, thread }: HelperSetup): void {
  const simd = new SimdKernel(program, layout.rows);
  const kernel = isNative ? nativeIfPossible(simd) : simd;
  const workspace = { kernel, isAutomatic: false, layout, memory, numbers: memory.numbers };
  const sweeper = new Sweeper(workspace, thread);
  sweeper.prepareStepping();
  const worker = new ChunkWorker(workspace, sweeper, thread);
  for (let left; (left = Atomics.load(worker.words, WORD.unclaimed)) > STOPPED;) {
    if (left > 0) worker.work();
    else awaitChange(worker.words, WORD.unclaimed, left);
  }
}
