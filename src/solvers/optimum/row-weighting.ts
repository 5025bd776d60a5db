import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import type { RandomStream } from '../../core/random';

/**
 * Row-weighting local search (after Gao, Yao, Weise and Li, 2015). It keeps a set of columns just cheaper
 * than the best cover, swaps columns to cover the uncovered rows (holes), and raises the weight of rows that
 * stay uncovered.
 */
export class RowWeighting {
  /** For a column outside, the weight that it would cover; for one inside, minus the weight that it alone covers. */
  private readonly score: Float64Array;
  private readonly inverseCost: Float64Array;
  private readonly movedAt: Float64Array;
  /** A column that left may not return until one of its rows has changed. */
  private readonly mayReturn: Uint8Array;
  private readonly weight: Float64Array;
  private readonly timesCovered: Int32Array;
  /** The XOR of the columns that cover a row, which names the column where there is only one. */
  private readonly owners: Int32Array;
  private readonly holes: Int32Array;
  private readonly holeSlot: Int32Array;
  private readonly held: number[] = [];
  private holeCount: number;
  private cost = 0;
  private clock = 0;

  constructor(
    private readonly instance: Instance,
    start: Cover,
    private readonly random: RandomStream,
  ) {
    const { rowCount, columnCount, columnStart, costs } = instance;
    this.score = new Float64Array(columnCount).map(
      (_, column) => columnStart[column + 1] - columnStart[column],
    );
    this.inverseCost = costs.map((cost) => 1 / (cost || 1e-9));
    this.movedAt = new Float64Array(columnCount);
    this.mayReturn = new Uint8Array(columnCount).fill(1);
    this.weight = new Float64Array(rowCount).fill(1);
    this.timesCovered = new Int32Array(rowCount);
    this.owners = new Int32Array(rowCount);
    this.holes = new Int32Array(rowCount).map((_, row) => row);
    this.holeSlot = this.holes.slice();
    this.holeCount = rowCount;
    for (const column of start) this.add(column);
  }

  /** Makes up to that many moves, and returns a cover cheaper than `toBeat` as soon as it has one. */
  search(moves: number, toBeat: number): Cover | undefined {
    for (let move = 0; move < moves; move++) {
      if (this.holeCount === 0 && this.cost < toBeat) return [...this.held];
      this.clock++;
      const column = this.holeCount > 0 ? this.bestFor(this.holes[this.random.below(this.holeCount)]) : -1;
      if (column >= 0) this.add(column);
      while (this.cost >= toBeat && this.held.length > 0) this.remove(this.cheapestToLose(column));
      this.weighHoles();
    }
    return undefined;
  }

  private bestFor(row: number): number {
    const { rowStart, rowColumns } = this.instance;
    const { score, inverseCost, movedAt, mayReturn } = this;
    let best = -1;
    let bestValue = -1;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
      const column = rowColumns[p];
      const value = score[column] * inverseCost[column];
      if (
        value < bestValue ||
        mayReturn[column] === 0 ||
        (value === bestValue && movedAt[column] >= movedAt[best])
      )
        continue;
      best = column;
      bestValue = value;
    }
    return best >= 0
      ? best
      : rowColumns[rowStart[row] + this.random.below(rowStart[row + 1] - rowStart[row])];
  }

  /** The position of the held column that loses least for its cost; the one just added only as a last resort. */
  private cheapestToLose(spared: number): number {
    const { held, score, inverseCost, movedAt } = this;
    let best = 0;
    let bestValue = -Infinity;
    for (let position = 0; position < held.length; position++) {
      const column = held[position];
      const value = score[column] * inverseCost[column];
      if (
        value < bestValue ||
        column === spared ||
        (value === bestValue && movedAt[column] >= movedAt[held[best]])
      )
        continue;
      best = position;
      bestValue = value;
    }
    return best;
  }

  private weighHoles(): void {
    const { rowStart, rowColumns } = this.instance;
    const { score, holes, weight } = this;
    for (let hole = 0; hole < this.holeCount; hole++) {
      const row = holes[hole];
      weight[row]++;
      for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) score[rowColumns[p]]++;
    }
  }

  /** A row was covered or uncovered: that changes what each of its columns would gain. */
  private shiftScores(row: number, by: number): void {
    const { rowStart, rowColumns } = this.instance;
    const { score, mayReturn } = this;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
      score[rowColumns[p]] += by;
      mayReturn[rowColumns[p]] = 1;
    }
  }

  private add(column: number): void {
    const { columnStart, columnRows, costs } = this.instance;
    const { score, weight, timesCovered, owners, holes, holeSlot } = this;
    const gain = score[column];
    for (let p = columnStart[column], end = columnStart[column + 1]; p < end; p++) {
      const row = columnRows[p];
      const times = timesCovered[row]++;
      if (times === 1) score[owners[row]] += weight[row];
      owners[row] ^= column;
      if (times > 0) continue;
      this.shiftScores(row, -weight[row]);
      const last = holes[--this.holeCount];
      holes[holeSlot[row]] = last;
      holeSlot[last] = holeSlot[row];
    }
    score[column] = -gain;
    this.movedAt[column] = this.clock;
    this.cost += costs[column];
    this.held.push(column);
  }

  private remove(position: number): void {
    const { columnStart, columnRows, costs } = this.instance;
    const { score, weight, timesCovered, owners, held } = this;
    const column = held[position];
    const loss = -score[column];
    for (let p = columnStart[column], end = columnStart[column + 1]; p < end; p++) {
      const row = columnRows[p];
      const times = --timesCovered[row];
      owners[row] ^= column;
      if (times === 1) score[owners[row]] -= weight[row];
      if (times > 0) continue;
      this.shiftScores(row, weight[row]);
      this.holeSlot[row] = this.holeCount;
      this.holes[this.holeCount++] = row;
    }
    score[column] = loss;
    this.mayReturn[column] = 0;
    this.movedAt[column] = this.clock;
    this.cost -= costs[column];
    held[position] = held[held.length - 1];
    held.pop();
  }
}
