import { decodeText } from '../../base/decode';
import { InputError } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { checkRowCount, type Table } from './builder';
import { readClawpack } from './formats/clawpack';
import { readDelimited } from './formats/delimited';
import { readGrace } from './formats/grace';
import { gunzipped } from './formats/gzip';
import { readNumpy } from './formats/numpy';
import { readTecplot } from './formats/tecplot';
import { countLines } from './lines';

export type { Column, Table } from './builder';

/** Each gives nothing for a text that is not in its form. */
const TEXT_FORMATS = [readClawpack, readTecplot, readGrace];
const HEADER_LINES = 100;
const HDF5 = [0x89, 0x48, 0x44, 0x46];

/** Reads a table in any of the known forms. A list of positions needs only one column. */
export function readTable(file: Uint8Array, fileName: string, fewestColumns = 2): Table {
  const bytes = gunzipped(file, fileName);
  if (HDF5.every((byte, index) => bytes[index] === byte)) {
    const message = `${fileName} is an HDF5 file, which is not read. Write the profile as text, or with numpy.savez.`;
    throw new InputError({ message });
  }
  const table = readNumpy(bytes, fileName) ?? readText(decodeText(bytes, fileName), fewestColumns);
  if (table && table.columns.length >= fewestColumns && table.lines.length > 0) return table;
  const message = `${fileName} is not a table: none of its first lines holds a position and a value.`;
  throw new InputError({ message });
}

function readText(text: string, fewestColumns: number): Table | undefined {
  checkRowCount(countLines(text, LIMITS.cells + HEADER_LINES) - HEADER_LINES);
  for (const read of TEXT_FORMATS) {
    const table = read(text);
    if (table) return table;
  }
  return readDelimited(text) ?? (fewestColumns < 2 ? readDelimited(text, 1) : undefined);
}
