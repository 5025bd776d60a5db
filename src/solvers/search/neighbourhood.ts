// Every move from one cover, or a seeded sample of them, in groups by the number of removed columns.
import type { Cover } from '../../core/cover';
import { indices } from '../../core/numbers';
import { RandomStream } from '../../core/random';
import { binomial, subsetAt } from '../parts/subsets';
import type { MoveMaker } from './chosen-move';

/** A cover of 12 columns has 4,095 moves. */
const MOST_COLUMNS_IN_FULL = 12;
const [SAMPLED_GROUPS, SAMPLED_MOVES] = [12, 200];
/** With more subsets than this, a sample is so unlikely to repeat one that it is drawn without checking. */
const MOST_RANKS = 2 ** 31;

export interface MoveGroup {
  from: Cover;
  cap: number;
  seed: number;
  /** D. */
  drop: number;
  count: number;
  /** Of its subsets, in lexicographic order. Missing where there are too many subsets to number. */
  ranks?: number[];
}

export const isSampled = (cover: Cover) => cover.length > MOST_COLUMNS_IN_FULL;

function sampledRanks(total: number, random: RandomStream): number[] {
  const ranks = new Set<number>();
  while (ranks.size < SAMPLED_MOVES) ranks.add(random.below(total));
  return [...ranks];
}

/** A sample spreads its values of D evenly, from 1 to the whole cover. */
export function moveGroups(from: Cover, cap: number, seed: number): MoveGroup[] {
  const size = from.length;
  const drops = isSampled(from)
    ? indices(SAMPLED_GROUPS).map((index) => 1 + Math.round((index * (size - 1)) / (SAMPLED_GROUPS - 1)))
    : indices(size).map((index) => index + 1);
  return drops.map((drop) => {
    const total = binomial(size, drop);
    const group = { from, cap, seed, drop, count: SAMPLED_MOVES };
    if (!isSampled(from) || total <= SAMPLED_MOVES) return { ...group, count: total, ranks: indices(total) };
    return total > MOST_RANKS
      ? group
      : { ...group, ranks: sampledRanks(total, new RandomStream(seed, drop)) };
  });
}

/** The columns that one move of the group removes, in the cover's order. */
export function removalAt({ from, seed, drop, ranks }: MoveGroup, index: number): number[] {
  if (ranks) return subsetAt(from, drop, ranks[index]);
  const random = new RandomStream(seed, drop, index + 1);
  let wanted = drop;
  return from.filter((_, position) => random.below(from.length - position) < wanted && wanted-- > 0);
}

/** The costs of the group's moves from `first` on, for about the time given. At least one move is made. */
export function tryMoves(make: MoveMaker, group: MoveGroup, first: number, milliseconds: number): number[] {
  const deadline = performance.now() + milliseconds;
  const costs: number[] = [];
  do costs.push(make({ ...group, removed: removalAt(group, first + costs.length) }).cost);
  while (first + costs.length < group.count && performance.now() < deadline);
  return costs;
}
