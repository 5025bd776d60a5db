import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import type { Observer } from '../steps';
import { LONGEST_SPAN, packedRowsOf, type PackedRows } from './packed-rows';

function addPairs(words: Int32Array, lists: Int32Array, start: number, sign: number): void {
  const end = lists[start];
  let p = start + 1;
  for (; p + 6 < end; p += 8) {
    words[lists[p]] += Math.imul(sign, lists[p + 1]);
    words[lists[p + 2]] += Math.imul(sign, lists[p + 3]);
    words[lists[p + 4]] += Math.imul(sign, lists[p + 5]);
    words[lists[p + 6]] += Math.imul(sign, lists[p + 7]);
  }
  for (; p < end; p += 2) words[lists[p]] += Math.imul(sign, lists[p + 1]);
}

/**
 * Row and column counts for a cover during removal and repair. Between iterations every row is covered and
 * every k is 0, so undoing a move only has to restore the row counts.
 */
export class Coverage {
  readonly timesCovered: Int32Array;
  /** k for each column. */
  readonly gain: Uint8Array | Uint16Array | Uint32Array;
  /** Every row that lost its last column since `reset`, covered again or not. */
  readonly holes: Int32Array;
  holeCount = 0;
  uncovered = 0;
  /** The sum of all k, which is the work needed to list the columns with k > 0. */
  openNonzeros = 0;
  private readonly words: Int32Array;
  private readonly packed: PackedRows;
  private readonly savedTimes: Int32Array;
  private savedCover: Cover | undefined;

  constructor(private readonly instance: Instance) {
    this.packed = packedRowsOf(instance);
    const { Counters, wordCount } = this.packed;
    const buffer = new ArrayBuffer(4 * wordCount);
    this.words = new Int32Array(buffer);
    this.gain = new Counters(buffer);
    this.timesCovered = new Int32Array(instance.rowCount);
    this.savedTimes = new Int32Array(instance.rowCount);
    this.holes = new Int32Array(instance.rowCount);
  }

  /** Starts over from a complete cover. Cheap when it is the same one as last time. */
  reset(cover: Cover): void {
    if (cover !== this.savedCover) {
      const { columnStart, columnRows } = this.instance;
      this.savedTimes.fill(0);
      for (const column of cover) {
        for (let p = columnStart[column]; p < columnStart[column + 1]; p++) this.savedTimes[columnRows[p]]++;
      }
      this.savedCover = cover;
    }
    this.timesCovered.set(this.savedTimes);
    if (this.uncovered > 0) this.words.fill(0);
    this.holeCount = this.uncovered = this.openNonzeros = 0;
  }

  remove(column: number): void {
    this.change(column, -1);
  }

  add(column: number): void {
    this.change(column, 1);
  }

  private change(column: number, by: 1 | -1): void {
    const { columnStart, columnRows } = this.instance;
    const { timesCovered } = this;
    const timesIfFlipped = by === 1 ? 1 : 0;
    let first = 0;
    let length = 0;
    for (let p = columnStart[column], end = columnStart[column + 1]; p < end; p++) {
      const row = columnRows[p];
      if ((timesCovered[row] += by) !== timesIfFlipped) continue;
      if (by === -1) this.holes[this.holeCount++] = row;
      if (row !== first + length || length === LONGEST_SPAN) {
        if (length > 0) this.recount(first, length, -by);
        first = row;
        length = 0;
      }
      length++;
    }
    if (length > 0) this.recount(first, length, -by);
  }

  /** Counts a span of rows as uncovered (`by` 1) or as covered again (-1). */
  private recount(first: number, length: number, by: number): void {
    const start = this.packed.listFor(first, length);
    if (start === 0) {
      for (let row = first; row < first + length; row++) this.recount(row, 1, by);
      return;
    }
    const { rowStart } = this.instance;
    this.uncovered += by * length;
    this.openNonzeros += by * (rowStart[first + length] - rowStart[first]);
    addPairs(this.words, this.packed.lists.data, start, by);
  }

  /** From the last column to the first, takes out each whose rows are all covered twice or more. */
  pruneRedundant(cover: number[], observe?: Observer): void {
    const { columnStart, columnRows } = this.instance;
    const { timesCovered } = this;
    for (let position = cover.length - 1; position >= 0; position--) {
      const column = cover[position];
      const end = columnStart[column + 1];
      let p = columnStart[column];
      while (p < end && timesCovered[columnRows[p]] > 1) p++;
      if (p < end) continue;
      this.remove(column);
      cover.splice(position, 1);
      observe?.({ kind: 'prune', column });
    }
  }
}
