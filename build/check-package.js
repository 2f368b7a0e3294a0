// npm run check:package [-- --git]: installs the package in an empty folder outside the checkout,
// from its tarball or from the last commit, and uses it there as a stranger would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { ROOT, runBin, runNpm } from './tools.js';

const ROE_ERROR = 0.086657;
const SIGNATURES = { png: '\x89PNG', svg: '<', pdf: '%PDF' };

const { values } = parseArgs({ options: { git: { type: 'boolean' } } });
const folder = mkdtempSync(join(tmpdir(), 'wavefan-package-'));
const captured = { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' };
const wavefan = (...args) => runNpm(['exec', '--no', '--', 'wavefan', ...args], captured).stdout;

function install() {
  if (!values.git) runNpm(['pack', '--silent', '--pack-destination', folder]);
  const source = values.git ? `git+${pathToFileURL(ROOT)}` : join(folder, readdirSync(folder)[0]);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  runNpm(['install', '--no-audit', '--no-fund', source], { cwd: folder });
  assert(!readdirSync(join(folder, 'node_modules')).includes('electron'), 'Electron is installed');
}

function checkRun() {
  const { runs } = JSON.parse(wavefan('run', 'paper', '--json'));
  const roe = runs.find(({ id }) => id === 'roe');
  assert.equal(roe.kernel, 'simd');
  assert.equal(Number(roe.errors.B2.l1.toFixed(6)), ROE_ERROR);
}

function checkFigure() {
  for (const [type, signature] of Object.entries(SIGNATURES)) {
    wavefan('figure', 'paper', '--out', `figure.${type}`);
    const contents = readFileSync(join(folder, `figure.${type}`), 'latin1');
    assert(contents.startsWith(signature), `figure.${type} is not what its name says`);
  }
}

function checkSweep(out = 'study') {
  wavefan('sweep', 'paper', '--vary', 'omega=0:1:5', '--jobs', '2', '--out', out);
  const [, ...rows] = readFileSync(join(folder, out, 'results.csv'), 'utf8')
    .trim()
    .split('\n');
  assert(rows.length >= 5 && rows.every((row) => row.includes('finished')), rows.join('\n'));
}

/** With no other types installed and none skipped, so the declarations must stand alone. */
function checkLibrary() {
  const example = join(folder, 'node_modules', 'wavefan', 'examples', 'library.ts');
  copyFileSync(example, join(folder, 'library.ts'));
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  const { status } = runBin('typescript', 'tsc', [...flags, 'library.ts'], { cwd: folder });
  assert.equal(status, 0, 'The library example does not type-check');
  const printed = execFileSync(process.execPath, ['library.js'], captured);
  assert(printed.includes(String(ROE_ERROR)), printed);
}

/** The kernel and the errors of a long run, from the command line and from the library. */
function longRuns() {
  const { runs } = JSON.parse(wavefan('run', 'paper', '--set', 'grid.cells=4000', '--json'));
  const program = `import { parseCase, preset, runCase, setField } from 'wavefan';
    const { runs } = runCase(parseCase(setField(preset('paper'), 'grid.cells', 4000)));
    console.log(JSON.stringify(runs[0].summary));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program], captured);
  return [runs[0], JSON.parse(printed)].map(({ kernel, errors }) => ({ kernel, errors }));
}

function checkNativeCode() {
  const hasAvx2 = () => / avx2 /.test(readFileSync('/proc/cpuinfo', 'latin1'));
  const kernel = process.platform === 'linux' && hasAvx2() ? 'native' : 'simd';
  const withKoffi = longRuns();
  const { errors } = withKoffi[0];
  assert.deepEqual(withKoffi, new Array(2).fill({ kernel, errors }));
  rmSync(join(folder, 'node_modules', 'koffi'), { recursive: true, force: true });
  assert.deepEqual(longRuns(), new Array(2).fill({ kernel: 'simd', errors }));
  checkSweep('study-without-koffi');
}

try {
  for (const check of [install, checkRun, checkFigure, checkSweep, checkLibrary, checkNativeCode]) {
    check();
    console.log(`passed: ${check.name}`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
