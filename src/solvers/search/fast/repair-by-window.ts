import { perInstance, sizeOf, type Instance } from '../../../core/instance';
import { firstIndex, indices } from '../../../core/numbers';
import type { Coverage } from '../../parts/coverage';
import { isCandidate, toleranceFactor, type RepairRule } from '../candidates';
import { columnOn, gainOn, ladderOf, nextRung, type Ladder } from './ladder';

/** The rung of each (column, k), at `columnStart[column] + column + k`. k = 0 maps past the ladder's end. */
const rungsOf = perInstance((instance) => {
  const ladder = ladderOf.first(instance);
  const rungs = new Int32Array(ladder.length + instance.columnCount).fill(ladder.length);
  for (let rung = 0; rung < ladder.length; rung++) {
    const column = columnOn(ladder, rung);
    rungs[instance.columnStart[column] + column + gainOn(ladder, rung)] = rung;
  }
  return rungs;
});

/** Best improvement's order among columns of equal k: the higher the better. */
const standingsOf = perInstance((instance) => {
  const standings = new Int32Array(instance.columnCount);
  indices(instance.columnCount)
    .toSorted((a, b) => sizeOf(instance, a) - sizeOf(instance, b) || b - a)
    .forEach((column, standing) => (standings[column] = standing));
  return standings;
});

/**
 * Speeds up `repairChoice` in ../repair.ts at a tolerance above 0. The candidates are a window of the
 * ladder. The lowest c/k only rises, so the window only moves up, and a column that leaves it is found again
 * later.
 */
export class CandidateWindow {
  /** The first rung past the window. */
  end = 0;
  private readonly ladder: Ladder;
  private readonly rungs: Int32Array;
  private readonly standings: Int32Array;
  private readonly factor: number;
  private readonly columns: Int32Array;
  private count = 0;
  private cap = 0;

  constructor(
    private readonly instance: Instance,
    private readonly coverage: Coverage,
    private readonly rule: RepairRule,
    private readonly banned: Uint8Array,
  ) {
    this.ladder = ladderOf.first(instance);
    this.rungs = rungsOf(instance);
    this.standings = standingsOf(instance);
    this.factor = toleranceFactor(rule.tolerance);
    this.columns = new Int32Array(instance.columnCount);
  }

  reset(cap: number): void {
    this.cap = cap;
    this.end = this.count = 0;
  }

  /** The rule's pick, or -1 if no admitted column has k > 0. */
  next(): number {
    let lowest = this.shed();
    if (this.count === 0) lowest = this.end = this.nextAdmitted();
    if (lowest === this.ladder.length) return -1;
    this.widen(lowest);
    return this.rule.improvement === 'first' ? this.first() : this.best();
  }

  /** Drops the columns whose lower k puts them past the window. Returns the lowest remaining rung. */
  private shed(): number {
    const { columns, rungs, end, count } = this;
    const { columnStart } = this.instance;
    const { gain } = this.coverage;
    let lowest = end;
    let kept = 0;
    for (let p = 0; p < count; p++) {
      const column = columns[p];
      const rung = rungs[columnStart[column] + column + gain[column]];
      columns[kept] = column;
      kept += (rung - end) >>> 31;
      if (rung < lowest) lowest = rung;
    }
    this.count = kept;
    return lowest;
  }

  private isAdmitted(column: number): boolean {
    return this.instance.costs[column] <= this.cap && this.banned[column] === 0;
  }

  private nextAdmitted(): number {
    const { ladder } = this;
    const { gain } = this.coverage;
    let rung = nextRung(ladder, gain, this.end);
    while (rung < ladder.length && !this.isAdmitted(columnOn(ladder, rung)))
      rung = nextRung(ladder, gain, rung + 1);
    return rung;
  }

  /** Moves the window's end up to the tolerance above that rung, and takes in the columns on the way. */
  private widen(lowest: number): void {
    const { ladder, columns, factor, end: from } = this;
    const { costs } = this.instance;
    const lowestCost = costs[columnOn(ladder, lowest)];
    const lowestGain = gainOn(ladder, lowest);
    const isPast = (rung: number) =>
      !isCandidate(costs[columnOn(ladder, rung)], gainOn(ladder, rung), lowestCost, lowestGain, factor);
    if (from === ladder.length || isPast(from)) return;
    const end = (this.end = from + firstIndex(ladder.length - from, (offset) => isPast(from + offset)));
    const { gain } = this.coverage;
    const upToEnd = ladder.subarray(0, end);
    for (let rung = nextRung(upToEnd, gain, from); rung < end; rung = nextRung(upToEnd, gain, rung + 1))
      if (this.isAdmitted(columnOn(ladder, rung))) columns[this.count++] = columnOn(ladder, rung);
  }

  private first(): number {
    const { columns, count } = this;
    let first = columns[0];
    for (let p = 1; p < count; p++) if (columns[p] < first) first = columns[p];
    return first;
  }

  private best(): number {
    const { columns, count, standings } = this;
    const { gain } = this.coverage;
    let best = columns[0];
    let most = gain[best];
    for (let p = 1; p < count; p++) {
      const column = columns[p];
      const k = gain[column];
      if (k < most || (k === most && standings[column] < standings[best])) continue;
      best = column;
      most = k;
    }
    return best;
  }
}
