import { parseCase } from '../../src-solver/case/schema';
import { totalVariation } from '../../src-solver/run/measures';
import { findReference, sampleReference } from '../../src-solver/run/reference';
import { runCase } from '../../src-solver/run/run-case';
import { presetDocument, referenceRows } from './solver';

/** The 15 presets, with the scores of an independent NumPy model and of Athena++. */
export const TUBES = referenceRows('tube-scores');

export function scoredCase(name, scheme = {}) {
  const document = presetDocument(name);
  const time = { end: document.time.end, cfl: 0.9 };
  return parseCase({
    ...document,
    grid: { ...document.grid, cells: 200 },
    time,
    schemes: [scheme],
  });
}

/**
 * The mean, over the variables that the exact solution does not hold constant, of the mean absolute
 * error over that variable's range; and the greatest ratio of total variation to the exact one.
 */
export function scoreOf(problem, { x, values }) {
  const exact = sampleReference(problem, findReference(problem), x, problem.time.end);
  const parts = Object.entries(exact).flatMap(([key, expected]) => {
    const range = Math.max(...expected) - Math.min(...expected);
    if (range <= 1e-9 * Math.max(1, ...expected.map(Math.abs))) return [];
    const error = expected.reduce((sum, value, k) => sum + Math.abs(values[key][k] - value), 0);
    const variation = totalVariation(values[key]) / totalVariation(expected);
    return [{ score: error / x.length / range, variation }];
  });
  return {
    score: parts.reduce((sum, { score }) => sum + score, 0) / parts.length,
    variation: Math.max(...parts.map(({ variation }) => variation)),
  };
}

export const scoreRun = (problem) => scoreOf(problem, runCase(problem).runs[0].profile);

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The model's runs of the paper's tube on 60 cells: the file, its scheme and the agreement to expect. */
export const MODELLED_FORMS = [
  ['hll_classical', { flux: 'hll', form: 'classical' }, 1e-9],
  [
    'hll_classical_van-leer_ssprk3',
    { flux: 'hll', reconstruction: 'van-leer', stepper: 'ssprk3' },
    1e-9,
  ],
  ['hlld_classical', { flux: 'hlld' }, 1e-9],
  ['hlld_classical_mc', { flux: 'hlld', reconstruction: 'mc' }, 1e-9],
  ['hlld_classical_weno5_ssprk3', { flux: 'hlld', reconstruction: 'weno5' }, 1e-6],
  [
    'hllx-omega_limiter_corrected',
    { flux: 'hllx-omega', omega: 'limiter', form: 'corrected' },
    1e-6,
  ],
  ['recommended', {}, 1e-6],
];
