import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { affordableThreads } from '../../../src-main/workers/address-space';
import { builtFile, CLI } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';

function startLimited(...args) {
  const child = spawn('sh', [
    '-c',
    'ulimit -v 4000000 && exec "$@"',
    'sh',
    process.execPath,
    ...args,
  ]);
  const finished = Promise.all([once(child, 'close'), text(child.stdout)]);
  return { child, finished: finished.then(([[code], stdout]) => ({ code, stdout })) };
}

async function runLimited(...args) {
  const { child, finished } = startLimited(...args);
  const stderr = await text(child.stderr);
  return { ...(await finished), stderr };
}

describe.runIf(process.platform === 'linux')('under ulimit -v 4000000', () => {
  test('a run works, also with threads, and bad input keeps its exit code', async () => {
    const large = ['--set', 'grid.cells=20000', '--set', 'time.end=0.0005', '--threads', '16'];
    for (const more of [[], large]) {
      const { code, stdout } = await runLimited(CLI, 'run', 'sod', '--json', ...more);
      expect([code, JSON.parse(stdout).runs[0].status]).toEqual([0, 'finished']);
    }
    expect((await runLimited(CLI, 'run', 'no-such-case')).code).toBe(2);
  });

  test.each(['4', '128'])('a sweep works with --jobs %s', async (jobs) => {
    const sweep = ['sweep', 'paper', '--vary', 'omega=0:1:20', '--out', scratchFolder()];
    const { code, stderr } = await runLimited(CLI, ...sweep, '--jobs', jobs);
    expect([code, stderr]).toEqual([0, expect.stringContaining('21 of 21 runs')]);
  });

  test('a signal reaches the study, which stops in good order', async () => {
    const out = scratchFolder();
    const endless = ['--set', 'time.end=1e6', '--reference', 'none', '--jobs', '1', '--out', out];
    const { child, finished } = startLimited(
      CLI,
      'sweep',
      'paper',
      '--vary',
      'omega=0,1',
      ...endless,
    );
    const stderr = text(child.stderr);
    await expect.poll(() => readdirSync(out), { timeout: 30_000 }).toContain('study.json');
    await setTimeout(500);
    child.kill('SIGTERM');
    expect([(await finished).code, await stderr]).toEqual([
      143,
      expect.stringContaining('Stopped'),
    ]);
  });

  test('the library names the flag that it needs, and works with it', async () => {
    const library = pathToFileURL(builtFile('index.js'));
    const program = `const { runCase, parseCase, preset } = await import('${library}');
      console.log(runCase(parseCase(preset('sod'))).runs[0].summary.status);`;
    const args = ['--input-type=module', '-e', program];
    expect((await runLimited(...args)).stderr).toMatch(/InputError.*--disable-wasm-trap-handler/);
    expect((await runLimited('--disable-wasm-trap-handler', ...args)).stdout).toBe('finished\n');
  });
});

test('threads are bounded only by a limit, and one is always allowed', () => {
  const limits = [Infinity, 4e9, 1e9];
  expect(limits.map((limit) => affordableThreads(128, limit))).toEqual([128, 10, 1]);
});
