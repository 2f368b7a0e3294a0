import type { BigIntStats } from 'node:fs';
import { access, constants, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from '../../src-solver/base/errors';
import { explaining, ifMissing } from './file-error';
import { STANDARD_INPUT } from './read';
import { draftIn } from './write';

type Paths = readonly (string | undefined)[];

const statusOf = (path: string): Promise<BigIntStats | undefined> =>
  stat(path, { bigint: true }).catch(ifMissing);

/** By identity, so that a link or another spelling of the path is found too. */
async function sameFileAmong(inputs: Paths, file: BigIntStats): Promise<string | undefined> {
  for (const input of inputs.filter((path) => path !== undefined)) {
    const path = input === STANDARD_INPUT ? '/dev/stdin' : input;
    const other = await statusOf(path).catch(() => undefined);
    if (other?.dev === file.dev && other.ino === file.ino) return input;
  }
  return undefined;
}

/** Only a trial tells: permissions say nothing of a full disk, a quota or a network's rules. */
async function tryWritingIn(folder: string): Promise<void> {
  if (dirname(folder) !== folder && !(await statusOf(folder))) return tryWritingIn(dirname(folder));
  const draft = draftIn(folder);
  try {
    await writeFile(draft, '\n', { flag: 'wx' });
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

/** Returns the folder in which its draft will be made, if it gets one. */
async function checkFile(path: string, inputs: Paths): Promise<string | undefined> {
  const refusal = (cause: string): InputError =>
    new InputError({ message: `Cannot write ${path}: ${cause}.` });
  const old = await statusOf(path);
  if (!old) return dirname(path);
  if (old.isDirectory()) throw refusal('it is a folder');
  const input = old.isFile() ? await sameFileAmong(inputs, old) : undefined;
  if (input !== undefined) {
    throw refusal(`that would overwrite the input ${input}. Choose another place for the output`);
  }
  await access(path, constants.W_OK);
  return old.isFile() ? dirname(await realpath(path)) : undefined;
}

/**
 * Refuses, before any work is done, an output file that could not be written or that is one of the
 * inputs. It leaves nothing behind. An input that is no file, such as a preset's name, is skipped.
 */
export async function checkOutputs(outputs: Paths, inputs: Paths = []): Promise<void> {
  const tried = new Set<string | undefined>();
  for (const path of outputs.filter((output) => output !== undefined)) {
    await explaining(`write ${path}`, async () => {
      const folder = await checkFile(path, inputs);
      if (folder !== undefined && !tried.has(folder)) await tryWritingIn(folder);
      tried.add(folder);
    });
  }
}
