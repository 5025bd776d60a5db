import { Growable } from '../../core/growable';
import { largestSize, perInstance, type Instance } from '../../core/instance';

export const LONGEST_SPAN = 8;
/** Past this many stored numbers, spans are no longer merged. */
const MERGED_BUDGET = 4_000_000;

/**
 * The change in every k when some rows are covered or uncovered, as (word, increment) pairs over an array of
 * small counters: one 32-bit addition updates up to four adjacent columns. In schedules, adjacent rows share
 * most columns, so a span of rows is merged into one list on first use.
 */
export class PackedRows {
  readonly Counters: typeof Uint8Array | typeof Uint16Array | typeof Uint32Array;
  readonly wordCount: number;
  /** Each list is its end index, followed by its pairs. */
  readonly lists = new Growable(Int32Array);
  private readonly listOf: Int32Array;
  private readonly sums: Int32Array;
  private readonly counters: Uint8Array | Uint16Array | Uint32Array;
  private readonly shift: number;

  constructor(private readonly instance: Instance) {
    const largest = largestSize(instance);
    this.shift = largest < 2 ** 8 ? 2 : largest < 2 ** 16 ? 1 : 0;
    this.Counters = [Uint32Array, Uint16Array, Uint8Array][this.shift];
    this.wordCount = (instance.columnCount >> this.shift) + 1;
    this.listOf = new Int32Array(instance.rowCount * LONGEST_SPAN);
    const buffer = new ArrayBuffer(4 * this.wordCount);
    this.sums = new Int32Array(buffer);
    this.counters = new this.Counters(buffer);
    this.lists.push(0);
  }

  /** Where the list for these rows starts; 0 if there is no room left to merge them. */
  listFor(firstRow: number, length: number): number {
    return this.listOf[firstRow * LONGEST_SPAN + length - 1] || this.pack(firstRow, length);
  }

  private pack(firstRow: number, length: number): number {
    const { lists, sums, counters, shift } = this;
    if (length > 1 && lists.length > MERGED_BUDGET) return 0;
    const { rowStart, rowColumns } = this.instance;
    const [from, to] = [rowStart[firstRow], rowStart[firstRow + length]];
    for (let p = from; p < to; p++) counters[rowColumns[p]]++;
    const start = lists.length;
    lists.push(0);
    for (let p = from; p < to; p++) {
      const word = rowColumns[p] >> shift;
      if (sums[word] === 0) continue;
      lists.push(word);
      lists.push(sums[word]);
      sums[word] = 0;
    }
    lists.data[start] = lists.length;
    return (this.listOf[firstRow * LONGEST_SPAN + length - 1] = start);
  }
}

export const packedRowsOf = perInstance((instance) => new PackedRows(instance));
