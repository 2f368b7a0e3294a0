import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, runCli, startCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { presetDocument } from '../../support/solver';
import { rowsOf } from '../../support/studies';
import { until } from '../../support/until';

function inNewFolder() {
  const cwd = scratchFolder();
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  return { cwd, read, wavefan: (line) => runCli(line.split(' '), { cwd }) };
}

const errorsOf = (summary) => JSON.parse(summary).runs.map(({ errors }) => errors);

test.skipIf(process.platform === 'win32')(
  'Ctrl-C keeps the schemes that had finished, and no earlier summary.json',
  async () => {
    const { cwd, read, wavefan } = inNewFolder();
    await wavefan('run sod --set schemes=[{"flux":"hll"}] --out out');
    const schemes = 'schemes=[{"flux":"roe"},{"id":"long","flux":"hll","cells":1000000}]';
    const { child, finished } = startCli(['run', 'sod', '--set', schemes, '--out', 'out'], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    await until(() => existsSync(join(cwd, 'out/roe.csv')));
    child.kill('SIGINT');
    await finished;
    expect(readdirSync(join(cwd, 'out')).sort().join(' ')).toBe(
      'exact.csv hll.csv hll.history.csv roe.csv roe.history.csv summary.partial.json',
    );
    expect(JSON.parse(read('out/summary.partial.json')).runs).toMatchObject([{ id: 'roe' }]);
  },
);

test.runIf(existsSync('/dev/full'))(
  'a rerun that fills the disk prints its figures and leaves no summary.json',
  async () => {
    const { cwd, wavefan } = inNewFolder();
    await wavefan('run sod --out out');
    rmSync(join(cwd, 'out/limiter.csv'));
    symlinkSync('/dev/full', join(cwd, 'out/limiter.csv'));
    const { code, stdout, stderr } = await wavefan('run sod --set grid.cells=50 --out out');
    expect([code, stderr]).toEqual([2, expect.stringMatching(/limiter.csv: the disk is full/)]);
    expect(stdout).toMatch(/^recommended /m);
    expect(existsSync(join(cwd, 'out/summary.json'))).toBe(false);
  },
);

test('summary.json runs again, from a file or standard input, but is not overwritten', async () => {
  const { cwd, read, wavefan } = inNewFolder();
  await wavefan('run sod --set grid.cells=40 --out out');
  const summary = read('out/summary.json');
  const piped = startCli(['run', '-', '--json'], { cwd });
  piped.child.stdin.end(summary);
  expect(errorsOf((await piped.finished).stdout)).toEqual(errorsOf(summary));
  expect(errorsOf((await wavefan('run out/summary.json --json')).stdout)).toEqual(
    errorsOf(summary),
  );

  for (const input of [
    'out/summary.json',
    'sod --reference out/roe.csv',
    'sod --from out/roe.csv',
  ]) {
    const { code, stdout, stderr } = await wavefan(`run ${input} --out out`);
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(/overwrite the input/)]);
  }
  expect(read('out/summary.json')).toBe(summary);
});

test('writes the solutions at time.outputs, from which --from goes on', async () => {
  const { cwd, read, wavefan } = inNewFolder();
  const sod = 'run sod --set grid.cells=50 --set schemes=[{"flux":"hll"}]';
  await wavefan(`${sod} --set time.outputs=[0.1] --out whole`);
  expect(readdirSync(join(cwd, 'whole')).sort().join(' ')).toBe(
    'exact.csv exact.t0.1.csv hll.csv hll.history.csv hll.t0.1.csv summary.json',
  );
  const rest = presetDocument('sod').time.end - 0.1;
  const { code } = await wavefan(
    `${sod} --from whole/hll.t0.1.csv --set time.end=${rest} --out rest`,
  );
  expect(code).toBe(0);
  const density = (path) => rowsOf(read(path)).map(({ rho }) => rho);
  const near = density('whole/hll.csv').map((rho) => expect.closeTo(rho, 6));
  expect(density('rest/hll.csv')).toEqual(near);
  expect(density('whole/exact.t0.1.csv')).not.toEqual(density('whole/exact.csv'));
});

test('a rerun names the files that another case left, and no others', async () => {
  const { cwd, wavefan } = inNewFolder();
  await wavefan('run sod --set schemes=[{"flux":"roe"}] --set time.outputs=[0.1] --out out');
  writeFileSync(join(cwd, 'out/mine.csv'), 'x,rho');
  const { stderr } = await wavefan('run sod --set schemes=[{"flux":"hll"}] --out out');
  expect(stderr).toContain('earlier run: exact.t0.1.csv, roe.csv, roe.history.csv, roe.t0.1.csv.');
});

