import { computed, shallowRef, type WritableComputedRef } from 'vue';
import { useCaseStore } from '../../../stores/case';
import { withField } from './edits';
import { valueAt } from './written';

/**
 * A field of the case as text. What was typed, such as `1.0e-3`, stays on screen for as long as
 * the field has the value that it gave.
 */
export function useDraft(
  path: () => string,
  read: (typed: string) => unknown,
  show: (value: unknown) => string,
): WritableComputedRef<string> {
  const cases = useCaseStore();
  const draft = shallowRef<{ typed: string; value: unknown }>();
  return computed({
    get() {
      const value = valueAt(cases.document, path());
      return draft.value && draft.value.value === value ? draft.value.typed : show(value);
    },
    set(typed) {
      cases.edit(withField(cases.document, path(), read(typed)), path());
      draft.value = { typed, value: valueAt(cases.document, path()) };
    },
  });
}
