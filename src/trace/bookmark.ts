import { END, type Playhead, type Timeline } from './playhead';

/** A position in terms that mean the same in a run with other settings, whose restarts may have another length. */
export interface Bookmark {
  restart: number;
  /** Counted through the whole run; 0 in a construction. */
  iteration: number;
  step: number;
}

const leadingRun = (runs: Timeline) => runs.find(({ schedule }) => schedule.iterations > 0) ?? runs[0];

export function bookmarkAt(runs: Timeline, { episode, step }: Playhead): Bookmark {
  if (episode === Infinity) return { restart: Infinity, iteration: Infinity, step };
  const run = leadingRun(runs);
  return { restart: run.locate(episode).restart, iteration: run.iterationNumber(episode), step };
}

/** The end, where the runs are not planned to get that far. */
export function playheadOfBookmark(runs: Timeline, { restart, iteration, step }: Bookmark): Playhead {
  const { schedule, restartLength } = leadingRun(runs);
  if (iteration > schedule.restarts * schedule.iterations) return END;
  if (iteration === 0) return { episode: Math.min(restart, schedule.restarts - 1) * restartLength, step };
  return { episode: iteration + Math.floor((iteration - 1) / schedule.iterations), step };
}
