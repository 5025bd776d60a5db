import { costOf, costRange } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import { costStep } from './lagrangian';

/** The costs as HiGHS is given them. All figures are in steps of cost. */
export interface Objective {
  costs: Float64Array;
  /** HiGHS may stop when its bound is this near to its best cover. */
  gap: number;
  /** How far above the true optimum that gap and the altered costs can take a bound. */
  excess: number;
}

/** Up to here HiGHS's rounding errors stay far inside its own margin. */
const MOST_PLAIN_STEPS = 1e4;
/** The most that the fractions add to a cover with no redundant column. */
const ALL_FRACTIONS = 0.1;
const GAP = 0.4;

/**
 * With whole costs, HiGHS discards whatever seems more expensive than its best cover less one step, plus 10⁻⁶.
 * Errors in large costs outgrow that margin, and a cover one step cheaper is lost. A small, uneven
 * fraction on each cost turns the rule off, and the gap takes its place with half a step to spare.
 */
export function objectiveOf(instance: Instance, start: Cover = []): Objective {
  const step = costStep(instance);
  const costs = instance.costs.map((cost) => cost / step);
  const largest = Math.max(costOf(instance, start), costRange(instance).highest) / step;
  if (largest <= MOST_PLAIN_STEPS) return { costs, gap: 0, excess: 0 };
  const share = ALL_FRACTIONS / Math.min(instance.rowCount, instance.columnCount);
  const random = new RandomStream(0);
  return {
    costs: costs.map((cost) => cost + (share * (1 + random.fraction())) / 2),
    gap: GAP,
    excess: GAP + ALL_FRACTIONS,
  };
}
