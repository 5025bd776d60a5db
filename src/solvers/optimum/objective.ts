import { costOf, costRange } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import { costStep } from './lagrangian';

/** The costs passed to HiGHS. All values are in cost steps. */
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
 * With integer costs, HiGHS prunes every node whose bound exceeds (best cost − one step + 10⁻⁶). With large
 * costs (3 × 10⁶ steps is enough), rounding errors exceed that fixed margin, and a cover one step cheaper can be
 * lost. Adding a small random fraction to each cost disables the rule; the gap replaces it, with a margin of
 * half a step.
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
