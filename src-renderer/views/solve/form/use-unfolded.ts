import { ref, type Ref, watch } from 'vue';
import { useCaseStore } from '../../../stores/case';
import { isUnder } from './use-notes';

/**
 * Whether rare fields are in sight. They unfold when the case comes to use them or one is at
 * fault. Only the user or another case folds them, so that none vanishes while it is typed in.
 */
export function useUnfolded(paths: () => readonly string[], isUsed = () => false): Ref<boolean> {
  const cases = useCaseStore();
  const isAtFault = (): boolean => cases.problems.some((problem) => isUnder(problem, paths()));
  const isUnfolded = ref(false);
  watch(
    () => cases.openings,
    () => (isUnfolded.value = isUsed() || isAtFault()),
    { immediate: true },
  );
  for (const reason of [isUsed, isAtFault]) watch(reason, (holds) => (isUnfolded.value ||= holds));
  return isUnfolded;
}
