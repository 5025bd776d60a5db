import type { Cover } from '../../core/cover';
import { rowsOf, type Instance } from '../../core/instance';

/**
 * Where two covers differ, the differences fall into parts that share no open row. Taking the cheaper
 * side of each part gives a cover no more expensive than either. Ties go to `fresh`, which keeps a search moving.
 */
export function partitionCrossover(instance: Instance, held: Cover, fresh: Cover): number[] {
  const [inHeld, inFresh] = [new Set(held), new Set(fresh)];
  const common = held.filter((column) => inFresh.has(column));
  const differing = [
    ...held.filter((column) => !inFresh.has(column)),
    ...fresh.filter((column) => !inHeld.has(column)),
  ];
  const [SETTLED, UNSEEN] = [-2, -1];
  const firstOn = new Int32Array(instance.rowCount).fill(UNSEEN);
  for (const column of common) for (const row of rowsOf(instance, column)) firstOn[row] = SETTLED;

  const parent = differing.map((_, index) => index);
  function partOf(index: number): number {
    let root = index;
    while (parent[root] !== root) root = parent[root] = parent[parent[root]];
    return root;
  }
  differing.forEach((column, index) => {
    for (const row of rowsOf(instance, column)) {
      if (firstOn[row] === UNSEEN) firstOn[row] = index;
      else if (firstOn[row] !== SETTLED) parent[partOf(index)] = partOf(firstOn[row]);
    }
  });
  const saving = new Float64Array(differing.length);
  differing.forEach(
    (column, index) => (saving[partOf(index)] += (inHeld.has(column) ? 1 : -1) * instance.costs[column]),
  );
  return [
    ...common,
    ...differing.filter((column, index) => inFresh.has(column) === saving[partOf(index)] >= 0),
  ];
}
