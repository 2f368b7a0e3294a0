import { buildGrid } from '../../case/grid';
import { errorNorms, overshoot, totalVariation } from '../../run/measures';
import type { Quality } from '../../run/quality';
import { sampleReference } from '../../run/reference';
import type { CaseResult, RunResult } from '../../run/result';
import type { PlotQuantity } from '.';

/** A run's measures, with those of each derived quantity that is finite in every cell. */
export function derivedQuality(
  { case: problem, reference }: CaseResult,
  { summary, profile, time }: RunResult,
  quantities: readonly PlotQuantity[],
): Quality {
  const quality = {
    errors: { ...summary.errors },
    totalVariation: { ...summary.totalVariation },
    overshoot: { ...summary.overshoot },
  };
  const derived = quantities.filter(({ kind }) => kind === 'derived');
  if (derived.length === 0 || summary.status === 'failed') return quality;
  const { x } = profile;
  const { widths } = buildGrid(problem.grid, x.length);
  const sampled = sampleReference(problem, reference, x, time);
  for (const { key, of } of derived) {
    const [values, expected] = [of(profile, time), sampled && of({ x, values: sampled }, time)];
    if (!values?.every(Number.isFinite)) continue;
    quality.totalVariation[key] = totalVariation(values);
    if (!expected?.every(Number.isFinite)) continue;
    quality.errors[key] = errorNorms(values, expected, widths);
    quality.overshoot[key] = overshoot(values, expected);
  }
  return quality;
}
