import { formatCount } from '../../base/wording';
import type { Case, Scheme } from '../../case/case';
import { finestCells, gridStretch } from '../../case/grid';
import { sampleInitialStates } from '../../case/initial';
import { domainCrossings } from '../../case/warnings';
import { defineSystem } from '../../systems';
import type { Reference } from '../result';
import { Simulation } from '../simulation';
import { noReference } from './none';

const CFL = 0.8;
const WANTED_REFINEMENT = 8;
const WANTED_CELLS = 4000;
/** Below this the fine run's own error is too near that of the runs it would judge. */
const RANKING_REFINEMENT = 4;
/** Cell updates, as the initial speeds foretell them. They take some ten seconds. */
const BUDGET = 2e8;
/** Waves can be faster than the initial data. Past this many updates the run is given up. */
const MOST_UPDATES = 4 * BUDGET;
const CHECKS = 200;

/** Into how many cells each of `coarse` can be split within the budget. */
function affordableRefinement(problem: Case, coarse: number): number {
  const system = defineSystem(problem.system);
  const crossings = domainCrossings(problem, system, sampleInitialStates(problem, system));
  const steps = (crossings * coarse * gridStretch(problem.grid, coarse)) / CFL;
  // The floor on the steps also bounds the memory.
  return Math.floor(Math.sqrt(BUDGET / (coarse * Math.max(steps, 100))));
}

/** A second-order run on a finer grid than any scheme's, to stand in for an exact solution. */
export function fineReference(problem: Case): Reference {
  const coarse = finestCells(problem);
  const wanted = Math.max(WANTED_REFINEMENT, Math.ceil(WANTED_CELLS / coarse));
  const refinement = Math.min(wanted, affordableRefinement(problem, coarse));
  const tooDear = noReference(
    'A run on a finer grid would take too long to stand in for an exact solution. Make one yourself and give its file as the reference.',
  );
  if (refinement < 2) return tooDear;

  const cells = coarse * refinement;
  const scheme: Scheme = {
    id: 'fine',
    flux: 'hllx-omega',
    omega: 'limiter',
    mean: 'arithmetic',
    safeguard: true,
    stepper: 'euler',
    cfl: CFL,
    cells,
  };
  const simulation = new Simulation(problem, scheme);
  try {
    while (!simulation.done) {
      if (simulation.steps * cells > MOST_UPDATES) return tooDear;
      simulation.advance({ time: simulation.time + problem.time.end / CHECKS });
    }
    const { summary, profile } = simulation.result(noReference(''));
    if (summary.status === 'failed')
      return noReference(`The fine-grid run broke down. ${summary.message}`);
    const ranks = refinement >= RANKING_REFINEMENT;
    const note = [
      `A fine-grid run, not an exact solution: ES-HLLXω with the limiter on ${formatCount(cells)} cells.`,
      ...(ranks ? [] : [`That is only ${refinement} times as fine, too little to rank schemes.`]),
    ].join(' ');
    return { kind: 'fine', note, ranks, profile };
  } finally {
    simulation.dispose();
  }
}