test('--from takes the rows at --from-time, with their jump', async () => {
  const { cwd, read, wavefan } = inNewFolder();
  const rows = [1, 2].flatMap((t) =>
    [`0,${t}`, `0.5,${t}`, '0.5,0', '1,0'].map((r) => `${t},${r}`),
  );
  writeFileSync(join(cwd, 'steps.csv'), ['t,x,u', ...rows].join('\n'));
  const line = 'run burgers-shock --set grid.cells=4 --set time.outputs=[0] --from steps.csv';
  await wavefan(`${line} --from-time 1 --out out`);
  expect(rowsOf(read('out/roe.t0.csv')).map(({ u }) => u)).toEqual([1, 1, 0, 0]);
});

test('--from-time lets formulas of t go on', async () => {
  const { read, wavefan } = inNewFolder();
  // With a uniform state and the source t, u is t²/2 more than it was.
  const heated = 'run advected-sine --set initial.formulas.u=0 --set exact=null --set source.u=t';
  const short = `${heated} --set time.end=1 --set grid.cells=10 --set schemes=[{}]`;
  await wavefan(`${short} --out first`);
  const { stderr } = await wavefan(`${short} --from first/recommended.csv`);
  expect(stderr).toContain('give --from-time');
  await wavefan(`${short} --from first/recommended.csv --from-time 1 --out second`);
  expect(rowsOf(read('second/recommended.csv'))[5].u).toBeCloseTo(2, 9);
});

test('--vars adds columns and errors, and --table prints them for a paper', async () => {
  const { read, wavefan } = inNewFolder();
  const { stdout } = await wavefan('run sod --vars rho,m=rho*u --table markdown --out out');
  expect(stdout).toMatch(/^\| Scheme +\| +L1 ρ \| +L1 m \|/m);
  const { rho, u, m } = rowsOf(read('out/roe.csv'))[110];
  expect([m, u > 0]).toEqual([rho * u, true]);
  const study = await wavefan('converge sod --cells 20,40 --table latex');
  expect(study.stdout).toMatch(/\\begin\{tabular\}[^]*Order/);
});

test('a quantity that has no value somewhere is warned of', async () => {
  const { stderr } = await inNewFolder().wavefan('run sod --set schemes=[{}] --vars q=log(u)');
  expect(stderr).toBe('warning: recommended: q has no value at x = 0.0025.\n');
});

test('no file has a NaN, for a law without an entropy or a run that broke down', async () => {
  const { cwd, read, wavefan } = inNewFolder();
  const unsafe = '--set schemes=[{},{"flux":"lw","safeguard":false,"cfl":9}] --set grid.cells=30';
  const lines = ['aw-rascle', 'sod'].flatMap((name) => [
    `run ${name} ${unsafe} --out run-${name}`,
    `converge ${name} ${unsafe} --cells 20,40 --jobs 1 --out study-${name}`,
  ]);
  for (const line of lines) expect((await wavefan(line)).code, line).toBe(1);
  const files = readdirSync(cwd, { recursive: true }).filter((name) => /\.(csv|json)$/.test(name));
  expect(files).toContain(join('study-sod', 'results.csv'));
  expect(files.filter((name) => /NaN|Infinity|: null/.test(read(name)))).toEqual([]);
});

test('a run that rings says so, with settings that cure it', async () => {
  const { wavefan } = inNewFolder();
  const line = 'run dam-break --set schemes=[{"flux":"hllx-omega","omega":0.925}]';
  const { stderr } = await wavefan(line);
  expect(stderr).toMatch(/^warning: hllx-0.925: The solution rings/m);
  const [settings] = /--set .*/.exec(stderr);
  expect(await wavefan(`${line} ${settings}`)).toMatchObject({ code: 0, stderr: '' });
});

const hasPython = spawnSync('python3', ['--version']).status === 0;

test.runIf(hasPython && process.platform !== 'win32')('the manual’s Python example runs', () => {
  const cwd = scratchFolder();
  symlinkSync(CLI, join(cwd, 'wavefan'));
  const [, script] = /```python\n([^]*?)```/.exec(readFileSync('docs/cli.md', 'utf8'));
  const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}` };
  const { stdout, stderr } = spawnSync('python3', ['-c', script], { env, encoding: 'utf8' });
  expect(stdout, stderr).toMatch(/'recommended': 0\.00\d+/);
});
