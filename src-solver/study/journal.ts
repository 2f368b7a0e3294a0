/*
 * Finished runs, as lines of JSON after one header line. Each writer starts files of its own and
 * only appends, so a crash can tear nothing but a last line, and processes that share a folder,
 * even over a network file system, never write to the same file.
 */
import { z } from 'zod';
import type { Folder } from '../base/folder';
import { tryJson } from './manifest';
import type { Entry } from './measures';
import type { Results } from './results';
import type { Shard } from './shard';

/** Files stay small: each is read whole, and a browser copies a file to append to it. */
const FILE_CHARACTERS = 2_000_000;

export const shardSchema = z
  .object({ index: z.int().positive(), count: z.int().positive() })
  .optional();

const headerSchema = z.object({ study: z.string(), shard: shardSchema });

/** For a file that no other process writes to. */
export function randomName(): string {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return `${high.toString(36)}${low.toString(36)}`;
}

export interface JournalHeader {
  /** The fingerprint of the manifest. */
  study: string;
  shard?: Shard;
}

export const isJournalFile = (name: string): boolean => /^runs-\w+\.jsonl$/.test(name);

function entrySchema({ plan, columns }: Results): z.ZodType<Entry> {
  return z.object({
    reference: z.object({
      kind: z.enum(['exact', 'fine', 'file', 'none']),
      note: z.string(),
      ranks: z.boolean(),
    }),
    rows: z.array(
      z.object({
        run: z.int().nonnegative().lt(plan.size),
        status: z.enum(['finished', 'failed']),
        message: z.string().optional(),
        numbers: z.array(z.number().nullable()).length(columns.size),
      }),
    ),
  });
}

interface Journal {
  header?: JournalHeader;
  entries: Entry[];
  /** Whether it has a fault that no crash explains: any but a last line that is cut short. */
  isDamaged: boolean;
}

/** Lines that cannot be read are left out, and their runs are done again. */
export function readJournal(text: string, results: Results): Journal {
  const lines = text.split(/[\r\n]+/);
  const isTorn = tryJson(lines[lines.length - 1]) === undefined;
  const whole = (isTorn ? lines.slice(0, -1) : lines).filter((line) => line.trim()).map(tryJson);
  const header = headerSchema.safeParse(whole[0]).data;
  const schema = entrySchema(results);
  const entries = whole.slice(1).flatMap((line) => schema.safeParse(line).data ?? []);
  return { header, entries, isDamaged: entries.length + (header ? 1 : 0) < whole.length };
}

/** `digits` has the numbers of each row, printed and joined by commas. */
function journalLine({ reference, rows }: Entry, digits: readonly string[]): string {
  const printed = rows.map(({ run, status, message, numbers }, k) => {
    const list = numbers.includes(null) ? JSON.stringify(numbers) : `[${digits[k]}]`;
    return `${JSON.stringify({ run, status, message }).slice(0, -1)},"numbers":${list}}`;
  });
  return `{"reference":${JSON.stringify(reference)},"rows":[${printed.join()}]}\n`;
}

export class JournalWriter {
  private file = '';
  private length = Infinity;
  private waiting = '';
  private writing = Promise.resolve();

  constructor(
    private readonly folder: Folder,
    private readonly header: JournalHeader,
  ) {}

  /** Resolves once the entry is in the folder. What arrives during a write goes in the next. */
  append(entry: Entry, digits: readonly string[]): Promise<void> {
    this.waiting += journalLine(entry, digits);
    return (this.writing = this.writing.then(() => this.writeWaiting()));
  }

  private async writeWaiting(): Promise<void> {
    let text = this.waiting;
    if (!text) return;
    this.waiting = '';
    if (this.length > FILE_CHARACTERS) {
      this.file = `runs-${randomName()}.jsonl`;
      this.length = 0;
      text = `${JSON.stringify(this.header)}\n${text}`;
    }
    this.length += text.length;
    await this.folder.append(this.file, text);
  }
}
