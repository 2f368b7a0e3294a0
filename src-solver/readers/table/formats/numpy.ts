import { unzipSync } from 'fflate/browser';
import { InputError } from '../../../base/errors';
import { checkFileSize } from '../../../base/file-kinds';
import { quote } from '../../../base/wording';
import { checkRowCount, unnamed, type Column, type Table } from '../builder';
import { unpacking } from './gzip';

/* NumPy's .npy, a header in Python's syntax and then the raw array, and .npz, a zip of those. */

type Getter = (view: DataView, offset: number, isLittleEndian: boolean) => number;

const GETTERS = new Map<string, Getter>([
  ['f8', (view, at, little) => view.getFloat64(at, little)],
  ['f4', (view, at, little) => view.getFloat32(at, little)],
  ['i8', (view, at, little) => Number(view.getBigInt64(at, little))],
  ['i4', (view, at, little) => view.getInt32(at, little)],
]);
/** A longer side of an array runs along the rows. */
const MOST_COLUMNS = 64;

const latin1 = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);
const isNpy = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x93 && latin1(bytes.subarray(1, 6)) === 'NUMPY';
const isZip = (bytes: Uint8Array): boolean => latin1(bytes.subarray(0, 4)) === 'PK\x03\x04';

function refuse(fileName: string, cause: string): never {
  throw new InputError({ message: `${fileName} ${cause}.` });
}

function isMonotonic(values: Float64Array): boolean {
  const sign = Math.sign(values[1] - values[0]);
  return values.every((value, i) => i === 0 || sign * (value - values[i - 1]) > 0);
}

/** Saved as (x, ρ, u, p), an array has a row for each variable. */
function matrixColumns(values: Float64Array, shape: number[], isFortran: boolean): Float64Array[] {
  const strides = isFortran ? [1, shape[0]] : [shape[1], 1];
  const line = (along: number, index: number): Float64Array =>
    new Float64Array(shape[along]).map(
      (_, i) => values[i * strides[along] + index * strides[1 - along]],
    );
  const longer = shape[1] > shape[0] ? 1 : 0;
  const isClear = shape[longer] > MOST_COLUMNS || isMonotonic(line(longer, 0));
  const along = isClear || !isMonotonic(line(1 - longer, 0)) ? longer : 1 - longer;
  return Array.from({ length: shape[1 - along] }, (_, index) => line(along, index));
}

function readArray(bytes: Uint8Array, fileName: string): Omit<Column, 'fault'>[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 12) refuse(fileName, 'is cut short');
  const [from, length] =
    bytes[6] < 2 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const header = new TextDecoder(bytes[6] < 3 ? 'latin1' : 'utf-8').decode(
    bytes.subarray(from, from + Math.min(length, 2 ** 16)),
  );
  const [, type, record = ''] = /'descr': *(?:'([^']*)'|\[(.*)\])/.exec(header) ?? [];
  const extents = /'shape': *\(([\d, L]*)\)/.exec(header)?.[1];
  const members = [...record.matchAll(/\('([^']*)', *'([^']*)'(,?)/g)];
  const fields = type ? [['', '', type, '']] : members;
  if (extents === undefined || fields.length === 0) refuse(fileName, 'has a damaged header');

  let stride = 0;
  const readers = fields.map(([, name, code, nested]) => {
    const get = nested ? undefined : GETTERS.get(code.slice(1));
    if (!get) refuse(fileName, `holds the type ${quote(code)}. Save it as float64`);
    const offset = from + length + stride;
    stride += Number(code.slice(2));
    return { name, at: (i: number) => get(view, offset + i * stride, code[0] !== '>') };
  });
  const shape = (extents.match(/\d+/g) ?? []).map(Number).filter((extent) => extent !== 1);
  const count = shape.reduce((product, extent) => product * extent, 1);
  if (!(count > 0)) refuse(fileName, 'is empty');
  if (from + length + count * stride > bytes.length) refuse(fileName, 'is cut short');
  if (shape.length > (type ? 2 : 1) || (shape.length > 1 && Math.min(...shape) > MOST_COLUMNS))
    refuse(fileName, `has the shape (${extents}), which is no table. Save one profile`);
  return readers.flatMap(({ name, at }) => {
    const values = new Float64Array(count).map((_, i) => at(i));
    if (shape.length < 2) return [{ name, values }];
    const isFortran = /'fortran_order': *True/.test(header);
    return matrixColumns(values, shape, isFortran).map((column) => ({ name, values: column }));
  });
}

function readArchive(bytes: Uint8Array, fileName: string): Omit<Column, 'fault'>[] {
  let size = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    checkFileSize(`${fileName}, unpacked,`, (size += originalSize));
    return name.endsWith('.npy');
  };
  const members = Object.entries(unpacking(fileName, () => unzipSync(bytes, { filter })));
  if (members.length === 0)
    refuse(fileName, 'is a zip archive or a workbook. Save the table as CSV');
  return members.flatMap(([path, member]) => {
    const stem = path.replace(/\.npy$/, '');
    return readArray(member, `${fileName}: ${path}`).map(({ name, values }, k, all) => ({
      name: name || (all.length > 1 ? `${stem} ${k + 1}` : stem),
      values,
    }));
  });
}

/** Undefined for a file of another kind. */
export function readNumpy(bytes: Uint8Array, fileName: string): Table | undefined {
  if (!isNpy(bytes) && !isZip(bytes)) return undefined;
  const arrays = (isNpy(bytes) ? readArray : readArchive)(bytes, fileName);
  const lists = arrays.filter(({ values }) => values.length > 1);
  const rows = lists[0]?.values.length ?? 0;
  checkRowCount(rows);
  const other = lists.find(({ values }) => values.length !== rows);
  if (other)
    refuse(
      fileName,
      `has arrays of different lengths: ${quote(lists[0].name)}, ${quote(other.name)}`,
    );
  const columns = lists.map(({ name: given, values }, index): Column => {
    const name = given || unnamed(index);
    const row = values.findIndex((value) => !Number.isFinite(value));
    const message = `The column ${quote(name)} holds ${values[row]} in row ${row + 1}.`;
    return { name, values, ...(row >= 0 && { fault: { message } }) };
  });
  const time = arrays.find(({ name, values }) => values.length === 1 && /^t(ime)?$/.test(name));
  return { columns, lines: new Uint32Array(rows).map((_, row) => row + 1), time: time?.values[0] };
}
