import { get, set } from 'idb-keyval';
import { withRecent } from '../../../src-solver/base/file-kinds';
import type { FileRef } from '../../../src-solver/service/desktop/platform';

const KEY = 'recent-files-v1';

/** A page never learns a path, so a file's location is a name made up for its handle. */
interface Recent extends Required<FileRef> {
  handle: FileSystemFileHandle;
}

async function load(): Promise<Recent[]> {
  return (await get<Recent[]>(KEY)) ?? [];
}

export async function recentFiles(): Promise<Required<FileRef>[]> {
  return (await load()).map(({ name, location }) => ({ name, location }));
}

/** Makes a file the most recent one, and returns its location. */
export async function remember(handle: FileSystemFileHandle): Promise<string> {
  const recent = await load();
  const isSame = await Promise.all(recent.map((other) => other.handle.isSameEntry(handle)));
  const known = recent.find((_, index) => isSame[index]);
  const entry = known ?? { name: handle.name, location: crypto.randomUUID(), handle };
  await set(KEY, withRecent(recent, entry));
  return entry.location;
}

/** The handle of a recent file, if the user still allows this use of it. */
export async function recall(
  location: string | undefined,
  mode: FileSystemPermissionMode,
): Promise<FileSystemFileHandle | undefined> {
  const handle = (await load()).find((entry) => entry.location === location)?.handle;
  return (await handle?.requestPermission({ mode })) === 'granted' ? handle : undefined;
}
