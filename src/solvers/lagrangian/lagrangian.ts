import type { Instance } from '../../core/instance';
import type { Solver, State, Watchers } from '../method';
import { price, roundedUp, roundingMargin, startingMultipliers } from '../optimum/lagrangian';
import { GrowingCover } from '../parts/growing-cover';
import { sumOfPrices } from '../parts/prices';
import type { SharedSettings } from '../shared-settings';
import { stepOf } from './events';

const FIRST_SHARE = 2;
export const LEAST_SHARE = 0.005;
const PATIENCE = 30;
const TARGET = 1.05;
/** The first prices pay some columns exactly, and a rounding error must not take those. */
const ROUNDING = 1e-12;

/** The best cover so far, and the prices for the next iteration. */
export interface Relaxation extends State {
  readonly prices: Float64Array;
  /** The best L, lowered by its possible rounding error. */
  readonly bound: number;
  /** f, and the iterations since it was halved or the bound rose. */
  readonly share: number;
  readonly stalled: number;
}

export const isProvenBy = (instance: Instance, bound: number, cost: number) =>
  roundedUp(instance, bound) >= cost;

/** G, from how often the taken columns cover a row. */
export const directionOf = (timesCovered: number, rowPrice: number) =>
  timesCovered > 1 && rowPrice === 0 ? 0 : 1 - timesCovered;

/**
 * The Lagrangian heuristic, after Beasley (1990). One iteration:
 * 1. take every column whose cost is under the sum of its rows' prices; L = all prices, less what those are overpaid
 * 2. for each row, G = 1 − the taken columns that cover it
 * 3. complete the cover row by row, and drop redundant columns
 * 4. add G × f × (1.05 × best cost − L) / ΣG² to each price, stopping at 0
 */
export function relaxing(instance: Instance, settings: SharedSettings): Solver<Relaxation> {
  const { costs, columnCount } = instance;
  const growing = new GrowingCover(instance);
  const reduced = new Float64Array(columnCount);
  const safely = (prices: Float64Array, bound: number) =>
    Math.max(0, bound - roundingMargin(instance, prices, bound));

  function complete(watchers: Watchers): State {
    growing.completeInOrder(growing.cheapestFor, watchers);
    growing.dropMostExpensive(watchers);
    return growing.finish();
  }

  return {
    begin(_, watchers) {
      const prices = startingMultipliers(instance);
      watchers.observe?.({ kind: 'start' });
      watchers.observe?.(stepOf({ kind: 'price', prices }));
      growing.clear();
      const bound = safely(prices, price(instance, prices, reduced));
      // The first iteration only finds this bound again, which does not count as stalling.
      return { ...complete(watchers), prices, bound, share: FIRST_SHARE, stalled: -1 };
    },

    iterate(held, { iteration }, watchers) {
      const { observe, tally } = watchers;
      const relaxed = price(instance, held.prices, reduced);
      const columns: number[] = [];
      for (let column = 0; column < columnCount; column++)
        if (reduced[column] < -ROUNDING * costs[column]) columns.push(column);
      if (tally) tally.work += columnCount;
      if (observe) {
        const sum = sumOfPrices(held.prices);
        observe(
          stepOf({
            kind: 'take',
            columns,
            sum,
            overpaid: sum - relaxed,
            bound: relaxed,
            bestBefore: held.bound,
          }),
        );
      }
      growing.clear();
      growing.addAll(columns);
      const directions = growing.timesCovered.map((times, row) => directionOf(times, held.prices[row]));
      const length = directions.reduce((sum, direction) => sum + direction * direction, 0);

      const result = complete(watchers);
      const { cover, cost } = result.cost < held.cost ? result : held;
      const bound = Math.max(held.bound, safely(held.prices, relaxed));
      // With no direction left, the taken columns are a cover that costs L.
      const isProven = length === 0 || isProvenBy(instance, bound, cost);
      observe?.(stepOf({ kind: 'judge', best: held.cost, isProven }));
      if (isProven) return { state: { ...held, cover, cost, bound }, tried: result.cost, isSettled: true };

      const waited = bound > held.bound ? 0 : held.stalled + 1;
      const isHalved = waited === PATIENCE;
      const share = isHalved ? held.share / 2 : held.share;
      const stride = (share * (TARGET * cost - relaxed)) / length;
      const prices = held.prices.map((before, row) => Math.max(0, before + directions[row] * stride));
      observe?.(stepOf({ kind: 'reprice', columns, prices, stride, share, isHalved }));
      return {
        state: { cover, cost, prices, bound, share, stalled: isHalved ? 0 : waited },
        tried: result.cost,
        isSettled: share <= LEAST_SHARE || iteration === settings.iterations,
      };
    },
  };
}
