import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../../../build/tools.js';
import { NativeSafeWorker } from '../../../src-main/native/termination';
import { linkToThread } from '../../../src-main/workers/thread';
import { SolverClient } from '../../../src-solver/service/client';
import { createService } from '../../../src-solver/service/service';
import { serve } from '../../../src-solver/workers/calls';
import { linkedPair } from '../../../src-solver/workers/link';
import { builtFile, runCli } from '../../support/cli';
import { FASTEST_KERNEL } from '../../support/native/processor';
import { scratchFolder } from '../../support/scratch';
import { endlessCase } from '../../support/solving';

const SLOW_KOFFI = ['--require', join(ROOT, 'test', 'support', 'native', 'slow-koffi.cjs')];

async function runWithSlowKoffi(args, settings) {
  const MARKS = scratchFolder();
  const env = { ...process.env, MARKS, ...settings };
  const { code } = await runCli(args, { nodeArgs: SLOW_KOFFI, env });
  return [code, ...readdirSync(MARKS)];
}

describe.runIf(FASTEST_KERNEL === 'native')('a thread leaves koffi before it is ended', () => {
  test('by the exit of a run that finished without its helper', async () => {
    const run = ['run', 'sod', '--set', 'grid.cells=5000', '--set', 'time.end=1e-4'];
    const outcome = await runWithSlowKoffi([...run, '--threads', '2'], { SLOW_THREAD: 'helper' });
    expect(outcome).toEqual([0, 'entered', 'left']);
  });

  test('by a signal to its study', async () => {
    const sweep = [
      'sweep',
      'paper',
      '--vary',
      'omega=0:1:200',
      '--jobs',
      '1',
      '--out',
      scratchFolder(),
    ];
    const outcome = await runWithSlowKoffi(sweep, { SLOW_THREAD: 'worker', SIGNAL: 'SIGTERM' });
    expect(outcome).toEqual([143, 'entered', 'left']);
  });

  test('by the end of the app’s worker that it helps', async () => {
    const MARKS = scratchFolder();
    const options = { execArgv: SLOW_KOFFI, env: { MARKS, SLOW_THREAD: 'helper' } };
    const workers = [];
    function spawn() {
      workers.push(new NativeSafeWorker(builtFile('worker.js'), options));
      return linkToThread(workers.at(-1));
    }
    const [near, far] = linkedPair();
    serve(far, createService(spawn, 2).connect());
    const problem = endlessCase();
    const solving = new SolverClient(() => near, 2).solve({
      case: { ...problem, schemes: problem.schemes.slice(0, 1) },
    });
    solving.result.catch(() => undefined);
    await expect.poll(() => readdirSync(MARKS), { timeout: 30_000 }).toContain('entered');
    await Promise.all(workers.map((worker) => worker.terminate()));
    expect(readdirSync(MARKS)).toEqual(['entered', 'left']);
  });
});

test('a run whose thread outlives its termination goes on with simd', async () => {
  const worker = new NativeSafeWorker(
    `const { parentPort } = require('node:worker_threads');
    parentPort.once('message', async () => {
      const { runCase, preset } = await import('${pathToFileURL(builtFile('index.js'))}');
      const { kernel, status } = runCase(preset('sod'), { kernel: 'native' }).runs[0].summary;
      parentPort.postMessage([kernel, status]);
    });`,
    { eval: true, stderr: true },
  );
  onTestFinished(() => worker.terminate());
  vi.spyOn(Worker.prototype, 'terminate').mockResolvedValueOnce(1);
  await worker.terminate();
  worker.postMessage('run');
  expect(await once(worker, 'message')).toEqual([['simd', 'finished']]);
});

test('in a worker of another program the library uses native code only if asked', async () => {
  const program = `import('${pathToFileURL(builtFile('index.js'))}').then(({ runCase, preset }) => {
    const large = { ...preset('paper'), schemes: [{ flux: 'hll', cells: 4000 }] };
    const kernelFor = (kernel) => runCase(large, { kernel }).runs[0].summary.kernel;
    require('node:worker_threads').parentPort.postMessage([undefined, 'native'].map(kernelFor));
  });`;
  const worker = new Worker(program, { eval: true });
  onTestFinished(() => worker.terminate());
  expect(await once(worker, 'message')).toEqual([['simd', FASTEST_KERNEL]]);
});
