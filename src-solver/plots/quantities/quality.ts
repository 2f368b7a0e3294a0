import type { Profile } from '../../base/profile';
import { buildGrid } from '../../case/grid';
import { errorNorms, overshoot, totalVariation } from '../../run/measures';
import { noQuality, type Quality } from '../../run/quality';
import { sampleReference } from '../../run/reference';
import type { CaseResult, RunResult } from '../../run/result';
import { compareProfiles } from '../../verification/compare';
import type { PlotQuantity } from '.';

/** Of the derived quantities, those that are finite at every position. */
function finiteColumns(
  profile: Profile,
  derived: readonly PlotQuantity[],
  time: number,
): Profile['values'] {
  const columns = derived.flatMap(({ key, of }) => {
    const values = of(profile, time);
    return values?.every(Number.isFinite) ? [[key, values] as const] : [];
  });
  return Object.fromEntries(columns);
}

/** The derived quantities of a profile at the end time, and of the reference at its positions. */
function derivedPair(
  { case: problem, reference }: CaseResult,
  profile: Profile,
  derived: readonly PlotQuantity[],
): Profile['values'][] {
  const [{ x }, { end }] = [profile, problem.time];
  const expected = { x, values: sampleReference(problem, reference, x, end) ?? {} };
  return [profile, expected].map((side) => finiteColumns(side, derived, end));
}

function merged(first: Quality, second: Quality): Quality {
  return {
    errors: { ...first.errors, ...second.errors },
    totalVariation: { ...first.totalVariation, ...second.totalVariation },
    overshoot: { ...first.overshoot, ...second.overshoot },
  };
}

/** A run's measures, with those of the derived quantities. */
export function runQuality(
  result: CaseResult,
  { summary, profile }: RunResult,
  derived: readonly PlotQuantity[],
): Quality {
  const quality = noQuality();
  if (derived.length === 0 || summary.status === 'failed') return summary;
  const { widths } = buildGrid(result.case.grid, profile.x.length);
  const [columns, expected] = derivedPair(result, profile, derived);
  for (const [key, values] of Object.entries(columns)) {
    quality.totalVariation[key] = totalVariation(values);
    if (!Object.hasOwn(expected, key)) continue;
    quality.errors[key] = errorNorms(values, expected[key], widths);
    quality.overshoot[key] = overshoot(values, expected[key]);
  }
  return merged(summary, quality);
}

/** The same for another code's table, which has cells of its own. */
export function overlayQuality(
  result: CaseResult,
  table: Quality & { profile: Profile },
  derived: readonly PlotQuantity[],
): Quality {
  if (derived.length === 0) return table;
  const { x } = table.profile;
  const [values, expected] = derivedPair(result, table.profile, derived);
  const reference = { ...result.reference, riemann: undefined, profile: { x, values: expected } };
  const { tables } = compareProfiles(result.case, reference, [
    { name: '', profile: { x, values } },
  ]);
  return merged(table, tables[0]);
}
