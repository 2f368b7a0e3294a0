import { computed, type ComputedRef } from 'vue';
import { cellCount } from '../../../src-solver/case/grid';
import { entropyPlot } from '../../../src-solver/plots/entropy-plot';
import type { Plot } from '../../../src-solver/plots/plot';
import { dataFiles } from '../../../src-solver/plots/run-files';
import { referenceName, resultPlot, solutionPlot } from '../../../src-solver/plots/solution-plot';
import { spaceTimePlot } from '../../../src-solver/plots/space-time-plot';
import { layersOf, surfacePlot } from '../../../src-solver/plots/surface-plot';
import { wavePlot } from '../../../src-solver/plots/wave-plot';
import type { Frame } from '../../../src-solver/run/frame';
import { useDisplayStore } from '../../stores/display';
import { useOverlaysStore } from '../../stores/overlays';
import { useResultsStore } from '../../stores/results';
import type { PlotMode } from './modes';

/** A plot, or why there is none. */
type Outcome = Plot | string;

/** An x–t map of more rows is too dear to redraw for each glimpse of a run's present. */
const FEW_ROWS = 10;
const AFTER_THE_RUN = 'This is shown once the run has finished.';

/** The plot of the chosen mode. Each reads only what it draws, so that it is redrawn no oftener. */
export function usePlot(): { plot: ComputedRef<Plot | undefined>; absence: ComputedRef<string> } {
  const [results, display, overlays] = [useResultsStore(), useDisplayStore(), useOverlaysStore()];

  /** The time of the replay, unless it stands at the end. */
  const now = computed(() => (results.position < 1 ? results.frame?.time : undefined));

  const mapFrames = computed((last?: readonly Frame[]) => {
    const frames = results.solution?.frames ?? [];
    const kept = frames.filter(({ keep }) => keep);
    if (kept.length < FEW_ROWS) return frames;
    return last && last.at(-1) === kept.at(-1) ? last : kept;
  });

  function profiles(variables: readonly string[], difference = false): Outcome | undefined {
    const { solvedCase, result, position, referenceFile } = results;
    if (difference && result?.reference.kind === 'none') return result.reference.note;
    const view = {
      variables,
      difference,
      referenceName: referenceFile ?? (result && referenceName(result.reference)),
    };
    if (result && position === 1) return resultPlot(result, { ...view, overlays: overlays.drawn });
    const { frame } = results;
    if (!solvedCase || !frame) return undefined;
    if (difference && !frame.runs.some((run) => run.difference)) {
      return 'There is no reference at this time. A fine grid or a table has the end time only.';
    }
    return solutionPlot(solvedCase, frame, view);
  }

  const BUILDERS: Record<PlotMode, () => Outcome | undefined> = {
    profiles: () => profiles(display.variables),
    surfaces() {
      const { solvedCase } = results;
      const depths = solvedCase && profiles(layersOf(solvedCase));
      return solvedCase && typeof depths === 'object' ? surfacePlot(solvedCase, depths) : depths;
    },
    difference: () => profiles(display.variables, true),
    entropy() {
      const { solvedCase, frame, result } = results;
      const histories = result?.runs.map(({ history }) => history);
      return solvedCase && frame && entropyPlot(solvedCase, frame, histories);
    },
    waves() {
      const { solvedCase, result } = results;
      if (!result) return solvedCase && AFTER_THE_RUN;
      const { initial } = result.case;
      const { riemann, note } = result.reference;
      if (!('x0' in initial)) return 'Waves are shown for initial data of two states.';
      if (riemann)
        return wavePlot(result.case, initial.x0, riemann, now.value ?? result.case.time.end);
      return overlays.request
        ? 'Choose the exact solution as the reference to see its waves.'
        : note;
    },
    xt() {
      const { solvedCase } = results;
      const { scheme, variable } = display.map;
      if (!solvedCase || !variable) return undefined;
      return spaceTimePlot(solvedCase, mapFrames.value, scheme, variable, now.value);
    },
  };

  const areFramesThinned = computed(() => {
    const { solvedCase, frame } = results;
    const cellsOf = (i: number): number =>
      solvedCase ? (solvedCase.schemes[i].cells ?? cellCount(solvedCase.grid)) : 0;
    return frame?.runs.some(({ entropyProduction: { x } }, i) => x.length <= cellsOf(i));
  });

  const outcome = computed(() => BUILDERS[display.mode]());
  return {
    plot: computed(() => {
      if (typeof outcome.value !== 'object') return undefined;
      const files = results.result && dataFiles(results.result);
      // A plot that brings its own files was made from the result, and the waves from no grid.
      const isWhole = outcome.value.files !== undefined || display.mode === 'waves';
      return { files, thinned: !isWhole && areFramesThinned.value, ...outcome.value };
    }),
    absence: computed(() => (typeof outcome.value === 'string' ? outcome.value : '')),
  };
}
