import type { Command } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { quote, suggest } from '../../src-solver/base/wording';
import { PRESETS, findPreset } from '../../src-solver/case/presets';
import { writeCaseDocument } from '../../src-solver/readers/case-file';
import { alignColumns, complain, print } from './terminal';

function list(): void {
  const rows = PRESETS.map(({ name, document, title }) => [name, document.system.type, title]);
  print(alignColumns([['name', 'system', 'title'], ...rows]));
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
  print(writeCaseDocument(preset.document).trimEnd());
  complain('note', `Source: ${preset.source}`);
}

export function define(command: Command): void {
  command
    .argument('[NAME]', 'the preset to print')
    .action((name?: string) => (name === undefined ? list() : show(name)));
}
