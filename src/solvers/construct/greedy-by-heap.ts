import { ColumnHeap } from '../parts/column-heap';
import type { PartialCover } from '../parts/partial-cover';
import { functionPicker, scoresOf, type ConstructionRule, type Scores } from './scores';

// Speeds up `greedyReasons` in greedy.ts. A score only rises as k falls, so columns wait in a heap
// under their last known score, and are scored again only on reaching the top.

/** Once this share of the heap has been found stale, rescoring all of it is cheaper than going on one by one. */
const HEAP_PER_STALE = 24;

class WaitingColumns {
  private readonly scores: Scores;
  private readonly functionOf: ReturnType<typeof functionPicker>;
  private readonly heap: ColumnHeap;
  private readonly exactOrder: boolean;
  private staleMet = 0;

  constructor(
    private readonly partial: PartialCover,
    private readonly rule: ConstructionRule,
  ) {
    const { instance, gain } = partial;
    this.scores = scoresOf(instance);
    this.functionOf = functionPicker(rule);
    this.exactOrder = rule.function !== 'random' && this.scores.needsExactOrder(rule.function);
    this.heap = new ColumnHeap(instance.columnCount);
    for (let column = 0; column < instance.columnCount; column++)
      if (gain[column] > 0) this.heap.push(column, this.keyOf(column));
  }

  private keyOf(column: number): number {
    const { instance, gain } = this.partial;
    return this.rule.function === 'random'
      ? this.scores.floor(instance.costs[column], gain[column])
      : this.scores.of(this.rule.function, column, gain[column]);
  }

  lowestScoring(): number[] {
    const { heap, scores, exactOrder } = this;
    const { gain } = this.partial;

    if (this.staleMet * HEAP_PER_STALE > heap.size) {
      heap.rebuild((column) => (gain[column] === 0 ? NaN : this.keyOf(column)));
      this.staleMet = 0;
    }
    const round = this.partial.columns.length;
    const topWins = this.rule.ties === 'index' && this.rule.function !== 'random' && !exactOrder;
    const examined: number[] = [];
    let tied: number[] = [];
    let lowest = Infinity;
    while (heap.size > 0 && heap.topKey <= (exactOrder ? lowest * (1 + 1e-13) : lowest)) {
      const column = heap.top;
      const key = gain[column] === 0 ? NaN : this.keyOf(column);
      if (key !== heap.topKey) {
        this.staleMet++;
        if (gain[column] === 0) heap.pop();
        else heap.replaceTop(column, key);
        continue;
      }
      if (topWins) return [column];
      heap.pop();
      examined.push(column);
      const rule = this.functionOf(round, column);
      const score = scores.of(rule, column, gain[column]);
      const order =
        exactOrder && tied.length > 0
          ? scores.compare(rule, column, gain[column], tied[0], gain[tied[0]])
          : score - lowest;
      if (order < 0) [tied, lowest] = [[], score];
      if (order <= 0) tied.push(column);
    }
    for (const column of examined) heap.push(column, this.keyOf(column));
    return tied;
  }
}

/** Returns a function that lists the columns tied for the lowest score, or only the first where the tie rule takes that. */
export function lowestByHeap(partial: PartialCover, rule: ConstructionRule): () => number[] {
  const waiting = new WaitingColumns(partial, rule);
  return () => waiting.lowestScoring();
}
