import { expect, test } from 'vitest';
import { withRemedies } from '../../../src-renderer/views/solve/remedies';
import { RECOMMENDED } from '../../../src-solver/schemes/method';
import { presetDocument } from '../../support/solver';

function curing(schemes, ...indices) {
  const remedies = indices.map((index) => ({ index, keys: RECOMMENDED }));
  return withRemedies({ ...presetDocument('sod'), schemes }, remedies).schemes;
}

test('a remedy keeps the scheme’s other settings, and leaves no scheme twice', () => {
  expect(curing([{ flux: 'lw', cells: 50 }, {}], 0)).toEqual([{ ...RECOMMENDED, cells: 50 }, {}]);
  expect(curing([{ flux: 'lw' }, { flux: 'llf' }, {}], 0)).toEqual([{ flux: 'llf' }, {}]);
  expect(curing([{ flux: 'lw' }, { flux: 'roe' }], 0, 1)).toEqual([RECOMMENDED]);
});
