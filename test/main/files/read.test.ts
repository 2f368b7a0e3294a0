import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diskFolder } from '../../../src-main/files/disk-folder';
import { readInputFile } from '../../../src-main/files/read';
import { InputError } from '../../../src-solver/base/errors';
import { scratchFolder } from '../../support/scratch';

test('a file is read whole, and one past the limit is refused by name', async () => {
  const path = join(scratchFolder(), 'table.csv');
  writeFileSync(path, 'x,u');
  expect(await readInputFile(path)).toEqual(new TextEncoder().encode('x,u'));
  truncateSync(path, 100_000_001);
  await expect(readInputFile(path)).rejects.toThrow('table.csv is larger than the limit of 100 MB');
});

test.runIf(process.platform !== 'win32')('input without an end stops at the limit', async () => {
  await expect(readInputFile('/dev/zero')).rejects.toThrow('limit of 100 MB');
});

test('a missing file and a folder are bad input', async () => {
  const folder = scratchFolder();
  await expect(readInputFile(join(folder, 'none'))).rejects.toThrow(InputError);
  await expect(readInputFile(folder)).rejects.toThrow('it is a folder');
});

test('a folder is empty until it is written to, and keeps appends in order', async () => {
  const folder = diskFolder(join(scratchFolder(), 'new', 'study'));
  expect([await folder.list(), await folder.read('runs')]).toEqual([[], undefined]);
  const lines = Array.from({ length: 50 }, (_, index) => `${index}\n`);
  await Promise.all([
    folder.write('runs', ''),
    ...lines.map((line) => folder.append('runs', line)),
  ]);
  expect(await folder.read('runs')).toBe(lines.join(''));
  await expect(folder.write('..', '')).rejects.toThrow('not a plain file name');
});
