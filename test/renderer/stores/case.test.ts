import { createPinia, setActivePinia } from 'pinia';
import { beforeEach, expect, test } from 'vitest';
import { useCaseStore } from '../../../src-renderer/stores/case';
import { presetDocument } from '../../support/solver';

beforeEach(() => void setActivePinia(createPinia()));

test('the keys of one number undo together, and a new edit ends the redo', () => {
  const cases = useCaseStore();
  for (const cells of [4, 40, 400]) cases.set('grid.cells', cells);
  cases.set('time.end', 2);
  cases.undo();
  expect(cases.current).toMatchObject({ grid: { cells: 400 }, time: { end: 1 } });
  cases.undo();
  expect([cases.current.grid.cells, cases.dirty, cases.canUndo]).toEqual([300, false, false]);
  cases.redo();
  cases.set('grid.cells', 50);
  expect(cases.canRedo).toBe(false);
  cases.undo();
  expect(cases.current.grid.cells).toBe(400);
});

test('a case is dirty wherever it differs from what was saved', () => {
  const cases = useCaseStore();
  cases.set('grid.cells', 400);
  cases.markSaved(cases.document, { name: 'a.json' });
  expect(cases.dirty).toBe(false);
  cases.undo();
  expect([cases.dirty, cases.origin.file.name]).toEqual([true, 'a.json']);
});

test('a case from another view neither takes over the file nor loses the edits', () => {
  const cases = useCaseStore();
  cases.markSaved(cases.document, { name: 'a.json' });
  cases.set('grid.cells', 400);
  cases.open(presetDocument('sod'));
  expect([cases.dirty, cases.origin.file]).toEqual([true, undefined]);
  cases.undo();
  expect([cases.current.grid.cells, cases.origin.file.name]).toEqual([400, 'a.json']);
});

test('problems are found by field', () => {
  const cases = useCaseStore();
  cases.set('initial.left.p', -1);
  expect(cases.current).toBeUndefined();
  expect(cases.problemAt('initial.left.p')).toMatch(/positive/);
  expect(cases.problemAt('initial.right.p')).toBeUndefined();
});

test('a change to a figure is a step to undo and to save, but no new case to check or solve', () => {
  const cases = useCaseStore();
  const { document, current } = cases;
  cases.editFigures([{ width: 180 }]);
  expect(cases.document).toBe(document);
  expect(cases.current).toBe(current);
  expect([cases.whole.figure, cases.dirty]).toEqual([{ width: 180 }, true]);
  cases.set('grid.cells', 50);
  expect(cases.figures).toEqual([{ width: 180 }]);
  cases.undo();
  cases.undo();
  expect([cases.whole.figure, cases.dirty]).toEqual([undefined, false]);
});
