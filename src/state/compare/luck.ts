import { create } from 'zustand';
import { pairedDifferences } from '../../experiment/pairs';
import { groupResults, isSameArm, jobsOf, type Design, type Result } from '../../experiment/plan';
import type { Timeline } from '../../trace/playhead';
import { runJobs } from '../../workers/run-jobs';
import type { Player } from '../player';
import type { Services } from '../services';

export const LUCK_SEEDS = 20;

export interface Trial {
  /** Left − right, for each seed that both lanes have finished. */
  differences: number[];
  isRunning: boolean;
}

const areSameButForSeed = (a: Timeline, b: Timeline) =>
  a.length === b.length &&
  a.every((run, lane) => run.instance === b[lane].instance && isSameArm(run.settings, b[lane].settings));

/** Runs both lanes on the first seeds, to see whether the lead in one run holds. */
export function createLuck({ pool, notices }: Services, player: Player) {
  const useStore = create<{ trial?: Trial }>(() => ({}));
  let controller: AbortController | undefined;

  function forget(): void {
    controller?.abort();
    notices.withdrawFailure(start);
    useStore.setState({ trial: undefined });
  }

  function start(): void {
    forget();
    const { signal } = (controller = new AbortController());
    const { runs } = player.useStore.getState();
    const design: Design = { arms: runs.map(({ settings }) => settings), seeds: LUCK_SEEDS, firstSeed: 1 };
    const results: Result[] = [];
    function publish(isRunning: boolean): void {
      const resultsOf = groupResults(results);
      const differences = pairedDifferences(design, resultsOf(0, 0), resultsOf(0, 1));
      if (!signal.aborted) useStore.setState({ trial: { differences, isRunning } });
    }
    function onResult(result: Result): void {
      results.push(result);
      publish(true);
    }
    publish(true);
    const jobs = jobsOf(design, 1).toSorted((a, b) => a.seed - b.seed);
    runJobs(pool, { instances: [runs[0].instance], design, jobs, signal, onResult }).then(
      () => publish(false),
      (error: unknown) => {
        if (signal.aborted) return;
        forget();
        notices.fail(error, start);
      },
    );
  }

  player.useStore.subscribe(({ runs }, before) => {
    if (runs !== before.runs && !areSameButForSeed(runs, before.runs)) forget();
  });
  return { useStore, start, forget };
}
