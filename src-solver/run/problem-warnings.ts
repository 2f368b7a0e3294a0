import type { Profile } from '../base/profile';
import { greatest, least } from '../base/extremes';
import { formatNumber } from '../base/format';
import { initialState } from '../case/initial';
import { lawTraits } from '../case/law-traits';
import { sourceRates } from '../case/source';
import { CAUTIOUS } from '../schemes/method';
import { SIDES } from '../systems/boundaries';
import type { Vector } from '../systems/physics';
import { cellState, sampledCells, sampledStates } from './cell-state';
import type { Setup } from './setup';

/* What a user should know of a run's law, boundaries and sources, whatever its scheme did. */

/** The most states that a system is shown for its warnings. */
const WARNING_SAMPLES = 2000;
/** A wave this much slower than the fastest neither enters nor leaves. */
const STANDING = 0.01;

/** A spike at a boundary: the least jump over the variable's size, and its height over that jump and over the slope inside. */
const SPIKE = { jump: 0.05, height: 0.02, slopes: 3 };

/** The growth rate times Δt up to which a step follows a source that feeds on itself, to a few percent of its rate. */
const RESOLVED_GROWTH = { oneStage: 0.5, stages: 0.1 };
const GROWTH_SAMPLES = 200;
const NUDGE = 1e-6;

/** A boundary that leaves an entering wave to the flow inside lets it feed on itself. */
function inflowWarnings({ problem, system }: Setup, profile: Profile): string[] {
  return SIDES.flatMap((side) => {
    const formulas = problem.boundary[side];
    if (typeof formulas === 'string' || !system.eigenvalues) return [];
    const [cell, inward] = side === 'left' ? [0, 1] : [profile.x.length - 1, -1];
    const speeds = system.eigenvalues(cellState(system, profile, cell));
    const standing = STANDING * Math.max(...speeds.map(Math.abs));
    const entering = speeds.filter((speed) => inward * speed > standing).length;
    const given = Object.keys(formulas).length;
    if (given >= entering) return [];
    return [
      `At the ${side} boundary ${entering} waves enter, but its formulas give only ${given} of the variables, so the inflow is not determined. Give ${entering}.`,
    ];
  });
}

/** After a wave has left, the jump to the state that a Dirichlet boundary holds stays at the last face. */
function dirichletWarnings({ problem, system }: Setup, profile: Profile): string[] {
  const last = profile.x.length - 1;
  const sides = SIDES.filter((side) => problem.boundary[side] === 'dirichlet');
  if (sides.length === 0 || last < 2) return [];
  const stateAt = initialState(problem, system);
  return sides.flatMap((side) => {
    const cells = side === 'left' ? [0, 1, 2] : [last, last - 1, last - 2];
    const [end, next, inner] = cells.map((cell) => cellState(system, profile, cell));
    const held = stateAt(profile.x[cells[0]]);
    const hasSpike = system.variables.some(({ key }, k) => {
      const [jump, spike] = [Math.abs(next[k] - held[k]), Math.abs(end[k] - next[k])];
      const slope = Math.abs(next[k] - inner[k]);
      if (!(spike > SPIKE.height * jump && spike > SPIKE.slopes * slope)) return false;
      const values = profile.values[key];
      return jump > SPIKE.jump * Math.max(greatest(values), -least(values), Math.abs(held[k]));
    });
    if (!hasSpike) return [];
    return [
      `The ${side} boundary holds its initial state, and a wave that has left there has put a spike into the last cell. Use outflow.`,
    ];
  });
}

/** What the law has to say of a solution. */
function lawWarnings(setup: Setup, profile: Profile): string[] {
  const { system, scheme, problem } = setup;
  const spikes = system.explainedSpikes?.(profile.values);
  const own = [
    ...(system.warnings?.(sampledStates(system, profile, WARNING_SAMPLES)) ?? []),
    ...(spikes?.note ? [spikes.note] : []),
  ];
  if (scheme.reconstruction === 'none' || !lawTraits(problem, system).isNonConvex) return own;
  const isCautious = scheme.reconstruction === CAUTIOUS.reconstruction && !scheme.omega;
  const note = isCautious
    ? 'The flux is not convex, so this scheme has minmod slopes and ω = 0: steeper ones can converge to a wrong compound wave.'
    : 'The flux is not convex, and with these slopes the scheme can converge to a wrong compound wave. Use minmod with ω = 0.';
  return [...own, note];
}

/** The implicit step would damp a growth that it does not resolve, and give no sign of it. */
function growthWarnings(setup: Setup, profile: Profile, time: number, steps: number): string[] {
  const { problem, system, program, cfl } = setup;
  if (!program.source || steps === 0) return [];
  const { conserved, primitive } = system.physics(system.parameters);
  const [stateAt, dt] = [initialState(problem, system), time / steps];
  const limit = RESOLVED_GROWTH[program.isOneStage ? 'oneStage' : 'stages'];
  return sourceRates(problem, system).flatMap(({ field, row, rateAt }) => {
    function growthAt(w: Vector, x: number, t: number): number {
      const [q, rate] = [conserved(w), rateAt(w, x, t)];
      const nudge = NUDGE * (Math.abs(q[row]) + Math.abs(rate) * dt);
      return (rateAt(primitive(q.with(row, q[row] + nudge)), x, t) - rate) / nudge || 0;
    }
    const growth = Math.max(
      ...sampledCells(profile, GROWTH_SAMPLES).flatMap((cell) => {
        const x = profile.x[cell];
        return [growthAt(stateAt(x), x, 0), growthAt(cellState(system, profile, cell), x, time)];
      }),
    );
    if (!(growth * dt > limit && growth < Infinity)) return [];
    const needed = formatNumber((0.9 * cfl * limit) / (growth * dt), 2);
    return [
      `${field} feeds on itself at a rate of ${formatNumber(growth, 3)}, too fast for these time steps to follow. Use a CFL number of ${needed} or less.`,
    ];
  });
}

export function problemWarnings(
  setup: Setup,
  profile: Profile,
  time: number,
  steps: number,
): string[] {
  return [
    ...lawWarnings(setup, profile),
    ...inflowWarnings(setup, profile),
    ...dirichletWarnings(setup, profile),
    ...growthWarnings(setup, profile, time, steps),
  ];
}
