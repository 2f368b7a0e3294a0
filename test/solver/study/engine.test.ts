import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { PRESETS } from '../../../src-solver/case/presets';
import { parseCase } from '../../../src-solver/case/schema';
import { studyPlot } from '../../../src-solver/plots/study/plot';
import { defaultView } from '../../../src-solver/plots/study/view';
import { applySetting } from '../../../src-solver/case/set';
import { runCase } from '../../../src-solver/run/run-case';
import { runStudy } from '../../../src-solver/study/engine';
import { memoryFolder } from '../../../src-solver/study/memory-folder';
import { describeProgress } from '../../../src-solver/study/progress';
import { Results } from '../../../src-solver/study/results';
import { Schedule } from '../../../src-solver/study/schedule';
import { caseOfRun } from '../../../src-solver/study/single-run';
import { Study } from '../../../src-solver/study/study';
import { SYSTEMS } from '../../../src-solver/systems';
import {
  finishedStudy,
  planOf,
  recordingRunner,
  rowsOf,
  withoutTimings,
} from '../../support/studies';

const small = { preset: 'sod', set: ['grid.cells=30'] };
const tableOf = async ({ folder }) => rowsOf(await folder.read('results.csv'));
const inputsOf = ({ calls }, task) => calls.flatMap((c) => (c.name === task ? c.input : []));

async function watched(plan, size) {
  const runner = recordingRunner(size);
  const study = await Study.start(plan, memoryFolder());
  await runStudy(study, runner);
  return { runner, study };
}

