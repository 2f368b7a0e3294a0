import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Case } from '../../src-solver/case/case';
import { leadingVariables } from '../../src-solver/plots/solution-plot';
import { layersOf } from '../../src-solver/plots/surface-plot';
import { defineSystem } from '../../src-solver/systems';
import type { Variable } from '../../src-solver/systems/system';
import { PLOT_MODES, type PlotMode } from '../views/solve/modes';
import { useCaseStore } from './case';
import { useResultsStore } from './results';

const MOST_FIRST_PANELS = 3;

function firstVariables(problem: Case): string[] {
  const keys = defineSystem(problem.system).variables.map(({ key }) => key);
  const shown = keys.length <= MOST_FIRST_PANELS ? keys : leadingVariables(problem);
  // Of too many, the first and the last: in MHD, the density and the fields.
  return shown.toSpliced(1, Math.max(shown.length - MOST_FIRST_PANELS, 0));
}

/** Which plot of the solution the Solve view shows. */
export const useDisplayStore = defineStore('display', () => {
  const [cases, results] = [useCaseStore(), useResultsStore()];
  const wantedMode = ref<PlotMode>('profiles');
  const wanted = shallowRef<string[]>([]);
  /** What the x–t map shows: a variable's key and a scheme's index. */
  const wantedMap = ref<{ variable?: string; scheme: number }>({ scheme: 0 });

  const problem = computed(() => results.solvedCase ?? cases.current);
  const modes = computed(() => {
    const hasLayers = problem.value && layersOf(problem.value).length > 0;
    return PLOT_MODES.filter(({ value }) => value !== 'surfaces' || hasLayers);
  });
  const mode = computed({
    get: () =>
      (modes.value.find(({ value }) => value === wantedMode.value) ?? modes.value[0]).value,
    set: (value) => (wantedMode.value = value),
  });
  const available = computed(() =>
    problem.value ? defineSystem(problem.value.system).variables : [],
  );
  /** The keys of the panels, in the system's order. */
  const variables = computed(() => {
    const keys = available.value.map(({ key }) => key).filter((key) => wanted.value.includes(key));
    return keys.length > 0 || !problem.value ? keys : firstVariables(problem.value);
  });
  const map = computed(() => {
    const withKey = (key?: string): Variable | undefined =>
      available.value.find((variable) => variable.key === key);
    return {
      variable: withKey(wantedMap.value.variable) ?? withKey(variables.value[0]),
      scheme: Math.min(wantedMap.value.scheme, (problem.value?.schemes.length ?? 1) - 1),
    };
  });

  function toggle(key: string): void {
    const others = variables.value.filter((other) => other !== key);
    if (others.length === variables.value.length) wanted.value = [...others, key];
    else if (others.length > 0) wanted.value = others;
  }

  // The choice is made once for each case, so that panels do not come and go during an edit.
  watch(
    [
      () => cases.openings,
      () => cases.document.system.type,
      () => String(cases.document.system.variables),
    ],
    () => (wanted.value = cases.current ? firstVariables(cases.current) : []),
    { immediate: true, flush: 'sync' },
  );

  return { modes, mode, wanted, wantedMap, available, variables, map, toggle };
});
