import { costPerNewRow } from '../construct/scores';
import type { Watchers } from '../method';
import type { Coverage } from '../parts/coverage';
import type { PartialCover } from '../parts/partial-cover';
import { lowestOf } from '../parts/reasons';
import type { Tally } from '../steps';
import { bestPrefers, isCandidate, toleranceFactor, type RepairRule } from './candidates';

/**
 * The rule. Of the columns that help, keep those within the cap E, unless that leaves none. The candidates are those
 * within the tolerance of the lowest c/k. First improvement takes the lowest number, best the most new rows.
 */
export function repairChoice(
  partial: PartialCover,
  rule: RepairRule,
  cap: number,
  banned: ReadonlySet<number>,
) {
  const { instance, gain } = partial;
  const { costs } = instance;
  const allowed = partial.helping().filter((column) => !banned.has(column));
  const limit = allowed.some((column) => costs[column] <= cap) ? cap : Infinity;
  const eligible = allowed.filter((column) => costs[column] <= limit);
  const tied = lowestOf(eligible, costPerNewRow(partial));
  const [lowest] = tied;
  const factor = toleranceFactor(rule.tolerance);
  const candidates = eligible.filter((column) =>
    isCandidate(costs[column], gain[column], costs[lowest], gain[lowest], factor),
  );
  const best = candidates.reduce((leader, column) =>
    bestPrefers(instance, gain, column, leader) ? column : leader,
  );
  return { limit, tied, candidates, first: candidates[0], best };
}

/** Makes the picks of `repairChoice` quickly. */
export interface Picker {
  /** Columns marked 1 are never picked. */
  readonly banned: Uint8Array;
  /** Comes before the picks of one repair, and again whenever the cap changes. */
  admit(cap: number, tally?: Tally): void;
  /** The rule's column, or -1 if none that is admitted helps. */
  next(): number;
}

/**
 * 1. while some row is uncovered:
 * 2.   add the column of lowest c/k within E; among several candidates, the first or the best
 *
 * Appends to `cover`. False if the banned columns leave a row that nothing covers.
 */
export function repair(
  cover: number[],
  coverage: Coverage,
  picker: Picker,
  cap: number,
  { observe, tally }: Watchers,
): boolean {
  let capIgnored = false;
  picker.admit(cap, tally);
  while (coverage.uncovered > 0) {
    const column = picker.next();
    if (column >= 0) {
      observe?.({ kind: 'add', column, gain: coverage.gain[column], capIgnored });
      coverage.add(column);
      cover.push(column);
    } else if (capIgnored) return false;
    else {
      capIgnored = true;
      picker.admit(Infinity, tally);
    }
  }
  return true;
}
