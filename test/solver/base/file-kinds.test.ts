import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { proposeFileName, withRecent } from '../../../src-solver/base/file-kinds';

test('a proposed name keeps what is harmless and gets its extension once', () => {
  expect(proposeFileName('case', 'Brio–Wu γ=2')).toBe('Brio–Wu γ=2.json');
  expect(proposeFileName('case', 'tube.WAVEFAN')).toBe('tube.WAVEFAN');
  expect(proposeFileName('png', 'tube.pdf')).toBe('tube.pdf.png');
  expect(proposeFileName('csv', '<b>&"=1+1')).toBe('_b_&_=1+1.csv');
  expect(proposeFileName('csv', 'NUL')).toBe('_NUL.csv');
  expect(proposeFileName('svg', '..')).toBe('untitled.svg');
});

test('no text steers where a file is written, or makes a name that is too long', () => {
  const pieces = fc.constantFrom(
    '..',
    '/',
    '\\',
    'C:',
    '\0',
    '\n',
    ' ',
    'a',
    '𝜔'.repeat(40),
    '.png',
  );
  const staysPut = fc.property(fc.array(pieces), (parts) => {
    const name = proposeFileName('png', parts.join(''));
    expect(posix.dirname(posix.join('/a', name))).toBe('/a');
    expect(win32.dirname(win32.resolve('D:\\a', name))).toBe('D:\\a');
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255);
  });
  fc.assert(staysPut, { seed: 1, numRuns: 500 });
});

test('recent files are the last ten, each once', () => {
  const recent = [...'abcdefghijkc'].reduce(withRecent, []);
  expect(recent.join('')).toBe('ckjihgfedb');
});
