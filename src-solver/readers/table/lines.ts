import { countPieces } from '../../base/count';
import { InputError } from '../../base/errors';
import { formatCount } from '../../base/wording';

export interface Line {
  /** From 1. */
  number: number;
  /** Without the mark of a comment. */
  text: string;
  isComment: boolean;
}

const LONGEST_LINE = 20_000;
/** A row may start with a spreadsheet's error, such as #DIV/0! or #N/A, which is no comment. */
const COMMENT = /^\s*"?(?:(?!#[A-Z/0]+[!?]|#N\/A)[#%!]+|\/\/|```)/;
const EMPTY_ROW = /^[\s,;|"]*$/;

/** Lines end in LF or CRLF or, in a file that has neither, in CR. */
const lineEnd = (text: string): string => (text.includes('\n') ? '\n' : '\r');

/** The number of lines, counted no further than just past `most`. */
export function countLines(text: string, most: number): number {
  return countPieces(text, lineEnd(text), most);
}

/** The lines that hold something, one at a time. */
export function* contentLines(source: string): Generator<Line> {
  const end = lineEnd(source);
  for (let from = 0, number = 1; from < source.length; number++) {
    const newline = source.indexOf(end, from);
    const to = newline < 0 ? source.length : newline;
    if (to - from > LONGEST_LINE) {
      const message = `The line is longer than the limit of ${formatCount(LONGEST_LINE)} characters.`;
      throw new InputError({ line: number, message });
    }
    const text = source.slice(from, source[to - 1] === '\r' ? to - 1 : to);
    const [mark = ''] = COMMENT.exec(text) ?? [];
    // A spreadsheet that took a whole row for one cell saves it in quotes.
    const rest = (mark.includes('"') ? '"' : '') + text.slice(mark.length);
    const bare = rest.startsWith('"') ? rest.replace(/^"([^"]*)"$/, '$1') : rest;
    if (!EMPTY_ROW.test(text)) yield { number, text: bare, isComment: mark !== '' };
    from = to + 1;
  }
}
