import { defineStore } from 'pinia';
import { computed, type ComputedRef, onScopeDispose, shallowReactive } from 'vue';
import type { Problem } from '../../../../src-solver/base/errors';
import { caseWarnings } from '../../../../src-solver/case/warnings';
import { useCaseStore } from '../../../stores/case';

export const isUnder = ({ field = '' }: Problem, paths: readonly string[]): boolean =>
  paths.some((path) => field === path || field.startsWith(`${path}.`));

/** A field shows what is said of it, and of its entries if it is a list. */
const isAt = ({ field = '' }: Problem, path: string): boolean =>
  field === path || field.replace(/\.\d+$/, '') === path;

/** Where the case's errors and warnings are shown: at their field, or else in its section. */
export const useFormNotesStore = defineStore('form-notes', () => {
  const cases = useCaseStore();
  const warnings = computed(() => (cases.current ? caseWarnings(cases.current) : []));
  const pathsOnScreen = shallowReactive(new Set<() => string>());
  const hasField = (problem: Problem): boolean =>
    [...pathsOnScreen].some((path) => isAt(problem, path()));
  return { warnings, pathsOnScreen, hasField };
});

interface Note {
  error?: string;
  hint?: string;
  class: { warned: boolean };
}

/** The props with which a field shows its error, or else its warning, or else its hint. */
export function useNote(path: () => string, hint?: () => string | undefined): ComputedRef<Note> {
  const [cases, notes] = [useCaseStore(), useFormNotesStore()];
  notes.pathsOnScreen.add(path);
  onScopeDispose(() => notes.pathsOnScreen.delete(path));

  function messageIn(problems: readonly Problem[]): string | undefined {
    const problem = problems.find((one) => isAt(one, path()));
    const index = problem?.field?.slice(path().length + 1);
    return index ? `Entry ${Number(index) + 1}: ${problem?.message}` : problem?.message;
  }

  return computed(() => {
    const [error, warning] = [cases.problems, notes.warnings].map(messageIn);
    return { error, hint: warning ?? hint?.(), class: { warned: warning !== undefined } };
  });
}
