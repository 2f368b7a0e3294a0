import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSession, writeSession } from '../../../src-renderer/shell/session-format';

const text = readFileSync(
  new URL('../../fixtures/formats/v1/session.json', import.meta.url),
  'utf8',
);

test('version 1 is read, and written back as it was', () => {
  const session = readSession(text);
  expect(session.overlays[0].profile.values.rho).toEqual(Float64Array.of(1, 0.4, 0.125));
  expect(JSON.parse(writeSession(session))).toEqual(JSON.parse(text));
});

test.each([
  '',
  'null',
  text.slice(0, 200),
  JSON.stringify({ ...JSON.parse(text), document: { grid: 3 } }),
  JSON.stringify({ ...JSON.parse(text), version: undefined }),
])('damaged text %# is refused', (damaged) => {
  expect(() => readSession(damaged)).toThrow(/damaged/);
});

test('a state with a figure is read, and written back as it was', () => {
  const stored = readFileSync(
    new URL('../../fixtures/formats/figures/session.json', import.meta.url),
    'utf8',
  );
  const session = readSession(stored);
  expect([session.document.figure.font, session.overlays[0].style]).toEqual(['serif', 79]);
  expect(JSON.parse(writeSession(session))).toEqual(JSON.parse(stored));
});
