import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src-solver/base/errors';
import { caseInPng, stampPng } from '../../../src-solver/base/png';
import { parseCase } from '../../../src-solver/case/schema';
import { readCaseDocument } from '../../../src-solver/readers/case-file';
import { decodePng, dpiOf, renderSvg } from '../../support/figures';

const image = renderSvg(
  '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"><rect width="2" height="3"/></svg>',
  4,
);
const TEXT = '{"name": "ω 漢"}';
const stamped = stampPng(image.png(), 600, TEXT);

test('stamping records the dpi and the case, and leaves the pixels', () => {
  expect(dpiOf(stamped)).toBe(600);
  expect(dpiOf(stampPng(stamped, 72))).toBe(72);
  expect(new TextDecoder().decode(caseInPng(stamped, 'f.png'))).toBe(TEXT);
  expect(decodePng(stamped).pixels).toEqual(image.pixels);
});

test('a figure of format 1 opens as its case', () => {
  const png = readFileSync(join(import.meta.dirname, '../../fixtures/formats/v1/figure.png'));
  expect(parseCase(readCaseDocument(png, 'figure.png').document)).toMatchObject({
    system: { type: 'mhd', gamma: 5 / 3, B1: 1.5 },
    grid: { cells: 300 },
  });
});

test('a PNG with no case, a cut one and one with a newer case are refused', () => {
  expect(() => readCaseDocument(image.png(), 'photo.png')).toThrow(/photo.png carries no case/);
  expect(() => readCaseDocument(stamped.subarray(0, 70), 'f.png')).toThrow(/damaged or incomplete/);
  expect(() => readCaseDocument(stampPng(image.png(), 72, '{"version": 2}'), 'f.png')).toThrow(
    /newer/,
  );
});

test('a damaged PNG gives its true case or an input error', () => {
  const damage = fc.array(fc.tuple(fc.nat(stamped.length - 1), fc.nat(255)), { maxLength: 6 });
  fc.assert(
    fc.property(damage, fc.nat(2 * stamped.length), (changes, length) => {
      const bytes = stamped.slice();
      for (const [index, byte] of changes) bytes[index] = byte;
      try {
        expect(new TextDecoder().decode(caseInPng(bytes.subarray(0, length), 'f.png'))).toBe(TEXT);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 5, numRuns: 3000 },
  );
});
