import type { Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { quote, suggest } from '../../src-solver/base/wording';
import { PRESETS, findPreset, searchPresets, type Preset } from '../../src-solver/case/presets';
import { withSchemesInFull } from '../../src-solver/case/schemes-in-full';
import { writeCaseDocument } from '../../src-solver/readers/case-file';
import { alignColumns, complain, print } from './terminal';

const columnsOf = ({ name, document, title }: Preset): string[] => [
  name,
  document.system.type,
  title,
];

function underHeadings(presets: Preset[]): string {
  const lines = alignColumns(presets.map(columnsOf)).split('\n');
  const heading = ({ group }: Preset, i: number): string =>
    group === presets[i - 1]?.group ? '' : `\n${group}\n`;
  return presets
    .map((preset, i) => `${heading(preset, i)}  ${lines[i]}`)
    .join('\n')
    .trimStart();
}

function list(query = ''): void {
  const presets = searchPresets(query);
  if (presets.length === 0) {
    const message = `No preset matches ${quote(query)}. Without this option all are listed.`;
    throw new InputError({ field: '--search', message });
  }
  if (process.stdout.isTTY) return print(underHeadings(presets));
  // A script gets a preset on every line after the first.
  const rows = presets.map((preset) => [...columnsOf(preset), preset.group]);
  print(alignColumns([['name', 'system', 'title', 'group'], ...rows]));
}

function show(name: string): void {
  const preset = findPreset(name);
  if (!preset) {
    const advice = suggest(
      name,
      PRESETS.map((other) => other.name),
    );
    throw new InputError({ message: `There is no preset ${quote(name)}. ${advice}` });
  }
  print(writeCaseDocument(withSchemesInFull(preset.document)).trimEnd());
  complain('note', `Source: ${preset.source}`);
}

export function define(command: Command): void {
  command
    .argument('[NAME]', 'the preset to print')
    .option(
      '--search <WORDS>',
      'list those with every word in their name, title, source, group or system',
    )
    .action((name: string | undefined, { search }: { search?: string }) =>
      name === undefined ? list(search) : show(name),
    );
}
