import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SolveScheduler } from '../../../src-renderer/solving/solve-scheduler';
import { caseWith, presetDocument } from '../../support/solver';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const request = (omega, changes = {}) => ({
  case: caseWith(presetDocument('paper'), {
    schemes: [{ flux: 'roe' }, { flux: 'hllx-omega', omega }],
    ...changes,
  }),
});
const idsOf = ({ case: problem }) => problem.schemes.map(({ id }) => id);
const positions = { profile: { x: [0.5] }, entropyProduction: { x: [0, 1] } };

/** A scheduler of a solver whose jobs end when the test says so. */
function setUp() {
  const jobs = [];
  const solve = (asked, watcher) => {
    const job = { request: asked, stopped: false };
    const runs = idsOf(asked).map((id) => ({ id, job: jobs.length }));
    jobs.push(job);
    job.frame = (time, keep) =>
      watcher.onFrame({ time, keep, runs: runs.map((run) => ({ ...run, ...positions })) });
    const result = new Promise((resolve, reject) => {
      job.finish = () => {
        job.frame(1, true);
        resolve({ case: asked.case, runs });
        return vi.advanceTimersByTimeAsync(0);
      };
      job.fail = reject;
      job.stop = () => ((job.stopped = true), resolve(undefined));
    });
    return { result, stop: job.stop };
  };
  const screen = { needsReplay: false };
  const scheduler = new SolveScheduler(
    { solve },
    {
      shown: () => screen.solution,
      show: (solution) => (screen.solution = solution),
      needsReplay: () => screen.needsReplay,
      onActivity: (activity) => (screen.activity = activity),
      onFailure: (error) => (screen.failure = error),
    },
  );
  return { scheduler, jobs, screen };
}

test('a drag solves its latest value only, and only the scheme that moved', async () => {
  const { scheduler, jobs, screen } = setUp();
  for (const omega of [0.1, 0.2, 0.3]) scheduler.solveLive(request(omega));
  await jobs[0].finish();
  await jobs[1].finish();
  expect(jobs.map((job) => idsOf(job.request))).toEqual([['roe', 'hllx-0.1'], ['hllx-0.3']]);
  const runs = [
    { id: 'roe', job: 0 },
    { id: 'hllx-0.3', job: 1 },
  ];
  expect(screen.solution.result.runs).toEqual(runs);
  expect(screen.solution.frames[0].runs).toMatchObject(runs);
});

test('nothing is reused after a change of the problem or of the reference', async () => {
  const { scheduler, jobs } = setUp();
  const later = request(0.1, { time: { end: 2 } });
  for (const next of [request(0.1), later, { ...later, reference: 'fine' }]) {
    scheduler.solveLive(next);
    await jobs.at(-1).finish();
  }
  expect(jobs.map((job) => idsOf(job.request).length)).toEqual([2, 2, 2]);
});

test('a new name or one scheme fewer needs no solving', async () => {
  const { scheduler, jobs, screen } = setUp();
  scheduler.solveLive(request(0.1));
  await jobs[0].finish();
  scheduler.solveLive(request(0.1, { name: 'Mine' }));
  await vi.advanceTimersByTimeAsync(0);
  expect(screen.solution.result.case.name).toBe('Mine');
  scheduler.solveLive(request(0.1, { schemes: [{ flux: 'roe' }] }));
  await vi.advanceTimersByTimeAsync(0);
  expect(screen.solution.result.runs).toEqual([{ id: 'roe', job: 0 }]);
  expect(jobs).toHaveLength(1);
});

test('the replay follows a rest, keeps the result, and gives way to an edit', async () => {
  const { scheduler, jobs, screen } = setUp();
  scheduler.solveLive(request(0.1));
  await jobs[0].finish();
  const { result } = screen.solution;
  await vi.advanceTimersByTimeAsync(1000);
  jobs[1].frame(0, true);
  await jobs[1].finish();
  expect(screen.solution.frames).toHaveLength(2);
  expect(screen.solution.result).toBe(result);

  scheduler.solveLive(request(0.2));
  await jobs[2].finish();
  await vi.advanceTimersByTimeAsync(1000);
  scheduler.solveLive(request(0.3));
  expect(jobs[3].stopped).toBe(true);
  expect(idsOf(jobs[4].request)).toEqual(['hllx-0.3']);
});

test('a slow live solve is announced, and does not hold up the next edit', async () => {
  const { scheduler, jobs, screen } = setUp();
  scheduler.solveLive(request(0.1));
  scheduler.solveLive(request(0.2));
  expect(screen.activity).toBeUndefined();
  await vi.advanceTimersByTimeAsync(1000);
  expect(jobs.map(({ stopped }) => stopped)).toEqual([true, false]);
  expect(screen.activity).toBeDefined();
  await jobs[1].finish();
  expect(idsOf(screen.solution.request)).toEqual(['roe', 'hllx-0.2']);
  expect(screen.activity).toBeUndefined();
});

test('a watched run keeps its replay and one present frame, also when stopped or killed', async () => {
  const { scheduler, jobs, screen } = setUp();
  void scheduler.run(request(0.1));
  jobs[0].frame(0, true);
  for (const time of [0.001, 0.002, 0.003]) jobs[0].frame(time, false);
  scheduler.stop();
  expect(screen.solution.frames.map(({ time }) => time)).toEqual([0, 0.003]);

  const running = scheduler.run(request(0.1));
  jobs[1].frame(0, true);
  jobs[1].fail(new Error('killed'));
  await running;
  expect(screen).toMatchObject({ failure: { message: 'killed' }, activity: undefined });
  expect(screen.solution.frames).toHaveLength(1);
});
