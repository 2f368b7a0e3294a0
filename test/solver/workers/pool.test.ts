import { expect, test } from 'vitest';
import { InputError } from '../../../src-solver/base/errors';
import { serve } from '../../../src-solver/workers/calls';
import { linkedPair } from '../../../src-solver/workers/link';
import { Pool } from '../../../src-solver/workers/pool';
import { until } from '../../support/until';

/** A pool whose `hold` task waits for the test to release it. */
function scriptedPool(size) {
  const [workers, held] = [[], []];
  const tasks = {
    double: (number) => 2 * number,
    hold: (name) => new Promise((release) => held.push({ name, release })),
    refuse() {
      throw new InputError({ field: 'grid.cells', message: 'Too many.' });
    },
  };
  function spawn() {
    const [near, far] = linkedPair();
    const worker = { kill: far.close, isClosed: false };
    serve(far, tasks);
    workers.push(worker);
    return { ...near, close: () => ((worker.isClosed = true), near.close()) };
  }
  return { pool: new Pool(spawn, size), workers, held };
}

test('tasks start in order, no more at once than there are workers, which are reused', async () => {
  const { pool, workers, held } = scriptedPool(2);
  const results = Promise.all(['a', 'b', 'c', 'd'].map((name) => pool.run('hold', name)));
  for (const [index, started] of [2, 3, 4, 4].entries()) {
    await until(() => held.length >= started);
    expect(held).toHaveLength(started);
    held[index].release(held[index].name.toUpperCase());
  }
  expect(await results).toEqual(['A', 'B', 'C', 'D']);
  expect(workers).toHaveLength(2);
});

test('bad input keeps its class and its field across threads', async () => {
  const { pool } = scriptedPool(1);
  const error = await pool.run('refuse').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.problems[0].field).toBe('grid.cells');
  await expect(pool.run('constructor')).rejects.toThrow('no task');
});

test('a worker that dies, busy or idle, is replaced', async () => {
  const { pool, workers, held } = scriptedPool(1);
  const [doomed, next] = [pool.run('hold'), pool.run('double', 2)];
  await until(() => held.length === 1);
  workers[0].kill();
  await expect(doomed).rejects.toThrow('The solver stopped unexpectedly');
  expect(await next).toBe(4);
  workers[1].kill();
  expect(await pool.run('double', 3)).toBe(6);
});

test('an abort rejects at once, skips waiting tasks, and ends a worker that does not return', async () => {
  const { pool, workers, held } = scriptedPool(1);
  const stopper = new AbortController();
  const tasks = ['running', 'waiting'].map((name) => pool.run('hold', name, stopper.signal));
  await until(() => held.length === 1);
  stopper.abort();
  const outcomes = await Promise.allSettled(tasks);
  expect(outcomes.map(({ reason }) => reason.name)).toEqual(['AbortError', 'AbortError']);
  expect(workers[0].isClosed).toBe(false);
  expect(await pool.run('double', 1)).toBe(2);
  expect([workers[0].isClosed, held.length]).toEqual([true, 1]);
});

test('closing ends all workers and rejects all tasks', async () => {
  const { pool, workers } = scriptedPool(2);
  const outcomes = Promise.allSettled([1, 2, 3, 4, 5].map(() => pool.run('hold')));
  pool.close();
  expect((await outcomes).map(({ reason }) => reason.message)).toEqual(
    Array(5).fill('The pool of workers is closed.'),
  );
  expect(workers.map(({ isClosed }) => isClosed)).toEqual([true, true]);
});
