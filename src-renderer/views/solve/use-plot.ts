import { computed, type ComputedRef } from 'vue';
import { buildPlot } from '../../../src-solver/plots/build-plot';
import type { Plot } from '../../../src-solver/plots/plot';
import type { Frame } from '../../../src-solver/run/frame';
import { useDisplayStore } from '../../stores/display';
import { useOverlaysStore } from '../../stores/overlays';
import { useResultsStore } from '../../stores/results';

/** An x–t map of more rows is too dear to redraw for each glimpse of a run's present. */
const FEW_ROWS = 10;

/** The chosen plot, or why there is none. */
export function usePlot(): { plot: ComputedRef<Plot | undefined>; absence: ComputedRef<string> } {
  const [results, display, overlays] = [useResultsStore(), useDisplayStore(), useOverlaysStore()];

  const frames = computed((last?: readonly Frame[]) => {
    const all = results.solution?.frames ?? [];
    const kept = all.filter(({ keep }) => keep);
    if (display.mode !== 'xt' || kept.length < FEW_ROWS) return all;
    return last?.length === kept.length && last.at(-1) === kept.at(-1) ? last : kept;
  });

  const outcome = computed(
    () =>
      results.solvedCase &&
      buildPlot(display.spec, {
        case: results.solvedCase,
        result: results.result,
        overlays: overlays.drawn,
        referenceName: results.referenceFile,
        // A plot of the end is not redrawn when its replay arrives.
        get frames() {
          return frames.value;
        },
      }),
  );
  return {
    plot: computed(() => (typeof outcome.value === 'object' ? outcome.value : undefined)),
    absence: computed(() => (typeof outcome.value === 'string' ? outcome.value : '')),
  };
}
