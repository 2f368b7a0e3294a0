import type { Profile } from '../base/profile';
import { errorNorms, overshoot, totalVariation } from './measures';
import { sampleReference } from './reference/sample';
import type { Reference, RunSummary } from './result';
import type { Setup } from './setup';

export type Quality = Pick<RunSummary, 'errors' | 'totalVariation' | 'overshoot'>;

export const noQuality = (): Quality => ({ errors: {}, totalVariation: {}, overshoot: {} });

/** Runs that share a reference mostly share a grid too, and sampling costs as much as a small run. */
const lastSamples = new WeakMap<Reference, { key: string; values?: Profile['values'] }>();
const keys = new WeakMap<Setup, string>();

/** The reference at the cells of a run, at its end time. */
export function referenceAtCells(
  setup: Setup,
  reference: Reference,
): Profile['values'] | undefined {
  const { problem, grid } = setup;
  const { system, initial, exact, time } = problem;
  const key =
    keys.get(setup) ??
    JSON.stringify([
      system,
      'table' in initial || initial,
      exact,
      time.end,
      problem.grid,
      grid.centres.length,
    ]);
  keys.set(setup, key);
  const last = lastSamples.get(reference);
  if (last?.key === key) return last.values;
  const values = sampleReference(problem, reference, grid.centres, time.end);
  lastSamples.set(reference, { key, values });
  return values;
}

/** How good a finished run's solution is. */
export function measureQuality(setup: Setup, profile: Profile, reference: Reference): Quality {
  const exact = referenceAtCells(setup, reference) ?? {};
  const quality = noQuality();
  for (const [key, values] of Object.entries(profile.values)) {
    quality.totalVariation[key] = totalVariation(values);
    if (!Object.hasOwn(exact, key)) continue;
    quality.errors[key] = errorNorms(values, exact[key], setup.grid.widths);
    quality.overshoot[key] = overshoot(values, exact[key]);
  }
  return quality;
}
