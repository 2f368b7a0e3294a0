import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import {
  FILE_KINDS,
  hasExtensionOf,
  proposeFileName,
  withRecent,
  type FileKind,
} from '../../src-solver/base/file-kinds';
import type { FileRef, OpenedFile, SaveRequest } from '../../src-solver/service/desktop/platform';
import { readInputFile } from '../files/read';
import { writeAtomically } from '../files/write';
import type { Settings } from './settings';

const ALL_FILES = { name: 'All files', extensions: ['*'] };

const refTo = (location: string): Required<FileRef> => ({ name: basename(location), location });

/** The preferred one first. An installed app has registered its own, so a double click opens it. */
function extensionsToSave(kind: FileKind): string[] {
  return kind === 'case' && app.isPackaged ? ['wavefan', 'json'] : FILE_KINDS[kind].extensions;
}

/** The files that the user has chosen. The page can read or write no other. */
export class ChosenFiles {
  private readonly allowed: Set<string>;
  private lastFolder: string;

  constructor(
    private readonly parent: BrowserWindow,
    private readonly settings: Settings,
    private readonly onRecentChange: () => void,
  ) {
    const { recent } = settings.values;
    this.allowed = new Set(recent);
    this.lastFolder = recent.length > 0 ? dirname(recent[0]) : app.getPath('home');
  }

  allow(location: string): string {
    this.allowed.add(location);
    return location;
  }

  recent(): Required<FileRef>[] {
    return this.settings.values.recent.map(refTo);
  }

  async open(kind: FileKind): Promise<OpenedFile | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.parent, {
      defaultPath: this.lastFolder,
      // Athena++'s input files and a figure's PNG open as cases too.
      filters: kind === 'case' ? [ALL_FILES, FILE_KINDS[kind]] : [FILE_KINDS[kind], ALL_FILES],
      properties: ['openFile'],
    });
    return canceled ? undefined : this.read(this.allow(filePaths[0]), kind === 'case');
  }

  async openKnown(location: string): Promise<OpenedFile> {
    if (!this.allowed.has(location)) throw new Error(`Choose ${location} with Open first.`);
    const { recent } = this.settings.values;
    if (!existsSync(location)) this.setRecent(recent.filter((other) => other !== location));
    return this.read(location, recent.includes(location) || hasExtensionOf('case', location));
  }

  async save({ kind, name, contents, location }: SaveRequest): Promise<FileRef | undefined> {
    // The extension keeps a case from replacing the table, image or input file it was read from.
    const isKnown = location && this.allowed.has(location) && hasExtensionOf(kind, location);
    const target = isKnown ? location : await this.chooseTarget(kind, name);
    if (!target) return undefined;
    await writeAtomically(target, contents);
    this.noteUse(this.allow(target), kind === 'case');
    return refTo(target);
  }

  private async chooseTarget(kind: FileKind, name: string): Promise<string | undefined> {
    const extensions = extensionsToSave(kind);
    const { canceled, filePath } = await dialog.showSaveDialog(this.parent, {
      defaultPath: join(this.lastFolder, proposeFileName(kind, name, extensions[0])),
      filters: [{ ...FILE_KINDS[kind], extensions }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return undefined;
    if (hasExtensionOf(kind, filePath)) return filePath;
    const target = `${filePath}.${extensions[0]}`;
    return !existsSync(target) || (await this.mayReplace(target)) ? target : undefined;
  }

  private async mayReplace(location: string): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.parent, {
      type: 'warning',
      message: `${basename(location)} exists already. Replace it?`,
      buttons: ['Cancel', 'Replace'],
      defaultId: 0,
      cancelId: 0,
    });
    return response === 1;
  }

  private async read(location: string, isCase: boolean): Promise<OpenedFile> {
    const bytes = await readInputFile(location);
    this.noteUse(location, isCase);
    return { ...refTo(location), bytes };
  }

  private noteUse(location: string, isCase: boolean): void {
    this.lastFolder = dirname(location);
    if (!isCase) return;
    this.setRecent(withRecent(this.settings.values.recent, location));
    if (process.platform !== 'linux') app.addRecentDocument(location);
  }

  private setRecent(recent: string[]): void {
    this.settings.update({ recent });
    this.onRecentChange();
  }
}
