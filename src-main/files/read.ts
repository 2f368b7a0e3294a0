import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { checkFileSize } from '../../src-solver/base/file-kinds';
import { explaining } from './file-error';

/** Reads a user's file, refusing one that is past the size limit. */
export function readInputFile(path: string): Promise<Uint8Array> {
  return explaining(`read ${path}`, async () => {
    checkFileSize(path, (await stat(path)).size);
    // A pipe has no size until it has been read.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
      checkFileSize(path, (size += chunk.length));
      chunks.push(chunk);
    }
    return new Uint8Array(Buffer.concat(chunks));
  });
}
