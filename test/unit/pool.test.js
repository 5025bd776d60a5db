import { expect, test } from 'vitest';
import { onThisThread } from '../../src/cli/threads';
import { byJob, COURSE_PROTOCOL, jobsOf, settingsOf } from '../../src/experiment/plan';
import { generate } from '../../src/samples/generate';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { Run } from '../../src/trace/run';
import { execute } from '../../src/workers/execute';
import { WorkerDied } from '../../src/workers/handle';
import { Pool } from '../../src/workers/pool';
import { runJobs } from '../../src/workers/run-jobs';
import { createSolverApi } from '../../src/workers/solver-api';
import { solve } from '../support/solve';

const instance = generate({ kind: 'schedule', rows: 120, columns: 900, size: 7, seed: 1 });
const runOf = (changes) => new Run(instance, { ...DEFAULT_SETTINGS, ...changes });

/** A pool whose workers can be watched and killed. */
function watchedPool(size, create = createSolverApi) {
  const workers = [];
  const pool = new Pool((die) => {
    const handle = onThisThread(create)(die);
    const worker = { die, terminated: false };
    workers.push(worker);
    const terminate = () => {
      worker.terminated = true;
      handle.terminate();
    };
    return { ...handle, terminate };
  }, size);
  return { pool, workers };
}

test.each([1, 2, 5])('%i workers give the run that one thread gives', async (size) => {
  const { pool } = watchedPool(size);
  const run = runOf({ iterations: 2500 });
  await execute(pool, run);
  pool.close();
  const alone = solve(instance, { iterations: 2500 });
  expect([run.status, run.best, run.tried.view()]).toEqual(['complete', alone.best, alone.tried.view()]);
});

test('stopping keeps a valid beginning of the run', async () => {
  const { pool } = watchedPool(2);
  const run = runOf({ restarts: 100_000, restartIterations: 20 });
  const controller = new AbortController();
  await execute(pool, run, {
    signal: controller.signal,
    onProgress: () => run.length > 100 && controller.abort(),
  });
  pool.close();
  const whole = solve(instance, { restarts: Math.ceil(run.length / 21), restartIterations: 20 });
  expect(run.status).toBe('stopped');
  expect(run.tried.view()).toEqual(whole.tried.view().subarray(0, run.length));
});

test('a time limit ends a run with a cover', async () => {
  const { pool } = watchedPool(1);
  const run = runOf({ iterations: 10_000_000, timeLimit: 0.001 });
  await execute(pool, run);
  pool.close();
  expect([run.status, run.best.cover.length > 0]).toEqual(['stopped', true]);
});

const stuckApi = () => ({ ready: () => true, generate: () => new Promise(() => {}) });

test('a call on a worker that dies is rejected, and the next gets a new worker', async () => {
  const { pool, workers } = watchedPool(1, stuckApi);
  const call = pool.call((api) => api.generate());
  workers[0].die('out of memory');
  await expect(call).rejects.toThrow(WorkerDied);
  expect(await pool.call((api) => api.ready())).toBe(true);
  expect(workers).toHaveLength(2);
  pool.close();
});

test('a cancelled call is rejected at once, and its worker is replaced if it does not come back', async () => {
  const { pool, workers } = watchedPool(1, stuckApi);
  const controller = new AbortController();
  const call = pool.call((api) => api.generate(), controller.signal);
  controller.abort();
  await expect(call).rejects.toThrow('aborted');
  expect(workers[0].terminated).toBe(false);
  expect(await pool.call((api) => api.ready())).toBe(true);
  expect(workers[0].terminated).toBe(true);
  pool.close();
});

test("an experiment's results do not depend on the number of workers", async () => {
  const design = { arms: COURSE_PROTOCOL.slice(0, 4), seeds: 3, firstSeed: 1 };
  const jobs = jobsOf(design, 1);
  const expected = jobs.map((job) => ({ ...job, ...solve(instance, settingsOf(design, job)).best }));
  for (const size of [1, 3]) {
    const { pool } = watchedPool(size);
    const results = [];
    await runJobs(pool, {
      instances: [instance],
      design,
      jobs,
      signal: new AbortController().signal,
      onResult: (result) => results.push(result),
    });
    pool.close();
    expect(results.toSorted(byJob)).toMatchObject(expected);
  }
});
