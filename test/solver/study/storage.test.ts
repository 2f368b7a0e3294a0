import { describe, expect, it } from 'vitest';
import { diskFolder } from '../../../src-main/files/disk-folder';
import { studyCaveats } from '../../../src-solver/plots/study/caveats';
import { memoryFolder } from '../../../src-solver/study/memory-folder';
import { mergeStudies } from '../../../src-solver/study/merge';
import { Plan } from '../../../src-solver/study/plan';
import { Study } from '../../../src-solver/study/study';
import { finishedStudy, planOf, rowsOf, withoutTimings } from '../../support/studies';

const small = { preset: 'sod', set: ['grid.cells=20'] };
const plan = planOf({ omega: '0:1:7' }, small);
const named = (name) => ({ ...memoryFolder(), name });
const tableIn = async (folder) => withoutTimings(rowsOf(await folder.read('results.csv')));
const journalIn = async (folder) => (await folder.list()).find((name) => name.endsWith('.jsonl'));

async function edit(folder, file, change) {
  await folder.write(file, change(await folder.read(file)));
}

async function shardOf(index, count, of = plan, folder = named(`part${index}`)) {
  await finishedStudy(of, { folder, shard: { index, count } });
  return folder;
}

describe('a study folder', () => {
  it.each([1, 2])('in format %i opens, with the table that was written then', async (version) => {
    const folder = diskFolder(`test/fixtures/formats/v${version}/study`);
    const { results } = await Study.open(folder);
    const stored = rowsOf(await folder.read('results.csv'));
    expect(stored).toHaveLength(results.plan.size);
    expect(rowsOf(results.csv())).toMatchObject(stored);
  });

  it('keeps the whole lines of a journal that is cut anywhere, and is then completed', async () => {
    const { folder } = await finishedStudy(plan);
    const [file, whole] = [await journalIn(folder), await tableIn(folder)];
    const text = await folder.read(file);
    for (let length = 0; length < text.length; length += 211) {
      const torn = memoryFolder();
      await torn.write('study.json', await folder.read('study.json'));
      await torn.write(file, text.slice(0, length));
      const lines = text
        .slice(0, length + 1)
        .split('\n')
        .slice(1, -1);
      const kept = lines.flatMap((line) => JSON.parse(line).rows).length;
      const { results, flaws } = await Study.open(torn);
      expect([results.done, flaws.size]).toEqual([kept, 0]);
      await finishedStudy(plan, { folder: torn });
      expect(await tableIn(torn)).toEqual(whole);
    }
  });

  it('reads the same after an editor added a byte-order mark and CRLF', async () => {
    const { folder } = await finishedStudy(plan);
    for (const file of await folder.list()) {
      await edit(folder, file, (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`);
    }
    expect((await Study.open(folder)).results.done).toBe(plan.size);
  });

  it('names a journal with a damaged line, and keeps its other runs', async () => {
    const { folder } = await finishedStudy(plan);
    const file = await journalIn(folder);
    await edit(folder, file, (text) => text.replace('"finished"', '"finish'));
    const study = await Study.open(folder);
    expect(study.results.done).toBe(plan.size - 1);
    expect(studyCaveats(study)).toEqual([expect.stringContaining(`Damaged lines of ${file}`)]);
  });

  it('does not take old runs for those of an edited manifest', async () => {
    const { folder } = await finishedStudy(plan);
    await edit(folder, 'study.json', (text) => text.replace('"cells": 20', '"cells": 40'));
    const study = await Study.open(folder);
    expect(study.results.done).toBe(0);
    expect(studyCaveats(study)).toEqual([expect.stringMatching(/runs-\w+\.jsonl are left out/)]);
  });

  it('continues under another name and spelling of the same case', async () => {
    const { folder } = await finishedStudy(plan);
    const set = [...small.set, 'name=Other', 'time.cfl="9/10"'];
    const study = await Study.start(planOf({ omega: '0:1:7' }, { ...small, set }), folder);
    expect(study.results.done).toBe(plan.size);
  });

  it.each([
    [planOf({ omega: '0:1:8' }, small), /it has other values of omega/],
    [planOf({ cfl: '0.5' }, small), /it varies omega, not cfl/],
    [planOf({ omega: '0:1:7' }, { preset: 'sod' }), /its case differs in grid.cells/],
    [planOf({ omega: '0:1:7' }, { ...small, reference: 'fine' }), /it has another reference, auto/],
  ])('refuses a different study and is left alone (%#)', async (other, message) => {
    const { folder } = await finishedStudy(plan);
    const contents = async () => Promise.all((await folder.list()).map(folder.read));
    const before = await contents();
    await expect(Study.start(other, folder)).rejects.toThrow(message);
    expect(await contents()).toEqual(before);
  });

  it('must start empty, but for what a file manager or a crash has left', async () => {
    const folder = named('thesis');
    await folder.write('.DS_Store', '');
    await folder.write('study.json.4711', '{"form');
    await folder.write('results.csv', 'mine');
    await expect(Study.start(plan, folder)).rejects.toThrow(
      /thesis is not empty \(it has results.csv/,
    );
    expect(await folder.read('study.json')).toBeUndefined();
  });

  it.each([
    [(text) => text.replace('"version": 2', '"version": 3'), /newer format 3; update Wavefan/],
    [(text) => text.slice(0, 99), /is damaged: it is not JSON/],
    [(text) => text.replace('"axes"', '"axis"'), /is damaged at "axes"/],
    [(text) => text.replace('"cells": 20', '"cells": 0'), /no valid study:\ngrid.cells/],
    [() => '{"title": "mine"}', /is not that of a Wavefan study/],
  ])('says what is wrong with its manifest (%#)', async (change, message) => {
    const { folder } = await Study.start(plan, memoryFolder());
    await edit(folder, 'study.json', change);
    await expect(Study.open(folder)).rejects.toThrow(message);
  });

  it('is not written to once it is finished, so it may lie on a read-only disk', async () => {
    const { folder } = await finishedStudy(plan);
    const refuse = () => Promise.reject(new Error('the disk is read-only'));
    const readOnly = { ...folder, write: refuse, append: refuse, remove: refuse };
    expect((await finishedStudy(plan, { folder: readOnly })).results.done).toBe(plan.size);
  });

  it('goes to one of two different studies that start in it at once', async () => {
    const folder = memoryFolder();
    const plans = [plan, planOf({ omega: '0:0.5:7' }, small)];
    const outcomes = await Promise.allSettled(plans.map((p) => finishedStudy(p, { folder })));
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    const winner = plans[outcomes.findIndex(({ status }) => status === 'fulfilled')];
    expect(await tableIn(folder)).toEqual(await tableIn((await finishedStudy(winner)).folder));
  });
});

describe('merging', () => {
  const refusal = async (sources) => {
    const target = named('all');
    const error = await mergeStudies(sources, target).catch((thrown) => thrown);
    expect(await target.list()).toEqual([]);
    return error.message;
  };

  it('takes shards that share a folder, and more shards than runs', async () => {
    const folder = memoryFolder();
    await Promise.all(Array.from({ length: 11 }, (_, i) => shardOf(i + 1, 11, plan, folder)));
    await mergeStudies([folder], folder);
    expect(await tableIn(folder)).toEqual(await tableIn((await finishedStudy(plan)).folder));
  });

  it('takes shards of both formats, unless each has its own fine-grid reference', async () => {
    const shards = (reference) => {
      const { spec } = planOf({ omega: '0,1' }, { ...small, reference, set: ['time.end=0.001'] });
      const earlier = new Plan({ ...spec, fineScheme: 'limiter' });
      return Promise.all([shardOf(1, 2, earlier), shardOf(2, 2, new Plan(spec))]);
    };
    expect((await mergeStudies(await shards('auto'), named('all'))).results.done).toBe(5);
    expect(await refusal(await shards('fine'))).toMatch(
      /another version.*a copy of that study.json/,
    );
  });

  it('names missing and unfinished shards', async () => {
    const [first, third] = [await shardOf(1, 4), await shardOf(3, 4)];
    await edit(third, await journalIn(third), (text) => text.slice(0, -9));
    expect((await refusal([first, third])).split('\n')).toEqual([
      'Shard 2/4 is missing.',
      expect.stringMatching(/^Shard 3\/4 in part3 is unfinished: it lacks \d of its \d runs/),
      'Shard 4/4 is missing.',
      expect.stringMatching(/^\d of 10 runs are missing, so nothing was merged/),
    ]);
  });

  it('names a shard of another study or another count, and a folder with none', async () => {
    const first = await shardOf(1, 2);
    const stranger = await shardOf(2, 2, planOf({ omega: '0:1:8' }, small));
    expect(await refusal([first, stranger])).toMatch(/part2 holds a different study from part1/);
    expect(await refusal([first, await shardOf(2, 3)])).toMatch(
      /part2 holds shard 2\/3, which does not match shard 1\/2 in part1/,
    );
    expect(await refusal([first, named('logs')])).toMatch(/logs holds no study/);
  });
});
