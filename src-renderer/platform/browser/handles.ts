import { checkPlainFileName } from '../../../src-solver/base/file-kinds';
import type { Folder } from '../../../src-solver/base/folder';

const CAUSES: Record<string, string> = {
  NoModificationAllowedError: 'it is read-only or in use',
  NotAllowedError: 'permission is denied',
  NotFoundError: 'there is no such file or folder',
  QuotaExceededError: 'the disk is full',
};

/** For `catch`: the browser's exception of this name gives undefined. */
export function ignoring(name: string): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof DOMException && error.name === name)) throw error;
  };
}

/** For `catch`: words the browser's exception as "Cannot `attempt`: cause." */
export function explain(attempt: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof DOMException)) throw error;
    throw new Error(`Cannot ${attempt}: ${CAUSES[error.name] ?? error.message}.`);
  };
}

/** The browser writes to a copy, and swaps that in when the stream closes. */
export async function writeHandle(
  handle: FileSystemFileHandle,
  data: Blob | string,
  position?: number,
): Promise<void> {
  const stream = await handle.createWritable({ keepExistingData: position !== undefined });
  await stream.write({ type: 'write', data, position: position ?? 0 });
  await stream.close();
}

export function folderOf(directory: FileSystemDirectoryHandle): Folder {
  let lastWrite: Promise<unknown> = Promise.resolve();

  /** One after the other: of two streams that are open on a file, only one would be kept. */
  function write(file: string, text: string, appends: boolean): Promise<void> {
    const written = lastWrite.then(async () => {
      checkPlainFileName(file);
      const handle = await directory.getFileHandle(file, { create: true });
      await writeHandle(handle, text, appends ? (await handle.getFile()).size : undefined);
    });
    lastWrite = written.catch(() => undefined);
    return written.catch(explain(`write ${file}`));
  }

  return {
    name: directory.name,
    async list() {
      const files: string[] = [];
      for await (const file of directory.keys()) files.push(file);
      return files.filter((file) => !file.endsWith('.crswap')).sort();
    },
    async read(file) {
      checkPlainFileName(file);
      await lastWrite;
      const handle = await directory.getFileHandle(file).catch(ignoring('NotFoundError'));
      return (await handle?.getFile())?.text();
    },
    write: (file, text) => write(file, text, false),
    append: (file, text) => write(file, text, true),
    async remove(file) {
      checkPlainFileName(file);
      await lastWrite;
      await directory.removeEntry(file).catch(ignoring('NotFoundError'));
    },
  };
}
