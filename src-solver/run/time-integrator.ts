import { isDriven } from '../case/source';
import { SCALAR } from '../kernel/rows';
import { GHOSTS } from '../kernel/site';
import { Sweeper, type Diagnostic, type Stage } from '../kernel/sweeper';
import { StageCoordinator } from '../kernel/threads';
import { chooseKernel } from '../kernel/workspace';
import { STEPPERS } from '../schemes/steppers';
import { ActiveCells } from './active-cells';
import type { FormulaFault } from './driven-ghosts';
import { potentialAcross } from './entropy-potential';
import { GhostCells } from './ghost-cells';
import { inadmissibleCells, RepairedFaces } from './safeguard';
import { conservedRows, writeInitialData, type RunOptions, type Setup } from './setup';

/** A cell of a state at which a step gave up. */
export interface CellFault {
  state: number;
  cell: number;
}

/** `too-long`: the step made waves that are far too fast for it. */
export type Fault = CellFault | FormulaFault | 'too-long';

/** Holds the state of a run and takes single steps of a given length, repairing faces as needed. */
export class TimeIntegrator {
  /** The address of the present state. */
  state: number;
  /** Its greatest speed/Δx. */
  rate: number;
  repairedFaces = 0;
  repairedSteps = 0;
  /** How often each face was repaired, for those that ever were. */
  readonly repairsByFace = new Map<number, number>();
  /** A boundary formula that is bad from the start. */
  readonly initialFault?: FormulaFault;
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
  private readonly endAreas: number[];
  private readonly hasSpeedsBetweenCells: boolean;
  private readonly potentialAcross?: (state: number) => number;

  constructor(
    private readonly setup: Setup,
    { threads, skipsQuietCells = true }: RunOptions,
  ) {
    const { workspace, problem, system, grid, section } = setup;
    const physics = system.physics(system.parameters);
    const { numbers, layout } = workspace;
    const isPeriodic = problem.boundary.left === 'periodic';
    this.weights = STEPPERS[setup.stepper].weights;
    [this.state, ...this.spare] = layout.buffers;
    this.stage = { state: this.state, start: this.state, next: this.state, isRepairing: false };
    this.outflow = new Float64Array(layout.rows.variables + 1);
    this.stepOutflow = this.outflow.slice();
    this.sweeper = new Sweeper(workspace);
    this.ghosts = new GhostCells(setup);
    this.endAreas = [0, layout.cells].map((face) => section?.areas[face] ?? 1);
    this.hasSpeedsBetweenCells =
      physics.speedsBetween !== undefined && !setup.program.skipsSpeedsBetween;
    this.potentialAcross = potentialAcross(setup);
    this.active = new ActiveCells(workspace, this.weights.length);
    this.repairs = new RepairedFaces(workspace, isPeriodic);
    if (threads && layout.threads > 1) {
      this.coordinator = new StageCoordinator(workspace, this.sweeper, setup.program, threads);
    }

    writeInitialData(setup, this.state);
    this.rate = this.sweeper.greatestRate('settle', this.stage);
    this.initialFault = this.ghosts.initialize(this.state);
    this.rate = this.rateWithFaces(this.state, this.rate);
    // Skipped cells, Dirichlet ends and the terrain are never written again.
    const first = this.state - GHOSTS;
    for (const copy of this.spare) {
      numbers.copyWithin(copy - GHOSTS, first, first + layout.rows.state * layout.stride);
    }
    chooseKernel(workspace, (problem.time.end * this.rate) / setup.cfl);
    this.sweeper.prepareStepping();
    const changesByItself = system.source || section || physics.frictionLength || isDriven(problem);
    if (skipsQuietCells && grid.uniform && !isPeriodic && !changesByItself) {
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
      [this.state, this.rate, this.repairedFaces, this.repairedSteps] = [state, rate, 0, 0];
      this.repairsByFace.clear();
      [active.from, active.to] = [from, to];
      spare.forEach((address, k) => (this.spare[k] = address));
      this.outflow.fill(0);
    };
  }

  /** Takes one step, or leaves the state as it was and says why. */
  step(time: number, dt: number, greatestRate: number): Fault | undefined {
    const { stage, weights, spare, stepOutflow, endAreas } = this;
    const { numbers, layout } = this.setup.workspace;
    const [left, right] = layout.ends;
    const repaired: number[] = [];
    let stageTime = 0;
    let rate = 0;
    numbers[SCALAR.dt] = dt;
    stepOutflow.fill(0);
    stage.start = stage.next = this.state;
    for (let k = 0; k < weights.length; k++) {
      numbers[SCALAR.weight] = weights[k];
      numbers[SCALAR.time] = time + stageTime * dt;
      stageTime = weights[k] * (stageTime + 1);
      stage.state = stage.next;
      stage.next = spare[k % 2];
      rate = this.runStage();
      if (this.repairs.count > 0) for (const face of this.repairs) repaired.push(face);
      this.repairs.clear();
      if (rate === Infinity) return { state: stage.next, cell: this.failedCells()[0] };
      const fault = this.ghosts.refresh(stage.next, time + stageTime * dt);
      if (fault) return fault;
      rate = this.rateWithFaces(stage.next, rate);
      if (rate > greatestRate) return 'too-long';
      if (this.potentialAcross)
        stepOutflow[layout.rows.variables] -= dt * this.potentialAcross(stage.state);
      for (let row = 0; row < stepOutflow.length; row++) {
        const crossing =
          dt * (endAreas[1] * numbers[right + row] - endAreas[0] * numbers[left + row]);
        stepOutflow[row] = weights[k] * (stepOutflow[row] + crossing);
      }
    }
    spare[spare.indexOf(stage.next)] = this.state;
    this.state = stage.next;
    this.rate = rate;
    this.repairedFaces += repaired.length;
    this.repairedSteps += Math.sign(repaired.length);
    for (const face of repaired)
      this.repairsByFace.set(face, (this.repairsByFace.get(face) ?? 0) + 1);
    for (let row = 0; row < stepOutflow.length; row++) this.outflow[row] += stepOutflow[row];
    this.active.widen(this.state);
    return undefined;
  }

  /** Lets the terms that the system splits off act for `dt`. The state is at `time`. */
  applySource(time: number, dt: number): void {
    const { system, grid, problem } = this.setup;
    if (!system.source) return;
    system.source(conservedRows(this.setup, this.state), dt, grid.widths, problem.boundary);
    this.ghosts.refresh(this.state, time);
  }

  /** A diagnostic of the present state, as a step of length `dt` would see it. */
  collect(pass: Diagnostic, into: Float64Array[], dt = 0, time = 0): void {
    const { state, setup } = this;
    setup.workspace.numbers[SCALAR.dt] = dt;
    setup.workspace.numbers[SCALAR.time] = time;
    this.sweeper.collect(pass, { state, start: state, next: state, isRepairing: false }, into);
  }

  stopHelpers(): void {
    this.coordinator?.stop();
  }

  /** The rate of the cells, or of what comes in at a boundary or lies between two cells. */
  private rateWithFaces(state: number, ofCells: number): number {
    const rate = Math.max(ofCells, this.ghosts.rate);
    if (!this.hasSpeedsBetweenCells) return rate;
    return Math.max(rate, this.sweeper.greatestRate('faceRate', { ...this.stage, state }));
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
