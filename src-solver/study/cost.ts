import { cellCount } from '../case/grid';
import { sampleInitialStates } from '../case/initial';
import { domainCrossings } from '../case/warnings';
import { STEPPERS } from '../schemes/steppers';
import { defineSystem } from '../systems';
import type { Plan } from './plan';

/** With more problems than this, the runs of each are too few a share to be worth weighing. */
const WEIGHED_PROBLEMS = 256;
/** Setting a run up and measuring its result cost about as much as this many steps. */
const SETUP_STEPS = 10;

function crossingsOf(plan: Plan, problem: number): number {
  const checked = plan.caseOf(problem) ?? plan.case;
  const system = defineSystem(checked.system);
  const crossings = domainCrossings(checked, system, sampleInitialStates(checked, system));
  // Few digits, so that machines whose mathematics differ in the last bit deal the same shards.
  return Number(crossings.toPrecision(3));
}

/** An estimate of the cell updates of each run. */
export function runCosts(plan: Plan): Float64Array {
  const { grid, time } = plan.case;
  const weighed = plan.problems <= WEIGHED_PROBLEMS ? plan.problems : 1;
  const crossings = Array.from({ length: weighed }, (_, problem) => crossingsOf(plan, problem));
  return Float64Array.from({ length: plan.size }, (_, run) => {
    const scheme = plan.schemeOf(run);
    const { cells = cellCount(grid), cfl = time.cfl, stepper = time.stepper } = scheme;
    const steps = (crossings[plan.problemOf(run) % weighed] * cells) / cfl;
    return cells * (SETUP_STEPS + steps * STEPPERS[stepper].weights.length);
  });
}

export function longestFirst(costs: Float64Array): number[] {
  return [...costs.keys()].sort((a, b) => costs[b] - costs[a]);
}

export function mostCells(plan: Plan): number {
  let most = 0;
  for (let run = 0; run < plan.size; run++) {
    most = Math.max(most, plan.schemeOf(run).cells ?? cellCount(plan.case.grid));
  }
  return most;
}
