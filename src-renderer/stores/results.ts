import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { nearestFrame } from '../../src-solver/plots/snapshot';
import type { Frame } from '../../src-solver/run/frame';
import { compareProfiles } from '../../src-solver/verification/compare';
import { asksTheSame, type Solution } from '../solving/solution';
import { useCaseStore } from './case';
import { useOverlaysStore } from './overlays';

/** The solution on show. It stays while the case is edited, until another is ready. */
export const useResultsStore = defineStore('results', () => {
  const cases = useCaseStore();
  const overlays = useOverlaysStore();
  const solution = shallowRef<Solution>();
  /** Where the time bar stands, as a fraction of the end time. */
  const position = ref(1);

  /** The frame nearest the time bar. */
  const frame = computed((): Frame | undefined => {
    if (!solution.value) return undefined;
    const { request, frames } = solution.value;
    return nearestFrame(frames, position.value * request.case.time.end);
  });

  /** Whether the case or the choice of reference has changed since. */
  const stale = computed(() => {
    const request = solution.value?.request;
    const present = cases.current && { case: cases.current, reference: overlays.request };
    return request !== undefined && !(present && asksTheSame(request, present));
  });

  /** Unthinned, at the end time. Undefined while a run streams and after it was stopped. */
  const result = computed(() => solution.value?.result);

  return {
    solution,
    position,
    frame,
    stale,
    /** The case that was solved, which may be older than the one being edited. */
    solvedCase: computed(() => solution.value?.request.case),
    /** The name of the table that its errors are measured against, if they are. */
    referenceFile: computed(() => {
      const reference = solution.value?.request.reference;
      return typeof reference === 'object' ? reference.name : undefined;
    }),
    result,
    /** The errors of the overlays that are drawn, in their order. */
    comparison: computed(
      () =>
        result.value && compareProfiles(result.value.case, result.value.reference, overlays.drawn),
    ),
  };
});
