import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { caseJsonSchema } from '../../../build/case-schema';
import { PRESETS } from '../../../src-solver/case/presets';
import { parseCase } from '../../../src-solver/case/schema';
import { setField } from '../../../src-solver/case/set';
import { switchInitial, switchSystem } from '../../../src-solver/case/switch';
import { withLaw } from '../../../src-solver/case/law-edits';
import { caseWarnings } from '../../../src-solver/case/warnings';
import { readCaseDocument } from '../../../src-solver/readers/case-file';
import { runCase } from '../../../src-solver/run/run-case';
import { SYSTEMS } from '../../../src-solver/systems';
import { caseWith, fixtureCase, NO_REFERENCE, presetDocument } from '../../support/solver';

const examples = readdirSync('examples')
  .filter((name) => name.endsWith('.json'))
  .map((name) => ({ name, ...readCaseDocument(readFileSync(`examples/${name}`), name) }));

test.each([...PRESETS, ...examples])('$name is sound and has no warning', ({ document }) => {
  const checked = parseCase(document);
  expect(parseCase(checked)).toEqual(checked);
  expect(caseWarnings(checked)).toEqual([]);
});

test.each(examples)('$name runs to its end', ({ document }) => {
  const { runs } = runCase(parseCase(document), { reference: NO_REFERENCE });
  expect(runs.map(({ summary }) => summary.message ?? summary.status)).toEqual(
    runs.map(() => 'finished'),
  );
});

const toDigits = (value) =>
  JSON.stringify(value, (_, entry) => (typeof entry === 'number' ? entry.toPrecision(14) : entry));
const problemOf = (document) => toDigits({ ...parseCase(document), name: '', schemes: [] });

test.each([
  'paper',
  ...readdirSync('test/fixtures/cases/hard').map((file) => `hard/${file.slice(0, -5)}`),
])('the reference case %s is a preset', (path) => {
  expect(problemOf(presetDocument(path.replace('hard/', '')))).toBe(
    problemOf(fixtureCase(`cases/${path}`)),
  );
});

test.each(['isothermal', 'p-system', 'traffic'])('the example %s is its preset', (name) => {
  const { document } = examples.find((example) => example.name === `${name}.json`);
  expect(parseCase(document)).toEqual(parseCase(presetDocument(name)));
});

test.each([
  ['alfven-wave', 'B2'],
  ['advected-square', 'u'],
  ['advected-sine', 'u'],
  ['traffic', 'rho'],
])('%s converges to its exact formulas part way through', (name, key) => {
  const [coarse, fine] = [100, 400].map((cells) => {
    const checked = caseWith(presetDocument(name), { 'grid.cells': cells, 'time.end': 0.3 });
    return runCase(checked).runs.at(-1).summary.errors[key].l1;
  });
  expect(fine).toBeLessThan(coarse / 2);
});

describe('the JSON Schema', () => {
  const shipped = JSON.parse(readFileSync('case.schema.json', 'utf8'));
  const isValid = new Ajv({ strict: false }).compile(shipped);

  test('is current (`npm run schema` writes it)', () => expect(shipped).toEqual(caseJsonSchema()));

  test('takes every preset and example', () => {
    expect([...PRESETS, ...examples].filter(({ document }) => !isValid(document))).toEqual([]);
  });

  test.each([
    ['time.clf', 1],
    ['system.B1', 1],
    ['initial.left.B2', 1],
    ['initial.left.p', undefined],
    ['schemes.0.flux', 'hlle'],
  ])('marks %s = %s', (path, value) => {
    expect(isValid(setField(presetDocument('sod'), path, value))).toBe(false);
  });
});

describe('switching', () => {
  test.each(SYSTEMS)(
    'to $type is sound and keeps the cells and the schemes that fit',
    ({ type }) => {
      const schemes = [
        { flux: 'roe' },
        { flux: 'hll-omega', omega: 'pressure' },
        { id: 'mine', flux: 'llf' },
      ];
      const checked = parseCase(
        switchSystem({ ...presetDocument('paper'), name: 'Mine', schemes }, type),
      );
      expect(checked).toMatchObject({ name: 'Mine', system: { type }, grid: { cells: 300 } });
      expect(checked.schemes.at(-1).id).toBe('mine');
    },
  );

  test.each(PRESETS)('$name to the other form of data is sound', ({ document }) => {
    const isRiemann = 'x0' in document.initial;
    const switched = switchInitial(document, isRiemann ? 'formulas' : 'riemann');
    expect('x0' in parseCase(switched).initial).toBe(!isRiemann);
    if (isRiemann) expect(switchInitial(switched, 'riemann').initial).toEqual(document.initial);
  });

  test('the states follow a custom law’s variables', () => {
    const document = presetDocument('isothermal');
    const leftWith = (...variables) =>
      withLaw(document, { ...document.system, variables }).initial.left;
    expect(leftWith('h', 'm')).toEqual({ h: 3, m: 0 });
    expect(leftWith('m')).toEqual({ m: 0 });
  });
});
