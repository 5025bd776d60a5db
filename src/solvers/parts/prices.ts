import type { Instance } from '../../core/instance';

/** What the prices of a column's rows add up to. */
export function paidFor({ columnStart, columnRows }: Instance, prices: Float64Array, column: number): number {
  let paid = 0;
  for (let p = columnStart[column]; p < columnStart[column + 1]; p++) paid += prices[columnRows[p]];
  return paid;
}

export const sumOfPrices = (prices: Float64Array) => prices.reduce((total, price) => total + price, 0);
