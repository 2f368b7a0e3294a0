import { computed, watch } from 'vue';
import { styleOf } from '../../src-solver/case/figure/stored';
import { PRESETS } from '../../src-solver/case/presets';
import { readShape } from '../../src-solver/case/schema/shape';
import type { Overlay } from '../../src-solver/plots/solution-plot';
import { readCaseDocument, writeCaseDocument } from '../../src-solver/readers/case-file';
import { platform } from '../platform';
import { useCaseStore, withoutTables } from '../stores/case';
import { useDisplayStore } from '../stores/display';
import { useFigureOptionsStore } from '../stores/figure-options';
import { useNoticesStore } from '../stores/notices';
import { useOverlaysStore } from '../stores/overlays';
import { useSavedFigureStore } from '../stores/saved-figure';
import { useThemeStore } from '../stores/theme';
import { useViewStore } from '../stores/view';
import { readSession, type Session, writeSession } from './session-format';

const KEY = 'session';
const SET_ASIDE_KEY = 'session-unread';
const STORE_MILLISECONDS = 250;
/** Overlays past this many numbers in all would make each edit slow to store. */
const MOST_STORED_NUMBERS = 50_000;

function storable(overlays: readonly Overlay[]): Overlay[] {
  let room = MOST_STORED_NUMBERS;
  return overlays.filter(({ profile: { x, values } }) => {
    const size = x.length * (1 + Object.keys(values).length);
    return size <= room && (room -= size) >= 0;
  });
}

function presentSession(): Session {
  const [cases, display, overlays] = [useCaseStore(), useDisplayStore(), useOverlaysStore()];
  const kept = storable(overlays.all);
  const { reference } = overlays;
  const { lastStyle, unit } = useFigureOptionsStore();
  return {
    document: cases.whole,
    ...cases.origin,
    areTablesChanged: cases.areTablesChanged || undefined,
    theme: useThemeStore().choice,
    view: useViewStore().lastPlotView,
    mode: display.mode,
    variables: display.wanted,
    overlays: kept,
    reference: typeof reference === 'string' ? reference : kept.indexOf(reference),
    figure: { style: lastStyle, unit },
  };
}

/** A file that had no unsaved changes may have been edited elsewhere since. */
async function reloadFile(): Promise<void> {
  const cases = useCaseStore();
  const { file } = cases.origin;
  if (cases.dirty || !file?.location) return;
  try {
    const { bytes, name } = await platform.openRecent(file.location);
    const { document } = readCaseDocument(bytes, name);
    const isSame = writeCaseDocument(withoutTables(document)) === writeCaseDocument(cases.whole);
    const { overlays = [], reference } = document.figure ?? {};
    const tables = typeof reference === 'object' ? [...overlays, reference] : overlays;
    // The file's tables may have been too large for the stored state.
    const isLost = ({ name }: { name: string }): boolean =>
      !useOverlaysStore().all.some((overlay) => overlay.name === name);
    if (isSame ? tables.some(isLost) : tables.length > 0)
      useSavedFigureStore().takeTables(document);
    if (isSame) return;
    cases.load(document, { saved: document, file });
    useSavedFigureStore().showPlots();
  } catch {
    // The stored copy stands in for a file that is out of reach.
  }
}

function applySession(session: Session): void {
  const [cases, display, overlays] = [useCaseStore(), useDisplayStore(), useOverlaysStore()];
  const { document, saved, file, reference } = session;
  cases.load(document, { saved, file });
  useThemeStore().choice = session.theme;
  useViewStore().show(session.view ?? 'solve');
  display.mode = session.mode;
  display.wanted = session.variables;
  overlays.all = session.overlays;
  overlays.reference =
    typeof reference === 'string' ? reference : (session.overlays[reference] ?? 'exact');
  const choices = useFigureOptionsStore();
  choices.usualStyle = styleOf(session.figure?.style ?? {});
  choices.unit = session.figure?.unit ?? choices.unit;
  useSavedFigureStore().showPlots();
  cases.areTablesChanged = session.areTablesChanged ?? false;
  if (cases.dirty) useNoticesStore().show('info', 'Your unsaved changes have been restored.');
}

export async function restoreSession(): Promise<void> {
  await useNoticesStore().attempt('Could not restore the last state.', async () => {
    const text = await platform.loadState(KEY);
    if (text === undefined) return;
    try {
      applySession(readSession(text));
    } catch (error) {
      // It may hold unsaved work, and the next edit would overwrite it.
      await platform.storeState(SET_ASIDE_KEY, text);
      throw error;
    }
    await reloadFile();
  });
}

async function store(session: Session): Promise<void> {
  // The last state that can be read back is worth more than one that cannot.
  if (!readShape(session.document).isDocument) return;
  await useNoticesStore().attempt('Could not keep a copy in case of a crash.', () =>
    platform.storeState(KEY, writeSession(session)),
  );
}

/** Stores the state shortly after each change. */
export function keepSession(): void {
  const session = computed(presentSession);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    void store(session.value);
  };
  watch(session, () => (timer ??= setTimeout(flush, STORE_MILLISECONDS)));
  addEventListener('pagehide', flush);
}

/** For a window that is about to close: changes that the user gave up must not come back. */
export async function storeWithoutChanges(): Promise<void> {
  const cases = useCaseStore();
  const { saved = PRESETS[0].document, file } = cases.origin;
  cases.load(saved, { saved, file });
  await store(presentSession());
}
