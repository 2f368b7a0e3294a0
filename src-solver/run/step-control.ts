import { greatest, least } from '../base/extremes';
import { isDriven } from '../case/source';
import { badFormula, inadmissible, runaway, sourceFault, type Failure } from './breakdown';
import { inadmissibleCells } from './safeguard';
import type { Setup } from './setup';
import type { Fault, TimeIntegrator } from './time-integrator';

const MAX_HALVINGS = 10;
/** No flow speeds up this much, but an unstable scheme does, and would then take for ever. */
const MAX_SPEED_GROWTH = 1e4;
/**
 * Sources and inflow make waves that the last state knew nothing of, as on a dry bed. Such a run
 * takes at least so many steps, and shortens any that ends this far above its CFL number.
 */
const DRIVEN = { leastSteps: 20, courantExcess: 2, halvings: 60 };

export interface Step {
  dt: number;
  /** Whether the safeguard had to shorten it. */
  isHalved: boolean;
}

/** Chooses the length of each step, shortens one that fails, and says when a run cannot go on. */
export class StepControl {
  private readonly isDriven: boolean;
  private readonly maxRate: number;

  constructor(
    private readonly setup: Setup,
    private readonly integrator: TimeIntegrator,
  ) {
    const { problem, grid } = setup;
    this.isDriven = isDriven(problem);
    const spread = grid.uniform ? 1 : greatest(grid.widths) / least(grid.widths);
    const leastRate = (this.isDriven ? grid.widths.length : 1) / problem.time.end;
    this.maxRate = MAX_SPEED_GROWTH * spread * Math.max(integrator.rate, leastRate);
  }

  get stableStep(): number {
    const { cfl, problem } = this.setup;
    // The least number of steps grows as the CFL number falls, so that lowering it always refines.
    const share = this.isDriven ? Math.min(cfl, 1) / DRIVEN.leastSteps : 1;
    return Math.min(cfl / this.integrator.rate, share * problem.time.end);
  }

  failureAtStart(): Failure | undefined {
    const { workspace } = this.setup;
    const { initialFault, rate, state } = this.integrator;
    if (initialFault) return badFormula(initialFault);
    if (rate !== Infinity) return undefined;
    const [cell] = inadmissibleCells(workspace, state, 0, workspace.layout.cells);
    return inadmissible(this.setup, 0, { state, cell });
  }

  /** Takes one step of at most `longest`, or leaves the state as it was and says why. */
  take(time: number, longest: number): Step | Failure {
    const { setup, integrator } = this;
    let dt = Math.min(this.stableStep, longest);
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
      const failure = this.failureFor(fault, time, dt, halvings++ === maxHalvings);
      if (failure) return failure;
    }
    integrator.applySource(time + dt, dt / 2);
    return { dt, isHalved: halvings > 0 };
  }

  failureAfterStep(time: number): Failure | undefined {
    const { rate, state } = this.integrator;
    return rate > this.maxRate ? runaway(this.setup, time, state) : undefined;
  }

  /** Undefined if half the step may yet succeed. A formula that has turned bad will not mend. */
  private failureFor(
    fault: Exclude<Fault, 'too-long'>,
    time: number,
    dt: number,
    isLast: boolean,
  ): Failure | undefined {
    const { setup, integrator } = this;
    if ('problem' in fault) return badFormula(fault);
    const before = { state: integrator.state, cell: fault.cell };
    const source =
      setup.program.source && sourceFault(setup, before, [time, time + dt / 2, time + dt]);
    if (source) return badFormula(source);
    return isLast ? inadmissible(setup, time + dt, fault) : undefined;
  }
}
