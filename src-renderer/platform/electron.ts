import type { Folder } from '../../src-solver/base/folder';
import { SolverClient } from '../../src-solver/service/client';
import type {
  Answer,
  AnswerOf,
  Bridge,
  Channel,
  PageChannel,
  RequestOf,
} from '../../src-solver/service/desktop/bridge';
import type { OpenedFile, Platform } from '../../src-solver/service/desktop/platform';
import { fromFailure } from '../../src-solver/workers/failure';
import { onDrop, readFile } from './drop';
import { solverConnector } from './electron-link';
import { onShortcut } from './shortcuts';

function unwrap<C extends Channel>(answer: Answer<C>): AnswerOf<C> {
  if ('failure' in answer) throw fromFailure(answer.failure);
  return answer.value;
}

/** The platform that Electron's main process provides, through the preload's bridge. */
export function electronPlatform(bridge: Bridge): Platform {
  const ask = async <C extends PageChannel>(
    channel: C,
    input: RequestOf<C>,
  ): Promise<AnswerOf<C>> => unwrap(await bridge.request(channel, input));

  const openKnown = (location: string): Promise<OpenedFile> => ask('open-known', { location });

  async function openDropped(file: File): Promise<OpenedFile> {
    const answer = await bridge.openDropped(file);
    return answer ? unwrap(answer) : readFile(file);
  }

  const folderAt = (folder: string): Folder => ({
    name: folder,
    list: () => ask('folder-list', { folder }),
    read: (file) => ask('folder-read', { folder, file }),
    write: (file, text) => ask('folder-write', { folder, file, text }),
    append: (file, text) => ask('folder-append', { folder, file, text }),
    remove: (file) => ask('folder-remove', { folder, file }),
  });

  return {
    hasNativeMenu: true,
    solver: new SolverClient(solverConnector(bridge), navigator.hardwareConcurrency),
    openFile: (kind) => ask('open-file', { kind }),
    saveFile: (request) => ask('save-file', request),
    recentFiles: () => ask('recent-files', undefined),
    openRecent: openKnown,
    onFile(listener) {
      const takeHanded = async (): Promise<void> => {
        for (const location of await ask('take-handed-files', undefined)) {
          listener(openKnown(location));
        }
      };
      onDrop((file) => listener(openDropped(file)));
      bridge.onNotice(({ type }) => void (type === 'files-handed' && takeHanded()));
      void takeHanded();
    },
    async chooseFolder() {
      const folder = await ask('choose-folder', undefined);
      return folder === undefined ? undefined : folderAt(folder);
    },
    loadState: (key) => ask('load-state', { key }),
    storeState: (key, text) => ask('store-state', { key, text }),
    onCommand(listener) {
      // On Windows and Linux, Chromium would spend these keys on the last text that was typed.
      onShortcut(listener, ['undo', 'redo']);
      bridge.onNotice((notice) => void (notice.type === 'command' && listener(notice.command)));
    },
    setDocument: ({ name, dirty }) => void ask('set-document', { name, dirty }),
    onCloseRequest(mayClose) {
      bridge.onNotice(async ({ type }) => {
        if (type === 'close-requested' && (await mayClose())) await ask('close-window', undefined);
      });
    },
    setTheme: (theme) => void ask('set-theme', { theme }),
    copyImage: (png) => ask('copy-image', { png }),
  };
}
