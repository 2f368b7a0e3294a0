import type { FileKind } from '../../base/file-kinds';
import type { Folder } from '../../base/folder';
import type { SolverClient } from '../client';
import type { CommandName } from './commands';

export const THEMES = ['system', 'light', 'dark'] as const;

export type Theme = (typeof THEMES)[number];

/** A file that the user chose. It is plain data, and may be stored and used after a restart. */
export interface FileRef {
  name: string;
  /** Where it is: its path under Electron. Absent where it cannot be reached a second time. */
  location?: string;
}

export interface OpenedFile extends FileRef {
  bytes: Uint8Array;
}

export interface SaveRequest {
  kind: FileKind;
  /** Any text. It is made a plain file name with the extension of `kind`. */
  name: string;
  contents: string | Uint8Array;
  /** Save here without asking. The dialog opens if the user never chose this place. */
  location?: string;
}

/**
 * All that the renderer can do outside its page. A dialog that the user cancels gives undefined.
 * A failure rejects with an Error whose message is meant for the user.
 */
export interface Platform {
  /** Without a native menu the page shows COMMANDS itself. Shortcuts work either way. */
  readonly hasNativeMenu: boolean;
  readonly solver: SolverClient;

  /** Cases that are opened or saved join the recent files. */
  openFile(kind: FileKind): Promise<OpenedFile | undefined>;
  saveFile(request: SaveRequest): Promise<FileRef | undefined>;
  /** Newest first. */
  recentFiles(): Promise<Required<FileRef>[]>;
  openRecent(location: string): Promise<OpenedFile>;
  /**
   * Files that are dropped on the window, picked from the native menu or handed over by the
   * system, the one that the app was started with included. Call it once the page can take them.
   */
  onFile(listener: (file: Promise<OpenedFile>) => void): void;
  chooseFolder(): Promise<Folder | undefined>;

  /** Text that outlives a restart or a crash. A key is lower-case letters and hyphens. */
  loadState(key: string): Promise<string | undefined>;
  storeState(key: string, text: string): Promise<void>;

  onCommand(listener: (command: CommandName) => void): void;
  /** Sets the window's title, and whether closing it would lose work. */
  setDocument(document: { name: string; dirty: boolean }): void;
  /** Asked when a dirty window is to close. A browser shows its own prompt instead. */
  onCloseRequest(mayClose: () => Promise<boolean>): void;
  /** The theme of the window's frame and dialogs. The page styles itself. */
  setTheme(theme: Theme): void;
  copyImage(png: Uint8Array): Promise<void>;
}

export function windowTitle({ name, dirty }: { name: string; dirty: boolean }): string {
  return `${name}${dirty ? ' •' : ''} – Wavefan`;
}
