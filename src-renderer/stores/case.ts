import { defineStore } from 'pinia';
import { computed, ref, shallowRef, triggerRef } from 'vue';
import type { Problem } from '../../src-solver/base/errors';
import { collect } from '../../src-solver/base/problems';
import type { Case } from '../../src-solver/case/case';
import type { FigureSettings } from '../../src-solver/case/figure/settings';
import { figureDocument, figuresIn } from '../../src-solver/case/figure/stored';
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

/** The figures are kept apart from the rest, so that a change to them checks and solves nothing. */
interface Version {
  document: CaseDocument;
  figures: readonly FigureSettings[];
}

function split(whole: CaseDocument): Version {
  const { figure, ...document } = whole;
  return { document: figure ? document : whole, figures: figuresIn(figure) };
}

function join({ document, figures }: Version): CaseDocument {
  const { figure } = figureDocument(figures);
  return figure ? { ...document, figure } : document;
}

/** A figure's tables are large, and the store of overlays has them. */
export const withoutTables = (whole: CaseDocument): CaseDocument => join(split(whole));

/** Formulas are tried in this many cells while the user types, and in all of them on Run. */
export const CHECKED_CELLS = 10_000;

export function checkCase(document: CaseDocument): { case?: Case; problems: readonly Problem[] } {
  const problems: Problem[] = [];
  return { case: collect(problems, () => parseCase(document, undefined, CHECKED_CELLS)), problems };
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The case as the user wrote it. Documents are plain data, and are replaced, never changed. */
export const useCaseStore = defineStore('case', () => {
  const start = PRESETS[0].document;
  const history = shallowRef(
    new UndoHistory<Version & { origin: Origin }>({
      ...split(start),
      origin: { saved: start },
    }),
  );
  const document = computed(() => history.value.present.document);
  const figures = computed(() => history.value.present.figures);
  /** With the settings of its figures. */
  const whole = computed(() => join(history.value.present));
  const origin = computed(() => ({ ...history.value.present.origin }));
  /** Whether a figure's overlays or reference have changed since it was saved. */
  const areTablesChanged = ref(false);
  const dirty = computed(() => areTablesChanged.value || !isSame(whole.value, origin.value.saved));

  /** Counts up whenever another case takes this one's place. */
  const openings = ref(0);

  const checked = computed(() => checkCase(document.value));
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

  function editFigures(next: readonly FigureSettings[], gesture?: string): void {
    if (isSame(next, figures.value)) return;
    history.value = history.value.record({ ...history.value.present, figures: next }, gesture);
  }

  /** For a change that follows from what the user looks at, and so is no step to undo. */
  function amendFigures(next: readonly FigureSettings[]): void {
    history.value = history.value.amend({ ...history.value.present, figures: next });
  }

  /** `path` is spelled as for `--set`. Undefined removes the field. */
  function set(path: string, value: unknown): void {
    edit(setField(document.value, path, value), path);
  }

  /** Shows a case from another view, with no file. Undo brings back the one that it displaces. */
  function open(next: CaseDocument): void {
    const saved = dirty.value ? undefined : withoutTables(next);
    history.value = history.value.record({ ...split(next), origin: { saved } });
    openings.value++;
  }

  /** Starts afresh: the caller has made sure that no work is lost. */
  function load(next: CaseDocument, from: Origin): void {
    const saved = from.saved && withoutTables(from.saved);
    history.value = new UndoHistory({ ...split(next), origin: { ...from, saved } });
    areTablesChanged.value = false;
    openings.value++;
  }

  function markSaved(saved: CaseDocument, file: FileRef): void {
    Object.assign(history.value.present.origin, { saved: withoutTables(saved), file });
    areTablesChanged.value = false;
    triggerRef(history);
  }

  return {
    document,
    figures,
    whole,
    origin,
    areTablesChanged,
    dirty,
    openings,
    current,
    problems,
    problemAt,
    edit,
    editFigures,
    amendFigures,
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
