import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../../src-solver/case/presets';
import { runCase } from '../../../src-solver/run/run-case';
import { CLI, runCli, startCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { caseWith, presetDocument } from '../../support/solver';

const FIXTURES = join(import.meta.dirname, '../../fixtures');
const rowsOf = (path) =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));

/** The keys and types of a value, which scripts depend on. */
const shapeOf = (value) =>
  typeof value === 'object'
    ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, shapeOf(inner)]))
    : typeof value;

test("writes the paper's case in the files of format 1, to the bit", async () => {
  const out = join(scratchFolder(), 'new', 'folder');
  const { code, stdout, stderr } = await runCli([
    'run',
    join(FIXTURES, 'cases/paper.json'),
    '--json',
    '--out',
    out,
  ]);
  expect([code, stderr.replace(/^.*(The solution rings|To do so).*\n/gm, '')]).toEqual([0, '']);
  const summary = JSON.parse(stdout);
  expect(summary).toMatchObject({
    version: 1,
    reference: { kind: 'exact' },
    case: { system: { gamma: 5 / 3 } },
  });
  expect(summary.runs.map(({ kernel, errors }) => [kernel, errors.B2.l1.toFixed(6)])).toEqual([
    ['simd', '0.086657'],
    ['simd', '0.053573'],
  ]);
  const released = JSON.parse(readFileSync(join(FIXTURES, 'formats/v1/summary.json'), 'utf8'));
  expect(shapeOf(summary)).toMatchObject(shapeOf(released));

  expect(readdirSync(out).sort().join(' ')).toBe(
    'exact.csv hllx-0.925.csv hllx-0.925.history.csv roe.csv roe.history.csv summary.json',
  );
  expect(readFileSync(join(out, 'summary.json'), 'utf8')).toBe(stdout);
  const [header, ...rows] = rowsOf(join(out, 'roe.csv'));
  expect(header.join()).toBe('x,rho,u,v,w,p,B2,B3');
  expect(rows.map((row) => Number(row[6]))).toEqual([
    ...runCase(caseWith(summary.case)).runs[0].profile.values.B2,
  ]);
  const exact = rowsOf(join(out, 'exact.csv')).slice(1);
  expect(
    rows.reduce((sum, row, i) => sum + (Math.abs(row[6] - exact[i][6]) * 8) / 300, 0),
  ).toBeCloseTo(0.086657, 6);
  const history = rowsOf(join(out, 'roe.history.csv'));
  expect(history[0].slice(0, 2)).toEqual(['time', 'entropy']);
  expect(history.at(-1)[1] - history[1][1]).toBeCloseTo(-0.05208, 5);
});

test('prints a table that ranks schemes only where the reference can', async () => {
  const [paper, coplanar] = await Promise.all([
    runCli(['run', 'paper']),
    runCli(['run', 'brio-wu', '--set', 'grid.cells=50']),
  ]);
  expect(paper.stdout).toMatch(/^hllx-0.925 .* 0\.053573\* /m);
  expect(paper.stdout).toMatch(/^run .* repaired +steps/m);
  expect(coplanar.stdout).toContain('L1 error');
  expect(coplanar.stdout).not.toContain('*');
});

test('takes settings, a kernel, threads and a table as the reference', async () => {
  const cwd = scratchFolder();
  const small = ['run', 'sod', '--set', 'grid.cells=40', '--out', 'sod'];
  await runCli(small, { cwd });
  copyFileSync(join(cwd, 'sod/roe.csv'), join(cwd, 'roe.csv'));
  const again = [
    ...small,
    '--json',
    '--kernel',
    'reference',
    '--threads',
    '1',
    '--reference',
    'roe.csv',
  ];
  const { stdout, stderr } = await runCli(again, { cwd });
  const { reference, runs } = JSON.parse(stdout);
  expect([reference.kind, runs[0].kernel, runs[0].cells]).toEqual(['file', 'reference', 40]);
  expect(runs[0].errors.rho.linf).toBeLessThan(1e-12);
  expect(runs[1].errors.rho.linf).toBeGreaterThan(1e-3);
  expect(stderr).toMatch(/files of an earlier run: exact.csv/);
});

test('a breakdown exits with 1 after a warning, and the other schemes finish', async () => {
  const schemes = JSON.stringify([{ flux: 'ec', safeguard: false }, { flux: 'roe' }]);
  const { code, stdout, stderr } = await runCli([
    'run',
    'blast',
    '--set',
    `schemes=${schemes}`,
    '--json',
  ]);
  const { runs } = JSON.parse(stdout);
  expect([code, runs[0].status, runs[1].status]).toEqual([1, 'failed', 'finished']);
  expect(runs[1].repairedFaces).toBeGreaterThan(0);
  expect(stderr).toMatch(/^warning: schemes.0.flux: .*ssprk3[^]*^error: ec: .*t = .*x = /m);
});

