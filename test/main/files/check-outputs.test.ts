import { linkSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { checkOutputs } from '../../../src-main/files/check-outputs';
import { makeFolder } from '../../../src-main/files/write';
import { scratchFolder } from '../../support/scratch';

/** Whatever is made under a folder called read-only is refused as such a disk refuses it. */
const { readOnly } = vi.hoisted(() => ({
  readOnly:
    (make) =>
    (path, ...rest) => {
      if (/read-only[\\/]/.test(path)) throw Object.assign(new Error(path), { code: 'EROFS' });
      return make(path, ...rest);
    },
}));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, mkdirSync: readOnly(fs.mkdirSync) };
});
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  return { ...fs, writeFile: readOnly(fs.writeFile) };
});

test('outputs that can be written pass, and the check leaves nothing behind', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'old.csv'), 'x');
  const outputs = ['old.csv', 'new.csv', 'a/b/new.csv'].map((name) => join(folder, name));
  await checkOutputs([...outputs, undefined], ['sod', undefined, folder]);
  expect(readdirSync(folder)).toEqual(['old.csv']);
});

test('an input is refused as an output, under any of its names', async () => {
  const folder = scratchFolder();
  const input = join(folder, 'mine.csv');
  writeFileSync(input, 'x');
  linkSync(input, join(folder, 'link.csv'));
  for (const name of ['mine.csv', './mine.csv', 'link.csv']) {
    const refusal = `overwrite the input ${input}`;
    await expect(checkOutputs([`${folder}/${name}`], ['sod', input])).rejects.toThrow(refusal);
  }
});

test('a folder, or a file in the place of a folder, is named', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'file'), '');
  await expect(checkOutputs([folder])).rejects.toThrow('it is a folder');
  await expect(checkOutputs([join(folder, 'file', 'a.png')])).rejects.toThrow('Cannot write');
});

test('a read-only disk is called so, however deep the new folder is', async () => {
  const disk = join(scratchFolder(), 'read-only');
  mkdirSync(disk);
  await expect(checkOutputs([join(disk, 'a/b/c.png')])).rejects.toThrow('the disk is read-only');
  await expect(makeFolder(join(disk, 'a/b'))).rejects.toThrow('the disk is read-only');
});
