import { costOf, costScale } from '../core/cost';
import { firstIndex } from '../core/numbers';
import { placeAt, placeAtPosition, stepCount, type Playhead, type Timeline } from './playhead';
import { episodeAt } from './replay';
import type { Run } from './run';

/** `iteration` gives each episode a place; `count` goes by iterations done, for lanes whose restarts differ. */
export type CurveAxis = 'iteration' | 'count' | 'pick' | 'work';

/** A run's costs as a chart reads them. Costs are in stored units; divide by `scale`. */
export interface Series {
  length: number;
  scale: number;
  current: Float64Array;
  tried?: Float64Array;
  /** The points that set a new best. */
  records?: Int32Array;
  /** Where each point lies along the axis; by default at its index. */
  positions?: Float64Array;
  restartLength: number;
}

/** Constructions alone have no iterations, so they are drawn pick by pick. */
export function naturalAxis(runs: Timeline): CurveAxis {
  if (runs.every((run) => run.schedule.iterations === 0)) return 'pick';
  return runs.every((run) => run.restartLength === runs[0].restartLength) ? 'iteration' : 'count';
}

/** How far along the axis a run is by the end of an episode. */
function reachedBy(run: Run, axis: 'count' | 'work', episode: number): number {
  return axis === 'work' ? (run.work.data[episode] ?? 0) : episode - run.locate(episode).restart;
}

export function seriesOf(run: Run, axis: CurveAxis): Series {
  const scale = costScale(run.instance);
  if (axis === 'pick') {
    const { steps = [], before = [] } = run.length > 0 ? episodeAt(run, 0) : {};
    let cost = costOf(run.instance, before);
    const current = Float64Array.from(
      steps,
      (step) => (cost += 'column' in step ? run.instance.costs[step.column] : 0),
    );
    return { length: current.length, scale, current, restartLength: Infinity };
  }
  return {
    length: run.length,
    scale,
    current: run.current.view(),
    tried: run.tried.view(),
    records: run.records.view(),
    positions:
      axis === 'iteration'
        ? undefined
        : run.current.view().map((_, episode) => reachedBy(run, axis, episode)),
    restartLength: run.restartLength,
  };
}

/** The right end of the axis. */
export function extentOf(runs: Timeline, axis: CurveAxis): number {
  const lengthOf = (run: Run) => {
    if (axis === 'work') return run.tally.work;
    if (axis === 'count') return reachedBy(run, axis, Math.max(0, run.plannedLength - 1));
    return (axis === 'pick' ? seriesOf(run, axis).length : run.plannedLength) - 1;
  };
  return Math.max(1, ...runs.map(lengthOf));
}

/** An episode's result is drawn at its number, so its steps lead up to that from the number before. */
export function axisValueAt(runs: Timeline, axis: CurveAxis, place: Playhead): number {
  if (axis === 'pick') return place.episode > 0 ? extentOf(runs, axis) : place.step;
  if (axis !== 'iteration')
    return Math.max(0, ...runs.map((run) => reachedBy(run, axis, Math.min(place.episode, run.length - 1))));
  const steps = stepCount(runs, place.episode);
  return Math.max(0, place.episode - 1 + (place.step === steps - 1 ? 1 : (place.step + 0.5) / steps));
}

/** `snap` lands on the verdict of the nearest iteration, for a chart too coarse to show single steps. */
export function placeAtAxisValue(runs: Timeline, axis: CurveAxis, value: number, snap: number): Playhead {
  if (axis === 'pick') return placeAt(runs, 0, Math.round(value));
  if (axis !== 'iteration') {
    const firstPast = (run: Run) =>
      firstIndex(run.length, (episode) => reachedBy(run, axis, episode) >= value);
    return placeAt(
      runs,
      Math.min(...runs.map((run) => (firstPast(run) < run.length ? firstPast(run) : Infinity))),
      Infinity,
    );
  }
  const nearest = Math.round(value);
  return Math.abs(value - nearest) <= snap
    ? placeAt(runs, nearest, Infinity)
    : placeAtPosition(runs, value + 1);
}
