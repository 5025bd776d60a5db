import type { Cover } from '../../core/cover';
import { columnsOf, rowsOf, type Instance } from '../../core/instance';
import type { RandomStream } from '../../core/random';

/**
 * Picks related columns of a cover. Starting from a random one, it adds those that overlap the same other
 * column, and prefers such links with a low reduced cost.
 */
export function relatedColumns(
  core: Instance,
  cover: Cover,
  count: number,
  reduced: Float64Array,
  random: RandomStream,
): Set<number> {
  const owner = new Int32Array(core.rowCount);
  for (const column of cover) for (const row of rowsOf(core, column)) owner[row] = column;
  const any = <T>(items: ArrayLike<T>) => items[random.below(items.length)];
  const chosen = new Set<number>();
  const members: number[] = [];
  const take = (column: number) => {
    if (!chosen.has(column)) members.push(column);
    chosen.add(column);
  };
  for (let misses = Infinity; members.length < count; misses++) {
    const size = members.length;
    if (misses > 50) take(any(cover));
    else {
      const ways = columnsOf(core, any(rowsOf(core, any(members))));
      const [a, b] = [any(ways), any(ways)];
      for (const row of rowsOf(core, reduced[a] < reduced[b] ? a : b)) take(owner[row]);
    }
    if (members.length > size) misses = 0;
  }
  return chosen;
}
