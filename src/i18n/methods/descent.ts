import type { Scan } from '../../solvers/descent/scan';

/** What a scan has come to. A rank counts from 1, and a cost is already written out. */
export interface ScanTitles {
  waiting: string;
  trying(rank: number, total: number): string;
  noneYet(tried: number, total: number): string;
  leads(tried: number, total: number, cost: string): string;
  movesAtOnce(rank: number, total: number): string;
  movesAfterAll(total: number): string;
  localOptimum(total: number): string;
}

export function scanTitle(
  titles: ScanTitles,
  scan: Scan | undefined,
  isFirst: boolean,
  price: (cost: number) => string,
): string {
  if (!scan) return titles.waiting;
  const { trying, total, leader, isTaken, costs } = scan;
  if (trying !== undefined) return titles.trying(trying + 1, total);
  if (leader === undefined)
    return costs.length === total ? titles.localOptimum(total) : titles.noneYet(costs.length, total);
  if (!isTaken) return titles.leads(costs.length, total, price(costs[leader]));
  return isFirst ? titles.movesAtOnce(leader + 1, total) : titles.movesAfterAll(total);
}
