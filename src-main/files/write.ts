import { mkdirSync, statSync } from 'node:fs';
import {
  access,
  constants,
  open,
  realpath,
  rename,
  rm,
  stat,
  unlink,
  writeFile,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { errorCode, explaining, ifMissing } from './file-error';

const RETRY_MILLISECONDS = [10, 30, 100, 300, 1000];
const IN_USE = ['EACCES', 'EBUSY', 'EPERM'];

/** Windows refuses while any program has either file open, as virus scanners briefly do. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of process.platform === 'win32' ? RETRY_MILLISECONDS : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!IN_USE.includes(errorCode(error) ?? '')) throw error;
      await delay(pause);
    }
  }
  await rename(from, to);
}

/** A new name in `folder` for a file that is not finished. */
export const draftIn = (folder: string): string =>
  join(folder, `.wavefan-${crypto.randomUUID()}.tmp`);

/** Not write-file-atomic: it overlooks a short write, so a full disk would cut the file short. */
async function replace(path: string, contents: string | Uint8Array, mode?: number): Promise<void> {
  const draft = draftIn(dirname(path));
  const file = await open(draft, 'wx', mode);
  try {
    try {
      await file.writeFile(contents);
      // The umask has narrowed the mode. Some disks have no modes, and refuse to set one.
      if (mode) await file.chmod(mode).catch(() => undefined);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

const lastWrites = new Map<string, Promise<unknown>>();

/** Runs writes to one path in the order in which they were asked for. */
export function writeInTurn(path: string, write: () => Promise<void>): Promise<void> {
  const written = Promise.resolve(lastWrites.get(path)).then(() =>
    explaining(`write ${path}`, write),
  );
  const settled = Promise.allSettled([written]).then(() => {
    if (lastWrites.get(path) === settled) lastWrites.delete(path);
  });
  lastWrites.set(path, settled);
  return written;
}

/** Resolves when no write is under way, so that the process may end. */
export async function writesFinished(): Promise<void> {
  while (lastWrites.size > 0) await Promise.all(lastWrites.values());
}

/** Writes all of `contents`, or leaves the old file whole and says why. */
export function writeAtomically(path: string, contents: string | Uint8Array): Promise<void> {
  return writeInTurn(path, async () => {
    const old = await stat(path).catch(ifMissing);
    if (!old) return replace(path, contents);
    // Renaming would replace a device, a pipe or a link, and would ignore that a file is read-only.
    if (!old.isFile()) return writeFile(path, contents);
    await access(path, constants.W_OK);
    await replace(await realpath(path), contents, old.mode);
  });
}

/** A file that does not exist is no error. */
export function removeFile(path: string): Promise<void> {
  return writeInTurn(path, () => unlink(path).catch(ifMissing));
}

/** Not mkdir's `recursive`, which reports a read-only or a full disk as a missing folder. */
function makeWithParents(path: string): void {
  const parent = dirname(path);
  if (parent !== path && !statSync(parent, { throwIfNoEntry: false })) makeWithParents(parent);
  try {
    mkdirSync(path);
  } catch (error) {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw error;
  }
}

export function makeFolder(path: string): Promise<void> {
  // Made at once, so that writes that each wait for it keep their order.
  return explaining(`make the folder ${path}`, async () => makeWithParents(path));
}
