import { dialog, type BrowserWindow } from 'electron';
import type { Folder } from '../../src-solver/base/folder';
import { diskFolder } from '../files/disk-folder';
import type { Handlers } from './requests';

/** The folders that the user has chosen since the launch. The page can reach no other. */
export function chosenFolderRequests(
  parent: BrowserWindow,
): Handlers<'choose-folder' | `folder-${'list' | 'read' | 'write' | 'append' | 'remove'}`> {
  const allowed = new Set<string>();

  function chosen(path: string): Folder {
    if (!allowed.has(path)) throw new Error(`Choose the folder ${path} first.`);
    return diskFolder(path);
  }

  return {
    async 'choose-folder'() {
      const { canceled, filePaths } = await dialog.showOpenDialog(parent, {
        title: 'Choose the study’s folder',
        properties: ['openDirectory', 'createDirectory', 'promptToCreate'],
      });
      if (canceled) return undefined;
      allowed.add(filePaths[0]);
      return filePaths[0];
    },
    'folder-list': ({ folder }) => chosen(folder).list(),
    'folder-read': ({ folder, file }) => chosen(folder).read(file),
    'folder-write': ({ folder, file, text }) => chosen(folder).write(file, text),
    'folder-append': ({ folder, file, text }) => chosen(folder).append(file, text),
    'folder-remove': async ({ folder, file }) => chosen(folder).remove?.(file),
  };
}
