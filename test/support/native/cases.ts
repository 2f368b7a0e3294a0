import { PRESETS } from '../../../src-solver/case/presets';
import { parseCase } from '../../../src-solver/case/schema';
import { PAPER_FLUXES } from '../../../src-solver/schemes/fluxes';
import { RECONSTRUCTION_NAMES } from '../../../src-solver/schemes/reconstruction';
import { Simulation } from '../../../src-solver/run/simulation';
import { caseWith, NO_REFERENCE, presetDocument } from '../solver';
import { schemeOf } from '../systems';

const eachScheme = (problem) => problem.schemes.map((scheme) => ({ problem, scheme }));
const withCells = (cells) => (run) => ({ ...run, scheme: { ...run.scheme, cells } });

export const PRESET_RUNS = PRESETS.flatMap(({ document }) => eachScheme(parseCase(document))).map(
  withCells(37),
);

const LIMITER = { flux: 'hllx-omega', omega: 'limiter' };
const SCHEMES = [
  ...PAPER_FLUXES.map((flux) => schemeOf(flux, 0.4)),
  ...RECONSTRUCTION_NAMES.map((reconstruction) => ({ reconstruction })),
  ...['roe', 'hlld', 'hll'].map((flux) => ({ flux, form: 'classical' })),
  { flux: 'custom', dissipation: ['0.5', '0', '0.25', '0', '0.25'], form: 'corrected' },
  { flux: 'hllx-omega', omega: 'pressure', stepper: 'ssprk3' },
].map((scheme, k) => ({ id: `scheme-${k}`, ...scheme }));

export const SCHEME_RUNS = eachScheme(caseWith(presetDocument('paper'), { schemes: SCHEMES })).map(
  withCells(37),
);

/** A blast that needs repairs, on every small number of cells. */
export const SIZE_RUNS = eachScheme(
  caseWith(presetDocument('blast'), { schemes: [{}, LIMITER] }),
).flatMap((run) => Array.from({ length: 39 }, (_, k) => withCells(2 + k)(run)));

/** All that a run gives after some steps, or at its end. */
export function outcomeOf({ problem, scheme }, kernel, steps = Infinity) {
  const simulation = new Simulation(problem, scheme, { kernel, skipsQuietCells: false });
  while (!simulation.done && simulation.steps < steps) simulation.advance({ milliseconds: 0 });
  const outcome = {
    time: simulation.time,
    repairedFaces: simulation.repairedFaces,
    profile: simulation.profile(),
    production: simulation.entropyProduction(),
    entropyChange: simulation.done && simulation.result(NO_REFERENCE).summary.entropyChange,
  };
  simulation.dispose();
  return outcome;
}
