import { typesetNumber } from '../../base/format';
import { italic } from '../../base/label';
import { bestRun, type OvershootCap } from '../../study/analysis';
import type { Results } from '../../study/results';
import type { Mark } from '../plot';
import { valueText } from './look';
import type { StudyView } from './view';

export function capText({ value, relative }: OvershootCap): string {
  return `overshoot ≤ ${relative ? `${typesetNumber(100 * value)}%` : typesetNumber(value)}`;
}

/** In the unit of the cap: percent of the variable's range, or the variable's own. */
export function overshootOf(results: Results, { metric, cap }: StudyView, run: number): number {
  const overshoot = results.value(`overshoot_${metric.variable}`, run);
  const range = results.value(`range_${metric.variable}`, run);
  return !cap.relative ? overshoot : range > 0 ? (100 * overshoot) / range : NaN;
}

/** Among the runs that a panel shows, the best ω without and with the cap on overshoot. */
export function bestMarks(
  results: Results,
  { metric, cap }: StudyView,
  runs: number[],
  place: (run: number) => [x: number, y: number],
  labelled: boolean,
): Mark[] {
  const { plan } = results;
  const omegaOf = (run: number): string | undefined => {
    const omega = plan.valuesOf(run).find((value, axis) => {
      return plan.schemeKeys[axis] === 'omega' && value !== undefined;
    });
    return omega === undefined ? undefined : valueText(omega);
  };
  const swept = runs.filter((run) => omegaOf(run) !== undefined);
  const best = bestRun(results, swept, metric);
  const capped = bestRun(results, swept, metric, cap);
  const mark = (run: number | undefined, shape: Mark['shape'], name: string): Mark[] => {
    if (run === undefined) return [];
    const [x, y] = place(run);
    const hasLabel = labelled && (shape === 'star' || run !== best);
    const label = hasLabel ? [italic('ω'), ` = ${omegaOf(run)}`] : undefined;
    return Number.isNaN(x + y) ? [] : [{ x, y, style: 'reference', shape, name, label }];
  };
  return [...mark(best, 'star', 'Best'), ...mark(capped, 'ring', `Best with ${capText(cap)}`)];
}
