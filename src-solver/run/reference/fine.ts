import { formatCount } from '../../base/wording';
import type { Case, Scheme } from '../../case/case';
import { finestCells, gridStretch } from '../../case/grid';
import { sampleInitialStates } from '../../case/initial';
import { lawTraits } from '../../case/law-traits';
import { withDefaults } from '../../case/schemes';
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

/** A study that was begun with the limiter as its reference must go on with it. */
const FINE_SCHEMES = {
  recommended: { name: 'the recommended scheme', keys: {} },
  limiter: { name: 'ES-HLLXω with the limiter', keys: { flux: 'hllx-omega', omega: 'limiter' } },
} as const;

export interface FineOptions {
  scheme?: keyof typeof FINE_SCHEMES;
  onProgress?(fraction: number): void;
}

/** Into how many cells each of `coarse` can be split within the budget. */
function affordableRefinement(problem: Case, coarse: number): number {
  const system = defineSystem(problem.system);
  const crossings = domainCrossings(problem, system, sampleInitialStates(problem, system));
  const steps = (crossings * coarse * gridStretch(problem.grid, coarse)) / CFL;
  // The floor on the steps also bounds the memory.
  return Math.floor(Math.sqrt(BUDGET / (coarse * Math.max(steps, 100))));
}

/** A second-order run on a finer grid than any scheme's, to stand in for an exact solution. */
export function fineReference(
  problem: Case,
  { scheme: kind = 'recommended', onProgress }: FineOptions = {},
): Reference {
  const coarse = finestCells(problem);
  const wanted = Math.max(WANTED_REFINEMENT, Math.ceil(WANTED_CELLS / coarse));
  const refinement = Math.min(wanted, affordableRefinement(problem, coarse));
  const tooDear = noReference(
    'A run on a finer grid would take too long to stand in for an exact solution. Make one yourself and give its file as the reference.',
  );
  if (refinement < 2) return tooDear;

  const cells = coarse * refinement;
  const settings = {
    mean: 'arithmetic',
    safeguard: true,
    stepper: 'euler',
    cfl: CFL,
    cells,
  } as const;
  const law = lawTraits(problem, defineSystem(problem.system));
  const { name, keys } = FINE_SCHEMES[kind];
  const scheme: Scheme = { id: 'fine', ...withDefaults({ ...settings, ...keys }, law) };
  const withoutOutputs = { ...problem, time: { ...problem.time, outputs: undefined } };
  const simulation = new Simulation(withoutOutputs, scheme);
  try {
    while (!simulation.done) {
      if (simulation.steps * cells > MOST_UPDATES) return tooDear;
      simulation.advance({ time: simulation.time + problem.time.end / CHECKS });
      onProgress?.(simulation.time / problem.time.end);
    }
    const { summary, profile } = simulation.result(noReference(''));
    if (summary.status === 'failed')
      return noReference(`The fine-grid run broke down. ${summary.message}`);
    const ranks = refinement >= RANKING_REFINEMENT;
    const note = [
      `A fine-grid run, not an exact solution: ${name} on ${formatCount(cells)} cells.`,
      ...(ranks ? [] : [`That is only ${refinement} times as fine, too little to rank schemes.`]),
    ].join(' ');
    return { kind: 'fine', note, ranks, profile };
  } finally {
    simulation.dispose();
  }
}
