import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCase } from '../../../src-solver/case/schema';
import { setField } from '../../../src-solver/case/set';
import { caseWarnings } from '../../../src-solver/case/warnings';
import { readCaseDocument } from '../../../src-solver/readers/case-file';
import { matchColumns, toProfile } from '../../../src-solver/readers/table/columns';
import { readTable } from '../../../src-solver/readers/table/table';
import { defineSystem } from '../../../src-solver/systems';
import { problemsOf, utf8 } from '../../support/problems';
import { presetDocument } from '../../support/solver';

const SCRAPS = [
  ...'{}[]<>"\',;:=#/*\\\n\t -.0e\0é',
  '1e308',
  '1e999',
  '1e-320',
  'null',
  '__proto__',
  'constructor',
];

/** The text with a few stretches replaced by scraps, or now and then any bytes at all. */
function damaged(text) {
  const place = fc.noBias(fc.nat(text.length));
  const edits = fc.array(fc.tuple(place, fc.nat(4), fc.constantFrom('', ...SCRAPS)), {
    minLength: 1,
    maxLength: 3,
  });
  const edit = (soFar, [at, length, scrap]) =>
    soFar.slice(0, at) + scrap + soFar.slice(at + length);
  return fc.oneof(
    { weight: 9, arbitrary: edits.map((all) => utf8(all.reduce(edit, text))) },
    fc.uint8Array(),
  );
}

/** Every input is either read or refused with a reason, and both happen. */
function survives(inputs, read) {
  const outcomes = new Set();
  fc.assert(
    fc.property(inputs, (input) => {
      const problems = problemsOf(() => read(input));
      for (const { message } of problems) expect(message).not.toMatch(/^$|Invalid input|\[object/);
      outcomes.add(problems.length > 0);
    }),
    { seed: 8, numRuns: 1000 },
  );
  expect(outcomes.size).toBe(2);
}

test.each(['formats/v1/case.json', 'custom-euler.json', 'athena/athinput.tube'])(
  'damage to %s',
  (path) => {
    survives(damaged(readFileSync(`test/fixtures/${path}`, 'utf8')), (bytes) => {
      const { document, lineOf } = readCaseDocument(bytes, path);
      caseWarnings(parseCase(document, lineOf));
    });
  },
);

const pathsOf = (value) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, child]) => [
        key,
        ...pathsOf(child).map((path) => `${key}.${path}`),
      ])
    : [];

test.each(['paper', 'advected-sine', 'p-system'])('any value in any field of %s', (name) => {
  const document = presetDocument(name);
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, NaN, 0, -1, 1e308, 5e-324, { toString: 1 }, ...SCRAPS),
  );
  survives(fc.tuple(fc.constantFrom(...pathsOf(document)), values), ([path, value]) =>
    caseWarnings(parseCase(setField(document, path, value))),
  );
});

test.each([',', ';', '\t', ' '])('damage to a table parted by %j', (delimiter) => {
  const { variables } = defineSystem({ type: 'euler', gamma: 2 });
  const text = '# t=1\nx|rho|"p"\n0.1|1|2.5\n0.2|1e-3|2\n0.3|4|-1\n'.replaceAll('|', delimiter);
  survives(damaged(text), (bytes) => {
    const table = readTable(bytes, 'table.csv');
    const { x, values } = toProfile(table, variables, matchColumns(table, variables).choice);
    expect([x, ...Object.values(values)].every((column) => column.every(Number.isFinite))).toBe(
      true,
    );
    expect(x.every((position, k) => k === 0 || position > x[k - 1])).toBe(true);
  });
});
