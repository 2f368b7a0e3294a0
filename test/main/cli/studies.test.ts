import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runCli, startCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { resultsIn, rowsOf, withoutTimings } from '../../support/studies';
import { until } from '../../support/until';

const PAPER = 'test/fixtures/cases/paper.json';

const storedBytes = (folder) =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith('.jsonl'))
    .reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);

describe('wavefan sweep', () => {
  it('gives the reference errors, and runs the scheme without ω once', async () => {
    const out = scratchFolder();
    const { code, stdout, stderr } = await runCli([
      'sweep',
      PAPER,
      '--vary',
      'omega=0:1:41',
      '--jobs',
      '2',
      '--out',
      out,
    ]);
    expect(code).toBe(0);
    expect(readFileSync(join(out, 'results.csv'), 'utf8')).toMatch(
      /^id,omega,status,steps,seconds,repairedFaces,entropyChange,l1_rho,l1_u,/,
    );
    const rows = resultsIn(out);
    expect(rows).toHaveLength(42);
    expect(rows.filter(({ id }) => id === 'roe')).toHaveLength(1);
    const known = rowsOf(readFileSync('test/fixtures/reference/paper-300-errors.csv', 'utf8'));
    for (const omega of [null, 0, 0.25, 0.925]) {
      const name = omega === null ? 'roe_euler' : `hllx-omega_${omega}_euler`;
      const { steps, ...want } = known.find(({ scheme }) => scheme === name);
      const near = (value) => expect.closeTo(value, 6);
      expect(rows.find((row) => row.omega === omega)).toMatchObject({
        steps,
        l1_rho: near(want.l1_rho),
        l1_B2: near(want.l1_B2),
        l1_B3: near(want.l1_B3),
        totalVariation_B2: near(want.total_variation_B2),
        entropyChange: near(want.entropy_change),
      });
    }
    const best = rows.reduce((a, b) => (b.l1_B2 < a.l1_B2 ? b : a));
    expect(stdout).toMatch(new RegExp(`ES-HLLXω +${best.omega} .* best ω[.\\n]`));
    expect(stdout).toMatch(/ES-Roe +0\.086657 .* baseline/);
    // A log gets plain lines of progress, and no warning.
    expect(stderr).toMatch(/^(\d+ of 42 runs.*\n)*note: .* has 42 of 42 runs\.\n$/);
  });

  it('finishes with exit 1 after a breakdown, and draws each kind of file', async () => {
    const out = scratchFolder();
    const plots = ['png', 'svg', 'pdf'].map((kind) => join(out, `plot.${kind}`));
    const args = ['sweep', 'sod', '--vary', 'cfl=0.5,0.9,5', '--vary', 'flux=hll'];
    const options = ['--set', 'schemes.0.safeguard=false', ...plots.flatMap((p) => ['--plot', p])];
    const { code, stderr } = await runCli([...args, ...options, '--out', out]);
    expect(code).toBe(1);
    expect(stderr).toMatch(/1 of 3 runs broke down/);
    expect(resultsIn(out).map(({ status }) => status)).toEqual(['finished', 'finished', 'failed']);
    const [png, svg, pdf] = plots.map((path) => readFileSync(path, 'latin1'));
    expect([png.slice(1, 4), pdf.slice(0, 4)]).toEqual(['PNG', '%PDF']);
    expect(svg).toMatch(/<svg[^]*ES-HLL/);
  });

  it.each([
    [['--vary', 'omega=0:2:5'], /omega: Cannot be 2/],
    [['--vary', 'omega'], /--vary: "omega" lacks/],
    [['--vary', 'omega=0:1:999', '--vary', 'cfl=0.1:1:999'], /limit of 100,000/],
    [['--vary', 'omega=0,1', '--shard', '0/3'], /--shard.*count from 1/],
    [['--vary', 'omega=0,1', '--var', 'b2'], /--var: .*Did you mean "B2"/],
    [['--vary', 'omega=0,1', '--plot', 'plot.jpg'], /png/],
    [['--vary', 'omega=0,1', '--plot', 'package.json/plot.png'], /Cannot write package.json/],
  ])('refuses %j before it writes anything', async (args, message) => {
    const out = join(scratchFolder(), 'study');
    const { code, stderr } = await runCli(['sweep', 'paper', ...args, '--out', out]);
    expect([code, existsSync(out)]).toEqual([2, false]);
    expect(stderr).toMatch(message);
  });

  it('leaves a folder with other contents alone', async () => {
    const out = scratchFolder();
    writeFileSync(join(out, 'results.csv'), 'mine');
    const { code } = await runCli(['sweep', 'paper', '--vary', 'omega=0,1', '--out', out]);
    expect([code, readdirSync(out)]).toEqual([2, ['results.csv']]);
    expect(readFileSync(join(out, 'results.csv'), 'utf8')).toBe('mine');
  });
});

