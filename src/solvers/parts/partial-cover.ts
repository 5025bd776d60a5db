import type { Cover } from '../../core/cover';
import { rowsOf, type Instance } from '../../core/instance';

const NOT_YET = 2 ** 30 - 1;

/** A cover under construction, with the k of every column. Each addition is a round. */
export class PartialCover {
  readonly columns: number[];
  /** k: the uncovered rows that each column would cover. */
  readonly gain: Int32Array;
  uncovered = 0;
  /** How many columns have k > 0. */
  helpingCount = 0;
  private readonly coveredInRound: Int32Array;

  constructor(
    readonly instance: Instance,
    columns: Cover = [],
  ) {
    const { rowCount, columnCount, rowStart, rowColumns, columnStart } = instance;
    const gain = (this.gain = new Int32Array(columnCount));
    const coveredInRound = (this.coveredInRound = new Int32Array(rowCount).fill(NOT_YET));
    this.columns = [...columns];
    for (let round = columns.length - 1; round >= 0; round--)
      for (const row of rowsOf(instance, columns[round])) coveredInRound[row] = round;
    for (let row = 0; row < rowCount; row++) {
      if (coveredInRound[row] !== NOT_YET) continue;
      this.uncovered++;
      if (columns.length > 0) for (let p = rowStart[row]; p < rowStart[row + 1]; p++) gain[rowColumns[p]]++;
    }
    for (let column = 0; column < columnCount; column++) {
      if (columns.length === 0) gain[column] = columnStart[column + 1] - columnStart[column];
      if (gain[column] > 0) this.helpingCount++;
    }
  }

  /** The columns with k > 0, in order of number. */
  helping(): number[] {
    const { gain } = this;
    const columns: number[] = [];
    for (let column = 0; column < gain.length; column++) if (gain[column] > 0) columns.push(column);
    return columns;
  }

  add(column: number): void {
    const { rowStart, rowColumns } = this.instance;
    const { gain } = this;
    for (const row of rowsOf(this.instance, column)) {
      if (this.coveredInRound[row] !== NOT_YET) continue;
      this.coveredInRound[row] = this.columns.length;
      this.uncovered--;
      for (let p = rowStart[row]; p < rowStart[row + 1]; p++)
        if (--gain[rowColumns[p]] === 0) this.helpingCount--;
    }
    this.columns.push(column);
  }

  /** The k that a column had at the start of an earlier round. */
  gainInRound(column: number, round: number): number {
    const { columnStart, columnRows } = this.instance;
    let gain = 0;
    for (let p = columnStart[column]; p < columnStart[column + 1]; p++)
      if (this.coveredInRound[columnRows[p]] >= round) gain++;
    return gain;
  }

  /** The last round before that one in which the column's k fell, or -1. */
  lastChangeBefore(column: number, round: number): number {
    const { columnStart, columnRows } = this.instance;
    let last = -1;
    for (let p = columnStart[column]; p < columnStart[column + 1]; p++) {
      const covered = this.coveredInRound[columnRows[p]];
      if (covered < round && covered > last) last = covered;
    }
    return last;
  }
}
