/* The parts of a PNG file that are not its pixels: its resolution and the case that it shows. */
import CRC32 from 'crc-32';
import { concatBytes } from './bytes';
import { InputError } from './errors';

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);
/** The keyword, then: not compressed, no method, no language, no translated keyword. */
const CASE_HEADER = new TextEncoder().encode('Wavefan case\0\0\0\0\0');
const METRES_PER_INCH = 0.0254;
/** Around its data a chunk has a length, a type and a checksum, of four bytes each. */
const CHUNK_FRAME = 12;

interface Chunk {
  type: number;
  start: number;
  end: number;
}

const typeCode = (name: string): number =>
  new DataView(new TextEncoder().encode(name).buffer).getUint32(0);
const [IHDR, PHYS, ITXT, IEND] = ['IHDR', 'pHYs', 'iTXt', 'IEND'].map(typeCode);

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const startsWith = (bytes: Uint8Array, start: Uint8Array): boolean =>
  start.every((byte, i) => bytes[i] === byte);
const damaged = (fileName: string): InputError =>
  new InputError({ message: `${fileName} is a damaged or incomplete PNG file.` });

export const isPng = (bytes: Uint8Array): boolean => startsWith(bytes, SIGNATURE);

function* chunksOf(png: Uint8Array, fileName: string): Generator<Chunk> {
  const view = viewOf(png);
  for (let start = SIGNATURE.length; start + CHUNK_FRAME <= png.length;) {
    const end = start + CHUNK_FRAME + view.getUint32(start);
    if (end > png.length) break;
    const type = view.getUint32(start + 4);
    yield { type, start, end };
    if (type === IEND) return;
    start = end;
  }
  throw damaged(fileName);
}

const checksum = (chunk: Uint8Array): number => CRC32.buf(chunk.subarray(4, -4));

function makeChunk(type: number, data: Uint8Array): Uint8Array {
  const chunk = new Uint8Array(CHUNK_FRAME + data.length);
  viewOf(chunk).setUint32(0, data.length);
  viewOf(chunk).setUint32(4, type);
  chunk.set(data, 8);
  viewOf(chunk).setInt32(chunk.length - 4, checksum(chunk));
  return chunk;
}

function resolutionChunk(dpi: number): Uint8Array {
  const inMetres = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1);
  for (const axis of [0, 4]) viewOf(inMetres).setUint32(axis, Math.round(dpi / METRES_PER_INCH));
  return makeChunk(PHYS, inMetres);
}

/** A copy that records its dpi and carries the text of a case file. */
export function stampPng(png: Uint8Array, dpi: number, caseText?: string): Uint8Array {
  const added = [resolutionChunk(dpi)];
  if (caseText)
    added.push(makeChunk(ITXT, concatBytes([CASE_HEADER, new TextEncoder().encode(caseText)])));
  const chunks = [...chunksOf(png, 'The image')].flatMap(({ type, start, end }) =>
    type === PHYS ? [] : [png.subarray(start, end), ...(type === IHDR ? added : [])],
  );
  return concatBytes([SIGNATURE, ...chunks]);
}

/** The bytes of the case file that a PNG carries. */
export function caseInPng(png: Uint8Array, fileName: string): Uint8Array {
  for (const { type, start, end } of chunksOf(png, fileName)) {
    if (type !== ITXT) continue;
    const data = png.subarray(start + 8, end - 4);
    if (!startsWith(data, CASE_HEADER)) continue;
    if (checksum(png.subarray(start, end)) !== viewOf(png).getInt32(end - 4))
      throw damaged(fileName);
    return data.subarray(CASE_HEADER.length);
  }
  throw new InputError({
    message: `${fileName} carries no case. Wavefan's figures of a case do, unless another program has saved them again.`,
  });
}
