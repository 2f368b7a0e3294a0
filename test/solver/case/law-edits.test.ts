import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BLANK_LAW, withLaw } from '../../../src-solver/case/law-edits';
import { parseCase } from '../../../src-solver/case/schema';
import { readCaseDocument } from '../../../src-solver/readers/case-file';
import { presetDocument } from '../../support/solver';

const edited = (document, changes) => withLaw(document, { ...document.system, ...changes });
const ISOTHERMAL = presetDocument('isothermal');
const QUEUE = presetDocument('aw-rascle');

test.each(['buckley-leverett', 'aw-rascle', 'isothermal-mhd', 'own-fluxes'])(
  'the example %s is its preset',
  (name) => {
    const { document } = readCaseDocument(readFileSync(`examples/${name}.json`), `${name}.json`);
    expect(parseCase(document)).toEqual(parseCase(presetDocument(name)));
  },
);

test('a blank law lacks only its flux, which may name a parameter of the case', () => {
  const document = { ...edited(BLANK_LAW, { flux: ['k*u^3'] }), parameters: { k: 2 } };
  expect(parseCase(document).system.flux).toEqual(['(2)*u^3']);
});

test('the states follow a variable that is renamed or removed', () => {
  expect(edited(ISOTHERMAL, { variables: ['h', 'm'] }).initial.left).toEqual({ h: 3, m: 0 });
  expect(edited(ISOTHERMAL, { variables: ['m'] }).initial.left).toEqual({ m: 0 });
});

test('states and boundaries follow the primitive variables, and sources the conserved ones', () => {
  const driven = { ...QUEUE, source: { y: '-v' }, boundary: { left: { v: 'v/2' } } };
  const primitives = { rho: 'rho', u: 'z/rho - p' };
  expect(edited(driven, { variables: ['rho', 'z'], primitives })).toMatchObject({
    initial: { left: { rho: 0.4, u: 0.8 } },
    source: { z: '-u' },
    boundary: { left: { u: 'u/2' } },
  });
});

test('an example with other equations loses its name and its exact solution', () => {
  const other = { definitions: { p: 'rho' } };
  expect(edited(QUEUE, other).name).toBe(BLANK_LAW.name);
  expect(edited(QUEUE, other)).not.toHaveProperty('exact');
  expect(edited(QUEUE, { positive: [] }).name).toBe(QUEUE.name);
  expect(edited({ ...QUEUE, name: 'Mine' }, other)).toMatchObject({
    name: 'Mine',
    exact: QUEUE.exact,
  });
});
