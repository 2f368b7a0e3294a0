/* The fixtures are studies that Wavefan 0.1 finished, with the commands that are given here. */
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { resultsIn } from '../../support/studies';

const RELEASED = 'test/fixtures/formats/v1-presets';
const SWEEP = 'sweep sod --vary omega=0:1:4 --vary cells=20,30 --out sod';
const shard = (index) =>
  `sweep sod --set grid.cells=30 --vary cfl=0.5,0.7,0.9 --shard ${index}/3 --out part-${index}`;

/** Copies of them as if each had been stopped after its first batch. */
function unfinished(...names) {
  const cwd = scratchFolder();
  for (const name of names) {
    const folder = join(cwd, name);
    cpSync(join(RELEASED, name), folder, { recursive: true });
    for (const file of readdirSync(folder).map((file) => join(folder, file))) {
      if (file.endsWith('.csv')) rmSync(file);
      if (!file.endsWith('.jsonl')) continue;
      const [header, batch] = readFileSync(file, 'utf8').split('\n');
      writeFileSync(file, `${header}\n${batch}\n`);
    }
  }
  return { cwd, wavefan: (line) => runCli(line.split(' '), { cwd }) };
}

/** Runs now say when they ring, and the last bits of a logarithm depend on the machine. */
function expectRowsOf(folder, released) {
  const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 10) : value);
  const rows = released.flatMap((name) => resultsIn(join(RELEASED, name)));
  const wanted = rows.map((row) => {
    const entries = Object.entries(row).filter(([key]) => !/^(seconds|message)$/.test(key));
    return expect.objectContaining(Object.fromEntries(entries.map(([k, v]) => [k, near(v)])));
  });
  expect(resultsIn(folder)).toHaveLength(rows.length);
  expect(resultsIn(folder)).toEqual(expect.arrayContaining(wanted));
}

test('a sweep goes on with the schemes that the preset had', async () => {
  const { cwd, wavefan } = unfinished('sod');
  const { code, stderr } = await wavefan(SWEEP);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/earlier Wavefan[^]*holds \d of 12/)]);
  expectRowsOf(join(cwd, 'sod'), ['sod']);
  const [now, then] = [cwd, RELEASED].map((root) => readFileSync(join(root, 'sod/study.json')));
  expect(now).toEqual(then);
});

test('a sweep of an Athena input goes on without the scheme that the input asks for', async () => {
  const { cwd, wavefan } = unfinished('athena');
  cpSync('test/fixtures/athena/athinput.tube', join(cwd, 'tube'));
  const { code } = await wavefan('sweep tube --vary omega=0,0.5 --vary cells=20,30 --out athena');
  expect(code).toBe(0);
  expectRowsOf(join(cwd, 'athena'), ['athena']);
});

test('another command is still refused', async () => {
  const { code, stderr } = await unfinished('sod').wavefan(`${SWEEP} --set time.cfl=0.5`);
  expect([code, stderr]).toEqual([2, expect.stringContaining('its case differs in time.cfl')]);
});

test('a convergence study goes on with its own fine-grid reference', async () => {
  const { cwd, wavefan } = unfinished('shu-osher');
  const line = 'converge shu-osher --set time.end=0.05 --cells 20,40 --out shu-osher';
  const { code, stderr } = await wavefan(line);
  expect([code, stderr]).toEqual([0, expect.stringContaining('holds 1 of 6')]);
  expectRowsOf(join(cwd, 'shu-osher'), ['shu-osher']);
});

test('shards are dealt as they were, also one that had not begun, and are merged', async () => {
  const { cwd, wavefan } = unfinished('part-1', 'part-3');
  for (const index of [2, 1, 3]) {
    expect((await wavefan(shard(index))).code).toBe(0);
    expectRowsOf(join(cwd, `part-${index}`), [`part-${index}`]);
  }
  expect((await wavefan('merge part-1 part-2 part-3 --out all')).code).toBe(0);
  expectRowsOf(join(cwd, 'all'), ['part-1', 'part-2', 'part-3']);
});

test('a new study has the rows that it had, and the recommended scheme after them', async () => {
  const { cwd, wavefan } = unfinished();
  await wavefan(SWEEP);
  const runs = (root) => resultsIn(join(root, 'sod')).map((row) => [row.id, row.omega, row.cells]);
  const added = [20, 30].map((cells) => ['recommended', null, cells]);
  expect(runs(cwd)).toEqual([...runs(RELEASED), ...added]);
});
