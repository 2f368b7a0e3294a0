import { expect, test } from 'vitest';
import { withRemedies } from '../../../src-renderer/views/solve/remedies';
import { RECOMMENDED } from '../../../src-solver/schemes/method';
import { presetDocument } from '../../support/solver';

function curing(schemes, ...indices) {
  const remedies = indices.map((index) => ({ index, keys: RECOMMENDED }));
  return withRemedies({ ...presetDocument('sod'), schemes }, remedies).schemes;
}

test('a remedy keeps the scheme’s other settings, and leaves no scheme twice', () => {
  expect(curing([{ flux: 'lw', cells: 50 }, {}], 0)).toEqual([{ cells: 50 }, {}]);
  expect(curing([{ flux: 'lw' }, { flux: 'llf' }, {}], 0)).toEqual([{ flux: 'llf' }, {}]);
  expect(curing([{ flux: 'lw' }, { flux: 'roe' }], 0, 1)).toEqual([{}]);
});

test('the recommended scheme drops the time settings that were to calm another', () => {
  expect(curing([{ flux: 'lw', stepper: 'ssprk3', cfl: 0.5 }, {}], 0)).toEqual([{}]);
});

test('any other remedy changes only its own keys', () => {
  const document = { ...presetDocument('sod'), schemes: [{ flux: 'hll', cfl: 0.5 }] };
  expect(withRemedies(document, [{ index: 0, keys: { form: 'corrected' } }]).schemes).toEqual([
    { flux: 'hll', cfl: 0.5, form: 'corrected' },
  ]);
});
