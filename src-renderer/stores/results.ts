import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { Frame } from '../../src-solver/run/frame';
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
    const distance = ({ time }: Frame): number =>
      Math.abs(time / request.case.time.end - position.value);
    return frames.reduce((best, next) => (distance(next) <= distance(best) ? next : best));
  });

  /** Whether the case or the choice of reference has changed since. */
  const stale = computed(() => {
    const request = solution.value?.request;
    const present = cases.current && { case: cases.current, reference: overlays.request };
    return request !== undefined && !(present && asksTheSame(request, present));
  });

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
    /** Unthinned, at the end time. Undefined while a run streams and after it was stopped. */
    result: computed(() => solution.value?.result),
  };
});
