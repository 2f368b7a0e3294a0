import { defineStore } from 'pinia';
import { computed, ref, shallowRef, triggerRef } from 'vue';
import type { Problem } from '../../src-solver/base/errors';
import { collect } from '../../src-solver/base/problems';
import type { Case } from '../../src-solver/case/case';
import { PRESETS } from '../../src-solver/case/presets';
import { type CaseDocument, parseCase } from '../../src-solver/case/schema';
import { setField } from '../../src-solver/case/set';
import type { FileRef } from '../../src-solver/service/desktop/platform';
import { UndoHistory } from './undo-history';

/** Where a document came from. All its versions share one, so that saving holds for each. */
interface Origin {
  file?: FileRef;
  /** The version that is safe to lose: in the file, or a preset. */
  saved?: CaseDocument;
}

/** Formulas are tried in this many cells while the user types, and in all of them on Run. */
export const CHECKED_CELLS = 10_000;

function check(document: CaseDocument): { case?: Case; problems: readonly Problem[] } {
  const problems: Problem[] = [];
  return { case: collect(problems, () => parseCase(document, undefined, CHECKED_CELLS)), problems };
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The case as the user wrote it. Documents are plain data, and are replaced, never changed. */
export const useCaseStore = defineStore('case', () => {
  const start = PRESETS[0].document;
  const history = shallowRef(
    new UndoHistory<{ document: CaseDocument; origin: Origin }>({
      document: start,
      origin: { saved: start },
    }),
  );
  const document = computed(() => history.value.present.document);
  const origin = computed(() => ({ ...history.value.present.origin }));
  const dirty = computed(() => !isSame(document.value, origin.value.saved));

  /** Counts up whenever another case takes this one's place. */
  const openings = ref(0);

  const checked = computed(() => check(document.value));
  /** The checked case, while the document has no problem. */
  const current = computed(() => checked.value.case);
  const problems = computed(() => checked.value.problems);

  function problemAt(field: string): string | undefined {
    return problems.value.find((problem) => problem.field === field)?.message;
  }

  /** Edits with one `gesture` in quick succession, like the keys of a number, undo together. */
  function edit(next: CaseDocument, gesture?: string): void {
    if (isSame(next, document.value)) return;
    history.value = history.value.record({ ...history.value.present, document: next }, gesture);
  }

  /** `path` is spelled as for `--set`. Undefined removes the field. */
  function set(path: string, value: unknown): void {
    edit(setField(document.value, path, value), path);
  }

  /** Shows a case from another view, with no file. Undo brings back the one that it displaces. */
  function open(next: CaseDocument): void {
    const saved = dirty.value ? undefined : next;
    history.value = history.value.record({ document: next, origin: { saved } });
    openings.value++;
  }

  /** Starts afresh: the caller has made sure that no work is lost. */
  function load(next: CaseDocument, from: Origin): void {
    history.value = new UndoHistory({ document: next, origin: { ...from } });
    openings.value++;
  }

  function markSaved(saved: CaseDocument, file: FileRef): void {
    Object.assign(history.value.present.origin, { saved, file });
    triggerRef(history);
  }

  return {
    document,
    origin,
    dirty,
    openings,
    current,
    problems,
    problemAt,
    edit,
    set,
    open,
    load,
    markSaved,
    canUndo: computed(() => history.value.past.length > 0),
    canRedo: computed(() => history.value.future.length > 0),
    undo: (): void => void (history.value = history.value.undo()),
    redo: (): void => void (history.value = history.value.redo()),
  };
});
