import { rowsOf, type Instance } from '../../core/instance';
import { ColumnHeap } from '../parts/column-heap';

/** Drops redundant columns, most expensive first. */
export function pruned(instance: Instance, cover: readonly number[]): number[] {
  const { costs, columnStart, columnRows } = instance;
  const times = new Int32Array(instance.rowCount);
  for (const column of cover)
    for (let p = columnStart[column]; p < columnStart[column + 1]; p++) times[columnRows[p]]++;
  return cover
    .toSorted((a, b) => costs[b] - costs[a])
    .filter((column) => {
      for (let p = columnStart[column]; p < columnStart[column + 1]; p++)
        if (times[columnRows[p]] === 1) return true;
      for (const row of rowsOf(instance, column)) times[row]--;
      return false;
    });
}

/** The greedy of Caprara, Fischetti and Toth: like c/k, with each uncovered row's multiplier taken off the cost. */
export function lagrangianGreedy(instance: Instance, multipliers: Float64Array): number[] {
  const { costs, columnStart, columnRows } = instance;
  const covered = new Uint8Array(instance.rowCount);
  function scoreOf(column: number): number {
    let cost = costs[column];
    let gain = 0;
    for (let p = columnStart[column]; p < columnStart[column + 1]; p++) {
      if (covered[columnRows[p]] === 1) continue;
      cost -= multipliers[columnRows[p]];
      gain++;
    }
    if (gain === 0) return NaN;
    return cost > 0 ? cost / gain : cost * gain;
  }
  const heap = new ColumnHeap(instance.columnCount);
  for (let column = 0; column < instance.columnCount; column++) heap.push(column, 0);
  heap.rebuild(scoreOf);
  const cover: number[] = [];
  for (let uncovered = instance.rowCount, stale = 0; uncovered > 0;) {
    const column = heap.top;
    const score = scoreOf(column);
    if (score === heap.topKey) {
      cover.push(column);
      for (let p = columnStart[column]; p < columnStart[column + 1]; p++) {
        uncovered -= 1 - covered[columnRows[p]];
        covered[columnRows[p]] = 1;
      }
    } else if (Number.isNaN(score)) heap.pop();
    else heap.replaceTop(column, score);
    if (++stale > 16 + heap.size / 8) {
      heap.rebuild(scoreOf);
      stale = 0;
    }
  }
  return pruned(instance, cover);
}
