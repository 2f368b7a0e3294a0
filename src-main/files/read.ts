import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../../src-solver/base/errors';
import { checkFileSize } from '../../src-solver/base/file-kinds';
import { explaining } from './file-error';

export const STANDARD_INPUT = '-';

/** What messages and legends call an input. */
export const inputName = (path: string): string =>
  path === STANDARD_INPUT ? 'standard input' : basename(path);

async function openInput(path: string): Promise<AsyncIterable<Buffer>> {
  if (path !== STANDARD_INPUT) {
    checkFileSize(path, (await stat(path)).size);
    return createReadStream(path, { highWaterMark: 1 << 20 });
  }
  if (!process.stdin.readableEnded) return process.stdin;
  throw new InputError({ message: 'Only one input can be -, as standard input is read once.' });
}

/** Reads a user's file or standard input, refusing one that is past the size limit. */
export function readInputFile(path: string): Promise<Uint8Array> {
  const name = path === STANDARD_INPUT ? inputName(path) : path;
  return explaining(`read ${name}`, async () => {
    // A pipe has no size until it has been read.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of await openInput(path)) {
      checkFileSize(name, (size += chunk.length));
      chunks.push(chunk);
    }
    return new Uint8Array(Buffer.concat(chunks));
  });
}
