import CRC32 from 'crc-32';
import { Gunzip } from 'fflate/browser';
import { concatBytes } from '../../../base/bytes';
import { InputError } from '../../../base/errors';
import { checkFileSize } from '../../../base/file-kinds';

/** Unpacks to some 16 MB at most, so the limit on the size is met before memory runs out. */
const CHUNK = 16_384;
const TRAILER = 8;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Runs `unpack`, whose library throws plain errors at bad data. */
export function unpacking<Result>(fileName: string, unpack: () => Result): Result {
  try {
    return unpack();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({
      message: `${fileName} is damaged or cut short, and cannot be unpacked.`,
    });
  }
}

/** The contents of a .gz file, or any other file as it is. */
export function gunzipped(bytes: Uint8Array, fileName: string): Uint8Array {
  if (!isGzip(bytes)) return bytes;
  return unpacking(fileName, () => {
    const parts: Uint8Array[] = [];
    let [size, members] = [0, 1];
    const stream = new Gunzip((part) => {
      checkFileSize(`${fileName}, unpacked,`, (size += part.length));
      parts.push(part);
    });
    stream.onmember = () => members++;
    for (let at = 0; at < bytes.length; at += CHUNK)
      stream.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
    const contents = concatBytes(parts);
    // The library does not look at the checksum.
    const trailer = new DataView(Uint8Array.from(bytes.subarray(-TRAILER)).buffer);
    if (members === 1 && trailer.getInt32(0, true) !== CRC32.buf(contents))
      throw new Error('checksum');
    return contents;
  });
}
