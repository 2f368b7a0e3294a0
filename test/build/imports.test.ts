import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/tools.js';

const SOLVER = join(ROOT, 'src-solver');
const FILES = readdirSync(SOLVER, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(SOLVER, name));

/** The files of src-solver that a file imports, types included. */
function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\?.*/, '')))
    .flatMap((path) => [`${path}.ts`, join(path, 'index.ts')].find(existsSync) ?? []);
}

function findCircle(edges) {
  const cleared = new Set();
  function visit(node, path) {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const next of edges.get(node) ?? []) {
      const circle = visit(next, [...path, node]);
      if (circle) return circle;
    }
    cleared.add(node);
    return undefined;
  }
  return [...edges.keys()].map((node) => visit(node, [])).find(Boolean);
}

const fileEdges = new Map(FILES.map((file) => [file, importsOf(file)]));

test('no files of src-solver import each other round a circle', () => {
  expect([...fileEdges.values()].flat().length).toBeGreaterThan(FILES.length);
  expect(findCircle(fileEdges)).toBeUndefined();
});

test('no folders of src-solver import each other round a circle', () => {
  const folderOf = (file) => relative(SOLVER, file).split(sep)[0];
  const edges = new Map();
  for (const [file, imports] of fileEdges) {
    const folder = folderOf(file);
    const others = imports.map(folderOf).filter((other) => other !== folder);
    edges.set(folder, new Set([...(edges.get(folder) ?? []), ...others]));
  }
  expect(findCircle(edges)).toBeUndefined();
});
