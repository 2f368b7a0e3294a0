import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvBytes } from '../../../src-solver/base/csv';
import { plotTable } from '../../../src-solver/plots/plot-table';
import { plotOf } from '../../support/figures';

const textOf = (table) => new TextDecoder().decode(csvBytes(table));
const rowsOf = (table) =>
  Papa.parse(textOf(table).slice(0, -1), { delimiter: ',', newline: '\n' }).data;

test('numbers read back to the same bits', () => {
  fc.assert(
    fc.property(fc.float64Array({ noNaN: true, minLength: 1 }), (values) => {
      const read = rowsOf([{ name: 'a', values }])
        .slice(1)
        .map(Number);
      expect(Buffer.from(Float64Array.from(read).buffer)).toEqual(Buffer.from(values.buffer));
    }),
    { seed: 1, examples: [[Float64Array.of(-0, 5e-324, 0.1 + 0.2)]] },
  );
});

test('any text stays in its cell, and none starts a formula', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@,;"\t\r\n a1(#ω') });
  fc.assert(
    fc.property(text, (name) => {
      const [[header, next], [cell]] = rowsOf([
        { name, values: [name] },
        { name: 'next', values: [1] },
      ]);
      expect(next).toBe('next');
      expect(cell).toBe(header);
      expect([name, `'${name}`]).toContain(cell);
      if (Number.isNaN(Number(cell))) expect(cell).not.toMatch(/^\s*[=+\-@]/);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('short columns and NaN give empty cells, across the chunks of a long file', () => {
  const values = Array.from({ length: 10_000 }, (_, i) => i);
  const rows = rowsOf([
    { name: 'i', values },
    { name: 'few', values: [NaN, 2] },
  ]);
  expect(rows.slice(1).map(([i]) => Number(i))).toEqual(values);
  expect(rows.slice(1, 4).map(([, few]) => few)).toEqual(['', '2', '']);
});

test('curves at the same positions share a column of them', () => {
  const plot = plotOf([
    { name: 'own', x: [5], y: [6], style: 0 },
    { name: 'a', x: [0, 1], y: [2, 3], style: 1 },
    { name: 'a', x: Float64Array.of(0, 1), y: [4, 5], style: 2 },
  ]);
  expect(textOf(plotTable(plot))).toBe('x,a_y,a_y_2,own_x,own_y\n0,2,4,5,6\n1,3,5,,\n');
});

test('a heat map is a row for each cell', () => {
  const heatMap = { x: [0, 1], y: [5, 6], values: [1, 2, NaN, 4], color: { label: 'z' } };
  expect(textOf(plotTable(plotOf([], { heatMap })))).toBe('x,y,z\n0,5,1\n1,5,2\n0,6,\n1,6,4\n');
});
