import { sum } from 'd3';
import { usesSeed } from '../solvers/settings';
import { armsOf, type Design, type Result } from './plan';

/** First − second for each seed that both arms ran on one instance. A deterministic arm is paired with every seed of the other. */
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
 * One difference per instance: the mean over its seeds, divided by its lowest cost. Runs on one instance are
 * correlated, so treating each seed as a pair would find false winners.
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
