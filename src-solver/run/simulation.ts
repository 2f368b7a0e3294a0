import type { Profile } from '../base/profile';
import type { Case, Scheme } from '../case/case';
import { closeWorkspace } from '../kernel/workspace';
import { adviceOn } from './advice';
import { BalanceTracker, type Balance } from './balance';
import { overflow, type Failure } from './breakdown';
import { problemWarnings } from './problem-warnings';
import { measureQuality, noQuality, referenceAtCells, type Quality } from './quality';
import type { FaceDiagnostics, Output, Reference, RunResult, RunSummary } from './result';
import { retune, setUp, type RunOptions, type Setup } from './setup';
import { StepControl } from './step-control';
import { TimeIntegrator } from './time-integrator';

export type { RunOptions };

/** A remainder below this fraction of the end time is round-off, not a step. */
const NEGLIGIBLE_REMAINDER = 1e-13;

/** One scheme on one case, from its initial data to its end time or its breakdown. */
export class Simulation {
  time = 0;
  steps = 0;
  private halvedSteps = 0;
  private milliseconds = 0;
  private failure?: Failure;
  private isDisposed = false;
  private outputs: Output[] = [];
  private readonly setup: Setup;
  private readonly integrator: TimeIntegrator;
  private readonly balance: BalanceTracker;
  private readonly control: StepControl;
  private readonly restore?: () => void;

  constructor(problem: Case, scheme: Scheme, options: RunOptions = {}) {
    const setup = (this.setup = setUp(problem, scheme, options));
    const integrator = (this.integrator = new TimeIntegrator(setup, options));
    this.balance = new BalanceTracker(setup, integrator, options.history ?? false);
    this.control = new StepControl(setup, integrator);
    this.failure = this.control.failureAtStart();
    if (options.rewinds && !this.failure) this.restore = integrator.bookmark();
    this.keepOutputs();
  }

  get done(): boolean {
    return this.failure !== undefined || this.time === this.setup.problem.time.end;
  }

  get repairedFaces(): number {
    return this.integrator.repairedFaces;
  }

  /**
   * Takes whole steps until the run is done or has passed either limit. The dissipation depends on
   * Δt, so no step is ever shortened for a limit: a watched run has the bits of an unwatched one.
   */
  advance({ milliseconds = Infinity, time = Infinity } = {}): void {
    this.assertOpen();
    const began = performance.now();
    let recording = 0;
    while (!this.done && this.time < time) {
      this.step();
      if (this.time >= this.balance.nextRecord && !this.failure) {
        const paused = performance.now();
        this.balance.record(this.time);
        recording += performance.now() - paused;
      }
      if (milliseconds < Infinity && performance.now() - began >= milliseconds) break;
    }
    this.milliseconds += performance.now() - began - recording;
  }

  /**
   * Starts again with a scheme that differs only in its fixed ω or CFL number, at a tenth of the
   * cost of a new run and with the same bits. After false, all that is left is to dispose of it.
   */
  rewind(scheme: Scheme): boolean {
    this.assertOpen();
    if (!this.restore) return false;
    this.restore();
    this.time = this.steps = this.halvedSteps = this.milliseconds = 0;
    this.failure = undefined;
    this.outputs = [];
    this.keepOutputs();
    return retune(this.setup, scheme);
  }

  profile(): Profile {
    this.assertOpen();
    const { system, grid } = this.setup;
    const rows = system.variables.map(() => new Float64Array(grid.centres.length));
    this.integrator.collect('primitive', rows);
    const values = Object.fromEntries(system.variables.map(({ key }, k) => [key, rows[k]]));
    return { x: grid.centres, values };
  }

  /** [v]·(f − f_EC) at each face, for a step of full length. */
  entropyProduction(): { x: Float64Array; production: Float64Array } {
    this.assertOpen();
    const { faces } = this.setup.grid;
    return { x: faces, production: this.atFaces('production') };
  }

