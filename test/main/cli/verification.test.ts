import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';

let folder;
beforeEach(() => void (folder = scratchFolder()));

const wavefan = (line) => runCli(line.split(' '), { cwd: folder });
const write = (name, contents) => writeFileSync(join(folder, name), contents);

test('exact prints the waves, and takes a vacuum and a table’s positions', async () => {
  expect((await wavefan('exact sod')).stdout).toMatch(/3 \| 4 +Shock +1\.752156 +0\.8504311/);
  write('at.txt', '0.99\n0.5\n');
  const vacuum = '--set initial.right.rho=0 --set initial.right.p=0 --time 0.05';
  const { stdout } = await wavefan(`exact sod ${vacuum} --at at.txt --json`);
  expect(JSON.parse(stdout).profile.values.rho).toEqual([0, expect.closeTo((5 / 6) ** 5, 14)]);
  const { code, stderr } = await wavefan('exact sod --at at.txt --out at.txt');
  expect([code, stderr]).toEqual([2, expect.stringContaining('at.txt')]);
});

test('compare gives errors and orders, a plot, and an exit code for its limits', async () => {
  // Without names, and with a density that is too high by 1/cells.
  for (const cells of [10, 20]) {
    const { stdout } = await wavefan(`exact sod --points ${cells}`);
    const rows = stdout.match(/^\d.*/gm).map((row) => row.split(',').map(Number));
    write(`${cells}.dat`, rows.map(([x, rho]) => `${rho + 1 / cells} ${x}`).join('\n'));
  }
  const compare = 'compare sod 10.dat 20.dat --map x=2,rho=1';
  const passed = await wavefan(`${compare} --json --max-l1 rho=0.11 --min-order 0.9 --plot a.svg`);
  expect(passed.code).toBe(0);
  expect(JSON.parse(passed.stdout).tables[1]).toMatchObject({
    file: '20.dat',
    columns: { x: 'Column 2', rho: 'Column 1' },
    errors: { rho: { l1: expect.closeTo(0.05, 12) } },
    orders: { rho: { l1: expect.closeTo(1, 10) } },
  });
  expect(readFileSync(join(folder, 'a.svg'), 'utf8')).toContain('<svg');

  expect((await wavefan(`${compare} --table csv`)).stdout).toBe(
    'Table,cells,L1 ρ,order in ρ\n10.dat,10,0.10000,\n20.dat,20,0.050000,1.00\n',
  );

  const failed = await wavefan(`${compare} --max-l1 rho=0.07 --min-order rho=1.5`);
  expect(failed.code).toBe(1);
  expect(failed.stdout).toMatch(/L1 order +cells +rho\n20.dat +20 +1.00/);
  expect(failed.stderr.match(/^error: .*/gm)).toEqual([
    'error: 10.dat: The L1 error of rho is 0.1, above the limit of 0.07.',
    'error: 20.dat: The L1 order of rho is 1, below the limit of 1.5.',
  ]);
  expect((await wavefan(`${compare} --max-l1 p=1`)).code).toBe(2);
  expect((await wavefan(`${compare} --min-order 0,6`)).stderr).toContain('decimal point');
});

test('a Clawpack frame has the time of the file beside it', async () => {
  write('fort.q0001', readFileSync('test/fixtures/tables/fort.q0001'));
  write('fort.t0001', '  0.10000000E+00    time\n 3 num_eqn\n');
  expect((await wavefan('compare sod fort.q0001')).stderr).toContain('is for t = 0.1');
});
