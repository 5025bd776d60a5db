import { clamp } from '../core/numbers';
import { episodeAt, shownLength, stepsIn, type Episode } from './replay';
import { countUpTo, type Run } from './run';

export interface Playhead {
  readonly episode: number;
  readonly step: number;
}

/** The runs that share one playhead. Where one is shorter, it waits at its end. */
export type Timeline = readonly Run[];

export const START: Playhead = { episode: 0, step: 0 };
export const END: Playhead = { episode: Infinity, step: Infinity };

export const isSamePlayhead = (a: Playhead, b: Playhead) => a.episode === b.episode && a.step === b.step;

/** The last episode that can be shown now: nothing beyond a run that is still being computed. */
export function lastEpisode(runs: Timeline): number {
  const growing = runs.filter((run) => run.status === 'running');
  const length = growing.length
    ? Math.min(...growing.map(shownLength))
    : Math.max(0, ...runs.map(shownLength));
  return Math.max(0, length - 1);
}

export function stepCount(runs: Timeline, episode: number): number {
  const counts = runs.map((run) => (episode < run.length ? stepsIn(run, episode) : 1));
  return Math.max(1, ...counts);
}

/** The nearest playhead that exists. */
export function playheadAt(runs: Timeline, episode: number, step = 0): Playhead {
  const within = clamp(episode, 0, lastEpisode(runs));
  const lastStep = stepCount(runs, within) - 1;
  return { episode: within, step: episode > within ? lastStep : clamp(step, 0, lastStep) };
}

export const isAtEnd = (runs: Timeline, { episode, step }: Playhead) =>
  runs.every((run) => run.status !== 'running') &&
  episode >= lastEpisode(runs) &&
  step >= stepCount(runs, episode) - 1;

export function stepBy(runs: Timeline, from: Playhead, steps: number): Playhead {
  let { episode } = from;
  let step = from.step + steps;
  while (step < 0 && episode > 0) step += stepCount(runs, --episode);
  while (episode < lastEpisode(runs) && step >= stepCount(runs, episode)) step -= stepCount(runs, episode++);
  return playheadAt(runs, episode, step);
}

/** Backward, as on a music player, the first stop is the start of the current one. */
function toStartOf(runs: Timeline, from: Playhead, direction: 1 | -1, length: number): Playhead {
  const start = from.episode - (from.episode % length);
  const isAtStart = from.episode === start && from.step === 0;
  return playheadAt(runs, direction === 1 ? start + length : isAtStart ? start - length : start);
}

export const byIteration = (runs: Timeline, from: Playhead, direction: 1 | -1) =>
  toStartOf(runs, from, direction, 1);

export const byRestart = (runs: Timeline, from: Playhead, direction: 1 | -1) =>
  toStartOf(runs, from, direction, runs[0]?.restartLength ?? 1);

/** How much of a run has been seen: whole episodes, and steps of the next. */
export interface Reach {
  episodes: number;
  steps: number;
}

export const NOTHING_SEEN: Reach = { episodes: 0, steps: 0 };

/** The further of the two. */
export function extendReach(runs: Timeline, reach: Reach, { episode, step }: Playhead): Reach {
  const isWhole = runs.every(({ length }) => length > 0) && step === stepCount(runs, episode) - 1;
  const here = isWhole ? { episodes: episode + 1, steps: 0 } : { episodes: episode, steps: step };
  return (here.episodes - reach.episodes || here.steps - reach.steps) > 0 ? here : reach;
}

/** The verdict of the next iteration that lowers a current cost, or the end. */
export function nextImprovement(runs: Timeline, from: Playhead): Playhead {
  const seenUpTo = from.step === stepCount(runs, from.episode) - 1 ? from.episode : from.episode - 1;
  const next = runs.map(
    ({ improvements }) => improvements.view()[countUpTo(improvements, seenUpTo)] ?? Infinity,
  );
  return playheadAt(runs, Math.min(...next), Infinity);
}

/** A playhead as one number, for sliders and axes: the episode, plus the share of its steps that is done. */
export const positionOf = (runs: Timeline, { episode, step }: Playhead) =>
  episode + step / stepCount(runs, episode);

export function playheadAtPosition(runs: Timeline, position: number): Playhead {
  const episode = clamp(Math.floor(position), 0, lastEpisode(runs));
  // A slider rounds the value that it is given; the nudge keeps that from slipping back a step.
  return playheadAt(runs, episode, Math.floor((position - episode) * stepCount(runs, episode) + 1e-3));
}

const blankEpisodes = new WeakMap<Run, Episode>();

/** An empty cover, for as long as a run has nothing to show. */
export function blankEpisode(run: Run): Episode {
  const blank = blankEpisodes.get(run) ?? {
    run,
    index: 0,
    restart: 0,
    iteration: 0,
    before: [],
    steps: [{ kind: 'start' }],
  };
  blankEpisodes.set(run, blank);
  return blank;
}

/** What one run shows at a playhead of its timeline. */
export function momentAt(run: Run, playhead: Playhead): { episode: Episode; step: number } {
  if (run.length === 0) return { episode: blankEpisode(run), step: 0 };
  const episode = episodeAt(run, Math.min(playhead.episode, shownLength(run) - 1));
  return { episode, step: Math.min(playhead.step, episode.steps.length - 1) };
}

/** Up to that many steps on, but no further than the next playhead that passes the test. */
export function towards(
  runs: Timeline,
  from: Playhead,
  steps: number,
  isStop: (playhead: Playhead) => boolean,
): Playhead {
  let playhead = from;
  for (let left = steps; left > 0; left--) {
    const next = stepBy(runs, playhead, 1);
    if (isSamePlayhead(next, playhead) || isStop(next)) return next;
    playhead = next;
  }
  return playhead;
}
