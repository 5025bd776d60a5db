import { compareProducts, costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import type { RandomStream } from '../../core/random';
import type { State, Watchers } from '../method';
import { drawFrom } from '../parts/urn';

/** A child being built. It reuses its arrays from one child to the next, since it runs millions of times. */
export class Child {
  private columns: number[] = [];
  private readonly held: Uint8Array;
  private readonly timesCovered: Int32Array;

  constructor(private readonly instance: Instance) {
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

  /** While a row is uncovered: draw one, and add its column of lowest c/k. */
  complete(random: RandomStream, { observe, tally }: Watchers): void {
    const { timesCovered } = this;
    const { rowStart } = this.instance;
    const urn: number[] = [];
    for (let row = 0; row < timesCovered.length; row++) if (timesCovered[row] === 0) urn.push(row);
    while (urn.length > 0) {
      const row = drawFrom(urn, random);
      if (timesCovered[row] > 0) continue;
      const column = this.cheapestFor(row);
      if (tally) tally.work += rowStart[row + 1] - rowStart[row];
      observe?.({ kind: 'row', row });
      observe?.({ kind: 'pick', column, gain: this.gainOf(column) });
      this.add(column);
    }
  }

  /** In random order, drops each column whose rows are all covered twice or more. */
  dropRedundant(random: RandomStream, { observe }: Watchers): void {
    const { columnStart, columnRows } = this.instance;
    const { timesCovered, held } = this;
    for (const urn = [...this.columns]; urn.length > 0;) {
      const column = drawFrom(urn, random);
      const end = columnStart[column + 1];
      let p = columnStart[column];
      while (p < end && timesCovered[columnRows[p]] > 1) p++;
      if (p < end) continue;
      this.count(column, -1);
      observe?.({ kind: 'prune', column });
    }
    this.columns = this.columns.filter((column) => held[column] === 1);
  }

  /** The caller now owns the list, so `clear` must be called next. */
  finish(): State {
    return { cover: this.columns, cost: costOf(this.instance, this.columns) };
  }

  private count(column: number, by: 1 | -1): void {
    const { columnStart, columnRows } = this.instance;
    const { timesCovered } = this;
    this.held[column] += by;
    for (let p = columnStart[column], end = columnStart[column + 1]; p < end; p++)
      timesCovered[columnRows[p]] += by;
  }

  private gainOf(column: number): number {
    const { columnStart, columnRows } = this.instance;
    let gain = 0;
    for (let p = columnStart[column], end = columnStart[column + 1]; p < end; p++)
      if (this.timesCovered[columnRows[p]] === 0) gain++;
    return gain;
  }

  /** Speeds up `rowReasons` in reasons.ts, by counting k for the row's columns alone. */
  private cheapestFor(row: number): number {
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
  }
}
