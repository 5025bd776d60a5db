import type { Instance } from '../../../core/instance';
import type { Coverage } from '../../parts/coverage';
import type { Tally } from '../../steps';
import { bestPrefers, isCandidate, toleranceFactor, type RepairRule } from '../candidates';
import type { Picker } from '../repair';

/** Speeds up `repairChoice` in ../repair.ts: lists the eligible columns once, and scans only those. */
export class ScanPicker implements Picker {
  readonly banned: Uint8Array;
  private readonly factor: number;
  private readonly live: Int32Array;
  private readonly listed: Uint8Array;
  private liveCount = 0;
  private tally?: Tally;

  constructor(
    private readonly instance: Instance,
    private readonly coverage: Coverage,
    private readonly rule: RepairRule,
  ) {
    this.factor = toleranceFactor(rule.tolerance);
    this.banned = new Uint8Array(instance.columnCount);
    this.listed = new Uint8Array(instance.columnCount);
    this.live = new Int32Array(instance.columnCount + 1);
  }

  next(): number {
    const { rule, tally } = this;
    const lowest = this.lowestRatio();
    const isSettled = lowest < 0 || (rule.tolerance === 0 && rule.improvement === 'first' && !tally);
    return isSettled ? lowest : this.choose(lowest, tally);
  }

  admit(cap: number, tally?: Tally): void {
    this.tally = tally;
    const { costs, rowStart, rowColumns } = this.instance;
    const { holes, holeCount, timesCovered } = this.coverage;
    const { live, listed, banned } = this;
    let count = 0;
    for (let hole = 0; hole < holeCount; hole++) {
      const row = holes[hole];
      if (timesCovered[row] > 0) continue;
      for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
        const column = rowColumns[p];
        // Branch-free, because repeated columns are unpredictable.
        live[count] = column;
        count += 1 - listed[column];
        listed[column] = 1;
      }
    }
    let eligible = 0;
    for (let p = 0; p < count; p++) {
      const column = live[p];
      listed[column] = 0;
      if (costs[column] <= cap && banned[column] === 0) live[eligible++] = column;
    }
    this.liveCount = eligible;
  }

  /** The lowest-numbered column of lowest c/k, or -1. Drops the columns with k = 0. */
  private lowestRatio(): number {
    const { costs } = this.instance;
    const { gain } = this.coverage;
    const { live, liveCount } = this;
    let lowest = -1;
    let lowestCost = 1;
    let lowestGain = 0;
    let count = 0;
    for (let p = 0; p < liveCount; p++) {
      const column = live[p];
      const k = gain[column];
      live[count] = column;
      count += (0 - k) >>> 31;
      const order = costs[column] * lowestGain - lowestCost * k;
      if (order > 0 || k === 0 || (order === 0 && column > lowest)) continue;
      lowest = column;
      lowestCost = costs[column];
      lowestGain = k;
    }
    this.liveCount = count;
    return lowest;
  }

  private choose(lowest: number, tally?: Tally): number {
    const { instance, live, liveCount, factor } = this;
    const { costs } = instance;
    const { gain } = this.coverage;
    let first = lowest;
    let best = lowest;
    let candidates = 0;
    for (let p = 0; p < liveCount; p++) {
      const column = live[p];
      if (!isCandidate(costs[column], gain[column], costs[lowest], gain[lowest], factor)) continue;
      candidates++;
      if (column < first) first = column;
      if (bestPrefers(instance, gain, column, best)) best = column;
    }
    const takesFirst = this.rule.improvement === 'first';
    if (tally) {
      tally.picks++;
      if (candidates > 1) tally.choices++;
      if (first !== best) tally.differences++;
      // Only tolerance `all` needs no search for the lowest c/k.
      tally.work += (factor === Infinity ? 0 : liveCount) + (takesFirst ? 1 : candidates);
    }
    return takesFirst ? first : best;
  }
}
