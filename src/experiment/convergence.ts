import { firstIndex } from '../core/numbers';
import type { Progress } from '../core/progress';
import type { Result } from './plan';
import { summarise, type Summary } from './summary';

export type Measure = 'iteration' | 'seconds';

/** Statistics of the runs' best costs at one iteration or time. */
export interface CurvePoint extends Summary {
  at: number;
}

const MOST_POINTS = 200;

function medianCurve(runs: { records: Progress['records']; end: number }[], measure: Measure): CurvePoint[] {
  const start = Math.max(...runs.map(({ records }) => records[0][measure]));
  const end = Math.max(start, ...runs.map((run) => run.end));
  const changes = runs.flatMap(({ records }) => records.map((record) => record[measure]));
  const places = [...new Set(changes.filter((at) => at >= start && at < end))].toSorted((a, b) => a - b);
  const stride = Math.ceil(places.length / MOST_POINTS);
  const kept = places.filter((_, index) => index % stride === 0 || index === places.length - 1);
  return [...kept, end].flatMap((at) => {
    const costs = runs.map(
      ({ records }) => records[firstIndex(records.length, (index) => records[index][measure] > at) - 1].cost,
    );
    const summary = summarise(costs);
    return summary ? [{ ...summary, at }] : [];
  });
}

/** A cache: the plot is redrawn as results arrive, and each result changes only one arm. */
const known = new WeakMap<Result, { count: number } & Partial<Record<Measure, CurvePoint[]>>>();

/** One arm's best costs over time, from when every run has a cover. A finished run keeps its last cost. */
export function convergenceOf(results: readonly Result[], measure: Measure): CurvePoint[] {
  const runs = results.flatMap(({ progress, seconds }) =>
    progress
      ? [{ records: progress.records, end: measure === 'seconds' ? seconds : progress.iterations }]
      : [],
  );
  if (runs.length === 0) return [];
  const before = known.get(results[0]);
  const curve = before?.count === results.length ? before : { count: results.length };
  known.set(results[0], curve);
  return (curve[measure] ??= medianCurve(runs, measure));
}
