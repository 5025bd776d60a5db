import { usesSeed } from '../solvers/settings';
import type { Design, Result } from './plan';

/**
 * First − second for each seed that both arms have on one instance, as a share of the cheapest cost
 * among them so that instances can be pooled. An arm that draws nothing is paired with every seed of the other.
 */
export function pairedDifferences(design: Design, first: Result[], second: Result[]): number[] {
  if (first.length === 0 || second.length === 0) return [];
  const costAt = (results: Result[], seed: number) =>
    (usesSeed(design.arms[results[0].arm]) ? results.find((result) => result.seed === seed) : results[0])
      ?.cost;
  const both = [...first, ...second];
  const unit = Math.min(...both.map(({ cost }) => cost)) || 1;
  return [...new Set(both.map(({ seed }) => seed))].flatMap((seed) => {
    const [a, b] = [costAt(first, seed), costAt(second, seed)];
    return a === undefined || b === undefined ? [] : [(a - b) / unit];
  });
}
