import { decodeWithNotes } from '../base/decode';
import { InputError, type Problem } from '../base/errors';
import { caseInPng, isPng } from '../base/png';
import { collect, withLines } from '../base/problems';
import { CASE_VERSION } from '../case/case';
import type { CaseDocument, CaseFile } from '../case/document';
import { parseJson } from '../case/json';
import { readShape } from '../case/schema/shape';
import { importAthena } from './athena';
import { isAthenaInput } from './athena-input';

function readJsonCase(text: string, fileName: string): CaseFile {
  if (!/^\s*[{[/]/.test(text)) {
    const message = `${fileName} is neither a case file, which starts with {, nor an Athena++ input. A table of results can be an overlay or a reference.`;
    throw new InputError({ message });
  }
  const { value, lineOf } = parseJson(text);
  const { isDocument, problems } = readShape(value);
  if (!isDocument) throw new InputError(...withLines(problems, lineOf));
  return { document: value as CaseDocument, notes: [], lineOf };
}

/**
 * Reads a case file, an Athena++ input or the case that a PNG carries. Bad syntax, unknown keys and
 * wrong types are refused here. Wrong values are left to `parseCase`, so that the app can open the
 * case and `--set` can mend it.
 */
export function readCaseDocument(bytes: Uint8Array, fileName: string): CaseFile {
  const { text, notes } = decodeWithNotes(
    isPng(bytes) ? caseInPng(bytes, fileName) : bytes,
    fileName,
  );
  const problems: Problem[] = [];
  const file = collect(problems, () =>
    isAthenaInput(text) ? importAthena(text, fileName) : readJsonCase(text, fileName),
  );
  if (file) return { ...file, notes: [...notes, ...file.notes] };
  // A letter of another code page can hold the byte of a backslash, and so be the cause.
  throw new InputError(...problems, ...notes.map((message) => ({ message })));
}

/** The text of a case file, which always states its format version. */
export function writeCaseDocument(document: CaseDocument): string {
  const { $schema, version = CASE_VERSION, ...rest } = document;
  return `${JSON.stringify({ $schema, version, ...rest }, undefined, 2)}\n`;
}
