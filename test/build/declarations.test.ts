import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ensureBuilt } from '../../build/targets.js';
import { ROOT, runBin } from '../../build/tools.js';
import { scratchFolder } from '../support/scratch';

await ensureBuilt('types');
await ensureBuilt('cli');

test('every type that the library’s signatures use is exported, under its own name', () => {
  const declarations = readFileSync('out/types/index.d.ts', 'utf8');
  expect(declarations).toMatch(/^export interface SchemeDocument /m);
  expect(declarations.match(/^(interface|type|declare class) \w+/gm)).toBeNull();
  expect(declarations.match(/^export (interface|type) \w+\$\d/gm)).toBeNull();
});

/** What a program prints, once it has compiled strictly against the built package. */
function outputOf(program) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules', 'wavefan'), 'junction');
  writeFileSync(join(cwd, 'program.mts'), program);
  const args = ['--strict', '--skipLibCheck', '--module', 'nodenext', 'program.mts'];
  const compiled = runBin('typescript', 'tsc', args, { cwd, stdio: 'pipe', encoding: 'utf8' });
  expect(compiled).toMatchObject({ status: 0, stdout: '' });
  return execFileSync(process.execPath, ['program.mjs'], { cwd, encoding: 'utf8' });
}

test('a program for version 0.1 compiles strictly, and prints what it printed then', () => {
  expect(outputOf(readFileSync('test/fixtures/released-program.ts', 'utf8'))).toBe(
    '1 0.5 false -0.01979856 0.02392451 26.00000000 0.30313018 0.50000000 0.00000000\n',
  );
}, 120_000);

test('a program may write the forms of a case that version 0.1 lacked', () => {
  const program = `import { type AnyCaseDocument, preset, runCase } from 'wavefan';
    const inflow: AnyCaseDocument = {
      ...preset('burgers-shock'),
      initial: { table: { x: [0, 1], u: [1, 0] } },
      boundary: { left: { u: '1 + t' } },
      schemes: [{}],
    };
    console.log(runCase(inflow).runs[0].summary.status);`;
  expect(outputOf(program)).toBe('finished\n');
}, 120_000);

test('the bundle carries the licence of its font', () => {
  const notices = readFileSync('out/cli/THIRD-PARTY-LICENSES.md', 'utf8');
  expect(notices).toMatch(/## CMU Serif[^]*SIL OPEN FONT LICENSE/);
});
