import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { threadsThatPay } from '../../../src-solver/kernel/threads';
import { runCli } from '../../support/cli';
import { FASTEST_KERNEL } from '../../support/native/processor';

async function runWith(threads, preset, settings, kernel) {
  const out = mkdtempSync(join(tmpdir(), 'wavefan-'));
  onTestFinished(() => rmSync(out, { recursive: true }));
  const flags = settings.flatMap((setting) => ['--set', setting]);
  const args = ['run', preset, '--json', '--out', out, '--threads', String(threads), ...flags];
  if (kernel) args.push('--kernel', kernel);
  const { code, stdout, stderr } = await runCli(args);
  expect({ code, helperFailed: /helper thread|in place of native/.test(stderr) }).toEqual({
    code: 0,
    helperFailed: false,
  });
  const [run] = JSON.parse(stdout).runs;
  expect([run.threads, run.kernel]).toEqual([threads, kernel ?? FASTEST_KERNEL]);
  const files = ['a.csv', 'a.history.csv'].map((name) => readFileSync(join(out, name), 'utf8'));
  return { run: { ...run, seconds: 0, threads: 0, kernel: '', instructionSet: '' }, files };
}

test.each([
  ['euler', 'simd'],
  ['ssprk3', undefined],
])(
  'threads and native code change no bit of a repaired run with %s, asking for %s',
  async (stepper, kernel) => {
    const settings = [
      'grid.cells=6145',
      'time.end=0.004',
      'boundary={"left": "periodic", "right": "periodic"}',
      `schemes=[{"id": "a", "flux": "hllx-omega", "omega": "limiter", "stepper": "${stepper}"}]`,
    ];
    const alone = await runWith(1, 'blast', settings, 'simd');
    expect(alone.run.repairedFaces).toBeGreaterThan(0);
    expect(await runWith(3, 'blast', settings, kernel)).toEqual(alone);
  },
);

test('only a large grid gets threads by itself', () => {
  expect([300, 4096, 100_000, 4e6].map((cells) => threadsThatPay(cells, 4))).toEqual([1, 1, 4, 4]);
});
