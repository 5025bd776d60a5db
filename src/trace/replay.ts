import type { Cover } from '../core/cover';
import { nonzerosOf } from '../core/instance';
import type { Solver } from '../solvers/method';
import { rerun, scriptOf } from './rerun';
import type { Run } from './run';
import type { EpisodeSteps } from './slice';
import { createSolver, givenColumns } from './solver';

/** One episode with all its steps. After the last recorded one comes a closing one, which shows the best cover. */
export interface Episode extends EpisodeSteps {
  run: Run;
  index: number;
  restart: number;
  iteration: number;
  before: Cover;
  /** It stands in for an episode that is not computed yet. */
  isAwaited?: boolean;
}

interface Replayer {
  solver?: Solver;
  recent: Episode[];
  /** Of a heavy run: how many steps each episode has that was ever replayed. */
  lengths: Map<number, number>;
}

const EPISODES_REMEMBERED = 4;
/** Past this many nonzeros, a replay or a ranking would hold up the page for several frames. */
const MOST_LIGHT_NONZEROS = 200_000;

export const isHeavy = (run: Run) => nonzerosOf(run.instance) > MOST_LIGHT_NONZEROS;

/** Thrown where a move needs an episode of a heavy run, or the ranking of one of its steps, that a worker has yet to make. */
export class NotAtHand extends Error {
  constructor(
    readonly run: Run,
    readonly index: number,
    readonly step?: number,
  ) {
    super(`Episode ${index} is not at hand`);
  }
}

const replayers = new WeakMap<Run, Replayer>();

function replayerOf(run: Run): Replayer {
  const replayer = replayers.get(run) ?? { recent: [], lengths: new Map() };
  replayers.set(run, replayer);
  return replayer;
}

function remember(episode: Episode): Episode {
  const replayer = replayerOf(episode.run);
  const others = replayer.recent.filter(({ index }) => index !== episode.index);
  replayer.recent = [episode, ...others].slice(0, EPISODES_REMEMBERED);
  if (isHeavy(episode.run)) replayer.lengths.set(episode.index, episode.steps.length);
  return episode;
}

export function adoptEpisode(run: Run, index: number, made: EpisodeSteps): Episode {
  const before = made.state?.cover ?? (index === 0 ? givenColumns(run.instance, run.settings) : []);
  return remember({ run, index, ...run.locate(index), before, ...made });
}

function replay(run: Run, index: number): Episode {
  if (index === run.length) {
    const position = run.locate(run.bestEpisode);

    return remember({
      run,
      index,
      ...position,
      before: run.best.cover,
      state: run.last,
      steps: [{ kind: 'finish' }],
    });
  }
  const kept = run.kept.get(index);
  if (kept) return adoptEpisode(run, index, kept);
  const solver = (replayerOf(run).solver ??= createSolver(run.instance, run.settings));
  return adoptEpisode(run, index, rerun(solver, scriptOf(run, index)));
}

/** How many episodes can be shown. */
export const shownLength = (run: Run) =>
  run.length + Number(run.hasClosingStep && run.status !== 'running' && run.length > 0);

const recentEpisode = (run: Run, index: number) =>
  replayerOf(run).recent.find((known) => known.index === index);

/** Replays on this thread if it has to. `index` must be below `shownLength`. */
export function episodeAt(run: Run, index: number): Episode {
  const known = recentEpisode(run, index);
  return known ? remember(known) : replay(run, index);
}

/** The first replay of an iteration builds the solver's tables, which should not wait for a click. */
export function prepareReplays(run: Run): void {
  if (run.length > 1 && !isHeavy(run) && replayerOf(run).recent.every(({ index }) => index === 0))
    episodeAt(run, 1);
}

/** Like `episodeAt`, but leaves the replays of a heavy run to a worker. */
export function episodeAtHand(run: Run, index: number): Episode {
  const needsReplay = index < run.length && !run.kept.has(index);
  if (isHeavy(run) && needsReplay && !recentEpisode(run, index)) throw new NotAtHand(run, index);
  return episodeAt(run, index);
}

export const stepsIn = (run: Run, index: number) =>
  replayerOf(run).lengths.get(index) ?? episodeAtHand(run, index).steps.length;
