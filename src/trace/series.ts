import { costScale } from '../core/cost';
import { firstIndex } from '../core/numbers';
import { curvesOf } from '../solvers/settings';
import { frameAt } from './frame';
import {
  playheadAt,
  playheadAtPosition,
  stepCount,
  type Playhead,
  type Reach,
  type Timeline,
} from './playhead';
import { episodeAt } from './replay';
import { countUpTo, type Run } from './run';

/** `iteration` gives each episode a position; `count` goes by iterations done, for lanes whose restarts differ. */
export type CurveAxis = 'iteration' | 'count' | 'pick' | 'work' | 'time';

/** A run's costs as a chart reads them. Costs are in stored units; divide by `scale`. */
export interface Series {
  length: number;
  scale: number;
  current: Float64Array;
  tried?: Float64Array;
  /** The points that set a new best. */
  records?: Int32Array;
  /** The method's own curves: the points at which they change, and each one's cost from there on. */
  extra?: { indices: Int32Array; costs: Float64Array[] };
  /** Where each point lies along the axis; by default at its index. */
  positionOf?: (index: number) => number;
  restartLength: number;
}

/** Constructions alone have no iterations, so they are drawn pick by pick. */
export function naturalAxis(runs: Timeline): CurveAxis {
  if (runs.every((run) => run.schedule.iterations === 0)) return 'pick';
  return runs.every((run) => run.restartLength === runs[0].restartLength) ? 'iteration' : 'count';
}

/** How far along the axis a run is by the end of an episode. */
export function reachedBy(run: Run, axis: CurveAxis, episode: number): number {
  if (axis === 'time') return run.clock.secondsAt(episode);
  if (axis !== 'work') return run.iterationsAt(episode);
  const { work } = run.counted ?? run;
  return work.data[Math.min(episode, work.length - 1)] ?? 0;
}

/** How many episodes have a position on the axis. Work is counted after the run. */
export const placedLength = (run: Run, axis: CurveAxis) =>
  axis === 'work' ? Math.min(run.length, run.counted?.length ?? 0) : run.length;

/** Only as much of the run as has been seen. */
export function seriesOf(run: Run, axis: CurveAxis, reach: Reach): Series {
  const scale = costScale(run.instance);
  if (axis === 'pick') {
    const episode = run.length > 0 ? episodeAt(run, 0) : undefined;
    const seen = Math.min(reach.episodes > 0 ? Infinity : reach.steps, (episode?.steps.length ?? 0) - 1);
    const current = Float64Array.from(episode ? frameAt(episode, seen).trail : [], ({ cost }) => cost);
    return { length: current.length, scale, current, restartLength: Infinity };
  }
  const length = Math.min(placedLength(run, axis), reach.episodes);
  const current = run.current.data.subarray(0, length);
  const indices = run.curveEpisodes.data.subarray(0, countUpTo(run.curveEpisodes, length - 1));
  return {
    length,
    scale,
    current,
    extra:
      curvesOf(run.settings).length > 0 ? { indices, costs: run.curves.map(({ data }) => data) } : undefined,
    tried: run.tried.data.subarray(0, length),
    records: run.records.data.subarray(0, countUpTo(run.records, length - 1)),
    positionOf: axis === 'iteration' ? undefined : (episode) => reachedBy(run, axis, episode),
    restartLength: run.restartLength,
  };
}

const ROUND_EXTENTS = [1, 1.5, 2, 3, 5, 7.5, 10];
const SHORTEST_EXTENT = 10;

/** The next round number that holds that much. */
export function widened(needed: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(SHORTEST_EXTENT, needed)));
  return unit * (ROUND_EXTENTS.find((round) => round * unit >= needed) ?? 10);
}

/** The right end of the axis. It grows with what has been seen, so it reveals nothing about later steps. */
export function extentOf(runs: Timeline, axis: CurveAxis, reach: Reach): number {
  const isAllSeen = runs.every((run) => run.status !== 'running' && reach.episodes > run.length);
  const ends = runs.map((run) => {
    const { length, positionOf } = seriesOf(run, axis, reach);
    return positionOf?.(Math.max(0, length - 1)) ?? length - 1;
  });
  const end = Math.max(0, ...ends);
  if (axis === 'time') return isAllSeen && end > 0 ? end : widened(1000 * end) / 1000;
  return isAllSeen ? Math.max(1, end) : widened(end + 1);
}

/**
 * An episode's result is drawn at its number, so its steps lead up to that from the number before.
 * `isCoarse` puts all of them halfway, which does not tell how many are left.
 */
export function axisValueAt(runs: Timeline, axis: CurveAxis, playhead: Playhead, isCoarse = false): number {
  if (axis === 'pick') return playhead.episode > 0 ? stepCount(runs, 0) - 1 : playhead.step;
  if (axis !== 'iteration')
    return Math.max(
      0,
      ...runs.map((run) => reachedBy(run, axis, Math.min(playhead.episode, run.length - 1))),
    );
  const steps = stepCount(runs, playhead.episode);
  return Math.max(
    0,
    playhead.episode - 1 + (playhead.step === steps - 1 ? 1 : isCoarse ? 0.5 : (playhead.step + 0.5) / steps),
  );
}

/** `snap` lands on the verdict of the nearest iteration, for a chart too coarse to show single steps. */
export function playheadAtAxisValue(runs: Timeline, axis: CurveAxis, value: number, snap: number): Playhead {
  if (axis === 'pick') return playheadAt(runs, 0, Math.round(value));
  if (axis !== 'iteration') {
    const firstPast = (run: Run) =>
      firstIndex(run.length, (episode) => reachedBy(run, axis, episode) >= value);
    return playheadAt(
      runs,
      Math.min(...runs.map((run) => (firstPast(run) < run.length ? firstPast(run) : Infinity))),
      Infinity,
    );
  }
  const nearest = Math.round(value);
  return Math.abs(value - nearest) <= snap
    ? playheadAt(runs, nearest, Infinity)
    : playheadAtPosition(runs, value + 1);
}
