import type { Cover } from '../../core/cover';
import { columnsOf, nonzerosOf, perInstance, rowsOf, type Instance } from '../../core/instance';
import { indices } from '../../core/numbers';

/** In nonzeros read: a few milliseconds. */
const BUDGET = 1_500_000;
const MOST_NONZEROS = 3000;

/**
 * Branch and bound for tiny instances; undefined if it would take longer than a frame. It branches on the
 * uncovered row with fewest columns left, and bounds by dual ascent, which has no rounding error on integer
 * costs.
 */
export const quickOptimum = perInstance((instance: Instance): { cover: Cover; cost: number } | undefined => {
  if (nonzerosOf(instance) + instance.columnCount > MOST_NONZEROS) return undefined;
  const { costs } = instance;
  const coverers = indices(instance.rowCount).map((row) => [...columnsOf(instance, row)]);
  const rows = indices(instance.rowCount).toSorted((a, b) => coverers[a].length - coverers[b].length);
  const timesCovered = new Int32Array(instance.rowCount);
  const isBarred = new Uint8Array(instance.columnCount);
  const slack = new Float64Array(instance.columnCount);
  const held: number[] = [];
  let best = { cover: [] as Cover, cost: Infinity };
  let work = 0;

  function hold(column: number, by: 1 | -1): void {
    for (const row of rowsOf(instance, column)) timesCovered[row] += by;
  }

  /** Returns a bound on the remaining cost, and the columns of the row to branch on. */
  function ascend(): { bound: number; choices?: number[] } {
    slack.set(costs);
    work += costs.length + rows.length;
    let [bound, fewest, tightest] = [0, Infinity, -1];
    for (const row of rows) {
      if (timesCovered[row] > 0) continue;
      let [price, count] = [Infinity, 0];
      for (const column of coverers[row]) {
        if (isBarred[column]) continue;
        price = Math.min(price, slack[column]);
        count++;
      }
      if (count === 0) return { bound: Infinity };
      for (const column of coverers[row]) slack[column] -= price;
      work += 2 * coverers[row].length;
      bound += price;
      if (count < fewest) [fewest, tightest] = [count, row];
    }
    return { bound, choices: coverers[tightest]?.filter((column) => !isBarred[column]) };
  }

  function branch(cost: number): void {
    const { bound, choices } = ascend();
    if (cost + bound >= best.cost) return;
    if (!choices) return void (best = { cover: [...held], cost });
    const ranked = choices
      .map((column) => ({ column, extra: slack[column] }))
      .toSorted((a, b) => a.extra - b.extra);
    for (const { column, extra } of ranked) {
      if (work > BUDGET || cost + bound + extra >= best.cost) break;
      held.push(column);
      hold(column, 1);
      branch(cost + costs[column]);
      hold(column, -1);
      held.pop();
      isBarred[column] = 1;
    }
    for (const column of choices) isBarred[column] = 0;
  }

  branch(0);
  return work <= BUDGET && best.cost < Infinity ? best : undefined;
});
