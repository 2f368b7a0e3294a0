import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  figureDocument,
  figureFor,
  figuresIn,
  tablesIn,
} from '../../../src-solver/case/figure/stored';
import { parseCase } from '../../../src-solver/case/schema';
import { setField } from '../../../src-solver/case/set';
import { readCaseDocument, writeCaseDocument } from '../../../src-solver/readers/case-file';

const bytes = readFileSync(
  new URL('../../fixtures/formats/figures/figure-case.json', import.meta.url),
);
const { document } = readCaseDocument(bytes, 'figure-case.json');

test('a figure is no part of the case that is solved', () => {
  expect(parseCase(document)).toStrictEqual(parseCase(setField(document, 'figure', undefined)));
});

test('figures and tables are written back as they were read', () => {
  const { figure } = document;
  expect(figureDocument(figuresIn(figure), tablesIn(figure))).toEqual({ figure, warnings: [] });
  expect(figureDocument([]).figure).toBeUndefined();
});

test('a new kind of plot has the style, names and colours of the last, and none of its limits', () => {
  const fresh = figureFor(figuresIn(document.figure), 'difference');
  expect(fresh).toMatchObject({ width: 120, font: 'serif' });
  expect([fresh.curves, fresh.axes]).toEqual([
    { roe: { name: 'This work', color: '#005a9c' } },
    undefined,
  ]);
});

test('a table that would make the file too large to open is left out, with a warning', () => {
  const x = new Float64Array(600_000);
  const { figure, warnings } = figureDocument([], {
    overlays: [{ name: 'big.csv', profile: { x, values: { rho: x } } }],
  });
  expect([figure, warnings]).toEqual([undefined, [expect.stringMatching(/big\.csv is too large/)]]);
});

test.each([
  ['figure.width', 5, /line \d+, figure\.width: Must be from 20 to 2000/],
  ['figure.font', 'times', /figure\.font: Unknown value "times"/],
  ['figure.fontsize', 9, /Unknown key.*fontSize/],
  ['figure.curves.roe.color', 'url(#a)', /figure\.curves\.roe\.color: Write a colour like/],
  ['figure.plot.mode', 'pie', /figure\.plot\.mode: Unknown kind of plot/],
  ['figure.overlays.0.x', [0, 1], /values\.rho: Has 3 values for 2 of x/],
  ['figure.overlays.0.x', [0, 2, 1], /let them rise/],
  ['figure', [], /figure: Must be an object/],
])('%s = %j is refused when the file is read', (field, value, message) => {
  const text = writeCaseDocument(setField(document, field, value));
  expect(() => readCaseDocument(Buffer.from(text), 'a.json')).toThrow(message);
});
