import { greatest, least } from '../base/extremes';
import type { Profile } from '../base/profile';
import type { Case, Scheme } from '../case/case';
import { isDriven } from '../case/source';
import { closeWorkspace } from '../kernel/workspace';
import { adviceOn, inflowWarnings, lawWarnings } from './advice';
import { BalanceTracker, type Balance } from './balance';
import {
  badFormula,
  inadmissible,
  overflow,
  runaway,
  sourceFault,
  type Failure,
} from './breakdown';
import { measureQuality, noQuality, referenceAtCells, type Quality } from './quality';
import type { FaceDiagnostics, Output, Reference, RunResult, RunSummary } from './result';
import { inadmissibleCells } from './safeguard';
import { retune, setUp, type RunOptions, type Setup } from './setup';
import { TimeIntegrator, type Fault } from './time-integrator';

export type { RunOptions };

/** A remainder below this fraction of the end time is round-off, not a step. */
const NEGLIGIBLE_REMAINDER = 1e-13;
const MAX_HALVINGS = 10;
/** No flow speeds up this much, but an unstable scheme does, and would then take for ever. */
const MAX_SPEED_GROWTH = 1e4;
/**
 * Sources and inflow make waves that the last state knew nothing of, as on a dry bed. Such a run
 * takes at least so many steps, and shortens any that ends this far above its CFL number.
 */
const DRIVEN = { leastSteps: 20, courantExcess: 2, halvings: 60 };

/** One scheme on one case, from its initial data to its end time or its breakdown. */
export class Simulation {
  time = 0;
  steps = 0;
  private halvedSteps = 0;
  private milliseconds = 0;
  private failure?: Failure;
  private isDisposed = false;
  private outputs: Output[] = [];
  private readonly isDriven: boolean;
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
    this.isDriven = isDriven(problem);
    const leastRate = (this.isDriven ? widths.length : 1) / problem.time.end;
    this.maxRate = MAX_SPEED_GROWTH * spread * Math.max(integrator.rate, leastRate);
    if (integrator.initialFault) this.failure = badFormula(integrator.initialFault);
    else if (integrator.rate === Infinity) {
      const [cell] = inadmissibleCells(setup.workspace, integrator.state, 0, widths.length);
      this.failure = inadmissible(setup, 0, { state: integrator.state, cell });
    } else if (options.rewinds) this.restore = integrator.bookmark();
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
      warnings: [...lawWarnings(setup, profile), ...inflowWarnings(setup, profile), ...warnings],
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
    this.integrator.collect(pass, [values], this.stableStep(), this.time);
    return values;
  }

  private stableStep(): number {
    const longest = this.setup.problem.time.end / (this.isDriven ? DRIVEN.leastSteps : 1);
    return Math.min(this.setup.cfl / this.integrator.rate, longest);
  }

  private get nextOutput(): number | undefined {
    return this.setup.problem.time.outputs?.[this.outputs.length];
  }

  private keepOutputs(): void {
    while (this.nextOutput === this.time)
      this.outputs.push({ time: this.time, profile: this.profile() });
  }

  private step(): void {
    const { setup, integrator, time } = this;
    const target = this.nextOutput ?? setup.problem.time.end;
    let dt = Math.min(this.stableStep(), target - time);
    // Strang splitting. Its first half cannot be taken back, so such a step is never halved.
    const maxHalvings = setup.scheme.safeguard && !setup.system.source ? MAX_HALVINGS : 0;
    integrator.applySource(time, dt / 2);
    let halvings = 0;
    for (let tries = 0; ; tries++, dt /= 2) {
      const isWatched = this.isDriven && tries < DRIVEN.halvings;
      const greatestCourant = isWatched ? DRIVEN.courantExcess * Math.max(setup.cfl, 1) : Infinity;
      const fault = integrator.step(time, dt, greatestCourant / dt);
      if (!fault) break;
      if (fault === 'too-long') continue;
      this.failure = this.failureFor(fault, dt, halvings++ === maxHalvings);
      if (this.failure) return;
    }
    integrator.applySource(time + dt, dt / 2);
    this.steps++;
    if (halvings > 0) this.halvedSteps++;
    this.time += dt;
    if (target - this.time < NEGLIGIBLE_REMAINDER * target) this.time = target;
    if (integrator.rate > this.maxRate) this.failure = runaway(setup, this.time, integrator.state);
    else this.keepOutputs();
  }

  /** Undefined if half the step may yet succeed. A formula that has turned bad will not mend. */
  private failureFor(
    fault: Exclude<Fault, 'too-long'>,
    dt: number,
    isLast: boolean,
  ): Failure | undefined {
    const { setup, integrator, time } = this;
    if ('problem' in fault) return badFormula(fault);
    const before = { state: integrator.state, cell: fault.cell };
    const source =
      setup.program.source && sourceFault(setup, before, [time, time + dt / 2, time + dt]);
    if (source) return badFormula(source);
    return isLast ? inadmissible(setup, time + dt, fault) : undefined;
  }

  private assertOpen(): void {
    if (this.isDisposed) throw new Error('The run has been disposed of.');
  }
}
