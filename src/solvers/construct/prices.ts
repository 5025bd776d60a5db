import { timesCoveredBy, type Cover } from '../../core/cover';
import { rowsOf, type Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import type { SharedSettings } from '../shared-settings';
import type { Step } from '../steps';

/** H(n) = 1 + 1/2 + … + 1/n. */
export const harmonic = (n: number) => indices(n).reduce((sum, index) => sum + 1 / (index + 1), 0);

/** Each newly covered row pays c/k, so the prices add up to the cost of the picks. A row that has no price has NaN. */
export function greedyPrices(instance: Instance, given: Cover, steps: readonly Step[]): Float64Array {
  const prices = new Float64Array(instance.rowCount).fill(NaN);
  const timesCovered = timesCoveredBy(instance, given);
  for (const { column, gain } of steps.filter((step) => step.kind === 'pick'))
    for (const row of rowsOf(instance, column))
      if (timesCovered[row]++ === 0) prices[row] = instance.costs[column] / gain;
  return prices;
}

/** Chvátal's guarantee, that the cover costs at most H(largest column) times the optimum, holds only for this rule. */
export const hasGuarantee = (settings: SharedSettings) =>
  settings.function === 'c/k' && settings.start === null;
