import type { FileKind } from '../../base/file-kinds';
import type { Failure } from '../../workers/failure';
import type { CommandName } from './commands';
import type { FileRef, OpenedFile, SaveRequest, Theme } from './platform';

/** What the page may ask of Electron's main process: the input and the answer of each channel. */
interface Requests {
  'connect-solver'(input: { connection: number }): void;
  'open-file'(input: { kind: FileKind }): OpenedFile | undefined;
  'save-file'(input: SaveRequest): FileRef | undefined;
  'recent-files'(input: undefined): Required<FileRef>[];
  'open-known'(input: { location: string }): OpenedFile;
  'take-handed-files'(input: undefined): string[];
  'choose-folder'(input: undefined): string | undefined;
  'folder-list'(input: { folder: string }): string[];
  'folder-read'(input: { folder: string; file: string }): string | undefined;
  'folder-write'(input: { folder: string; file: string; text: string }): void;
  'folder-append'(input: { folder: string; file: string; text: string }): void;
  'folder-remove'(input: { folder: string; file: string }): void;
  'load-state'(input: { key: string }): string | undefined;
  'store-state'(input: { key: string; text: string }): void;
  'set-document'(input: { name: string; dirty: boolean }): void;
  'close-window'(input: undefined): void;
  'set-theme'(input: { theme: Theme }): void;
  'copy-image'(input: { png: Uint8Array }): void;
  /** Only the preload can ask this, with the path of a file that was really dropped. */
  'open-dropped'(input: { location: string }): OpenedFile;
}

export type Channel = keyof Requests;
export type PageChannel = Exclude<Channel, 'open-dropped'>;
export type RequestOf<C extends Channel> = Parameters<Requests[C]>[0];
export type AnswerOf<C extends Channel> = ReturnType<Requests[C]>;

/** Electron would reword a thrown error, so a failure travels as data. */
export type Answer<C extends Channel> = { value: AnswerOf<C> } | { failure: Failure };

/** What the main process tells the page. */
export type Notice =
  | { type: 'command'; command: CommandName }
  | { type: 'files-handed' }
  | { type: 'close-requested' }
  | { type: 'solver-ended'; connections: number[]; cause: string };

export const REQUEST_CHANNEL = 'request';
export const NOTICE_CHANNEL = 'notice';

/** A port cannot cross the context bridge, so it arrives as a window message of this type. */
export const PORT_CHANNEL = 'solver-port';

/** What the preload puts on `window.wavefan`. */
export interface Bridge {
  request<C extends PageChannel>(channel: C, input: RequestOf<C>): Promise<Answer<C>>;
  /** Undefined for a file that is not on disk. */
  openDropped(file: File): Promise<Answer<'open-dropped'> | undefined>;
  onNotice(listener: (notice: Notice) => void): void;
}
