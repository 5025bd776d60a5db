import type { Cover } from '../../core/cover';

export function binomial(n: number, k: number): number {
  let ways = 1;
  for (let i = 1; i <= Math.min(k, n - k); i++) ways = Math.round((ways * (n - i + 1)) / i);
  return ways;
}

/** The columns of the subset of that rank, counting subsets in lexicographic order of position. */
export function subsetAt(cover: Cover, size: number, rank: number): number[] {
  const subset: number[] = [];
  let skip = rank;
  for (let position = 0; subset.length < size; position++) {
    const startingHere = binomial(cover.length - position - 1, size - subset.length - 1);
    if (skip < startingHere) subset.push(cover[position]);
    else skip -= startingHere;
  }
  return subset;
}
