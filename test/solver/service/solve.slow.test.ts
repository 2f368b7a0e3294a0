import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { parseCase, preset, runCase, setField } from '../../../src-solver';
import { SolverClient } from '../../../src-solver/service/client';
import { spawnInline } from '../../../src-solver/service/inline-worker';
import { REPLAY } from '../../../src-solver/service/messages';
import { createService } from '../../../src-solver/service/service';
import { serve } from '../../../src-solver/workers/calls';
import { linkedPair } from '../../../src-solver/workers/link';
import { endlessCase, paperWith, roeErrorFrom, watch } from '../../support/solving';
import { until } from '../../support/until';

/** The service on this thread. `calls` logs what workers are asked; `inbox.held` delays the client. */
function startSolver(cores) {
  const [calls, workers, inbox] = [[], [], {}];
  const service = createService(() => {
    const link = spawnInline();
    const worker = {
      ...link,
      post: (message) => (calls.push({ ...message, worker }), link.post(message)),
    };
    worker.listen = (onMessage, onEnd) => link.listen(onMessage, (worker.die = onEnd));
    workers.push(worker);
    return worker;
  }, cores);
  const [near, far] = linkedPair();
  serve(far, service.connect());
  onTestFinished(() => near.close());
  const listen = (onMessage, onEnd) =>
    near.listen(
      (message) => (inbox.held ? inbox.held.push(() => onMessage(message)) : onMessage(message)),
      onEnd,
    );
  const count = (name) => calls.filter((call) => call.name === name).length;
  return {
    solver: new SolverClient(() => ({ ...near, listen }), cores),
    calls,
    count,
    workers,
    inbox,
  };
}

/** Resolves once `measure` has stayed the same over many turns of the event loop. */
async function untilSteady(measure) {
  for (let last, turns = 0; turns < 30; await sleep(1)) {
    turns = measure() === last ? turns + 1 : 0;
    last = measure();
  }
}

const untimed = ({ runs }) =>
  runs.map((run) => ({ ...run, summary: { ...run.summary, seconds: 0 } }));

function bytesIn(value) {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  return typeof value === 'object'
    ? Object.values(value).reduce((sum, part) => sum + bytesIn(part), 0)
    : 0;
}

test.each([1, 2])('watching and pausing change no bit, on %i workers', async (cores) => {
  const problem = paperWith({
    'schemes.0.cells': 1500,
    'schemes.1.stepper': 'ssprk3',
    'time.end': 0.3,
  });
  const { solver, count } = startSolver(cores);
  const { result, frames, pause, resume } = watch(solver, { case: problem });
  await until(() => frames.length > 3);
  pause();
  await untilSteady(() => count('advanceBatch'));
  expect(frames.at(-1).time).toBeLessThan(0.3);
  resume();
  expect(untimed(await result)).toEqual(untimed(runCase(problem, { history: true })));
  expect(count('beginBatch')).toBe(cores);
});

test('frames run from the start to the result, with all schemes and the reference abreast', async () => {
  const { solver } = startSolver(2);
  const { result, frames } = watch(solver, { case: paperWith({ 'grid.cells': 700 }) });
  const { runs } = await result;
  const kept = frames.filter(({ keep }) => keep);
  const times = frames.map(({ time }) => time);
  expect([kept.length, kept[0].time, kept.at(-1).time]).toEqual([REPLAY.frames, 0, 1]);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(kept.at(-1).runs.map((run) => run.profile)).toEqual(runs.map((run) => run.profile));
  const l1 = kept
    .at(-1)
    .runs[0].difference.B2.reduce((sum, error) => sum + Math.abs(error) * (8 / 700), 0);
  expect(l1).toBeCloseTo(runs[0].summary.errors.B2.l1, 12);

  const { time, runs: midway, reference } = kept[50];
  for (const run of midway) {
    expect(run.time - time).toBeLessThan(1.1 / runs[0].summary.steps);
    expect(Math.max(...run.entropyProduction.production)).toBeLessThan(1e-15);
    expect(Math.min(...run.entropyProduction.production)).toBeLessThan(-1e-4);
  }
  // The exact solution is self-similar, so its front is as far out as the time says.
  const front = ({ x, values }) => x[values.B2.findIndex((value) => value !== values.B2[0])];
  expect(front(reference) / front(kept.at(-1).reference)).toBeCloseTo(time, 2);
});

