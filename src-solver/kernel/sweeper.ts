import { LINE } from './layout';
import type { PassName } from './passes';
import { SCRATCH_STRIDE, TILE, type Loop } from './site';
import type { Workspace } from './workspace';

/** One stage of a step. Its states are named by their addresses. */
export interface Stage {
  /** The state whose fluxes are taken. */
  state: number;
  /** The state at the start of the step. A stage that does not begin there is blended with it. */
  start: number;
  next: number;
  isRepairing: boolean;
}

export type Diagnostic = 'entropy' | 'primitive' | 'production' | 'omega';

/** Scratch rows begin at such a site, so that their cache lines are aligned with the states'. */
const originOf = (site: number): number => site - (site % LINE);

/** Runs passes over a grid tile by tile, on one thread. */
export class Sweeper {
  private readonly loops: Partial<Record<PassName, Loop>> = {};
  private readonly scratch: number;

  constructor(
    private readonly workspace: Workspace,
    thread = 0,
  ) {
    this.scratch = workspace.layout.scratch[thread];
  }

  /** Compiles what every step needs, so that the first one takes no longer than the rest. */
  prepareStepping(): void {
    this.workspace.layout.stencil.sweeps.forEach(({ pass }) => this.loop(pass));
    (['update', 'entropyFlux'] as const).forEach((pass) => this.loop(pass));
    if (this.workspace.layout.buffers.length > 2) this.loop('blend');
  }

  /** Advances at least two cells. Gives their greatest speed/Δx, or ∞ if one is not admissible. */
  advance(stage: Stage, from: number, to: number): number {
    const pass = stage.state === stage.start ? 'update' : 'blend';
    let rate = 0;
    for (let tile = originOf(from); tile < to; tile += TILE) {
      const end = Math.min(tile + TILE, to);
      const first = Math.min(Math.max(tile, from), end - 2);
      this.fluxes(stage, first, end);
      rate = Math.max(rate, this.run(pass, stage, originOf(first), first, end));
    }
    return rate;
  }

  /** Finds the fluxes around the cells of one tile, and notes those at the ends of the grid. */
  fluxes(stage: Stage, from: number, to: number): void {
    const { cells, ends, stencil } = this.workspace.layout;
    const origin = originOf(from);
    for (const { pass, before, after } of stencil.sweeps) {
      this.run(pass, stage, origin, from - before, to + after);
    }
    if (stage.isRepairing) this.run('repair', stage, origin, from, to + 1);
    if (from === 0) this.noteEnd(stage, origin, 0, ends[0]);
    if (to === cells) this.noteEnd(stage, origin, cells, ends[1]);
  }

  /** The greatest speed/Δx of all cells or faces. `settle` also copies `state` to `next`. */
  greatestRate(pass: 'settle' | 'faceRate', stage: Stage): number {
    const beyond = Number(pass === 'faceRate');
    let rate = 0;
    this.overAllTiles(
      (from, to) => (rate = Math.max(rate, this.run(pass, stage, from, from, to + beyond))),
    );
    return rate;
  }

  /** Runs a diagnostic pass over the whole grid, with one array for each row that it writes. */
  collect(pass: Diagnostic, stage: Stage, into: Float64Array[]): void {
    const { numbers, layout } = this.workspace;
    const isAtFaces = pass === 'production' || pass === 'omega';
    this.overAllTiles((first, end) => {
      const count = end - first + Number(isAtFaces);
      if (isAtFaces) this.fluxes(stage, first, end);
      const origin = originOf(first);
      this.run(pass, stage, origin, first, first + count);
      into.forEach((values, k) => {
        const row = this.scratch + (layout.rows.output + k) * SCRATCH_STRIDE + first - origin;
        values.set(numbers.subarray(row, row + count), first);
      });
    });
  }

  private overAllTiles(visit: (from: number, to: number) => void): void {
    const { cells } = this.workspace.layout;
    for (let tile = 0; tile < cells; tile += TILE) {
      visit(Math.min(tile, cells - 2), Math.min(tile + TILE, cells));
    }
  }

  private noteEnd(stage: Stage, origin: number, face: number, ledger: number): void {
    const { numbers, layout } = this.workspace;
    const { variables, output } = layout.rows;
    const pair = Math.max(face - 1, 0);
    this.run('entropyFlux', stage, origin, pair, pair + 2);
    const column = this.scratch + face - origin;
    for (let k = 0; k < variables; k++) numbers[ledger + k] = numbers[column + k * SCRATCH_STRIDE];
    numbers[ledger + variables] = numbers[column + output * SCRATCH_STRIDE];
  }

  private loop(pass: PassName): Loop {
    const { kernel, memory } = this.workspace;
    return (this.loops[pass] ??= kernel.loop(pass, memory));
  }

  /** `origin` is the site that the scratch rows begin with. */
  private run(pass: PassName, stage: Stage, origin: number, from: number, to: number): number {
    const { stride, grid } = this.workspace.layout;
    const { state, start, next } = stage;
    return this.loop(pass)(from, to, stride, state, start, next, grid, this.scratch - origin);
  }
}
