import { InputError } from '../../../base/errors';
import type { Table } from '../builder';
import { isPositionName, isVariableName } from '../column-names';
import { statedTime } from '../times';
import { readDelimited } from './delimited';

/* Grace's .xvg and .agr: commands that start with @, and sets of rows that end in &. */

const COMMAND = /^[ \t]*@.*/gm;
const MOST_SETS = 64;

/** Each is read with the lines before it left empty, so that its own keep their numbers. */
function readSets(text: string): Table[] {
  let before = '';
  const parts = text.replace(COMMAND, '').split(/^[ \t]*&.*/m, MOST_SETS + 1);
  if (parts.length > MOST_SETS)
    throw new InputError({ message: `The file has more than ${MOST_SETS - 1} sets.` });
  return parts.flatMap((part) => {
    const set = readDelimited(before + part);
    before += part.replace(/[^\r\n]+/g, '');
    return set ?? [];
  });
}

export function readGrace(text: string): Table | undefined {
  const commands = text.match(COMMAND)?.join('\n');
  const [first, ...others] = commands ? readSets(text) : [];
  if (!commands || !first) return undefined;
  const x = first.columns[0].values;
  for (const { columns, lines } of others) {
    if (lines.length === x.length && columns[0].values.every((at, i) => at === x[i])) continue;
    const message = 'This set has other positions than the first. Give each its own file.';
    throw new InputError({ line: lines[0], message });
  }
  const columns = [...first.columns, ...others.flatMap((set) => set.columns.slice(1))];
  const setting = (pattern: string): string | undefined =>
    new RegExp(`@ *${pattern} +"(.+)"`, 'i').exec(commands)?.[1];
  const labelsOf = (k: number): (string | undefined)[] =>
    k === 0
      ? [setting('xaxis +label')]
      : [
          setting(`(?:s${k - 1} +legend|legend +string +${k - 1})`),
          columns.length === 2 ? setting('yaxis +label') : undefined,
        ];
  return {
    ...first,
    time: first.time ?? statedTime([setting('title') ?? '', setting('subtitle') ?? '']),
    columns: columns.map((column, k) => {
      const names = [...labelsOf(k).filter((label) => label !== undefined), column.name];
      const known = names.find(k === 0 ? isPositionName : isVariableName);
      return { ...column, name: known ?? (k === 0 && names.length === 1 ? 'x' : names[0]) };
    }),
  };
}
