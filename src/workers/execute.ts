import type { ClockedEngine } from '../solvers/method';
import { methodOf, type Settings } from '../solvers/settings';
import type { Run } from '../trace/run';
import { cursorAt, type Batch, type Cursor } from '../trace/slice';
import { optimise, type OptimumProgress } from './optimise';
import type { Pool } from './pool';

export const SLICE_MILLISECONDS = 30;

export interface Execution {
  signal?: AbortSignal;
  /** How many workers may share the restarts. */
  threads?: number;
  /** Longer slices have less overhead, but report progress less often. */
  sliceMilliseconds?: number;
  onProgress?: () => void;
}

async function recordClocked(pool: Pool, run: Run, { times }: ClockedEngine<Settings>, execution: Execution) {
  const { signal, threads = pool.size, onProgress } = execution;
  const started = performance.now();
  const record = ({ best, ...proof }: OptimumProgress) => {
    if (run.status !== 'running') return;
    const seconds = (performance.now() - started) / 1000;
    if (best && best.cost < run.best.cost) {
      const { finder, ...state } = best;
      run.appendEpisode({ state, steps: [{ kind: 'found', finder }] }, { state, tried: state.cost }, seconds);
    }
    run.proof = proof;
    run.seconds = seconds;
    onProgress?.();
  };
  record(
    await optimise(pool, run.instance, {
      ...times(run.settings),
      seed: run.settings.seed,
      threads,
      signal,
      onProgress: record,
    }),
  );
  run.settled = !signal?.aborted;
}

/**
 * Workers take blocks of restarts as they come free, and batches join the record in order,
 * so the number of workers has no effect on the result.
 */
async function recordStepped(pool: Pool, run: Run, execution: Execution): Promise<void> {
  const { signal, threads = pool.size, sliceMilliseconds = SLICE_MILLISECONDS, onProgress } = execution;
  const { instance, settings, recording, schedule } = run;
  const deadline = performance.now() + 1000 * (settings.timeLimit ?? Infinity);
  const blocks: Batch[][] = [];
  let nextRestart = 0;

  const isOver = () => run.status !== 'running' || (run.length > 0 && performance.now() >= deadline);

  function flush(): void {
    while (run.status === 'running' && blocks[0]?.length > 0) {
      const batches = blocks[0].splice(0);
      for (const batch of batches) run.append(batch);
      if (!batches.at(-1)?.next) blocks.shift();
      onProgress?.();
    }
  }

  async function runBlock(size: number): Promise<number> {
    const batches: Batch[] = [];
    blocks.push(batches);
    let cursor: Cursor | undefined = cursorAt(nextRestart);
    const endRestart = (nextRestart += size);
    let seconds = 0;
    while (cursor && !isOver()) {
      const milliseconds = Math.min(sliceMilliseconds, deadline - performance.now());
      const request = { settings, cursor, endRestart, milliseconds, recording };
      const batch: Batch = await pool.callOn(instance, (api, id) => api.slice(id, request), signal);
      batches.push(batch);
      flush();
      cursor = batch.next;
      seconds += batch.seconds;
    }
    return seconds;
  }

  async function work(): Promise<void> {
    // Blocks are sized to fill a slice, and shrink near the end so that workers finish together.
    for (let wanted = 1; nextRestart < schedule.restarts && !isOver();) {
      const size = Math.min(wanted, Math.ceil((schedule.restarts - nextRestart) / (2 * threads)));
      const milliseconds = 1000 * (await runBlock(size));
      wanted = Math.max(1, Math.min(4 * size, Math.floor((0.8 * size * sliceMilliseconds) / milliseconds)));
    }
  }

  await Promise.all(Array.from({ length: Math.min(threads, schedule.restarts) }, work));
}

/** Computes a run and closes it. Aborting by `signal` does not throw. */
export async function execute(pool: Pool, run: Run, execution: Execution = {}): Promise<void> {
  try {
    const { engine } = methodOf(run.settings);
    await (engine.kind === 'clocked'
      ? recordClocked(pool, run, engine, execution)
      : recordStepped(pool, run, execution));
  } catch (error) {
    if (!execution.signal?.aborted) throw error;
  } finally {
    run.close();
  }
}
