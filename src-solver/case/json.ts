import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
import { countPieces } from '../base/count';
import { InputError } from '../base/errors';
import { LIMITS } from '../base/limits';
import type { LineOf } from '../base/problems';
import { formatCount, quote } from '../base/wording';

const BLOCK = 1_000_000;
const DEEPEST = 16;
/** More keys, lists and objects than the largest case has. */
const MOST_PARTS = 10_000;
const TOO_MANY_VALUES = `More values than the limit of ${formatCount(LIMITS.cells)} cells.`;

const SYNTAX_ERRORS = new Map([
  ['InvalidSymbol', 'This is not JSON: keys, words and formulas need straight double quotes'],
  ['InvalidNumberFormat', 'This number is malformed'],
  ['PropertyNameExpected', 'A key in double quotes should stand here'],
  ['ValueExpected', 'A value should stand here'],
  ['ColonExpected', 'A colon is missing'],
  ['CommaExpected', 'A comma is missing'],
  ['CloseBraceExpected', 'A closing } is missing'],
  ['CloseBracketExpected', 'A closing ] is missing'],
  ['EndOfFileExpected', 'Text follows the end of the case'],
  ['UnexpectedEndOfComment', 'A comment is never closed'],
  ['UnexpectedEndOfString', 'A closing quote is missing'],
  ['UnexpectedEndOfNumber', 'This number is incomplete'],
  ['InvalidEscapeCharacter', 'A backslash in text must be written twice'],
]);

interface Container {
  path: string;
  /** Undefined in a list. */
  keys?: string[];
  values: unknown[];
}

/** The scanner builds a gap or an escaped text piece by piece, which would exhaust the memory. */
function checkBulk(text: string): void {
  for (let end = BLOCK; end <= text.length; end += BLOCK) {
    const block = text.slice(end - BLOCK, end);
    if (/[,\n\r]/.test(block) && block.split('\\', MOST_PARTS).length < MOST_PARTS) continue;
    const message = `A text or a gap is far longer than the limit of ${formatCount(LIMITS.formulaLength)} characters.`;
    throw new InputError({ message });
  }
}

/** Scanning millions of faces takes over a second, so a plain list of too many is only counted. */
function checkFaceCount(text: string): void {
  const [, faces = ''] = /"faces"\s*:\s*\[([^\]"/]*)/.exec(text) ?? [];
  const most = LIMITS.cells + 1;
  // The last character may be a trailing comma.
  if (countPieces(faces.trimEnd().slice(0, -1), ',', most) > most)
    throw new InputError({ field: 'grid.faces', message: TOO_MANY_VALUES });
}

/** Reads JSON with comments and trailing commas, and remembers where each field stands. */
export function parseJson(text: string): { value: unknown; lineOf: LineOf } {
  checkBulk(text);
  checkFaceCount(text);
  const lines = new Map<string, number>();
  const root: Container = { path: '', values: [] };
  const open: Container[] = [];
  let top = root;
  let parts = 0;
  let listed = 0;

  const refuse = (message: string, line: number, field?: string): never => {
    throw new InputError({ message, line: line + 1, field });
  };
  const nextPath = (): string =>
    top === root ? '' : `${top.path}${top.path && '.'}${top.keys?.at(-1) ?? top.values.length}`;
  const mark = (line: number): void => {
    if (++parts > MOST_PARTS || open.length > DEEPEST) {
      refuse(`This is too much for a case, whose limit is ${LIMITS.schemes} schemes.`, line);
    }
    if (!lines.has(nextPath())) lines.set(nextPath(), line + 1);
  };
  const begin = (line: number, keys?: string[]): void => {
    mark(line);
    const path = nextPath();
    open.push(top);
    top = { path, keys, values: [] };
  };
  const end = (): void => {
    const { keys, values } = top;
    top = open.pop() ?? root;
    top.values.push(keys ? Object.fromEntries(keys.map((key, k) => [key, values[k]])) : values);
  };

  const visitor: JSONVisitor = {
    onObjectBegin: (_offset, _length, line) => begin(line, []),
    onArrayBegin: (_offset, _length, line) => begin(line),
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty(key, _offset, _length, line) {
      const isRepeated = top.keys?.includes(key);
      top.keys?.push(key);
      if (isRepeated) refuse('This key is given twice.', line, nextPath());
      mark(line);
    },
    onLiteralValue(value: unknown, _offset, _length, line) {
      if (!top.keys && top.values.length < LIMITS.schemes) lines.set(nextPath(), line + 1);
      top.values.push(value);
      if (++listed > LIMITS.cells + MOST_PARTS) {
        refuse(TOO_MANY_VALUES, line, top.path);
      }
    },
    onError(code, offset, length, line) {
      const cause = SYNTAX_ERRORS.get(printParseErrorCode(code)) ?? 'This is not valid JSON';
      const place = length > 0 ? quote(text.slice(offset, offset + length)) : 'the end of the file';
      refuse(`${cause}, at ${place}.`, line);
    },
  };
  visit(text, visitor, { allowTrailingComma: true });

  const lineOf: LineOf = (field) =>
    lines.get(field) ??
    (field.includes('.') ? lineOf(field.slice(0, field.lastIndexOf('.'))) : undefined);
  return { value: root.values[0], lineOf };
}
