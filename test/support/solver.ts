import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { parseJson } from '../../src-solver/case/json';
import { findPreset } from '../../src-solver/case/presets';
import { parseCase } from '../../src-solver/case/schema';
import { setField } from '../../src-solver/case/set';
import { runCase } from '../../src-solver/run/run-case';

const FIXTURES = join(import.meta.dirname, '..', '..', 'test', 'fixtures');

export const NO_REFERENCE = { kind: 'none', note: '', ranks: false };

export const fixtureCase = (path) =>
  parseJson(readFileSync(join(FIXTURES, `${path}.json`), 'utf8')).value;

export const presetDocument = (name) => findPreset(name).document;

/** The rows of a file in fixtures/reference, as objects. */
export function referenceRows(path) {
  const text = readFileSync(join(FIXTURES, 'reference', `${path}.csv`), 'utf8');
  return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

/** `hllx-omega_0.25_euler` and the like. */
export function schemeNamed(name) {
  const [flux, ...rest] = name.split('_');
  const stepper = rest.pop();
  const [omega] = rest.map((text) => (text === 'limiter' ? text : Number(text)));
  return { flux, stepper, ...(omega === undefined ? {} : { omega }) };
}

/** The checked case of a document with some fields changed: `{ 'grid.cells': 60 }`. */
export function caseWith(document, changes = {}) {
  return parseCase(
    Object.entries(changes).reduce(
      (soFar, [path, value]) => setField(soFar, path, value),
      document,
    ),
  );
}

/** The result of one scheme on a document. */
export const solve = (document, scheme, options = {}) =>
  runCase(parseCase({ ...document, schemes: [scheme] }), options).runs[0];

export function largestDifference(a, b) {
  if (a.length !== b.length) throw new Error(`Lengths differ: ${a.length} and ${b.length}.`);
  return Array.from(a).reduce((most, value, k) => Math.max(most, Math.abs(value - b[k])), 0);
}

/** The largest difference between two profiles, over the variables of the first. */
export const profileDistance = (a, b) =>
  Math.max(...Object.keys(a.values).map((key) => largestDifference(a.values[key], b.values[key])));

/** A shock tube on [0, 1]. */
export const tube = (system, left, right, end, more = {}) => ({
  version: 1,
  name: 'tube',
  system,
  grid: { xmin: 0, xmax: 1, cells: 200 },
  initial: { x0: 0.5, left, right },
  boundary: { left: 'outflow', right: 'outflow' },
  time: { end },
  ...more,
});

export const hllx = (omega) => ({ flux: 'hllx-omega', omega });

/** The schemes that must get through any tube. */
export const ROBUST_SCHEMES = [
  { flux: 'llf' },
  { flux: 'hll' },
  { flux: 'roe' },
  ...[0.4, 0.925, 'limiter'].map(hllx),
];

/** Where the density falls most steeply. */
export function shockAt({ x, values: { rho } }) {
  const falls = rho.map((value, cell) => value - rho[cell + 1]).slice(0, -1);
  const cell = falls.indexOf(Math.max(...falls));
  return (x[cell] + x[cell + 1]) / 2;
}
