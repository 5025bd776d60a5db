import { largestSize, nonzerosOf, perInstance, sizeOf, type Instance } from '../../../core/instance';
import { indices } from '../../../core/numbers';
import { ColumnHeap } from '../../parts/column-heap';
import type { SharedSettings } from '../../shared-settings';

/**
 * Every possible (column, k) pair, called a rung, sorted by c/k and then by the improvement rule. During a
 * repair k only falls, so a skipped rung is never needed again, and one pass makes all picks.
 */
export type Ladder = Int32Array;

/** A rung is `column << GAIN_BITS | k`. If some k does not fit, the repair uses no ladder. */
const GAIN_BITS = 10;
const GAIN_MASK = 2 ** GAIN_BITS - 1;

export const columnOn = (ladder: Ladder, rung: number) => ladder[rung] >> GAIN_BITS;
export const gainOn = (ladder: Ladder, rung: number) => ladder[rung] & GAIN_MASK;

/** The first rung at or after `from` whose k is its column's current k, or the ladder's length. */
export function nextRung(ladder: Ladder, gain: ArrayLike<number>, from: number): number {
  let rung = from;
  // The hottest loop of the search, unrolled to reduce the JS engine's checks. GAIN_BITS and GAIN_MASK are
  // written as literals, since the bundler turns constants into variables.
  for (const end = ladder.length - 3; rung < end; rung += 4) {
    const a = ladder[rung];
    const b = ladder[rung + 1];
    const c = ladder[rung + 2];
    const d = ladder[rung + 3];
    if (gain[a >> 10] === (a & 1023)) return rung;
    if (gain[b >> 10] === (b & 1023)) return rung + 1;
    if (gain[c >> 10] === (c & 1023)) return rung + 2;
    if (gain[d >> 10] === (d & 1023)) return rung + 3;
  }
  while (rung < ladder.length && gain[ladder[rung] >> GAIN_BITS] !== (ladder[rung] & GAIN_MASK)) rung++;
  return rung;
}

function buildLadder(instance: Instance, improvement: SharedSettings['improvement']): Ladder {
  const { costs } = instance;
  const largest = largestSize(instance);
  if (largest > GAIN_MASK) return new Int32Array();
  const isBest = improvement === 'best';
  const byCost = indices(instance.columnCount).toSorted(
    (a, b) => costs[a] - costs[b] || (isBest ? sizeOf(instance, b) - sizeOf(instance, a) : 0) || a - b,
  );

  // For each k, the columns of that size or more, cheapest first; the ladder merges these lists.
  const listEnd = new Int32Array(largest + 2);
  for (const column of byCost) for (let k = sizeOf(instance, column); k > 0; k--) listEnd[k + 1]++;
  for (let k = 1; k <= largest; k++) listEnd[k + 1] += listEnd[k];
  const next = listEnd.slice();
  const lists = new Int32Array(nonzerosOf(instance));
  for (const column of byCost)
    for (let k = sizeOf(instance, column); k > 0; k--) lists[listEnd[k]++] = column;

  // The heap breaks ties by entry, so an entry holds the rule's preference first and k after it.
  const heap = new ColumnHeap(largest);
  const span = largest + 1;
  const enqueue = (k: number) => {
    if (next[k] === listEnd[k]) return;
    const column = lists[next[k]];
    heap.push((isBest ? largest - k : column) * span + k, costs[column] / k);
  };
  for (let k = 1; k <= largest; k++) enqueue(k);
  const ladder = new Int32Array(lists.length);
  for (let rung = 0; rung < lists.length; rung++) {
    const k = heap.top % span;
    heap.pop();
    ladder[rung] = (lists[next[k]++] << GAIN_BITS) | k;
    enqueue(k);
  }
  return ladder;
}

export const ladderOf = {
  first: perInstance((instance) => buildLadder(instance, 'first')),
  best: perInstance((instance) => buildLadder(instance, 'best')),
};
