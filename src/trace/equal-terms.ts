// Final costs can be compared only between runs that had the same budget. Other runs are compared at a point that both reached.

import { firstIndex } from '../core/numbers';
import { isClocked, methodOf } from '../solvers/settings';
import type { Timeline } from './playhead';
import { Run } from './run';
import { reachedBy } from './series';

/** Columns examined, seconds, or iterations. */
export type Effort = 'work' | 'time' | 'count';

/** What has to be equal for the runs to be compared; undefined where their final costs can be compared directly. */
export function effortOf(runs: Timeline): Effort | undefined {
  const [left, right] = runs.map(({ settings }) => methodOf(settings).unit);
  if (left !== right) return runs.some(({ settings }) => isClocked(settings)) ? 'time' : 'work';
  const isCutShort = ({ status, settings }: Run) => status === 'stopped' && settings.timeLimit === null;
  return left !== 'second' && runs.some(isCutShort) ? 'count' : undefined;
}

export const totalEffort = (run: Run, effort: Effort) =>
  effort === 'time' ? run.seconds : reachedBy(run, effort, run.length - 1);

/** The best costs when the first of the runs ended. A run that had no result yet has none. */
export function costsAtEqual(
  runs: Timeline,
  effort: Effort,
): { budget: number; costs: (number | undefined)[] } {
  const budget = Math.min(...runs.map((run) => totalEffort(run, effort)));
  const costs = runs.map((run) =>
    run.bestAt(firstIndex(run.length, (episode) => reachedBy(run, effort, episode) > budget) - 1),
  );
  return { budget, costs };
}

/** Left − right, on equal terms. Undefined where one run ended before the other had a result. */
export function fairDifference(runs: Timeline): number | undefined {
  const effort = effortOf(runs);
  const [left, right] = effort ? costsAtEqual(runs, effort).costs : runs.map(({ best }) => best.cost);
  return left === undefined || right === undefined ? undefined : left - right;
}
