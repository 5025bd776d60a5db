import { create } from 'zustand';
import type { Cover } from '../core/cover';
import type { Instance } from '../core/instance';
import { AUTO_SECONDS } from '../solvers/optimum/descriptors';
import { obstacleOf } from '../workers/obstacles';
import { isProven, optimise, type OptimumProgress } from '../workers/optimise';
import type { Bounds } from './bounds';
import type { Services } from './services';

interface SearchState {
  progress: OptimumProgress;
  history: { seconds: number; cost: number; bound: number }[];
  seconds: number;
  isRunning: boolean;
}

const TICK_MILLISECONDS = 200;

/** "Find the optimum" for one instance: runs `auto`, then `exact`. */
export function createOptimumSearch({ pool, notices }: Services, bounds: Bounds, instance: Instance) {
  const useStore = create<SearchState>(() => ({
    progress: { bound: 0 },
    history: [],
    seconds: 0,
    isRunning: false,
  }));
  let controller = new AbortController();
  let isWatched = false;

  /** Starts from the given cover or from an earlier search's, whichever is cheaper. */
  async function search(given?: { cover: Cover; cost: number }): Promise<void> {
    controller.abort();
    const current = (controller = new AbortController());
    notices.withdrawFailure(search);
    const started = performance.now();
    const earlier = useStore.getState().progress.best;
    const isCheaper = given && given.cost < (earlier?.cost ?? Infinity);
    let progress: OptimumProgress = { best: isCheaper ? { ...given, finder: 'greedy' } : earlier, bound: 0 };
    const history: SearchState['history'] = [];
    const elapsed = () => (performance.now() - started) / 1000;
    const note = (news: OptimumProgress) => {
      if (obstacleOf(news.highsFailure) && !progress.highsFailure) notices.fail(news.highsFailure, search);
      progress = news;
      if (news.best) history.push({ seconds: elapsed(), cost: news.best.cost, bound: news.bound });
    };
    const publish = (isRunning: boolean) =>
      controller === current &&
      useStore.setState({ progress, history: [...history], seconds: elapsed(), isRunning });
    note(progress);
    publish(true);
    const ticker = setInterval(() => publish(true), TICK_MILLISECONDS);
    try {
      await optimise(pool, instance, {
        heuristicSeconds: AUTO_SECONDS,
        // A retry from another screen has no Stop button, so it needs a time limit.
        totalSeconds: isWatched ? Infinity : AUTO_SECONDS,
        threads: pool.size,
        seed: Math.floor(started),
        start: progress.best,
        signal: current.signal,
        onProgress: note,
      });
    } catch (error) {
      notices.fail(error, search);
    }
    clearInterval(ticker);
    if (isProven(progress)) bounds.noteProof(instance, progress.bound);
    publish(false);
  }

  const stop = () => controller.abort();

  return {
    useStore,
    search,
    stop,
    watch(heuristic: { cover: Cover; cost: number }): void {
      isWatched = true;
      if (!isProven(useStore.getState().progress)) void search(heuristic);
    },
    /** Stops the search, which would slow down other screens. Its results are kept. */
    leave(): void {
      isWatched = false;
      stop();
    },
  };
}

export type OptimumSearch = ReturnType<typeof createOptimumSearch>;
