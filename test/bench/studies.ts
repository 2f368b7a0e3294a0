import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from '../support/cli';
import { resultsIn } from '../support/studies';
import { digits, inTurns } from './timing';

/** Makes the command report its resident memory: as it works, and the peak. */
const MEMORY_PROBE = `data:text/javascript,
  import { isMainThread } from 'node:worker_threads';
  const samples = [];
  if (isMainThread) {
    setInterval(() => samples.push(process.memoryUsage.rss()), 100).unref();
    process.on('exit', () => {
      console.error(JSON.stringify({ samples, peak: 1024 * process.resourceUsage().maxRSS }));
    });
  }`;

/** The whole command, from the start of Node to results.csv. */
export function sweep(main, jobs, ...args) {
  const out = mkdtempSync(join(tmpdir(), 'wavefan-bench-'));
  const command = [main, 'sweep', 'paper', ...args, '--jobs', String(jobs), '--out', out];
  const began = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', MEMORY_PROBE, ...command], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(stderr);
  const stepping = resultsIn(out).reduce((sum, row) => sum + row.seconds, 0);
  const tableBytes = statSync(join(out, 'results.csv')).size;
  rmSync(out, { recursive: true });
  return { seconds, stepping, tableBytes, ...JSON.parse(stderr.trim().split('\n').at(-1)) };
}

const ofRuns = (runs) => ['--vary', `omega=0:1:${runs - 1}`];
const megabytes = (bytes) => Math.round(bytes / 1e6);

export async function benchStudies() {
  console.log("Sweeps of ω on the paper's case, timed as whole commands");
  const workloads = {
    '201 runs of 4,096 cells': [...ofRuns(201), '--set', 'grid.cells=4096'],
    '10,000 runs of 300 cells': ofRuns(10_000),
  };
  const speeds = {};
  for (const [name, args] of Object.entries(workloads)) {
    const measurements = [1, 2].flatMap((jobs) => {
      let last;
      return [
        () => (last = sweep(CLI, jobs, ...args)).seconds,
        () => last.stepping / last.seconds / jobs,
      ];
    });
    const [one, shareOfOne, two, shareOfTwo] = await inTurns(measurements, 3);
    speeds[name] = {
      '1 worker, s': digits(one),
      '2 workers, s': digits(two),
      'speed-up': digits(one / two),
      'stepping, % of 1': digits(100 * shareOfOne),
      '% of 2': digits(100 * shareOfTwo),
    };
  }
  console.table(speeds);

  console.log('Resident memory with two workers, in MB. The peak comes as results.csv is written.');
  const memory = [10_000, 40_000].map((runs) => {
    const { samples, peak, tableBytes } = sweep(CLI, 2, ...ofRuns(runs));
    const at = (share) => megabytes(samples[Math.floor(share * samples.length)]);
    const row = { 'at 30%': at(0.3), 'at 60%': at(0.6), 'at 90%': at(0.9), peak: megabytes(peak) };
    return [`${runs} runs`, { ...row, 'results.csv': megabytes(tableBytes) }];
  });
  console.table(Object.fromEntries(memory));
}
