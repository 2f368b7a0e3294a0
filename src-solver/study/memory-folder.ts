import type { Folder } from '../base/folder';

/** For a study that has not been given a place on disk. */
export function memoryFolder(): Folder {
  const files = new Map<string, string>();
  return {
    name: 'memory',
    list: async () => [...files.keys()],
    read: async (file) => files.get(file),
    write: async (file, text) => void files.set(file, text),
    append: async (file, text) => void files.set(file, (files.get(file) ?? '') + text),
  };
}
