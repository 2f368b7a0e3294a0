import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { z } from 'zod';
import { decodeText } from '../../src-solver/base/decode';
import { parseJson } from '../../src-solver/case/json';
import { THEMES } from '../../src-solver/service/desktop/platform';
import { readInputFile } from '../files/read';
import { writeAtomically } from '../files/write';

const VERSION = 1;
const LEFT_ALONE = 'It is left as it is, and the window size and recent files are not kept.';

const bounds = z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() });

/** A damaged entry falls back to its default and takes no other with it. */
const schema = z.object({
  bounds: bounds.optional().catch(undefined),
  maximized: z.boolean().catch(false),
  theme: z.enum(THEMES).catch('system'),
  recent: z.array(z.string()).catch([]),
});

type Values = z.infer<typeof schema>;

const DEFAULTS = schema.parse({});

async function readStored(path: string): Promise<{ version: number }> {
  const { value } = parseJson(decodeText(await readInputFile(path), path));
  return z.looseObject({ version: z.number() }).parse(value);
}

/** What the main process remembers between launches. */
export class Settings {
  private constructor(
    /** Absent where the file must not be replaced. */
    private readonly path: string | undefined,
    public values: Values,
    /** Why the stored settings are not in use, if there are any. */
    readonly warning?: string,
  ) {}

  static async load(path: string): Promise<Settings> {
    if (!existsSync(path)) return new Settings(path, DEFAULTS);
    const stored = await readStored(path).catch(() => undefined);
    if (!stored) return Settings.setAside(path);
    if (stored.version <= VERSION) return new Settings(path, schema.parse(stored));
    const warning =
      `${path} was written by a newer Wavefan (format ${stored.version}; this one reads ` +
      `${VERSION}). ${LEFT_ALONE}`;
    return new Settings(undefined, DEFAULTS, warning);
  }

  private static async setAside(path: string): Promise<Settings> {
    const aside = `${path}.unread`;
    const lead = `${path} is damaged or cannot be read.`;
    try {
      await rename(path, aside);
    } catch {
      return new Settings(undefined, DEFAULTS, `${lead} ${LEFT_ALONE}`);
    }
    const outcome = `The window size and recent files start afresh, and it is kept as ${aside}.`;
    return new Settings(path, DEFAULTS, `${lead} ${outcome}`);
  }

  update(change: Partial<Values>): void {
    this.values = { ...this.values, ...change };
    if (!this.path) return;
    const text = `${JSON.stringify({ version: VERSION, ...this.values }, null, 2)}\n`;
    writeAtomically(this.path, text).catch(console.error);
  }
}
