import { InputError } from './errors';
import { checkFileSize } from './file-kinds';

const SNIFFED_BYTES = 512;

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const [even, odd] = [0, 1].map(
    (parity) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (odd > head.length / 4 && odd > 4 * even) return 'utf-16le';
  return even > head.length / 4 && even > 4 * odd ? 'utf-16be' : undefined;
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const wide = wideEncoding(bytes);
  try {
    return new TextDecoder(wide ?? 'utf-8', { fatal: !wide }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Streaming keeps Node from taking this code page for Latin-1, which lacks its dashes and quotes. */
const decodeLegacy = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true });

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252. The last is a guess, which a note says: it
 * can change the letters of a name, but never a number.
 */
export function decodeWithNotes(
  bytes: Uint8Array,
  fileName: string,
): { text: string; notes: string[] } {
  checkFileSize(fileName, bytes.length);
  const unicode = decodeUnicode(bytes);
  const text = unicode ?? decodeLegacy(bytes);
  if (text.includes('\0')) {
    const message = `${fileName} is not a text file in UTF-8, UTF-16 or Windows-1252.`;
    throw new InputError({ message });
  }
  if (!/\S/.test(text)) throw new InputError({ message: `${fileName} is empty.` });
  const guess = `${fileName} is not in UTF-8 and was read as Windows-1252. If a name looks wrong, save it as UTF-8.`;
  return { text, notes: unicode === undefined ? [guess] : [] };
}

export function decodeText(bytes: Uint8Array, fileName: string): string {
  return decodeWithNotes(bytes, fileName).text;
}
