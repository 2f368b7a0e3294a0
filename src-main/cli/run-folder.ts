/* The folder of `run --out`. It has a summary.json only while all files of that case are in it. */
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { csvBytes } from '../../src-solver/base/csv';
import { InputError } from '../../src-solver/base/errors';
import type { Case } from '../../src-solver/case/case';
import { resultFiles } from '../../src-solver/plots/data-files';
import type { DataFile } from '../../src-solver/plots/plot';
import type { PlotQuantity } from '../../src-solver/plots/quantities';
import { exactFileNames, runFileNames, summaryText } from '../../src-solver/plots/run-files';
import type { CaseResult } from '../../src-solver/run/result';
import { checkOutputs } from '../files/check-outputs';
import { makeFolder, removeFile, writeAtomically } from '../files/write';
import { uninterrupted } from './signals';
import { complain } from './terminal';

const SUMMARY_FILE = 'summary.json';
const PARTIAL_SUMMARY_FILE = 'summary.partial.json';
/** What follows the scheme's id in the name of a file. */
const KIND_OF_FILE = /(\.history|\.t\d[\d.e+-]*)?\.csv$/;

export class RunFolder {
  private readonly written = new Set<string>();

  constructor(
    private readonly path: string,
    private readonly quantities: readonly PlotQuantity[],
  ) {}

  /** `reference` is the option as it was given. With it no exact solution is written. */
  check(problem: Case, inputs: (string | undefined)[], reference?: string): Promise<void> {
    const exact = reference === undefined ? exactFileNames(problem) : [];
    const names = [SUMMARY_FILE, PARTIAL_SUMMARY_FILE, ...runFileNames(problem), ...exact];
    const shared = names.find((name, i) => names.indexOf(name) < i);
    if (shared)
      throw new InputError({
        message: `Two solutions would share the file ${shared}. Choose another id.`,
      });
    return checkOutputs(
      names.map((name) => this.locate(name)),
      [...inputs, reference],
    );
  }

  /** Writes what is new in the result so far, and summary.json once every scheme has run. */
  store(result: CaseResult): Promise<void> {
    const isWhole = result.runs.length === result.case.schemes.length;
    return uninterrupted(async () => {
      await makeFolder(this.path);
      await removeFile(this.locate(SUMMARY_FILE));
      for (const file of resultFiles(result, this.quantities)) await this.writeOnce(file);
      const summary = this.locate(isWhole ? SUMMARY_FILE : PARTIAL_SUMMARY_FILE);
      await writeAtomically(summary, summaryText(result));
      if (!isWhole) return;
      await removeFile(this.locate(PARTIAL_SUMMARY_FILE));
      await this.warnOfLeftovers();
    });
  }

  private async writeOnce({ name, table }: DataFile): Promise<void> {
    if (this.written.has(name)) return;
    await writeAtomically(this.locate(name), csvBytes(table()));
    this.written.add(name);
  }

  /** Such as the schemes of another case, or an output that a broken run did not reach. */
  private async warnOfLeftovers(): Promise<void> {
    const names = (await readdir(this.path).catch(() => [])).sort();
    const stems = names.map((name) => name.replace(KIND_OF_FILE, ''));
    const ours = new Set(['exact', ...stems.filter((_, i) => names[i].endsWith('.history.csv'))]);
    const left = names.filter(
      (name, i) => name !== stems[i] && ours.has(stems[i]) && !this.written.has(name),
    );
    if (left.length === 0) return;
    complain('warning', `${this.path} also holds files of an earlier run: ${left.join(', ')}.`);
  }

  private locate(name: string): string {
    return join(this.path, name);
  }
}
