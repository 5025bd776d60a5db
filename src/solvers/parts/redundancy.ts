import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import type { Observer } from '../steps';

/**
 * Drops redundant columns, the most expensive first; in a tie, the later added.
 * `timesCovered` counts the columns of `cover` in each row, and is kept up to date.
 */
export function dropMostExpensive(
  instance: Instance,
  cover: Cover,
  timesCovered: Int32Array,
  observe?: Observer,
): number[] {
  const { costs, columnStart, columnRows } = instance;
  function isRedundant(column: number): boolean {
    for (let p = columnStart[column], end = columnStart[column + 1]; p < end; p++)
      if (timesCovered[columnRows[p]] < 2) return false;
    return true;
  }
  const dropped = new Set<number>();
  // Dropping a column never makes another redundant, so only those that are redundant now need sorting.
  for (const column of cover
    .filter(isRedundant)
    .toReversed()
    .toSorted((a, b) => costs[b] - costs[a])) {
    if (!isRedundant(column)) continue;
    for (let p = columnStart[column]; p < columnStart[column + 1]; p++) timesCovered[columnRows[p]]--;
    dropped.add(column);
    observe?.({ kind: 'prune', column });
  }
  return cover.filter((column) => !dropped.has(column));
}
