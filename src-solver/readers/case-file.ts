import { type Decoded, decodeWithNotes, doubleByteReadings } from '../base/decode';
import { InputError, type Problem } from '../base/errors';
import { caseInPng, isPng } from '../base/png';
import { collect, withLines } from '../base/problems';
import { CASE_VERSION } from '../case/case';
import { type CaseDocument, type CaseFile, isRecord } from '../case/document';
import { parseJson } from '../case/json';
import { readShape } from '../case/schema/shape';
import { importAthena } from './athena';
import { isAthenaInput } from './athena-input';

export interface ReadCase extends CaseFile {
  /** What held it, if not a case file or a PNG. A case must never be saved over such a file. */
  origin?: 'athena' | 'summary';
}

/** Told by a section of a case, as each format begins one. */
const OTHER_FORMATS = {
  YAML: /^(system|grid|initial):/m,
  TOML: /^(\[(system|grid|initial)[\].]|(system|grid|initial)(\.\w+)? *=)/m,
};

function checkIsJson(text: string, fileName: string): void {
  if (/^\s*[{/]/.test(text)) return;
  const [format] = Object.entries(OTHER_FORMATS).find(([, sign]) => sign.test(text)) ?? [];
  if (!format && /^\s*\[/.test(text)) return;
  const message = format
    ? `${fileName} looks like ${format}, but a case file is JSON. Convert it to JSON; the keys stay the same.`
    : `${fileName} is neither a case file, which is JSON and starts with {, nor an Athena input. A table of results can be an overlay or a reference.`;
  throw new InputError({ message });
}

/** A summary.json or a study.json holds its case under `case`. */
function unwrapped(json: ReturnType<typeof parseJson>, fileName: string): ReadCase {
  const { value, lineOf } = json;
  if (!isRecord(value) || !isRecord(value.case) || 'system' in value) {
    return { document: value as CaseDocument, notes: [], lineOf };
  }
  const { kind } = isRecord(value.reference) ? value.reference : { kind: undefined };
  const measure = kind === 'fine' ? 'a fine-grid run' : kind === 'file' && 'a table';
  const note = `The errors in ${fileName} were measured against ${measure}. For the same errors, choose that reference again.`;
  return {
    document: value.case as unknown as CaseDocument,
    notes: measure ? [note] : [],
    lineOf: (field) => lineOf(`case.${field}`),
    origin: 'summary',
  };
}

function readJsonCase(text: string, fileName: string): ReadCase {
  checkIsJson(text, fileName);
  const file = unwrapped(parseJson(text), fileName);
  const { isDocument, problems } = readShape(file.document);
  if (!isDocument) throw new InputError(...withLines(problems, file.lineOf));
  // A file without schemes has the recommended one.
  return { ...file, document: { ...file.document, schemes: file.document.schemes ?? [{}] } };
}

function readDecoded({ text, notes }: Decoded, fileName: string): ReadCase {
  const file: ReadCase = isAthenaInput(text)
    ? { ...importAthena(text, fileName), origin: 'athena' }
    : readJsonCase(text, fileName);
  return { ...file, notes: [...notes, ...file.notes] };
}

/**
 * Reads a case file, an Athena++ input or the case that a PNG or a summary carries. Bad syntax,
 * unknown keys and wrong types are refused here. Wrong values are left to `parseCase`, so that the
 * app can open the case and `--set` can mend it.
 */
export function readCaseDocument(contents: Uint8Array, fileName: string): ReadCase {
  const bytes = isPng(contents) ? caseInPng(contents, fileName) : contents;
  const decoded = decodeWithNotes(bytes, fileName);
  const problems: Problem[] = [];
  let file = collect(problems, () => readDecoded(decoded, fileName));
  // The code page was a guess, and a wrong one can turn half of a letter into a backslash.
  if (!file && decoded.notes.length > 0) {
    for (const other of doubleByteReadings(bytes, fileName)) {
      file ??= collect([], () => readDecoded(other, fileName));
    }
  }
  if (file) return file;
  throw new InputError(...problems, ...decoded.notes.map((message) => ({ message })));
}

/** The text of a case file, which always states its format version. */
export function writeCaseDocument(document: CaseDocument): string {
  const { $schema, version = CASE_VERSION, ...rest } = document;
  return `${JSON.stringify({ $schema, version, ...rest }, undefined, 2)}\n`;
}
