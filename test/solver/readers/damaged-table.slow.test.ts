import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { importTable } from '../../../src-solver/readers/table/import-table';
import { readTable } from '../../../src-solver/readers/table/table';
import { problemsOf } from '../../support/problems';
import { caseWith, presetDocument } from '../../support/solver';

const SOD = caseWith(presetDocument('sod'));
const fixture = (name) => readFileSync(`test/fixtures/tables/${name}`);
const read = (bytes) => importTable(readTable(bytes, 'table'), SOD, { map: { x: 1, rho: 2 } });

describe('a damaged file', () => {
  const packed = gzipSync(fixture('right-values.csv'));
  test.each([
    ['gzip', packed],
    ...['rows.npy', 'records.npy', 'arrays.npz', 'fort.q0001', 'tecplot.dat', 'grace.xvg'].map(
      (name) => [name, fixture(name)],
    ),
  ])('(%s) is read or refused, whichever byte is changed or is the last', (_, bytes) => {
    const damaged = [...bytes.keys()].flatMap((at) => [
      bytes.subarray(0, at),
      Uint8Array.from(bytes).with(at, bytes[at] ^ 9),
    ]);
    const refused = damaged.filter((file) => problemsOf(() => read(file)).length > 0);
    expect(refused.length).toBeGreaterThan(bytes.length / 2);
  });

  test('fails its checksum', () => {
    const wrong = Uint8Array.from(packed).with(-6, packed.at(-6) ^ 1);
    expect(() => read(wrong)).toThrow('damaged');
  });

  test('is not unpacked past the limit on a file', () => {
    const member = gzipSync(new Uint8Array(10_000_000));
    expect(() => read(Buffer.concat(Array(11).fill(member)))).toThrow('limit of 100 MB');
  });
});
