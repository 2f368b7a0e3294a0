import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { PlotMode, PlotSpec } from '../../src-solver/case/figure/plot-spec';
import { defaultMode, frameTimesOf } from '../../src-solver/plots/build-plot';
import type { MeasureName } from '../../src-solver/plots/error-table';
import { layersOf } from '../../src-solver/plots/surface-plot';
import { defineSystem } from '../../src-solver/systems';
import { isConvergenceSeries } from '../../src-solver/verification/compare';
import { PLOT_MODES } from '../views/solve/modes';
import { useCaseStore } from './case';
import { useQuantitiesStore } from './quantities';
import { useResultsStore } from './results';

const ALONG_X: readonly PlotMode[] = ['profiles', 'surfaces', 'difference'];

/** Which plot of the solution the Solve view shows. */
export const useDisplayStore = defineStore('display', () => {
  const [cases, results, quantities] = [useCaseStore(), useResultsStore(), useQuantitiesStore()];
  const wantedMode = ref<PlotMode>();
  /** Times that were chosen by their value. Without any, the time bar decides. */
  const times = shallowRef<readonly number[]>([]);
  /** The id of the scheme in the x–t map, and of the only one in a plot of several times. */
  const wantedScheme = ref<string>();
  /** Set by a saved figure that shows one scheme where the app would show all. */
  const isSchemeAlone = ref(false);
  const measure = ref<MeasureName>('l1');

  const modes = computed(() => {
    const { problem } = quantities;
    const isOffered: Partial<Record<PlotMode, boolean>> = {
      surfaces: problem !== undefined && layersOf(problem).length > 0,
      phase: quantities.offered.length > 1,
      entropy: !(problem && defineSystem(problem.system).whyNoEntropy),
      convergence: results.comparison !== undefined && isConvergenceSeries(results.comparison),
    };
    return PLOT_MODES.filter(({ value }) => isOffered[value] ?? true);
  });
  const mode = computed({
    get(): PlotMode {
      const offered = modes.value.find(({ value }) => value === wantedMode.value);
      return offered?.value ?? (quantities.problem ? defaultMode(quantities.problem) : 'profiles');
    },
    set: (value) => (wantedMode.value = value),
  });

  const takesSeveralTimes = computed(() => ALONG_X.includes(mode.value));
  /** Empty for the end time, or for the present of a run that is under way. */
  const shownTimes = computed((): readonly number[] => {
    const end = quantities.problem?.time.end ?? Infinity;
    const chosen = times.value.filter((time) => time <= end);
    if (chosen.length > 0) return takesSeveralTimes.value ? chosen : chosen.slice(-1);
    const frame = results.position < 1 ? results.frame : undefined;
    return frame && frame.time < end ? [frame.time] : [];
  });
  const hasOneScheme = computed(
    () => mode.value === 'xt' || shownTimes.value.length > 1 || isSchemeAlone.value,
  );
  const scheme = computed(() => {
    const schemes = hasOneScheme.value ? quantities.problem?.schemes : undefined;
    return schemes?.find(({ id }) => id === wantedScheme.value)?.id;
  });
  const shownQuantities = computed(() => {
    if (mode.value === 'phase') return quantities.pair;
    return mode.value === 'xt' && quantities.inMap ? [quantities.inMap] : quantities.panels;
  });

  const spec = computed((): PlotSpec => {
    const hasQuantities = !['surfaces', 'entropy', 'waves'].includes(mode.value);
    const norm = measure.value === 'variation' ? 'l1' : measure.value;
    return {
      mode: mode.value,
      ...(hasQuantities && { quantities: shownQuantities.value.map(({ text }) => text) }),
      ...(shownTimes.value.length > 0 && { times: shownTimes.value }),
      ...(scheme.value !== undefined && { scheme: scheme.value }),
      ...(mode.value === 'convergence' && { norm }),
    };
  });

  function showTimes(chosen: readonly number[]): void {
    const isEnd = chosen.length === 1 && chosen[0] === cases.current?.time.end;
    times.value = isEnd ? [] : chosen.toSorted((a, b) => a - b);
    results.position = 1;
  }

  /** Shows a plot that was saved, now or once its case is solved. */
  function show({ quantities: texts = [], ...saved }: PlotSpec): void {
    wantedMode.value = saved.mode;
    quantities.offer(texts);
    if (saved.mode === 'phase') quantities.wantedPair = texts;
    else if (saved.mode === 'xt') quantities.wantedInMap = texts.at(0);
    else if (texts.length > 0) quantities.wanted = texts;
    showTimes(saved.times ?? []);
    wantedScheme.value = saved.scheme;
    isSchemeAlone.value =
      saved.scheme !== undefined && saved.mode !== 'xt' && times.value.length < 2;
    measure.value = saved.norm ?? measure.value;
  }

  watch(
    () => cases.openings,
    () => {
      if (wantedMode.value === 'profiles' || wantedMode.value === 'convergence')
        wantedMode.value = undefined;
      times.value = [];
      wantedScheme.value = undefined;
      isSchemeAlone.value = false;
    },
    { flush: 'sync' },
  );

  return {
    modes,
    mode,
    times,
    takesSeveralTimes,
    shownTimes,
    showTimes,
    shownQuantities,
    wantedScheme,
    hasOneScheme,
    scheme,
    measure,
    spec,
    show,
    /** The quantities of the profiles, as a session stores them. */
    wanted: computed({ get: () => [...quantities.wanted], set: quantities.choose }),
    /** Whether the plot cannot be drawn from the end of the run alone. */
    needsReplay: computed(() => {
      const { problem } = quantities;
      const needed = problem ? frameTimesOf(spec.value, problem) : [];
      return results.position < 1 || needed.some((time) => time !== problem?.time.end);
    }),
  };
});