test('the replay of many large runs stays within its bounds', async () => {
  const schemes = Array.from({ length: 6 }, (_, k) => ({ flux: 'hll-omega', omega: k / 10 }));
  const { solver } = startSolver(2);
  const problem = paperWith({ 'grid.cells': 3000, 'time.end': 0.11, schemes });
  const { result, frames } = watch(solver, { case: problem });
  expect((await result).runs[5].profile.x).toHaveLength(3000);
  const kept = frames.filter(({ keep }) => keep);
  expect(kept).toHaveLength(REPLAY.frames);
  expect(bytesIn(kept)).toBeLessThanOrEqual(REPLAY.bytes);
  expect(bytesIn(kept)).toBeGreaterThan(0.9 * REPLAY.bytes);
});

test('a run waits for a watcher that falls behind, and loses no frame', async () => {
  const { solver, count, inbox } = startSolver(1);
  inbox.held = [];
  const { result, frames } = watch(solver, { case: paperWith() });
  await until(() => count('frameOfBatch') > 0);
  await untilSteady(() => count('advanceBatch'));
  const { held } = inbox;
  expect(held.length).toBeLessThanOrEqual(4);
  inbox.held = undefined;
  held.forEach((deliver) => deliver());
  await result;
  expect(frames.filter(({ keep }) => keep)).toHaveLength(REPLAY.frames);
});

test('100,000 cells and four schemes on one worker advance together, and stop within a slice', async () => {
  const { solver, calls, count } = startSolver(1);
  const { result, frames, progress, stop } = watch(solver, { case: endlessCase() });
  await until(
    () => frames.at(-1)?.runs.every(({ steps }) => steps > 0) && progress.at(-1).secondsLeft > 0,
  );
  const [slices, heard] = [count('advanceBatch'), frames.length];
  stop();
  expect(await result).toBeUndefined();
  await until(() => count('endBatch') === 1);
  expect(count('advanceBatch') - slices).toBeLessThanOrEqual(1);
  expect(calls.find(({ name }) => name === 'advanceBatch').input.milliseconds).toBeLessThan(50);
  expect(frames).toHaveLength(heard);
});

test('a drag of ω finds the reference once and starts no worker', async () => {
  const { solver, count, workers } = startSolver(4);
  let solving;
  for (const omega of [0.1, 0.2, 0.3, 0.4, 0.5]) {
    solving?.stop();
    const begun = count('beginBatch');
    solving = watch(solver, { case: paperWith({ 'schemes.1.omega': omega }), replay: false });
    await until(() => count('beginBatch') > begun);
  }
  expect((await solving.result).case.schemes[1].omega).toBe(0.5);
  expect(solving.frames.filter(({ keep }) => keep)).toHaveLength(1);
  expect(count('findReference')).toBe(1);
  expect(workers).toHaveLength(2);
});

test('a scheme that breaks down stays in the frames while the others go on', async () => {
  const schemes = [{ flux: 'hllx-omega', omega: 0.4, safeguard: false }, { flux: 'llf' }];
  const problem = parseCase(setField(preset('blast'), 'schemes', schemes));
  const { result, frames } = watch(startSolver(1).solver, { case: problem });
  const [failed, finished] = (await result).runs;
  expect([failed.summary.status, finished.summary.status]).toEqual(['failed', 'finished']);
  const { profile, entropyProduction } = frames.at(-1).runs[0];
  expect([...profile.values.p, ...entropyProduction.production].every(Number.isFinite)).toBe(true);
  expect(frames.at(-1).runs.map(({ time }) => time)).toEqual([failed.time, problem.time.end]);
});

test('a worker that dies in mid-run is reported, and the next run works', async () => {
  const { solver, calls, count } = startSolver(2);
  const { result } = watch(solver, { case: paperWith({ 'grid.cells': 1000, 'time.end': 1e4 }) });
  await until(() => count('advanceBatch') > 2);
  calls.at(-1).worker.die('it ran out of memory');
  await expect(result).rejects.toThrow('stopped unexpectedly: it ran out of memory');
  expect(await roeErrorFrom(solver)).toBe('0.086657');
});

test('tasks go on beside a paused solve', async () => {
  const { solver } = startSolver(1);
  watch(solver, { case: paperWith() }).pause();
  expect((await solver.run('findReference', { case: paperWith() })).kind).toBe('exact');
  expect(await roeErrorFrom(solver)).toBe('0.086657');
});
