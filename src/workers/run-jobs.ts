import type { Instance } from '../core/instance';
import { settingsOf, type Design, type Job, type Result } from '../experiment/plan';
import { isClocked } from '../solvers/settings';
import { Run } from '../trace/run';
import { execute } from './execute';
import type { Pool } from './pool';

interface JobList {
  instances: readonly Instance[];
  design: Design;
  jobs: readonly Job[];
  signal: AbortSignal;
  onResult: (result: Result) => void;
}

/** Runs each job on one worker, so that times are comparable. An aborted job gives no result. */
export async function runJobs(
  pool: Pool,
  { instances, design, jobs, signal, onResult }: JobList,
): Promise<void> {
  // A time-limited algorithm needs all cores, so jobs then run one at a time.
  const isRace = design.arms.some(isClocked);
  const queue = jobs.values();
  async function work(): Promise<void> {
    for (const job of queue) {
      const run = new Run(instances[job.subject], settingsOf(design, job));
      await execute(pool, run, { signal, threads: isClocked(run.settings) ? pool.size : 1 });
      if (signal.aborted) return;
      onResult({ ...job, ...run.best, seconds: run.seconds, progress: run.progress });
    }
  }
  await Promise.all(Array.from({ length: isRace ? 1 : pool.size }, work));
}
