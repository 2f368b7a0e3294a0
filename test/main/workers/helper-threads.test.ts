import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { threadsThatPay } from '../../../src-solver/kernel/threads';
import { runCli } from '../../support/cli';

async function runWith(threads, preset, settings) {
  const out = mkdtempSync(join(tmpdir(), 'wavefan-'));
  onTestFinished(() => rmSync(out, { recursive: true }));
  const flags = settings.flatMap((setting) => ['--set', setting]);
  const args = ['run', preset, '--json', '--out', out, '--threads', String(threads), ...flags];
  const { code, stdout, stderr } = await runCli(args);
  expect({ code, helperFailed: stderr.includes('helper thread') }).toEqual({
    code: 0,
    helperFailed: false,
  });
  const [run] = JSON.parse(stdout).runs;
  expect(run.threads).toBe(threads);
  const files = ['a.csv', 'a.history.csv'].map((name) => readFileSync(join(out, name), 'utf8'));
  return { run: { ...run, seconds: 0, threads: 0 }, files };
}

test.each(['euler', 'ssprk3'])(
  'threads change no bit of a repaired run with %s',
  async (stepper) => {
    const settings = [
      'grid.cells=6145',
      'time.end=0.004',
      'boundary={"left": "periodic", "right": "periodic"}',
      `schemes=[{"id": "a", "flux": "hllx-omega", "omega": "limiter", "stepper": "${stepper}"}]`,
    ];
    const alone = await runWith(1, 'blast', settings);
    expect(alone.run.repairedFaces).toBeGreaterThan(0);
    expect(await runWith(3, 'blast', settings)).toEqual(alone);
  },
);

test('only a large grid gets threads by itself', () => {
  expect([300, 4096, 100_000, 4e6].map((cells) => threadsThatPay(cells, 4))).toEqual([1, 1, 4, 4]);
});
