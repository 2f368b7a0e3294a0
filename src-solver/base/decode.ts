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

function decodeAs(encoding: string, bytes: Uint8Array, fatal = true): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Streaming keeps Node from taking this code page for Latin-1, which lacks its dashes and quotes. */
const decodeWestern = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true });

/** Other code pages, read as Shift-JIS, give lone kanji, rare ones only, or half-width kana. */
function looksJapanese(bytes: Uint8Array): boolean {
  const text = decodeAs('shift_jis', bytes) ?? '';
  return (
    /[\u3041-\u9fff]{2}/.test(text) &&
    !/[\uff61-\uff9f]/.test(text) &&
    bytes.some((byte) => byte >= 0x81 && byte <= 0x9f)
  );
}

export interface Decoded {
  text: string;
  notes: string[];
}

function guessed(text: string, encoding: string, fileName: string): Decoded {
  const guess = `${fileName} is not in UTF-8 and was read as ${encoding}. If a name looks wrong, save it as UTF-8.`;
  return { text, notes: [guess] };
}

function likeliest(bytes: Uint8Array, fileName: string): Decoded {
  const wide = wideEncoding(bytes);
  const unicode = decodeAs(wide ?? 'utf-8', bytes, !wide);
  if (unicode !== undefined) return { text: unicode, notes: [] };
  const [japanese] = looksJapanese(bytes) ? doubleByteReadings(bytes, fileName) : [];
  return japanese ?? guessed(decodeWestern(bytes), 'Windows-1252', fileName);
}

/** The text in each code page that it fits, of those whose letters can hold a backslash's byte. */
export function* doubleByteReadings(bytes: Uint8Array, fileName: string): Generator<Decoded> {
  for (const encoding of ['Shift-JIS', 'GBK', 'Big5']) {
    const text = decodeAs(encoding, bytes);
    if (text !== undefined) yield guessed(text, encoding, fileName);
  }
}

/**
 * The text of a file in UTF-8, UTF-16, Shift-JIS or Windows-1252. The last two are guesses, which a
 * note says: they can change the letters of a name, but never a number.
 */
export function decodeWithNotes(bytes: Uint8Array, fileName: string): Decoded {
  checkFileSize(fileName, bytes.length);
  const decoded = likeliest(bytes, fileName);
  if (decoded.text.includes('\0')) {
    const message = `${fileName} is not a text file in UTF-8, UTF-16 or Windows-1252.`;
    throw new InputError({ message });
  }
  if (!/\S/.test(decoded.text)) throw new InputError({ message: `${fileName} is empty.` });
  return decoded;
}

export function decodeText(bytes: Uint8Array, fileName: string): string {
  return decodeWithNotes(bytes, fileName).text;
}