test("a scheme's id cannot steer a file or the terminal", async () => {
  const folder = scratchFolder();
  const schemes = [
    { id: '../x', flux: 'roe' },
    { id: '<b>&"=1+1\u001b[2J', flux: 'hll' },
  ];
  writeFileSync(join(folder, 'case.json'), JSON.stringify({ ...presetDocument('sod'), schemes }));
  const { code, stdout } = await runCli(['run', 'case.json', '--out', 'out'], { cwd: folder });
  expect(code).toBe(0);
  expect(stdout).not.toContain('\u001b');
  expect(readdirSync(folder).sort()).toEqual(['case.json', 'out']);
  expect(readdirSync(join(folder, 'out'))).toHaveLength(6);
});

test('a reader that leaves early costs no file', async () => {
  const out = scratchFolder();
  const { child, finished } = startCli(['run', 'sod', '--out', out]);
  child.stdout.destroy();
  expect(await finished).toMatchObject({ code: 0, stderr: '' });
  expect(readdirSync(out)).toContain('summary.json');
});

test('a file that cannot be written is named', async () => {
  const out = scratchFolder();
  mkdirSync(join(out, 'roe.csv'));
  const { code, stderr } = await runCli(['run', 'sod', '--out', out]);
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/Cannot write .*roe.csv: it is a folder/),
  ]);
});

test('`run` loads nothing that only figures need', async () => {
  const report =
    'data:text/javascript,export function load(url,context,next){fs.writeSync(2,url+"\\n");return next(url,context)};import fs from "node:fs"';
  const register = `data:text/javascript,import{register}from"node:module";register(${JSON.stringify(report)})`;
  const { stderr } = await runCli(['run', 'paper'], { nodeArgs: ['--import', register] });
  const files = stderr.split('\n').filter((url) => url.startsWith('file:'));
  expect(files.length).toBeGreaterThan(1);
  for (const url of files)
    expect(readFileSync(new URL(url), 'utf8')).not.toMatch(
      /zrender\/lib|from ["'](fontkit|pdfkit)/,
    );
});

test.skipIf(process.platform === 'win32')('a build can be run through the link of npm link', () => {
  expect(execFileSync(CLI, ['--version'], { encoding: 'utf8' })).toMatch(/^\d+\.\d+/);
});

test('`presets` lists them, and prints one that can be run', async () => {
  const cwd = scratchFolder();
  const [list, sod] = await Promise.all([runCli(['presets']), runCli(['presets', 'sod'])]);
  expect(list.stdout).toMatch(/^paper +mhd +Magnetic shock tube +Ideal MHD$/m);
  const { schemes, ...problem } = presetDocument('sod');
  const recommended = {
    id: 'recommended',
    flux: 'hllx-omega',
    omega: 0.25,
    form: 'corrected',
    reconstruction: 'mc',
  };
  expect(JSON.parse(sod.stdout)).toEqual({ ...problem, schemes: schemes.with(-1, recommended) });
  writeFileSync(join(cwd, 'bad.json'), sod.stdout.replace('"cells": 200', '"cells": -1'));
  const { code, stderr } = await runCli(['run', 'bad.json'], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: line \d+, grid.cells: /)]);
});

test('a preset’s note is shown, unless the problem has been changed', async () => {
  const { name, note } = PRESETS.find((preset) => preset.note);
  const noteWith = async (...settings) => {
    const args = ['grid.cells=20', ...settings].flatMap((setting) => ['--set', setting]);
    return (await runCli(['run', name, ...args])).stderr.includes(note);
  };
  expect([await noteWith(), await noteWith('time.end=0.001')]).toEqual([true, false]);
});

test('`presets` can be searched, and is grouped under headings in a terminal', async () => {
  const nodeArgs = ['--import', 'data:text/javascript,process.stdout.isTTY=true'];
  const { stdout } = await runCli(['presets', '--search', 'NOH'], { nodeArgs });
  expect(stdout).toMatch(/^Gas: .*\n {2}noh .*\n\nGas: .*\n {2}spherical-noh /);
});

describe.concurrent('bad input exits with 2 and says why', () => {
  test.each([
    ['', /Usage/],
    ['rum', /Did you mean run/],
    ['run paper --threads 0', /--threads.*whole number/],
    ['run papre', /Did you mean "paper"/],
    ['run missing.json', /missing.json: there is no such file/],
    ['run paper --set initial.left.p=-1', /^error: initial.left.p: /],
    ['run paper --set grid.cells=4000001', /4,000,000|4 million/],
    ['run paper --set cells=50', /Give it as grid.cells/],
    ['run paper --set gamma=2', /Give it as system.gamma/],
    ['run paper --reference exact', /--reference: Give fine or a file/],
    ['run sod --set parameters.M=2', /No formula of the case names "M"/],
    ['presets --search nothing', /No preset matches/],
    ['presets nothing', /no preset "nothing"/],
  ])('wavefan %s', async (line, message) => {
    const { code, stdout, stderr } = await runCli(line.split(' ').filter(Boolean));
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
  });
});
