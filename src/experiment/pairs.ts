import { sum } from 'd3';
import type { Result } from './plan';

/** The runs of one algorithm on one instance, in order of seed. `isOnce` marks one that would give the same with any seed. */
export interface Sample {
  results: readonly Result[];
  isOnce: boolean;
}

/**
 * First − second for each seed that both ran. A deterministic algorithm is paired with every seed of the other.
 * Another program's seeds mean nothing to ours, so its runs are paired in order.
 */
export function pairedDifferences(first: Sample, second: Sample): number[] {
  const samples = [first, second];
  if (samples.some(({ results }) => results.length === 0)) return [];
  const isInOrder = samples.some(({ results }) => results[0].source);
  const [left, right] = samples.map(
    ({ results }) => new Map(results.map(({ seed, cost }, index) => [isInOrder ? index : seed, cost])),
  );
  return [...new Set([...left.keys(), ...right.keys()])].flatMap((key) => {
    const a = first.isOnce ? first.results[0].cost : left.get(key);
    const b = second.isOnce ? second.results[0].cost : right.get(key);
    return a === undefined || b === undefined ? [] : [a - b];
  });
}

/**
 * One difference per instance: the mean over its seeds, divided by its lowest cost. Runs on one instance are
 * correlated, so treating each seed as a pair would find false winners.
 */
export const differencesAcross = (instances: [first: Sample, second: Sample][]): number[] =>
  instances.flatMap(([first, second]) => {
    const differences = pairedDifferences(first, second);
    const unit =
      [...first.results, ...second.results].reduce((least, { cost }) => Math.min(least, cost), Infinity) || 1;
    return differences.length === 0 ? [] : [sum(differences) / differences.length / unit];
  });
