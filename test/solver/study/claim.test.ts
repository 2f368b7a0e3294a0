import { expect, test } from 'vitest';
import { diskFolder } from '../../../src-main/files/disk-folder';
import { claimRuns } from '../../../src-solver/study/claim';
import { runStudy } from '../../../src-solver/study/engine';
import { Study } from '../../../src-solver/study/study';
import { scratchFolder } from '../../support/scratch';
import { planOf, recordingRunner } from '../../support/studies';

/** The rival that a claim would wait for, if any. */
async function rivalOf(folder, options) {
  const stopper = new AbortController();
  const onWait = (rival) => stopper.abort(rival);
  const claimant = { name: 'second' };
  const release = await claimRuns(folder, { claimant, signal: stopper.signal, onWait, ...options });
  await release?.();
  return stopper.signal.reason;
}

test('of two that start one study at once, one does the runs and the other takes them', async () => {
  const folder = diskFolder(scratchFolder());
  const plan = planOf({ omega: '0:1:5' }, { set: ['grid.cells=20'] });
  const studies = [await Study.start(plan, folder), await Study.start(plan, folder)];
  const runner = recordingRunner();
  await Promise.all(studies.map((study) => runStudy(study, runner)));
  const given = runner.calls.flatMap(({ input }) => input?.runs ?? []);
  expect(given).toHaveLength(plan.size);
  expect(studies.map(({ results }) => results.done)).toEqual([plan.size, plan.size]);
  expect((await folder.list()).join()).toMatch(/^results.csv,runs-\w+.jsonl,study.json$/);
});

test('a shard keeps off the whole study, itself and other divisions, but not its siblings', async () => {
  const folder = diskFolder(scratchFolder());
  const shard = { index: 1, count: 2 };
  const release = await claimRuns(folder, { claimant: { name: 'first' }, shard });
  const others = [undefined, shard, { index: 2, count: 3 }];
  const rivals = await Promise.all(others.map((other) => rivalOf(folder, { shard: other })));
  expect(rivals).toEqual(['first', 'first', 'first']);
  expect(await rivalOf(folder, { shard: { index: 2, count: 2 } })).toBeUndefined();
  await release();
  expect(await folder.list()).toEqual([]);
});

test('the claim of a process that crashed is cleared', async () => {
  const folder = diskFolder(scratchFolder());
  const leave = (file, name, age) =>
    folder.write(file, JSON.stringify({ name, renewed: Date.now() - age }));
  await leave('working-a.json', 'silent', 60_000);
  await leave('working-b.json', 'killed', 0);
  const claimant = { name: 'second', hasEnded: (name) => name === 'killed' };
  expect(await rivalOf(folder, { claimant })).toBeUndefined();
  expect(await folder.list()).toEqual([]);
});