  faceDiagnostics(): FaceDiagnostics {
    this.assertOpen();
    const { grid, scheme } = this.setup;
    const repairs = new Float64Array(grid.faces.length);
    this.integrator.repairsByFace.forEach((count, face) => (repairs[face] = count));
    return {
      x: grid.faces,
      ...(scheme.omega !== undefined && { omega: this.atFaces('omega') }),
      repairs,
    };
  }

  /** The outcome of a run that is done. */
  result(reference: Reference): RunResult {
    if (!this.done) throw new Error('The run has not reached its end time.');
    const { setup, time } = this;
    const profile = this.profile();
    const [{ entropyChange, conservation, entropyGrowth }, { errors, totalVariation, overshoot }] =
      this.measure(profile, reference);
    const { warnings, remedy } = this.failure
      ? { warnings: [], remedy: undefined }
      : adviceOn(setup, {
          profile,
          expected: (reference.ranks && referenceAtCells(setup, reference)) || {},
          overshoot,
          steps: this.steps,
          repairedSteps: this.integrator.repairedSteps,
          entropyGrowth,
        });
    const { name, instructionSet } = setup.workspace.kernel;
    const summary: RunSummary = {
      id: setup.scheme.id,
      status: this.failure ? 'failed' : 'finished',
      kernel: name,
      ...(instructionSet && { instructionSet }),
      threads: setup.workspace.layout.threads,
      cells: profile.x.length,
      steps: this.steps,
      seconds: this.milliseconds / 1000,
      repairedFaces: this.repairedFaces,
      halvedSteps: this.halvedSteps,
      ...(!setup.system.whyNoEntropy && { entropyChange }),
      errors,
      totalVariation,
      overshoot,
      conservation,
      warnings: [...problemWarnings(setup, profile, time, this.steps), ...warnings],
      ...(remedy && { remedy }),
    };
    Object.assign(summary, this.failure);
    const outputs = setup.problem.time.outputs && { outputs: this.outputs };
    return { summary, time, profile, history: this.balance.history, ...outputs };
  }

  /** Ends the helper threads and frees the memory for another run. */
  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.integrator.stopHelpers();
    closeWorkspace(this.setup.workspace);
  }

  /** A solution that is too large to measure counts as a breakdown. */
  private measure(profile: Profile, reference: Reference): [Balance, Quality] {
    const balance = this.balance.current();
    const quality = this.failure ? noQuality() : measureQuality(this.setup, profile, reference);
    const isFinite =
      [balance.entropyChange, ...Object.values(balance.conservation)].every(Number.isFinite) &&
      Object.values(quality.errors).every(({ l2 }) => Number.isFinite(l2));
    if (isFinite) return [balance, quality];
    this.failure ??= overflow(this.setup, this.time, this.integrator.state);
    return [{ entropyChange: 0, conservation: {}, entropyGrowth: 0 }, noQuality()];
  }

  private atFaces(pass: 'production' | 'omega'): Float64Array {
    const values = new Float64Array(this.setup.workspace.layout.cells + 1);
    this.integrator.collect(pass, [values], this.control.stableStep, this.time);
    return values;
  }

  private get nextOutput(): number | undefined {
    return this.setup.problem.time.outputs?.[this.outputs.length];
  }

  private keepOutputs(): void {
    while (this.nextOutput === this.time)
      this.outputs.push({ time: this.time, profile: this.profile() });
  }

  private step(): void {
    const target = this.nextOutput ?? this.setup.problem.time.end;
    const step = this.control.take(this.time, target - this.time);
    if ('breakdown' in step) {
      this.failure = step;
      return;
    }
    this.steps++;
    if (step.isHalved) this.halvedSteps++;
    this.time += step.dt;
    if (target - this.time < NEGLIGIBLE_REMAINDER * target) this.time = target;
    this.failure = this.control.failureAfterStep(this.time);
    if (!this.failure) this.keepOutputs();
  }

  private assertOpen(): void {
    if (this.isDisposed) throw new Error('The run has been disposed of.');
  }
}
