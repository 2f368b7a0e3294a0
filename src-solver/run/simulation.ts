import { greatest, least } from '../base/extremes';
import type { Profile } from '../base/profile';
import type { Case, Scheme } from '../case/case';
import { closeWorkspace } from '../kernel/workspace';
import { BalanceTracker, type Balance } from './balance';
import { inadmissible, overflow, runaway, type Failure } from './breakdown';
import { measureQuality, noQuality, solutionWarnings, type Quality } from './quality';
import type { Reference, RunResult, RunSummary } from './result';
import { inadmissibleCells } from './safeguard';
import { retune, setUp, type RunOptions, type Setup } from './setup';
import { TimeIntegrator } from './time-integrator';

export type { RunOptions };

/** A remainder below this fraction of the end time is round-off, not a step. */
const NEGLIGIBLE_REMAINDER = 1e-13;
const MAX_HALVINGS = 10;
/** No flow speeds up this much, but an unstable scheme does, and would then take for ever. */
const MAX_SPEED_GROWTH = 1e4;

/** One scheme on one case, from its initial data to its end time or its breakdown. */
export class Simulation {
  time = 0;
  steps = 0;
  private halvedSteps = 0;
  private milliseconds = 0;
  private failure?: Failure;
  private isDisposed = false;
  private readonly setup: Setup;
  private readonly integrator: TimeIntegrator;
  private readonly balance: BalanceTracker;
  private readonly maxRate: number;
  private readonly restore?: () => void;

  constructor(problem: Case, scheme: Scheme, options: RunOptions = {}) {
    const setup = (this.setup = setUp(problem, scheme, options));
    const integrator = (this.integrator = new TimeIntegrator(setup, options));
    this.balance = new BalanceTracker(setup, integrator, options.history ?? false);
    const { widths, uniform } = setup.grid;
    const spread = uniform ? 1 : greatest(widths) / least(widths);
    this.maxRate = MAX_SPEED_GROWTH * spread * Math.max(integrator.rate, 1 / problem.time.end);
    if (integrator.rate === Infinity) {
      const [cell] = inadmissibleCells(setup.workspace, integrator.state, 0, widths.length);
      this.failure = inadmissible(setup, 0, { state: integrator.state, cell });
    } else if (options.rewinds) this.restore = integrator.bookmark();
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

  /** −½ [v]ᵀ D H [v] at each face, for a step of full length: never positive, says the proof. */
  entropyProduction(): { x: Float64Array; production: Float64Array } {
    this.assertOpen();
    const { faces } = this.setup.grid;
    const production = new Float64Array(faces.length);
    const dt = Math.min(this.stableStep(), this.setup.problem.time.end);
    this.integrator.collect('production', [production], dt);
    return { x: faces, production };
  }

  /** The outcome of a run that is done. */
  result(reference: Reference): RunResult {
    if (!this.done) throw new Error('The run has not reached its end time.');
    const { setup, time } = this;
    const profile = this.profile();
    const [{ entropyChange, conservation }, { errors, totalVariation, overshoot }] = this.measure(
      profile,
      reference,
    );
    const summary: RunSummary = {
      id: setup.scheme.id,
      status: this.failure ? 'failed' : 'finished',
      kernel: setup.kernel,
      threads: setup.workspace.layout.threads,
      cells: profile.x.length,
      steps: this.steps,
      seconds: this.milliseconds / 1000,
      repairedFaces: this.repairedFaces,
      halvedSteps: this.halvedSteps,
      entropyChange,
      errors,
      totalVariation,
      overshoot,
      conservation,
      warnings: solutionWarnings(setup, profile),
    };
    Object.assign(summary, this.failure);
    return { summary, time, profile, history: this.balance.history };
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
    return [{ entropyChange: 0, conservation: {} }, noQuality()];
  }

  private stableStep(): number {
    return this.setup.cfl / this.integrator.rate;
  }

  private step(): void {
    const { setup, integrator } = this;
    const { end } = setup.problem.time;
    let dt = Math.min(this.stableStep(), end - this.time);
    // Strang splitting. Its first half cannot be taken back, so such a step is never halved.
    const maxHalvings = setup.scheme.safeguard && !setup.system.source ? MAX_HALVINGS : 0;
    integrator.applySource(dt / 2);
    let halvings = 0;
    for (let fault; (fault = integrator.step(dt)); halvings++, dt /= 2) {
      if (halvings === maxHalvings) {
        this.failure = inadmissible(setup, this.time + dt, fault);
        return;
      }
    }
    integrator.applySource(dt / 2);
    this.steps++;
    if (halvings > 0) this.halvedSteps++;
    this.time += dt;
    if (end - this.time < NEGLIGIBLE_REMAINDER * end) this.time = end;
    if (integrator.rate > this.maxRate) this.failure = runaway(setup, this.time, integrator.state);
  }

  private assertOpen(): void {
    if (this.isDisposed) throw new Error('The run has been disposed of.');
  }
}
