import { sum } from 'd3';
import { usesSeed } from '../solvers/settings';
import { armsOf, type Design, type Result } from './plan';

/** First − second for each seed that both arms have on one instance. An arm that draws nothing is paired with every seed of the other. */
export function pairedDifferences(design: Design, first: Result[], second: Result[]): number[] {
  if (first.length === 0 || second.length === 0) return [];
  const [left, right] = [first, second].map((results) => {
    const costs = new Map(results.map(({ seed, cost }) => [seed, cost]));
    return (seed: number) => (usesSeed(armsOf(design)[results[0].arm]) ? costs.get(seed) : results[0].cost);
  });
  return [...new Set([...first, ...second].map(({ seed }) => seed))].flatMap((seed) => {
    const [a, b] = [left(seed), right(seed)];
    return a === undefined || b === undefined ? [] : [a - b];
  });
}

/**
 * One difference for each instance: the mean over its seeds, as a share of its cheapest cost. The seeds of one instance
 * all lean its way, so counting them as pairs of their own would find winners where there are none.
 */
export const differencesAcross = (
  design: Design,
  instances: [first: Result[], second: Result[]][],
): number[] =>
  instances.flatMap(([first, second]) => {
    const differences = pairedDifferences(design, first, second);
    const unit = Math.min(...[...first, ...second].map(({ cost }) => cost)) || 1;
    return differences.length === 0 ? [] : [sum(differences) / differences.length / unit];
  });
