import { existsSync } from 'node:fs';
import type { Profile } from '../../src-solver/base/profile';
import type { Case } from '../../src-solver/case/case';
import type { ColumnMap } from '../../src-solver/readers/table/column-map';
import { clawpackTime } from '../../src-solver/readers/table/formats/clawpack';
import {
  importPositions,
  importTable,
  inFile,
  type ImportedTable,
  type ImportOptions,
} from '../../src-solver/readers/table/import-table';
import { readTable, type Table } from '../../src-solver/readers/table/table';
import { inputName, readInputFile } from '../files/read';
import { complain } from './terminal';

type Remarks = Pick<ImportedTable, 'notes' | 'warnings'>;

/** Clawpack keeps the time of fort.q0001 in fort.t0001. */
async function loadTable(path: string, name: string, fewestColumns?: number): Promise<Table> {
  const bytes = await readInputFile(path);
  const table = inFile(name, () => readTable(bytes, name, fewestColumns));
  const beside = path.replace(/\.q(\d+)(\.gz)?$/, '.t$1');
  if (!table.holdsConserved || beside === path || !existsSync(beside)) return table;
  return { ...table, time: clawpackTime(new TextDecoder().decode(await readInputFile(beside))) };
}

/** Prints the notes and warnings of some files. One that all of them have is printed once. */
export function printRemarks(files: readonly (Remarks & { name: string })[]): void {
  for (const kind of ['note', 'warning'] as const) {
    const texts = files.map((file) => file[`${kind}s`]);
    const shared = texts[0].filter(
      (text) => files.length > 1 && texts.every((own) => own.includes(text)),
    );
    for (const text of shared) complain(kind, `every table: ${text}`);
    files.forEach(({ name }, k) => {
      for (const text of texts[k]) if (!shared.includes(text)) complain(kind, `${name}: ${text}`);
    });
  }
}

/** Reads someone else's result. With nobody to ask, a column that is in doubt is an error. */
export async function readImported(
  path: string,
  problem: Case,
  options: ImportOptions = {},
  name = inputName(path),
): Promise<ImportedTable & { name: string }> {
  const table = await loadTable(path, name);
  return { name, ...inFile(name, () => importTable(table, problem, options)) };
}

/** The same, with its notes and warnings printed. */
export async function readProfile(
  path: string,
  problem: Case,
  options?: ImportOptions,
): Promise<Profile> {
  const imported = await readImported(path, problem, options);
  printRemarks([imported]);
  return imported.profile;
}

export async function readPositions(
  path: string,
  problem: Case,
  map?: ColumnMap,
): Promise<Float64Array> {
  const name = inputName(path);
  const table = await loadTable(path, name, 1);
  const { x, ...remarks } = inFile(name, () => importPositions(table, problem, map));
  printRemarks([{ name, ...remarks }]);
  return x;
}
