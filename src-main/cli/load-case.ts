import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { InputError, describeProblem } from '../../src-solver/base/errors';
import { quote, suggest } from '../../src-solver/base/wording';
import type { Case } from '../../src-solver/case/case';
import type { CaseFile } from '../../src-solver/case/document';
import { PRESETS, findPreset } from '../../src-solver/case/presets';
import { parseCase, type CaseDocument } from '../../src-solver/case/schema';
import { applySetting } from '../../src-solver/case/set';
import { caseWarnings } from '../../src-solver/case/warnings';
import { readInputFile } from '../files/read';
import { repeated } from './options';
import { complain } from './terminal';

/** Adds the CASE argument and `--set`. */
export function takingCase(command: Command): Command {
  return command
    .argument('<CASE>', "a preset's name, a case file, an Athena++ input or a PNG made by Wavefan")
    .option('--set <FIELD=VALUE>', 'change a field, as in grid.cells=600 (repeatable)', repeated);
}

/** A file comes before a preset of its name. A folder does not: `run sod --out sod` runs twice. */
async function findCase(source: string): Promise<Pick<CaseFile, 'document'> & Partial<CaseFile>> {
  const preset = findPreset(source);
  const mayBeName = /^[\w-]{1,100}$/.test(source);
  const entry = mayBeName ? statSync(source, { throwIfNoEntry: false }) : undefined;
  if (preset && !entry?.isFile()) return preset;
  if (mayBeName && !entry) {
    const advice = suggest(
      source,
      PRESETS.map(({ name }) => name),
    );
    throw new InputError({ message: `There is no file or preset ${quote(source)}. ${advice}` });
  }
  const { readCaseDocument } = await import('../../src-solver/readers/case-file');
  return readCaseDocument(await readInputFile(source), basename(source));
}

/** Reads CASE, applies the settings and checks the result. */
export async function loadCase(
  source: string,
  settings: readonly string[] = [],
  parse: typeof parseCase = parseCase,
): Promise<{ document: CaseDocument; case: Case }> {
  const { document: written, notes = [], lineOf } = await findCase(source);
  for (const note of notes) complain('note', note);
  const document = settings.reduce(applySetting, written);
  // A field that a setting changed no longer stands on a line of the file.
  const paths = settings.map((setting) => setting.split('=')[0].trim());
  const lineUnlessSet = (field: string): number | undefined =>
    paths.some((path) => `${field}.`.startsWith(`${path}.`)) ? undefined : lineOf?.(field);
  return { document, case: parse(document, lineUnlessSet) };
}

export function warnAbout(checked: Case): void {
  for (const problem of caseWarnings(checked)) complain('warning', describeProblem(problem));
}
