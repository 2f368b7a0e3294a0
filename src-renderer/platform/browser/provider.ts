import { SolverClient } from '../../../src-solver/service/client';
import { windowTitle, type Platform } from '../../../src-solver/service/desktop/platform';
import type { Link } from '../../../src-solver/workers/link';
import { onDrop, readFile } from '../drop';
import { onShortcut } from '../shortcuts';
import { chooseFolder, openFile, openRecent, saveFile } from './files';
import { explain } from './handles';
import { recentFiles } from './recent';
import { linkToWorker } from './web-worker';

const connect = (): Link =>
  linkToWorker(new Worker(new URL('./solver-worker.ts', import.meta.url), { type: 'module' }));

const warnOfUnsavedWork = (event: BeforeUnloadEvent): void => event.preventDefault();

/** The platform of a plain web page: Web Workers, and the browser's own dialogs and storage. */
export function browserPlatform(): Platform {
  return {
    hasNativeMenu: false,
    solver: new SolverClient(connect, navigator.hardwareConcurrency),
    openFile,
    saveFile,
    recentFiles,
    openRecent,
    onFile: (listener) => onDrop((file) => listener(readFile(file))),
    chooseFolder,
    loadState: async (key) => localStorage.getItem(key) ?? undefined,
    storeState: (key, text) =>
      Promise.resolve()
        .then(() => localStorage.setItem(key, text))
        .catch(explain('keep the state of the app')),
    onCommand: onShortcut,
    setDocument(shown) {
      document.title = windowTitle(shown);
      window.onbeforeunload = shown.dirty ? warnOfUnsavedWork : null;
    },
    // A browser asks before it closes a page, and styles its own frame.
    onCloseRequest: () => undefined,
    setTheme: () => undefined,
    copyImage(png) {
      const blob = new Blob([png.slice()], { type: 'image/png' });
      const item = new ClipboardItem({ 'image/png': blob });
      return navigator.clipboard.write([item]).catch(explain('copy the image'));
    },
  };
}
