import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { decodeText } from '../../src-solver/base/decode';
import { InputError } from '../../src-solver/base/errors';
import { type FileKind, hasExtensionOf } from '../../src-solver/base/file-kinds';
import { DEFAULTS } from '../../src-solver/case/defaults';
import type { CaseDocument } from '../../src-solver/case/document';
import { keepComments } from '../../src-solver/case/keep-comments';
import { PRESETS } from '../../src-solver/case/presets';
import { readShape } from '../../src-solver/case/schema/shape';
import { writeCaseDocument } from '../../src-solver/readers/case-file';
import type { FileRef, OpenedFile } from '../../src-solver/service/desktop/platform';
import { platform } from '../platform';
import { type Contents, readContents } from '../shell/read-contents';
import { useCaseStore } from './case';
import { useDisplayStore } from './display';
import { useNoticesStore } from './notices';
import { useOverlaysStore } from './overlays';
import { useSavedFigureStore } from './saved-figure';
import { useTableImportStore } from './table-import';
import { useViewStore } from './view';

type Answer = 'save' | 'discard' | 'cancel';

/** What a file holds now. Nothing, where it is new or cannot be read. */
async function textAt(location?: string): Promise<string> {
  if (!location) return '';
  const read = platform.openRecent(location).then(({ bytes, name }) => decodeText(bytes, name));
  return read.catch(() => '');
}

/** Opening and saving. Nothing here displaces unsaved work without asking. */
export const useFilesStore = defineStore('files', () => {
  const [cases, notices, view] = [useCaseStore(), useNoticesStore(), useViewStore()];
  const [figures, tables] = [useSavedFigureStore(), useTableImportStore()];
  /** Set while the user is asked about unsaved work. */
  const question = shallowRef<{ subject: string; answer(choice: Answer): void }>();
  const title = computed(
    () => cases.origin.file?.name ?? (String(cases.document.name ?? '') || DEFAULTS.name),
  );

  async function write(location?: string): Promise<boolean> {
    const document = figures.toSave();
    const file = await notices.attempt(`Could not save ${title.value}.`, async () => {
      // A wrong value can be saved and mended later, but a file like this would not open again.
      const { isDocument, problems } = readShape(document);
      if (!isDocument) throw new InputError(...problems);
      const contents = keepComments(await textAt(location), writeCaseDocument(document));
      return platform.saveFile({ kind: 'case', name: title.value, contents, location });
    });
    if (file) cases.markSaved(document, file);
    return file !== undefined;
  }

  const save = (): Promise<boolean> => write(cases.origin.file?.location);

  /** Saves an image or a table where the user chooses, and says how that went. */
  async function exportAs(
    kind: FileKind,
    name: string,
    make: () => string | Uint8Array | Promise<Uint8Array>,
  ): Promise<void> {
    const saved = await notices.attempt(
      `Could not save the ${kind.toUpperCase()} file.`,
      async () => platform.saveFile({ kind, name, contents: await make() }),
    );
    if (saved) notices.show('info', `Saved ${saved.name}.`);
  }

  /** Asks about unsaved work. `keep` saves it, and tells whether that succeeded. */
  async function mayLose(subject: string, keep: () => Promise<boolean>): Promise<boolean> {
    if (question.value) return false;
    const choice = await new Promise<Answer>((answer) => (question.value = { subject, answer }));
    question.value = undefined;
    return choice === 'save' ? keep() : choice === 'discard';
  }

  async function mayDiscard(): Promise<boolean> {
    return !cases.dirty || mayLose(`the changes to ${title.value}`, save);
  }

  async function start(document: CaseDocument, file?: FileRef): Promise<boolean> {
    if (!(await mayDiscard())) return false;
    figures.open(document, file);
    return true;
  }

  /** The numbers of rows of the tables that came together. */
  const sizes = new Set<number>();

  async function take(contents: Contents, { name, location }: OpenedFile): Promise<void> {
    if ('table' in contents) {
      view.show('solve');
      const overlays = useOverlaysStore();
      const before = overlays.all;
      await tables.add(name, contents.table);
      const added = overlays.all.find((overlay) => !before.includes(overlay));
      if (added) sizes.add(added.profile.x.length);
      return;
    }
    // Saving must never write a case over the image, input or summary that it came from.
    const file =
      hasExtensionOf('case', name) && !('origin' in contents) ? { name, location } : undefined;
    const { document, notes } = contents;
    if ((await start(document, file)) && notes.length > 0) {
      notices.show('warning', [`Opened ${name}.`, ...notes].join('\n'));
    }
  }

  let lastTaken: Promise<unknown> = Promise.resolve();

  /** Files are taken in turn, so that a table dropped with a case is matched to that case. */
  async function takeInTurn(opening: Promise<OpenedFile | undefined>): Promise<void> {
    const file = await notices.attempt('Could not open the file.', () => opening);
    if (!file) return;
    lastTaken = lastTaken.then(() =>
      notices.attempt(`Could not open ${file.name}.`, () => take(readContents(file), file)),
    );
    await lastTaken;
  }

  let pending = 0;

  /** Tables of several resolutions that come together are shown as their convergence. */
  async function receive(opening: Promise<OpenedFile | undefined>): Promise<void> {
    if (pending++ === 0) sizes.clear();
    await takeInTurn(opening);
    if (--pending === 0 && sizes.size > 1) useDisplayStore().mode = 'convergence';
  }

  return {
    title,
    question,
    mayLose,
    mayDiscard,
    start,
    startNew: () => start({ ...PRESETS[0].document, name: DEFAULTS.name, schemes: [{}] }),
    receive,
    choose: (kind: 'case' | 'table') => receive(platform.openFile(kind)),
    save,
    saveAs: () => write(),
    exportAs,
  };
});
