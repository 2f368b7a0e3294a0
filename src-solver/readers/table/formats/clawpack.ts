import { InputError } from '../../../base/errors';
import { selectRows, TableBuilder, type Table } from '../builder';
import { contentLines, type Line } from '../lines';
import { readNumber } from '../number';

/* Clawpack's ASCII frames, fort.qNNNN: patches of conserved variables, each after its own header. */

const SETTING = /^\s*(\S+)\s+(grid_number|patch_number|AMR_level|m[xyz]|[xyz]low|d[xyz])\s*$/i;
const FIRST_SETTING = /^[ \t]*\d+[ \t]+(?:grid|patch)_number/im;
const HEAD_LENGTH = 2000;

interface Patch {
  line: number;
  settings: Map<string, number>;
  rows: Line[];
}

const fieldsOf = ({ text }: Line): string[] => text.trim().split(/\s+/);

function patchesOf(text: string): Patch[] {
  const patches: Patch[] = [];
  for (const line of contentLines(text)) {
    if (line.isComment) continue;
    if (FIRST_SETTING.test(line.text))
      patches.push({ line: line.number, settings: new Map(), rows: [] });
    const [, value, name] = SETTING.exec(line.text) ?? [];
    if (name) patches.at(-1)?.settings.set(name.toLowerCase(), readNumber(value));
    else patches.at(-1)?.rows.push(line);
  }
  return patches;
}

function extentOf({ line, settings, rows }: Patch): { from: number; to: number; dx: number } {
  const [cells, from, dx] = ['mx', 'xlow', 'dx'].map((name) => settings.get(name) ?? NaN);
  const refuse = (message: string): never => {
    throw new InputError({ line, message });
  };
  if (settings.has('my')) refuse('This Clawpack frame has more than one dimension.');
  if (!(Number.isFinite(from) && dx > 0 && cells > 0)) refuse('This patch lacks mx, xlow or dx.');
  if (rows.length === 0) refuse('This patch has no rows. Set Clawpack’s output_format to ascii.');
  if (rows.length !== cells) refuse(`This patch has ${rows.length} rows, but mx is ${cells}.`);
  return { from, to: from + cells * dx, dx };
}

export function readClawpack(text: string): Table | undefined {
  if (!FIRST_SETTING.test(text.slice(0, HEAD_LENGTH))) return undefined;
  const patches = patchesOf(text);
  if (patches.length === 0) return undefined;
  const extents = patches.map(extentOf);
  const width = fieldsOf(patches[0].rows[0]).length;
  const builder = new TableBuilder([
    'x',
    ...Array.from({ length: width }, (_, k) => `q(${k + 1})`),
  ]);
  const isCovered: boolean[] = [];
  patches.forEach(({ rows }, patch) => {
    const { from, to, dx } = extents[patch];
    const finer = extents.filter((other) => other.dx < dx && other.from < to && other.to > from);
    rows.forEach((row, cell) => {
      const fields = fieldsOf(row);
      const message = `The frame has ${width} values in a row, but this row has ${fields.length}.`;
      if (fields.length !== width) throw new InputError({ line: row.number, message });
      const x = from + (cell + 0.5) * dx;
      [x, ...fields].forEach((entry, k) => builder.add(k, entry, row.number));
      isCovered.push(finer.some((other) => x > other.from && x < other.to));
    });
  });
  return { ...selectRows(builder.finish(), (row) => !isCovered[row]), holdsConserved: true };
}

/** The time in the fort.tNNNN file that goes with a frame. */
export function clawpackTime(text: string): number | undefined {
  const time = readNumber(/^\s*(\S+)[ \t]+time\b/.exec(text)?.[1] ?? '');
  return Number.isNaN(time) ? undefined : time;
}
