import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseCase } from '../../../src-solver/case/schema';
import { applySetting } from '../../../src-solver/case/set';
import { readCaseDocument, writeCaseDocument } from '../../../src-solver/readers/case-file';
import { problemsOf, utf8 } from '../../support/problems';
import { presetDocument } from '../../support/solver';

const stored = readFileSync('test/fixtures/formats/v1/case.json', 'utf8');

function open(bytes) {
  const { document, lineOf } = readCaseDocument(bytes, 'case.json');
  return parseCase(document, lineOf);
}

test('version 1 opens', () => {
  expect(open(utf8(stored))).toMatchObject({
    system: { gamma: 5 / 3 },
    initial: { formulas: { p: '1', u: '0' } },
    time: { cfl: 0.8, stepper: 'ssprk3' },
    schemes: [
      { id: 'roe' },
      { id: 'fine', omega: 'limiter', mean: 'log', safeguard: false, cells: 80 },
    ],
  });
  expect(open(readFileSync('test/fixtures/formats/v1/custom-case.json')).system).toMatchObject({
    variables: ['rho', 'm', 'E'],
    reflected: ['m'],
  });
});

test('writing keeps formulas and states the version', () => {
  const text = writeCaseDocument({ ...presetDocument('paper'), version: undefined });
  expect(readCaseDocument(utf8(text), 'paper.json').document).toEqual(presetDocument('paper'));
});

test.each([
  ['YAML', '---\nname: Tube\nsystem:\n  type: euler\n'],
  ['TOML', '[system]\ntype = "euler"\n'],
  ['TOML', 'name = "Tube"\nsystem.type = "euler"\n'],
])('%s is told that a case is JSON', (format, text) => {
  expect(() => open(utf8(text))).toThrow(`looks like ${format}, but a case file is JSON`);
});

test.each(['summary.json', 'study/study.json'])('%s gives its case', (name) => {
  const text = readFileSync(`test/fixtures/formats/v1/${name}`, 'utf8');
  const { document, origin, lineOf } = readCaseDocument(utf8(text), name);
  expect([document, origin]).toEqual([JSON.parse(text).case, 'summary']);
  expect(text.split('\n')[lineOf('grid.cells') - 1]).toContain('"cells"');
});

test('a file without schemes has the recommended one', () => {
  const text = JSON.stringify({ ...presetDocument('sod'), schemes: undefined });
  expect(readCaseDocument(utf8(text), 'case.json').document.schemes).toEqual([{}]);
});

describe('encodings', () => {
  const text = stored.replace('Every key', 'Alfvén – 5 €');
  const utf16 = (source) => Buffer.from(source, 'utf16le');
  test.each([
    ['a byte-order mark', utf8(`\ufeff${text}`)],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
    ['Windows-1252', Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
    ['CRLF', utf8(text.replaceAll('\n', '\r\n'))],
    ['CR', utf8(text.replaceAll('\n', '\r'))],
  ])('%s', (_, bytes) => expect(open(bytes)).toEqual(open(utf8(text))));

  // In each, the second byte of a letter is that of a backslash.
  test.each([
    ['Shift-JIS', '835c8362836882cc955c', 'ソッドの表'],
    ['Shift-JIS', '955c', '表'],
    ['GBK', 'bca4b2a8d55c', '激波誠'],
  ])('a name in %s: %s', (encoding, hex, name) => {
    const [before, after] = stored.split('Every key').map((part) => Buffer.from(part));
    const bytes = Buffer.concat([before, Buffer.from(hex, 'hex'), after]);
    const { document, notes } = readCaseDocument(bytes, 'case.json');
    expect(notes).toEqual([expect.stringContaining('is not in UTF-8')]);
    expect(parseCase({ ...document, name })).toEqual({ ...open(utf8(stored)), name });
    if (encoding === 'Shift-JIS') expect(document.name).toBe(name);
  });

  test('a guessed code page is noted', () => {
    const { notes } = readCaseDocument(
      Buffer.from(text, 'latin1').filter((byte) => byte !== 0x13),
      'old.json',
    );
    expect(notes).toEqual([expect.stringContaining('read as Windows-1252')]);
  });
});

test.each([
  ['"cfl": 0.8', '"clf": 0.8', { line: 11, field: 'time.clf' }],
  ['"cfl": 0.5', '"cfl": -1', { line: 16, field: 'schemes.1.cfl' }],
  ['"end": 0.1, ', '', { line: 11, field: 'time.end' }],
  ['"p": 1', '"p": "x"', { line: 8, field: 'initial.formulas.p' }],
  ['"cfl": 0.8', '"end": 0.8', { line: 11, message: 'This key is given twice.' }],
  ['"5/3"', '5/3', { line: 6, message: expect.stringContaining('double quotes') }],
  ['key",', 'key"', { line: 6, message: expect.stringContaining('comma is missing') }],
  ['"name"', '"__proto__"', { line: 5, field: '__proto__' }],
  ['"version": 1', '"version": 2', { line: 4, message: expect.stringContaining('newer') }],
])('%s as %s is reported on its line', (old, typed, problem) => {
  expect(problemsOf(() => open(utf8(stored.replace(old, typed))))).toMatchObject([problem]);
});

test.each([
  ['is empty', utf8(' \n')],
  ['not a text file', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2)],
  ['neither a case file', utf8('# x rho\n0 1\n1 2\n')],
  ['not in UTF-8', Uint8Array.of(...utf8('{"name": "'), 0x95, 0x5c, ...utf8('x"}'))],
  ['limit of 4,000,000 cells', utf8(`{"grid": {"faces": [${'0,'.repeat(4_000_001)}0`)],
  ['must be an object', utf8('[1]')],
  ['too much for a case', utf8('['.repeat(100_000))],
  ['limit of 10,000 characters', utf8(`{"name": "${'\\n,'.repeat(500_000)}"}`)],
  ['limit of 100 MB', new Uint8Array(100_000_001)],
])('a file is refused with "%s"', (message, bytes) => expect(() => open(bytes)).toThrow(message));

test('a wrong value can be opened and mended', () => {
  const { document } = readCaseDocument(utf8(stored.replace('40', '0')), 'case.json');
  expect(parseCase(applySetting(document, 'grid.cells=600')).grid.cells).toBe(600);
});

describe('settings', () => {
  const set = (...settings) => settings.reduce(applySetting, presetDocument('paper'));

  test('take numbers, formulas, switches, lists and null, and leave the original', () => {
    const before = structuredClone(presetDocument('paper'));
    const checked = parseCase(
      set(
        'system.gamma = 7/5',
        'name=a=b',
        'schemes.0.safeguard=false',
        'schemes.1=null',
        'grid={"faces":[0,1,3]}',
      ),
    );
    expect(checked).toMatchObject({
      name: 'a=b',
      system: { gamma: 1.4 },
      grid: { faces: [0, 1, 3] },
    });
    expect(checked.schemes).toMatchObject([{ safeguard: false }, { omega: 0.25 }]);
    expect(presetDocument('paper')).toEqual(before);
  });

  test('a flux without ω drops it', () => {
    expect(set('schemes.1.flux=hll').schemes[1]).not.toHaveProperty('omega');
  });

  test.each([
    ['grid.cells', 'lacks a value'],
    ['grid..cells=1', 'not a field'],
    ['schemes.7.cfl=1', 'numbered 0 to 2'],
    ['time.end.x=1', 'single value'],
    ['__proto__.polluted=1', 'Unknown key'],
  ])('%s is refused', (setting, message) => {
    expect(() => parseCase(set(setting))).toThrow(message);
    expect({}).not.toHaveProperty('polluted');
  });
});
