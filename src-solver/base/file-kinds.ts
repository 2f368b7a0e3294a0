import { InputError } from './errors';
import { LIMITS } from './limits';

interface FileFilter {
  name: string;
  /** Without the dot. The first is the one that a saved file gets. */
  extensions: string[];
}

/** What the file dialogs offer. The dialog for opening also offers all files. */
export const FILE_KINDS = {
  case: { name: 'Wavefan case', extensions: ['json', 'wavefan'] },
  table: {
    name: 'Table',
    extensions: ['csv', 'tsv', 'tab', 'txt', 'dat', 'xvg', 'npy', 'npz', 'gz'],
  },
  csv: { name: 'CSV table', extensions: ['csv'] },
  latex: { name: 'LaTeX table', extensions: ['tex'] },
  markdown: { name: 'Markdown table', extensions: ['md'] },
  png: { name: 'PNG image', extensions: ['png'] },
  svg: { name: 'SVG image', extensions: ['svg'] },
  pdf: { name: 'PDF document', extensions: ['pdf'] },
  gif: { name: 'GIF animation', extensions: ['gif'] },
} satisfies Record<string, FileFilter>;

export type FileKind = keyof typeof FILE_KINDS;

/** In characters, each of up to four of the 255 bytes that a name may have. */
const LONGEST_NAME = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Any text as the name of a file that every system takes and that leads into no other folder. */
export function plainFileName(text: string): string {
  const name = text.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]+/gu, '_').replace(/^[. ]+|[. ]+$/g, '');
  return WINDOWS_DEVICE.test(name) ? `_${name}` : name || 'untitled';
}

export function hasExtensionOf(kind: FileKind, name: string): boolean {
  return FILE_KINDS[kind].extensions.some((extension) =>
    name.toLowerCase().endsWith(`.${extension}`),
  );
}

/** The name that a save dialog proposes. */
export function proposeFileName(
  kind: FileKind,
  text: string,
  extension = FILE_KINDS[kind].extensions[0],
): string {
  const name = plainFileName(text);
  const short = [...name].slice(0, LONGEST_NAME).join('');
  return hasExtensionOf(kind, short) ? short : `${short}.${extension}`;
}

export function checkPlainFileName(name: string): void {
  if (name !== plainFileName(name)) {
    throw new InputError({ message: `${JSON.stringify(name)} is not a plain file name.` });
  }
}

export function checkFileSize(name: string, bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    const limit = `${LIMITS.fileBytes / 1e6} MB`;
    throw new InputError({ message: `${name} is larger than the limit of ${limit} for a file.` });
  }
}

const RECENT_FILES = 10;

/** `recent` with `file` moved or added to its front. */
export function withRecent<T>(recent: readonly T[], file: T): T[] {
  return [file, ...recent.filter((other) => other !== file)].slice(0, RECENT_FILES);
}
