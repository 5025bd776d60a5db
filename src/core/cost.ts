import { perInstance, type Instance } from './instance';

type Priced = Pick<Instance, 'costDecimals'>;

/** Stored units per unit of the file. */
export const costScale = ({ costDecimals }: Priced) => 10 ** costDecimals;

/** One correctly rounded division, so 55744 prints as 557.44. */
export const inFileUnits = (instance: Priced, cost: number) => cost / costScale(instance);

export function costOf({ costs }: Instance, columns: ArrayLike<number>): number {
  let total = 0;
  for (let position = 0; position < columns.length; position++) total += costs[columns[position]];
  return total;
}

export const costRange = perInstance(({ costs }) => {
  let lowest = Infinity;
  let highest = 0;
  for (let column = 0; column < costs.length; column++) {
    lowest = Math.min(lowest, costs[column]);
    highest = Math.max(highest, costs[column]);
  }
  return { lowest, highest };
});

/** Whether a set of columns could plausibly have this cost, in the file's units. */
export const couldBeCost = (instance: Instance, cost: number) =>
  Number(cost.toFixed(instance.costDecimals)) === cost &&
  cost * costScale(instance) >= costRange(instance).lowest &&
  cost * costScale(instance) <= instance.costs.reduce((sum, columnCost) => sum + columnCost, 0);

/** The sign of a·b − c·d for integers, exact even if the products exceed 2⁵³. */
export function compareProducts(a: number, b: number, c: number, d: number): number {
  const left = a * b;
  const right = c * d;
  if (left !== right || left <= Number.MAX_SAFE_INTEGER) return Math.sign(left - right);
  return Math.sign(Number(BigInt(a) * BigInt(b) - BigInt(c) * BigInt(d)));
}

/** ⌈a·b / divisor⌉ for whole numbers, without rounding error. */
export function ceilProduct(a: number, b: number, divisor: number): number {
  if (a * b < 2 ** 52) return Math.ceil((a * b) / divisor);
  return Number((BigInt(a) * BigInt(b) + BigInt(divisor) - 1n) / BigInt(divisor));
}

/** Percent above the reference; undefined if the reference is missing or 0. */
export const gap = (found: number, reference: number | undefined) =>
  reference ? ((found - reference) / reference) * 100 : undefined;
