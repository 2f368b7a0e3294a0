import { decodeText } from '../../src-solver/base/decode';
import { hasExtensionOf } from '../../src-solver/base/file-kinds';
import { isPng } from '../../src-solver/base/png';
import type { CaseFile } from '../../src-solver/case/document';
import { isAthenaInput } from '../../src-solver/readers/athena-input';
import { readCaseDocument } from '../../src-solver/readers/case-file';
import { readTable, type Table } from '../../src-solver/readers/table/table';
import type { OpenedFile } from '../../src-solver/service/desktop/platform';

export type Contents = CaseFile | { table: Table };

/** A case file starts with a brace or a comment. */
const JSON_START = /^\s*(\{|\/\/|\/\*)/;

/** Tells a case from a table by what the file holds, since Athena++ gives its inputs any name. */
export function readContents({ name, bytes }: OpenedFile): Contents {
  const holdsCase = (text: string): boolean => JSON_START.test(text) || isAthenaInput(text);
  const isCase =
    hasExtensionOf('case', name) ||
    isPng(bytes) ||
    (!/\.(csv|tsv|tab|xvg|gz|np[yz])$/i.test(name) && holdsCase(decodeText(bytes, name)));
  return isCase ? readCaseDocument(bytes, name) : { table: readTable(bytes, name) };
}
