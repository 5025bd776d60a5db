import type { Cover } from '../core/cover';
import { nonzerosOf } from '../core/instance';
import type { Solver } from '../solvers/method';
import { rerun, scriptOf, type Rerun } from './rerun';
import type { Run } from './run';
import { createSolver, givenColumns } from './solver';

/** One episode with all its steps. After the last recorded one comes a closing one, which shows the best cover. */
export interface Episode extends Rerun {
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

export function adoptEpisode(run: Run, index: number, { before, ...made }: Rerun): Episode {
  const start = index === 0 ? givenColumns(run.instance, run.settings) : [];
  return remember({ run, index, ...run.locate(index), before: before ?? start, ...made });
}

function replay(run: Run, index: number): Episode {
  if (index === run.length) {
    const position = run.locate(run.bestEpisode);
    const { members } = run.last;
    return remember({
      run,
      index,
      ...position,
      before: run.best.cover,
      members,
      steps: [{ kind: 'finish' }],
    });
  }
  const { state, finder } = run.checkpointAt(index);
  if (finder) return adoptEpisode(run, index, { before: state.cover, steps: [{ kind: 'found', finder }] });
  const solver = (replayerOf(run).solver ??= createSolver(run.instance, run.settings));
  return adoptEpisode(run, index, rerun(solver, scriptOf(run, index)));
}

/** How many episodes can be shown. */
export const shownLength = (run: Run) => run.length + Number(run.status !== 'running' && run.length > 0);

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

/** Like `episodeAt`, but leaves a heavy run's iterations to a worker. Its other episodes are read off the record. */
export function episodeAtHand(run: Run, index: number): Episode {
  const isIteration =
    index < run.length && run.locate(index).iteration > 0 && !run.checkpointAt(index).finder;
  if (isHeavy(run) && isIteration && !recentEpisode(run, index)) throw new NotAtHand(run, index);
  return episodeAt(run, index);
}

export const stepsIn = (run: Run, index: number) =>
  replayerOf(run).lengths.get(index) ?? episodeAtHand(run, index).steps.length;