describe('the same results.csv, timings aside, comes from', () => {
  const sweep = ['sweep', PAPER, '--vary', 'omega=0:1:31', '--vary', 'cells=100,300,1000'];
  let oneJob;

  async function expectSameAsOneJob(folder) {
    if (!oneJob) {
      const out = scratchFolder();
      await runCli([...sweep, '--jobs', '1', '--out', out]);
      oneJob = withoutTimings(resultsIn(out));
    }
    expect(oneJob).toHaveLength(96);
    expect(withoutTimings(resultsIn(folder))).toEqual(oneJob);
  }

  it('a study that is killed at random moments and continued', async () => {
    const out = join(scratchFolder(), 'study');
    const delays = fc.sample(fc.noBias(fc.nat(200)), { seed: 5, numRuns: 6 });
    let killedAtWork = 0;
    for (const [attempt, delay] of delays.entries()) {
      const before = storedBytes(out);
      const { child, finished } = startCli([...sweep, '--jobs', '2', '--out', out]);
      // The first is struck as it makes the folder, the second as it stores a run, the others later.
      const isDue = () => (attempt === 0 ? existsSync(out) : storedBytes(out) > before);
      await until(() => isDue() || child.exitCode !== null);
      await sleep(attempt < 2 ? 0 : delay);
      child.kill('SIGKILL');
      await finished;
      if (storedBytes(out) > before && !existsSync(join(out, 'results.csv'))) killedAtWork++;
    }
    expect(killedAtWork).toBeGreaterThan(0);
    const { code, stderr } = await runCli([...sweep, '--out', out]);
    expect(code).toBe(0);
    expect(stderr).toMatch(/holds \d+ of 96 runs/);
    await expectSameAsOneJob(out);
  });

  it('two processes in one folder, which do each run once', async () => {
    const out = join(scratchFolder(), 'study');
    const both = await Promise.all(
      [1, 2].map(() => runCli([...sweep, '--jobs', '1', '--out', out])),
    );
    expect(both.map(({ code }) => code)).toEqual([0, 0]);
    const journals = readdirSync(out).filter((name) => !/^(study.json|results.csv)$/.test(name));
    expect(journals).toEqual([expect.stringMatching(/^runs-/)]);
    await expectSameAsOneJob(out);
  });

  it('three shards, once the last has been merged', async () => {
    const root = scratchFolder();
    const parts = [1, 2, 3].map((index) => join(root, `part${index}`));
    await Promise.all(
      parts.map((out, i) => runCli([...sweep, '--shard', `${i + 1}/3`, '--out', out])),
    );
    expect(parts.flatMap(resultsIn)).toHaveLength(96);
    const out = join(root, 'all');
    const early = await runCli(['merge', parts[0], parts[2], '--out', out]);
    expect(early).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/Shard 2\/3 is missing/),
    });
    expect((await runCli(['merge', ...parts, '--out', out])).code).toBe(0);
    await expectSameAsOneJob(out);
  });
});

it.skipIf(process.platform === 'win32')('Ctrl-C keeps the finished runs and says so', async () => {
  const out = scratchFolder();
  const { child, finished } = startCli([
    'sweep',
    'paper',
    '--vary',
    'omega=0:1:90000',
    '--out',
    out,
  ]);
  await until(() => storedBytes(out) > 0 || child.exitCode !== null);
  child.kill('SIGINT');
  const { code, stderr } = await finished;
  expect(code).toBe(130);
  expect(stderr).toMatch(/Stopped after [1-9][\d,]* of 90,001 runs. The same command continues/);
});

describe('wavefan converge', () => {
  const converge = ['converge', 'alfven-wave', '--cells', '100,200,400,800'];

  it('shows order 1 for hll and 2 for the limiter on the Alfvén wave', async () => {
    const out = scratchFolder();
    const { code, stdout } = await runCli([...converge, '--json', '--out', out]);
    expect(code).toBe(0);
    const { reference, runs } = JSON.parse(stdout);
    expect(reference.kind).toBe('exact');
    const finest = runs.filter(({ cells }) => cells === 800);
    expect(finest.map(({ id, orders }) => [id, orders.B2.l1])).toEqual([
      ['hll', expect.closeTo(1, 1)],
      ['limiter', expect.closeTo(2, 1)],
      ['recommended', expect.closeTo(2, 0)],
    ]);
    const rows = rowsOf(readFileSync(join(out, 'convergence.csv'), 'utf8'));
    expect(rows[0].order_l1_B2).toBeNull();
    expect(rows[3].order_l1_B2).toBeCloseTo(Math.log2(rows[2].l1_B2 / rows[3].l1_B2), 12);
  });

  it('prints a table without a folder', async () => {
    const { stdout } = await runCli([...converge, '--var', 'B3']);
    expect(stdout).toMatch(/^Scheme +Cells +L1 error in B3 +Order/);
    expect(stdout).toMatch(/limiter +800 +\S+ +(1\.9[5-9]|2\.0[0-5]) /);
  });
});
