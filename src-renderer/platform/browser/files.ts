import {
  FILE_KINDS,
  hasExtensionOf,
  proposeFileName,
  type FileKind,
} from '../../../src-solver/base/file-kinds';
import type { Folder } from '../../../src-solver/base/folder';
import type {
  FileRef,
  OpenedFile,
  SaveRequest,
} from '../../../src-solver/service/desktop/platform';
import { readFile } from '../drop';
import { explain, folderOf, ignoring, writeHandle } from './handles';
import { recall, remember } from './recent';

const DOWNLOAD_MILLISECONDS = 60_000;
const ifCancelled = ignoring('AbortError');

/* Only Chromium's family has the pickers. Other browsers upload and download instead. */

function upload(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file' });
    input.onchange = input.oncancel = () => {
      resolve(input.files?.[0]);
      input.remove();
    };
    // An input outside the document may be collected as garbage while its chooser opens.
    input.hidden = true;
    document.body.append(input);
    input.click();
  });
}

function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

async function openHandle(handle: FileSystemFileHandle, kind: FileKind): Promise<OpenedFile> {
  const file = await readFile(await handle.getFile().catch(explain(`read ${handle.name}`)));
  return kind === 'case' ? { ...file, location: await remember(handle) } : file;
}

export async function openFile(kind: FileKind): Promise<OpenedFile | undefined> {
  if (!window.showOpenFilePicker) {
    const file = await upload();
    return file && readFile(file);
  }
  const handles = await showOpenFilePicker({ id: kind }).catch(ifCancelled);
  return handles && openHandle(handles[0], kind);
}

export async function openRecent(location: string): Promise<OpenedFile> {
  const handle = await recall(location, 'read');
  if (!handle) throw new Error('The browser no longer has access to that file. Use Open instead.');
  return openHandle(handle, 'case');
}

async function chooseTarget(request: SaveRequest): Promise<FileSystemFileHandle | undefined> {
  const { kind, name, location } = request;
  const known = await recall(location, 'readwrite');
  if (known && hasExtensionOf(kind, known.name)) return known;
  const { name: description, extensions } = FILE_KINDS[kind];
  const accept = { 'application/x-wavefan': extensions.map((text) => `.${text}` as const) };
  const suggestedName = proposeFileName(kind, name);
  const options = { id: kind, suggestedName, types: [{ description, accept }] };
  return showSaveFilePicker(options).catch(ifCancelled);
}

export async function saveFile(request: SaveRequest): Promise<FileRef | undefined> {
  const { kind, contents } = request;
  const blob = new Blob([typeof contents === 'string' ? contents : contents.slice()]);
  if (!window.showSaveFilePicker) {
    const name = proposeFileName(kind, request.name);
    download(name, blob);
    return { name };
  }
  const handle = await chooseTarget(request);
  if (!handle) return undefined;
  await writeHandle(handle, blob).catch(explain(`write ${handle.name}`));
  return { name: handle.name, location: kind === 'case' ? await remember(handle) : undefined };
}

export async function chooseFolder(): Promise<Folder | undefined> {
  if (!window.showDirectoryPicker) {
    throw new Error('This browser cannot write to a folder. Use Chrome, Edge or wavefan sweep.');
  }
  const directory = await showDirectoryPicker({ mode: 'readwrite' }).catch(ifCancelled);
  return directory && folderOf(directory);
}
