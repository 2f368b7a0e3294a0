import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ensureBuilt } from '../../build/targets.js';

test('every type that the library’s signatures use is exported, under its own name', async () => {
  await ensureBuilt('types');
  const declarations = readFileSync('out/types/index.d.ts', 'utf8');
  expect(declarations).toMatch(/^export interface SchemeDocument /m);
  expect(declarations.match(/^(interface|type|declare class) \w+/gm)).toBeNull();
  expect(declarations.match(/^export (interface|type) \w+\$\d/gm)).toBeNull();
}, 180_000);
