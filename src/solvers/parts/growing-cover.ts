import { compareProducts, costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import type { State, Watchers } from '../method';
import { dropMostExpensive } from './redundancy';
import { drawFrom } from './urn';

/** A cover that is built row by row. It reuses its arrays from one cover to the next, since it runs millions of times. */
export class GrowingCover {
  protected columns: number[] = [];
  protected readonly held: Uint8Array;
  readonly timesCovered: Int32Array;

  constructor(protected readonly instance: Instance) {
    this.held = new Uint8Array(instance.columnCount);
    this.timesCovered = new Int32Array(instance.rowCount);
  }

  get size(): number {
    return this.columns.length;
  }

  has(column: number): boolean {
    return this.held[column] === 1;
  }

  clear(): void {
    for (const column of this.columns) this.held[column] = 0;
    this.columns = [];
    this.timesCovered.fill(0);
  }

  add(column: number): void {
    this.count(column, 1);
    this.columns.push(column);
  }

  addAll(columns: Cover): void {
    for (const column of columns) this.add(column);
  }

  /** Adds the column that was chosen among those of a row. */
  addFor(row: number, column: number, { observe, tally }: Watchers): void {
    const { rowStart } = this.instance;
    if (tally) tally.work += rowStart[row + 1] - rowStart[row];
    observe?.({ kind: 'row', row });
    observe?.({ kind: 'pick', column, gain: this.gainOf(column) });
    this.add(column);
  }

  /** While a row is uncovered: draw one, and add the column that `choose` gives for it. */
  completeAtRandom(random: RandomStream, choose: (row: number) => number, watchers: Watchers): void {
    const { timesCovered } = this;
    const urn: number[] = [];
    for (let row = 0; row < timesCovered.length; row++) if (timesCovered[row] === 0) urn.push(row);
    while (urn.length > 0) {
      const row = drawFrom(urn, random);
      if (timesCovered[row] === 0) this.addFor(row, choose(row), watchers);
    }
  }

  /** The same with the uncovered rows in file order. */
  completeInOrder(choose: (row: number) => number, watchers: Watchers): void {
    const { timesCovered } = this;
    for (let row = 0; row < timesCovered.length; row++)
      if (timesCovered[row] === 0) this.addFor(row, choose(row), watchers);
  }

  dropMostExpensive({ observe }: Watchers): void {
    const kept = dropMostExpensive(this.instance, this.columns, this.timesCovered, observe);
    for (const column of this.columns) this.held[column] = 0;
    for (const column of kept) this.held[column] = 1;
    this.columns = kept;
  }

  /** The caller now owns the list, so `clear` must be called next. */
  finish(): State {
    return { cover: this.columns, cost: costOf(this.instance, this.columns) };
  }

  gainOf(column: number): number {
    const { columnStart, columnRows } = this.instance;
    let gain = 0;
    for (let p = columnStart[column], end = columnStart[column + 1]; p < end; p++)
      if (this.timesCovered[columnRows[p]] === 0) gain++;
    return gain;
  }

  /** Speeds up `rowReasons`, by counting k for the row's columns alone. */
  readonly cheapestFor = (row: number): number => {
    const { costs, rowStart, rowColumns } = this.instance;
    let [lowest, lowestGain] = [-1, 0];
    for (let p = rowStart[row]; p < rowStart[row + 1]; p++) {
      const column = rowColumns[p];
      const gain = this.gainOf(column);
      if (lowest >= 0 && compareProducts(costs[column], lowestGain, costs[lowest], gain) >= 0) continue;
      lowest = column;
      lowestGain = gain;
    }
    return lowest;
  };

  protected count(column: number, by: 1 | -1): void {
    const { columnStart, columnRows } = this.instance;
    const { timesCovered } = this;
    this.held[column] += by;
    for (let p = columnStart[column], end = columnStart[column + 1]; p < end; p++)
      timesCovered[columnRows[p]] += by;
  }
}
