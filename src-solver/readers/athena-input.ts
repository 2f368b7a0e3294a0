import { InputError } from '../base/errors';
import { formatCount, quote } from '../base/wording';
import { contentLines, countLines } from './table/lines';
import { readNumber } from './table/number';

const MOST_LINES = 10_000;

/** Whether a text is made of `<block>` headings, as opposed to JSON. */
export function isAthenaInput(text: string): boolean {
  return !/^\s*[{/]/.test(text) && /^[ \t]*<[ \w]+>/m.test(text);
}

/** The parameters of an Athena input file, by `block/name`. It remembers which were read. */
export class AthenaInput {
  private readonly entries = new Map<string, { value: string; line: number }>();
  private readonly used = new Set<string>();

  constructor(source: string) {
    if (countLines(source, MOST_LINES) > MOST_LINES) {
      const message = `An Athena input file has a limit of ${formatCount(MOST_LINES)} lines.`;
      throw new InputError({ message });
    }
    let block: string | undefined;
    for (const { number: line, text, isComment } of contentLines(source)) {
      if (isComment) continue;
      const content = text.split('#')[0].trim();
      const heading = /^<([^>]*)>/.exec(content)?.[1].trim().toLowerCase();
      const mark = content.indexOf('=');
      if (heading === 'par_end') break;
      if (heading !== undefined) block = heading;
      else if (block && mark > 0) {
        const name = content.slice(0, mark).trim().toLowerCase();
        const value = content
          .slice(mark + 1)
          .trim()
          .replace(/^"(.*)"$/, '$1');
        this.entries.set(`${block}/${name}`, { value, line });
      } else if (block && block !== 'comment') {
        throw new InputError({ line, message: `Expected name = value, not ${quote(content)}.` });
      }
    }
  }

  line(key: string): number | undefined {
    return this.entries.get(key)?.line;
  }

  has(key: string): boolean {
    return this.entries.has(key);
  }

  hasBlock(block: string): boolean {
    return [...this.entries.keys()].some((key) => key.startsWith(`${block}/`));
  }

  text(key: string): string | undefined {
    this.used.add(key);
    return this.entries.get(key)?.value;
  }

  number(key: string, fallback?: number): number {
    const text = this.text(key);
    const value = text === undefined ? fallback : readNumber(text);
    if (value === undefined) this.refuse(key, 'Missing: a shock tube needs it.');
    if (Number.isNaN(value)) this.refuse(key, `Must be a number, not ${quote(text ?? '')}.`);
    return value;
  }

  refuse(key: string, message: string): never {
    throw new InputError({ field: key, line: this.line(key), message });
  }

  /** The names of the parameters that nothing has read, by block. */
  unused(): Map<string, string[]> {
    const blocks = new Map<string, string[]>();
    for (const key of this.entries.keys()) {
      if (this.used.has(key)) continue;
      const mark = key.indexOf('/');
      const names = blocks.get(key.slice(0, mark)) ?? [];
      names.push(key.slice(mark + 1));
      blocks.set(key.slice(0, mark), names);
    }
    return blocks;
  }
}
