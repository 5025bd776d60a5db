import { create } from 'zustand';
import { nonzerosOf } from '../../core/instance';
import { isClocked } from '../../solvers/settings';
import { effortOf } from '../../trace/equal-terms';
import { Run } from '../../trace/run';
import { execute } from '../../workers/execute';
import type { Player } from '../player';
import type { Services } from '../services';
import { createTask } from '../task';

/** Episodes × nonzeros up to which counting is so quick that it starts without being asked for. */
const MOST_UNASKED = 1e7;
const REFRESH_MILLISECONDS = 200;

export const isQuickToCount = ({ schedule, length, instance }: Run) =>
  (schedule.isOpenEnded ? length : schedule.restarts * schedule.iterations) * nonzerosOf(instance) <=
  MOST_UNASKED;

export const isCounted = (run: Run) => run.status !== 'running' && (run.counted?.length ?? -1) >= run.length;

/** Counting the work takes far longer than doing it, so the runs are made once more for that, after they have ended. */
export function createCounting({ pool, notices }: Services, player: Player) {
  /** `isWanted` is undefined until the user asks for the count of these runs, or stops it. */
  const useStore = create<{ isWanted?: boolean; isCounting: boolean }>(() => ({ isCounting: false }));
  const { getState, setState } = useStore;
  const task = createTask(notices, { retry: count, onFailure: () => stop(false) });

  async function countOne(run: Run, signal: AbortSignal): Promise<void> {
    const counted = (run.counted = new Run(run.instance, { ...run.settings, timeLimit: null }, 'counted'));
    let shownAt = performance.now();
    function onProgress(): void {
      // A run that was stopped is counted only as far as it got.
      if (counted.length >= run.length) counted.close();
      if (performance.now() - shownAt < REFRESH_MILLISECONDS) return;
      shownAt = performance.now();
      player.refresh();
    }
    await execute(pool, counted, { signal, threads: Math.ceil(pool.size / 2), onProgress });
  }

  function countIfDue(): void {
    const { runs } = player.useStore.getState();
    const isReady = runs.every(({ status, length }) => status !== 'running' && length > 0);
    if (task.hasStarted() || runs.length === 0 || !isReady) return;
    if (!(getState().isWanted ?? (runs.every(isQuickToCount) || effortOf(runs) === 'work'))) return;

    setState({ isCounting: true });
    const uncounted = runs.filter((run) => !isClocked(run.settings) && !isCounted(run));
    task.start(async (signal) => {
      await Promise.all(uncounted.map((run) => countOne(run, signal)));
      if (signal.aborted) return;
      setState({ isCounting: false });
      player.refresh();
    });
  }

  function stop(isWanted?: false): void {
    task.cancel();
    setState({ isWanted, isCounting: false });
  }

  function count(): void {
    notices.withdrawFailure(count);
    setState({ isWanted: true });
    countIfDue();
  }

  player.useStore.subscribe(({ runs, revision }, before) => {
    if (runs !== before.runs) stop();
    else if (revision !== before.revision) countIfDue();
  });
  return { useStore, count, stop: () => stop(false) };
}
