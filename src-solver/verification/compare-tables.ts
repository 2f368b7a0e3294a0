import { InputError } from '../base/errors';
import type { Profile } from '../base/profile';
import type { Case } from '../case/case';
import type { CaseDocument } from '../case/document';
import type { ColumnMap } from '../readers/table/column-map';
import { importTable, inFile, type ImportedTable } from '../readers/table/import-table';
import { readTable } from '../readers/table/table';
import type { Reference } from '../run/result';
import { compareProfiles, type Comparison, type ProfileErrors } from './compare';
import { endingAt, exactReference, parseExactCase } from './exact-case';

export interface TableFile {
  name: string;
  contents: string | Uint8Array;
}

export interface CompareOptions {
  /** Columns by name or by number from 1, where their names do not say: `{ x: 1, rho: 'D' }`. */
  map?: ColumnMap;
  /** The time of the tables. It is the case's end time unless given. */
  time?: number;
  /** Measures against cell averages, as a scheme above second order needs. */
  averages?: boolean;
  /** In place of the exact solution. */
  reference?: Reference;
}

export interface TableErrors extends ProfileErrors {
  file: string;
  /** The column that `x` and each variable came from. */
  columns: Record<string, string>;
  /** How the table was read, and signs that it belongs to another problem. */
  notes: string[];
  warnings: string[];
  profile: Profile;
}

export type TableComparison = Comparison<TableErrors>;

/** Measures tables that have been read. One that shares nothing with the reference is refused. */
export function compareImported(
  problem: Case,
  reference: Reference,
  imported: readonly (ImportedTable & { name: string })[],
  options: Pick<CompareOptions, 'averages'>,
): TableComparison {
  const tables = compareProfiles(problem, reference, imported, options).tables.map((entry, k) => {
    const { name, columns, notes, warnings, profile } = imported[k];
    if (Object.keys(entry.errors).length > 0)
      return { file: name, columns, ...entry, notes, warnings, profile };
    const lack = entry.cells > 0 ? 'variable that the reference has' : 'row inside the domain';
    throw new InputError({ message: `${name} has no ${lack}.` });
  });
  return { case: problem, reference, tables };
}

/** The errors of another code's tables against a case's exact solution, and their orders. */
export function compareTables(
  document: Case | CaseDocument,
  files: readonly TableFile[],
  options: CompareOptions = {},
): TableComparison {
  const problem = endingAt(parseExactCase(document), options.time);
  const isFile = (file?: Partial<TableFile>): boolean =>
    typeof file?.name === 'string' &&
    (typeof file.contents === 'string' || file.contents instanceof Uint8Array);
  if (!Array.isArray(files) || files.length === 0 || !files.every(isFile)) {
    const message =
      'Give a list of one or more { name, contents }, with text or bytes as contents.';
    throw new InputError({ field: 'files', message });
  }
  const imported = files.map(({ name, contents }: TableFile) => {
    const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
    const read = (): ImportedTable =>
      importTable(readTable(bytes, name), problem, { map: options.map });
    return { name, ...inFile(name, read) };
  });
  return compareImported(problem, options.reference ?? exactReference(problem), imported, options);
}