describe('a study', () => {
  it('gives each run the bits that it has on its own', async () => {
    const vary = { omega: '0.2,0.8', 'system.gamma': '1.4,5/3', cfl: '0.5,0.9', cells: '20,30' };
    const study = await finishedStudy(planOf(vary, small));
    const rows = await tableOf(study);
    expect(rows).toHaveLength(40);
    rows.forEach((row, run) => {
      const [{ summary }] = runCase(parseCase(caseOfRun(study.plan, run))).runs;
      expect(row).toMatchObject({
        cells: summary.cells,
        steps: summary.steps,
        entropyChange: summary.entropyChange,
        l1_rho: summary.errors.rho.l1,
        l2_u: summary.errors.u.l2,
        linf_p: summary.errors.p.linf,
        totalVariation_u: summary.totalVariation.u,
        overshoot_p: summary.overshoot.p,
      });
    });
  });

  it('finds each reference once, however many workers there are', async () => {
    const vary = { cells: '10,20,40', 'system.gamma': '1.2:2:5', omega: '0:1:3' };
    const { runner } = await watched(planOf(vary, small), 4);
    const gammas = inputsOf(runner, 'studyReference').map(({ document }) => document.system.gamma);
    expect(gammas.sort()).toEqual([1.2, 1.4, 1.6, 1.8, 2]);
  });

  it('without an exact solution measures against a grid finer than its finest', async () => {
    const options = { preset: 'shu-osher', set: ['grid.cells=20', 'time.end=0.01'] };
    const { results } = await finishedStudy(planOf({ cells: '20,600', flux: 'hll' }, options));
    expect([...results.references.values()]).toEqual([
      { kind: 'fine', ranks: true, note: expect.stringMatching(/4,800 cells/) },
    ]);
  });

  it('does the longest runs first', async () => {
    const { runner } = await watched(planOf({ cells: '20,80,40', flux: 'hll' }, small), 1);
    const cells = inputsOf(runner, 'studyBatch').flatMap(({ runs }) =>
      runs.map((r) => r.scheme.cells),
    );
    expect([...new Set(cells)]).toEqual([80, 40, 20]);
  });

  it.each([
    [{ flux: 'hll,hllc', form: 'classical,corrected', reconstruction: 'none,mc,weno5' }, []],
    [{ omega: '0,0.5' }, ['schemes=[{"flux":"custom","dissipation":["1-omega","0","omega"]}]']],
    [
      { 'parameters.a': '0.5,0.6' },
      ['parameters.a=0.5', 'schemes=[{"flux":"custom","dissipation":["a","0","1-a"]}]'],
    ],
    [{ 'parameters.n': '10,15', flux: 'hll' }, ['parameters.n=20', 'grid.cells=2*n']],
    [{ 'parameters.P': '1,2', flux: 'hll' }, ['parameters.P=1', 'initial.left.p=P']],
  ])('over %j gives what --set gives for each row', async (vary, set) => {
    const settings = { ...small, set: [...small.set, ...set] };
    const study = await finishedStudy(planOf(vary, settings));
    const rows = await tableOf(study);
    for (const row of rows) {
      const values = Object.keys(vary).map((name) => {
        const path = name.includes('.') ? name : `schemes.0.${name}`;
        return `${path}=${row[name]}`;
      });
      const problem = parseCase(values.reduce(applySetting, study.plan.spec.case));
      const [{ summary }] = runCase({ ...problem, schemes: [problem.schemes[0]] }).runs;
      expect(row.l1_rho, values.join()).toBe(summary.errors.rho.l1);
    }
    expect(new Set(rows.map((row) => row.l1_rho)).size).toBeGreaterThan(rows.length / 2);
  });

  it('says that it is computing the reference, until runs are under way', async () => {
    const delays = [];
    const onProgress = ({ delay }) => delays.push(delay);
    await finishedStudy(planOf({ omega: '0,1' }, small), { onProgress });
    expect(delays).toContain('computing the reference');
    expect(delays.at(-1)).toBeUndefined();
  });

  it('goes on after a breakdown, which is a row with its reason', async () => {
    const study = await finishedStudy(
      planOf({ 'schemes.1.safeguard': 'false,true' }, { preset: 'blast', set: ['grid.cells=40'] }),
    );
    const rows = await tableOf(study);
    expect(rows.map(({ status }) => status)).toEqual([
      'finished',
      'failed',
      'finished',
      'finished',
      'finished',
    ]);
    expect(rows[1]).toMatchObject({ l1_rho: null, message: expect.stringMatching(/safeguard/) });
  });

  it('makes a row of values that do not go together', async () => {
    const study = await finishedStudy(
      planOf({ 'grid.xmin': '0,0.7', 'grid.xmax': '1,0.6', flux: 'hll' }, small),
    );
    const rows = await tableOf(study);
    expect(rows.map(({ status }) => status)).toEqual([
      'finished',
      'finished',
      'finished',
      'failed',
    ]);
    expect(rows[3].message).toMatch(/grid.xmax: Must be above xmin/);
  });

  it('can be stopped, and then does only the runs that are left', async () => {
    const plan = planOf({ omega: '0:1:12' }, small);
    const [folder, stopper] = [memoryFolder(), new AbortController()];
    const first = await Study.start(plan, folder);
    const inner = recordingRunner(1);
    const run = (name, ...rest) => {
      if (inputsOf(inner, 'studyBatch').length > 0) stopper.abort();
      return inner.run(name, ...rest);
    };
    expect(await runStudy(first, { size: 1, run }, { signal: stopper.signal })).toBe(false);
    expect(await folder.read('results.csv')).toBeUndefined();

    const [second, runner] = [await Study.open(folder), recordingRunner()];
    const stored = second.results.runs();
    expect(stored).toEqual(first.results.runs());
    expect(stored.length).toBeGreaterThan(0);
    expect(await runStudy(second, runner)).toBe(true);
    const given = inputsOf(runner, 'studyBatch').flatMap(({ runs }) => runs.map(({ run }) => run));
    expect(given.filter((run) => stored.includes(run))).toEqual([]);
    const whole = await finishedStudy(plan);
    expect(withoutTimings(await tableOf(second))).toEqual(withoutTimings(await tableOf(whole)));
  });

  it('stops with the cause when it cannot store a run', async () => {
    const append = () => Promise.reject(new Error('the disk is full'));
    const folder = { ...memoryFolder(), append };
    await expect(finishedStudy(planOf({ omega: '0:1:5' }, small), { folder })).rejects.toThrow(
      /full/,
    );
  });

  it('tells the time that is left, by the pace after a slow start', () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    const schedule = new Schedule(new Results(planOf({ omega: '0:1:100', flux: 'hllx-omega' })));
    expect(schedule.progress).toEqual({ done: 0, total: 100 });
    for (let run = 0; run < 60; run++) {
      const seconds = run === 0 ? 5 : 1;
      now += 1000 * seconds;
      schedule.finish(schedule.take(), 1, seconds);
    }
    expect(schedule.progress).toEqual({ done: 60, total: 100, secondsLeft: expect.closeTo(40, 6) });
    const texts = [4.2, 600, 9000].map((secondsLeft) =>
      describeProgress({ done: 1200, total: 5000, secondsLeft }),
    );
    expect(texts).toEqual(
      ['5 s', '10 min', '2 h 30 min'].map((t) => `1,200 of 5,000 runs, ${t} left`),
    );
  });
});

describe.each(SYSTEMS)('a study of $type', ({ type }) => {
  it('has errors, in its table and its plot', async () => {
    const { name: preset, document } = PRESETS.find(
      ({ document }) => document.system.type === type,
    );
    // A short run keeps a fine-grid reference cheap.
    const set = ['grid.cells=24', `time.end=(${document.time.end})/5`];
    const study = await finishedStudy(planOf({ omega: '0.2,0.6' }, { preset, set }));
    const view = defaultView(study.plan);
    const errors = (await tableOf(study)).map((row) => row[`l1_${view.metric.variable}`]);
    expect(study.results.failed).toBe(0);
    expect(Math.min(...errors)).toBeGreaterThan(0);
    const plotted = studyPlot(study.results, view).plot.panels[0].curves.flatMap(({ y }) => y);
    expect(new Set(plotted)).toEqual(new Set(errors));
  });
});
