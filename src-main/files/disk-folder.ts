import { appendFile, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkPlainFileName } from '../../src-solver/base/file-kinds';
import type { Folder } from '../../src-solver/base/folder';
import { explaining, ifMissing } from './file-error';
import { makeFolder, removeFile, writeAtomically, writeInTurn } from './write';

/** A folder on disk. One that does not exist is empty, and is made by the first write. */
export function diskFolder(path: string): Folder {
  const locate = (file: string): string => {
    checkPlainFileName(file);
    return join(path, file);
  };
  return {
    name: path,
    async list() {
      const files = await explaining(`read ${path}`, () => readdir(path).catch(ifMissing));
      return files?.sort() ?? [];
    },
    async read(file) {
      const source = locate(file);
      return explaining(`read ${source}`, () => readFile(source, 'utf8').catch(ifMissing));
    },
    async write(file, text) {
      const target = locate(file);
      await makeFolder(path);
      await writeAtomically(target, text);
    },
    async append(file, text) {
      const target = locate(file);
      await makeFolder(path);
      await writeInTurn(target, () => appendFile(target, text));
    },
    remove: async (file) => removeFile(locate(file)),
  };
}
