import type { Marks } from '../../charts/picture';
import { inFileUnits } from '../../core/cost';
import type { Instance } from '../../core/instance';
import type { Messages } from '../../i18n/en';
import { paidFor } from '../../solvers/parts/prices';

/** A matrix has little room for each figure. */
function brief({ numbers }: Messages, instance: Instance, amount: number): string {
  const value = inFileUnits(instance, amount);
  return value >= 1e5
    ? numbers.compact(Number(value.toPrecision(3)))
    : numbers.significant(value < 0.1 ? Number(value.toFixed(2)) : value, value < 1 ? 2 : 3);
}

/** Prices on the rows, and on each column how much of its cost they pay. A row whose price is NaN has none yet. */
export function priceMarks(
  text: Messages,
  instance: Instance,
  prices: Float64Array,
  signOf: (row: number) => string = () => '',
): Required<Pick<Marks, 'rowValues' | 'columnValues'>> {
  const known = prices.map((price) => price || 0);
  const highest = known.reduce((most, price) => Math.max(most, price), 0);
  const paid = (column: number) => paidFor(instance, known, column);
  return {
    rowValues: {
      ...text.prices.ofRow,
      textOf: (row) =>
        Number.isNaN(prices[row]) ? undefined : brief(text, instance, prices[row]) + signOf(row),
      shareOf: (row) => (highest > 0 ? known[row] / highest : 0),
    },
    columnValues: {
      ...text.prices.ofColumn,
      textOf: (column) => brief(text, instance, paid(column)),
      shareOf: (column) =>
        paid(column) >= instance.costs[column] ? 1 : paid(column) / instance.costs[column],
    },
  };
}
