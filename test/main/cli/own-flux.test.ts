import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { resultsIn, rowsOf } from '../../support/studies';

const STORED = resolve('test/fixtures/formats/laws/own-law-and-flux.json');
const curveAtZero = (cwd) =>
  rowsOf(readFileSync(join(cwd, 'd.csv'), 'utf8')).find(({ nu }) => nu === 0).custom;

test('a typed d(ν) is drawn and judged, and the ω of the scheme that is printed can be swept', async () => {
  const cwd = scratchFolder();
  const typed = ['--custom', '1 - omega + omega*nu^2', '--omega', '0.75'];
  const drawn = await runCli(['dissipation', ...typed, '--out', 'd.csv'], { cwd });
  expect([drawn.code, drawn.stderr, curveAtZero(cwd)]).toEqual([0, '', 0.25]);
  expect(drawn.stdout).toMatch(/Monotone .* only for −0.33 ≤ ν ≤ 0.33/);

  const [scheme] = /{.*}/.exec(drawn.stdout);
  const schemes = `schemes=[${scheme},{"flux":"lw"}]`;
  const flags = ['--set', schemes, '--set', 'grid.cells=40', '--vary', 'omega=0.25,0.5,1'];
  expect((await runCli(['sweep', 'sod', ...flags, '--out', 'study'], { cwd })).code).toBe(0);
  const rows = resultsIn(join(cwd, 'study'));
  const errorsOf = (id) => rows.filter((row) => row.id === id).map((row) => row.l1_rho);
  const errors = errorsOf('custom');
  expect(errors[1]).toBeLessThan(errors[0]);
  expect(errors[2]).toBeCloseTo(errorsOf('lw')[0], 12);
});

test('a d(ν) that is no polynomial is refused, and nothing is written', async () => {
  const cwd = scratchFolder();
  const { code, stderr } = await runCli('dissipation --custom abs(nu) --out d.csv'.split(' '), {
    cwd,
  });
  expect([code, readdirSync(cwd)]).toEqual([2, []]);
  expect(stderr).toContain('--custom: This must be a polynomial in nu');
});

test('a stored case keeps its primitive variables, its flux and the figure of that flux', async () => {
  const cwd = scratchFolder();
  const [run, figure] = await Promise.all([
    runCli(['run', STORED, '--out', 'run'], { cwd }),
    runCli(['figure', STORED, '--out', 'd.csv'], { cwd }),
  ]);
  expect([run.code, figure.code, curveAtZero(cwd)]).toEqual([0, 0, 0.5]);
  expect(run.stdout).not.toMatch(/entropy|ES-/);
  const [first] = rowsOf(readFileSync(join(cwd, 'run', 'custom-classical.csv'), 'utf8'));
  expect([first.rho, first.v]).toEqual([expect.closeTo(0.4, 3), expect.closeTo(0.8, 3)]);
});
