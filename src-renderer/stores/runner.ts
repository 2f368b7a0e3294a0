import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { describeProblem, type Problem } from '../../src-solver/base/errors';
import { collect } from '../../src-solver/base/problems';
import { finestCells } from '../../src-solver/case/grid';
import { parseCase } from '../../src-solver/case/schema';
import { cellUpdates } from '../../src-solver/case/warnings';
import { toFailure } from '../../src-solver/workers/failure';
import { platform } from '../platform';
import { type Activity, SolveScheduler } from '../solving/solve-scheduler';
import { CHECKED_CELLS, useCaseStore } from './case';
import { useDisplayStore } from './display';
import { useOverlaysStore } from './overlays';
import { useResultsStore } from './results';

/** About half a second of MHD. A case that needs more waits for Run. */
const LIVE_CELL_UPDATES = 5e6;

export const useRunnerStore = defineStore('runner', () => {
  const [cases, overlays] = [useCaseStore(), useOverlaysStore()];
  const [results, display] = [useResultsStore(), useDisplayStore()];
  const activity = shallowRef<Activity>();
  /** Why a run could not start or the solver gave up, as opposed to a scheme breaking down. */
  const failure = ref<string>();
  const wasStopped = ref(false);

  const scheduler = new SolveScheduler(platform.solver, {
    shown: () => results.solution,
    show: (solution) => (results.solution = solution),
    needsReplay: () => display.needsReplay,
    onActivity: (now) => (activity.value = now),
    onFailure: (error) => (failure.value = toFailure(error).message),
  });

  const request = computed(
    () => cases.current && { case: cases.current, reference: overlays.request },
  );
  const isLarge = computed(() => {
    const problem = cases.current;
    if (!problem) return false;
    return finestCells(problem) > CHECKED_CELLS || cellUpdates(problem) > LIVE_CELL_UPDATES;
  });

  function run(): void {
    if (!request.value) return;
    const problems: Problem[] = [];
    collect(problems, () => parseCase(cases.document));
    failure.value = problems.map(describeProblem).join('\n') || undefined;
    if (failure.value) return;
    results.position = 1;
    void scheduler.run(request.value);
  }

  function stop(): void {
    if (!activity.value) return;
    wasStopped.value = true;
    scheduler.stop();
  }

  watch(
    [() => cases.openings, request],
    ([openings], [before]) => {
      // A large case that was only renamed needs no solving either.
      const isSolved = results.result !== undefined && !results.stale && !activity.value;
      const isLive = request.value && (!isLarge.value || isSolved);
      if (openings !== before) {
        scheduler.stop();
        results.position = 1;
        if (!isLive) results.solution = undefined;
      }
      failure.value = undefined;
      wasStopped.value = false;
      if (isLive) scheduler.solveLive(request.value);
    },
    { immediate: true },
  );

  return {
    activity,
    failure,
    isLarge,
    /** Whether nothing will be solved until the user presses Run. */
    isWaiting: computed(() => !activity.value && (isLarge.value || wasStopped.value)),
    run,
    togglePause: () => scheduler.togglePause(),
    stop,
  };
});
