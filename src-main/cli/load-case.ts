import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError, describeProblem } from '../../src-solver/base/errors';
import { quote, suggest } from '../../src-solver/base/wording';
import type { Case } from '../../src-solver/case/case';
import { PRESETS, findPreset } from '../../src-solver/case/presets';
import { parseCase, type CaseDocument } from '../../src-solver/case/schema';
import { applySetting } from '../../src-solver/case/set';
import { caseWarnings } from '../../src-solver/case/warnings';
import type { ReadCase } from '../../src-solver/readers/case-file';
import { checkParameterIsUsed } from '../../src-solver/study/named-parameters';
import { inputName, readInputFile, STANDARD_INPUT } from '../files/read';
import { repeated } from './options';
import { complain } from './terminal';

/** Adds the CASE argument and `--set`. */
export function takingCase(command: Command): Command {
  return command
    .argument(
      '<CASE>',
      "a preset's name, a case file, an Athena input, a summary.json or PNG made by Wavefan, or - for standard input",
    )
    .option('--set <FIELD=VALUE>', 'change a field, as in grid.cells=600 (repeatable)', repeated);
}

/** CASE as it was written. */
export interface FoundCase extends Partial<Omit<ReadCase, 'origin'>> {
  document: CaseDocument;
  origin?: ReadCase['origin'] | 'preset';
  note?: string;
}

export interface LoadedCase {
  document: CaseDocument;
  case: Case;
  /** What explains the look of a preset's solution, while the case is still that problem. */
  note?: string;
}

/** A file comes before a preset of its name. A folder does not: `run sod --out sod` runs twice. */
export async function findCase(source: string): Promise<FoundCase> {
  const preset = findPreset(source);
  if (preset && !statSync(source, { throwIfNoEntry: false })?.isFile()) {
    return { document: preset.document, origin: 'preset', note: preset.note };
  }
  const mayBeName = source !== STANDARD_INPUT && /^[\w-]{1,100}$/.test(source);
  if (mayBeName && !statSync(source, { throwIfNoEntry: false })) {
    const advice = suggest(
      source,
      PRESETS.map(({ name }) => name),
    );
    throw new InputError({ message: `There is no file or preset ${quote(source)}. ${advice}` });
  }
  const { readCaseDocument } = await import('../../src-solver/readers/case-file');
  const file = readCaseDocument(await readInputFile(source), inputName(source));
  for (const note of file.notes) complain('note', note);
  return file;
}

/** Applies the settings and checks the result. */
export function withSettings(
  { document: written, lineOf, note }: FoundCase,
  settings: readonly string[] = [],
  parse: typeof parseCase = parseCase,
): LoadedCase {
  const document = settings.reduce(applySetting, written);
  // A field that a setting changed no longer stands on a line of the file.
  const paths = settings.map((setting) => setting.split('=')[0].trim());
  const lineUnlessSet = (field: string): number | undefined =>
    paths.some((path) => `${field}.`.startsWith(`${path}.`)) ? undefined : lineOf?.(field);
  const checked = parse(document, lineUnlessSet);
  for (const name of Object.keys(checked.parameters ?? {})) {
    if (paths.includes(`parameters.${name}`)) checkParameterIsUsed(document, `parameters.${name}`);
  }
  const isSameProblem = paths.every((path) => path === 'grid.cells');
  return { document, case: checked, note: isSameProblem ? note : undefined };
}

export async function loadCase(
  source: string,
  settings?: readonly string[],
  parse?: typeof parseCase,
): Promise<LoadedCase> {
  return withSettings(await findCase(source), settings, parse);
}

export function warnAbout(checked: Case): void {
  for (const problem of caseWarnings(checked)) complain('warning', describeProblem(problem));
}
