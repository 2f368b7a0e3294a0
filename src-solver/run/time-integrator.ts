import { GRID_ROW, SCALAR } from '../kernel/rows';
import { GHOSTS } from '../kernel/site';
import { Sweeper, type Stage } from '../kernel/sweeper';
import { StageCoordinator } from '../kernel/threads';
import { STEPPERS } from '../schemes/steppers';
import { ActiveCells } from './active-cells';
import { GhostCells } from './ghost-cells';
import { inadmissibleCells, RepairedFaces } from './safeguard';
import { conservedRows, writeInitialData, type RunOptions, type Setup } from './setup';

/** A cell of a state at which a step gave up. */
export interface Fault {
  state: number;
  cell: number;
}

/** Holds the state of a run and takes single steps of a given length, repairing faces as needed. */
export class TimeIntegrator {
  /** The address of the present state. */
  state: number;
  /** Its greatest speed/Δx. */
  rate: number;
  repairedFaces = 0;
  /** What has left through the ends: each variable, then the entropy. */
  readonly outflow: Float64Array;

  private readonly weights: readonly number[];
  private readonly spare: number[];
  private readonly stage: Stage;
  private readonly stepOutflow: Float64Array;
  private readonly sweeper: Sweeper;
  private readonly coordinator?: StageCoordinator;
  private readonly ghosts: GhostCells;
  private readonly active: ActiveCells;
  private readonly repairs: RepairedFaces;

  constructor(
    private readonly setup: Setup,
    { threads, skipsQuietCells = true }: RunOptions,
  ) {
    const { workspace, problem, system, grid } = setup;
    const { numbers, layout } = workspace;
    const isPeriodic = problem.boundary.left === 'periodic';
    this.weights = STEPPERS[setup.stepper].weights;
    [this.state, ...this.spare] = layout.buffers;
    this.stage = { state: this.state, start: this.state, next: this.state, isRepairing: false };
    this.outflow = new Float64Array(layout.rows.variables + 1);
    this.stepOutflow = this.outflow.slice();
    this.sweeper = new Sweeper(workspace);
    this.ghosts = new GhostCells(workspace, problem.boundary, system.mirror);
    this.active = new ActiveCells(workspace, this.weights.length);
    this.repairs = new RepairedFaces(workspace, isPeriodic);
    if (threads && layout.threads > 1) {
      this.coordinator = new StageCoordinator(workspace, this.sweeper, setup.program, threads);
    }

    writeInitialData(setup, this.state);
    this.rate = this.sweeper.settle(this.stage);
    this.ghosts.initialize(this.state);
    if (!grid.uniform) this.ghosts.extend(layout.grid + GRID_ROW.perWidth * layout.stride);
    // Skipped cells, Dirichlet ends and the terrain are never written again.
    const first = this.state - GHOSTS;
    for (const copy of this.spare) {
      numbers.copyWithin(copy - GHOSTS, first, first + layout.rows.state * layout.stride);
    }
    this.sweeper.prepareStepping();
    if (skipsQuietCells && grid.uniform && !isPeriodic && !system.source) {
      this.active.narrow(this.state);
      // What crosses an end stays as it is found here until a wave arrives.
      numbers[SCALAR.dt] = grid.widths[0];
      this.sweeper.fluxes(this.stage, 0, 2);
      this.sweeper.fluxes(this.stage, layout.cells - 2, layout.cells);
    }
  }

  /** Before the first step: gives a function that puts everything back as it is now. */
  bookmark(): () => void {
    const { numbers, layout } = this.setup.workspace;
    const { state, rate, active } = this;
    const [memory, spare] = [numbers.slice(0, layout.lasting), [...this.spare]];
    const { from, to } = active;
    return () => {
      numbers.set(memory);
      [this.state, this.rate, this.repairedFaces] = [state, rate, 0];
      [active.from, active.to] = [from, to];
      spare.forEach((address, k) => (this.spare[k] = address));
      this.outflow.fill(0);
    };
  }

  /** Takes one step, or leaves the state as it was and says which cell was not admissible. */
  step(dt: number): Fault | undefined {
    const { stage, weights, spare, stepOutflow } = this;
    const { numbers, layout } = this.setup.workspace;
    const [left, right] = layout.ends;
    let repaired = 0;
    let rate = 0;
    numbers[SCALAR.dt] = dt;
    stepOutflow.fill(0);
    stage.start = stage.next = this.state;
    for (let k = 0; k < weights.length; k++) {
      numbers[SCALAR.weight] = weights[k];
      stage.state = stage.next;
      stage.next = spare[k % 2];
      rate = this.runStage();
      repaired += this.repairs.count;
      this.repairs.clear();
      if (rate === Infinity) return { state: stage.next, cell: this.failedCells()[0] };
      this.ghosts.refresh(stage.next);
      for (let row = 0; row < stepOutflow.length; row++) {
        const crossing = dt * (numbers[right + row] - numbers[left + row]);
        stepOutflow[row] = weights[k] * (stepOutflow[row] + crossing);
      }
    }
    spare[spare.indexOf(stage.next)] = this.state;
    this.state = stage.next;
    this.rate = rate;
    this.repairedFaces += repaired;
    for (let row = 0; row < stepOutflow.length; row++) this.outflow[row] += stepOutflow[row];
    this.active.widen(this.state);
    return undefined;
  }

  /** Lets the system's source terms act for a time. */
  applySource(dt: number): void {
    const { system, grid, problem } = this.setup;
    if (!system.source) return;
    system.source(conservedRows(this.setup, this.state), dt, grid.widths, problem.boundary);
    this.ghosts.refresh(this.state);
  }

  /** A diagnostic of the present state, as a step of length `dt` would see it. */
  collect(pass: Parameters<Sweeper['collect']>[0], into: Float64Array[], dt = 0): void {
    const { state, setup } = this;
    setup.workspace.numbers[SCALAR.dt] = dt;
    this.sweeper.collect(pass, { state, start: state, next: state, isRepairing: false }, into);
  }

  stopHelpers(): void {
    this.coordinator?.stop();
  }

  private runStage(): number {
    const { stage, active } = this;
    const worker = this.coordinator ?? this.sweeper;
    stage.isRepairing = false;
    let rate = worker.advance(stage, active.from, active.to);
    while (rate === Infinity && this.setup.scheme.safeguard) {
      if (!this.repairs.surround(this.failedCells())) break;
      stage.isRepairing = true;
      rate = worker.advance(stage, active.from, active.to);
    }
    return rate;
  }

  private failedCells(): number[] {
    const { from, to } = this.active;
    return inadmissibleCells(this.setup.workspace, this.stage.next, from, to);
  }
}
