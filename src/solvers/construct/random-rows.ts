import { timesCoveredBy, type Cover } from '../../core/cover';
import { columnsOf, rowsOf, type Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import { RandomStream } from '../../core/random';
import type { Watchers } from '../method';
import { PartialCover } from '../parts/partial-cover';
import { amongColumnsOf, type Reasons } from '../parts/reasons';
import { drawFrom } from '../parts/urn';
import { scoringBy } from './scores';

/** The rule: every column of the drawn row has the same chance. */
export function randomRowReasons(partial: PartialCover, row: number): Reasons<undefined> {
  const { helping, barOf } = amongColumnsOf(partial, row);
  const scoring = scoringBy(
    partial.instance,
    () => 'random-row',
    (column) => partial.gain[column],
  );
  return {
    scoring,
    helping,
    barOf,
    tied: helping,
    candidates: helping,
    settledBy: 'random',
    detail: undefined,
  };
}

/**
 * 1. start with no columns, or with the given ones
 * 2. while some row is uncovered:
 * 3.   draw an uncovered row
 * 4.   add one of its columns at random
 */
export function randomRows(
  instance: Instance,
  random: RandomStream,
  given: Cover,
  { observe, tally }: Watchers,
): Cover {
  const cover = [...given];
  const timesCovered = timesCoveredBy(instance, given);
  const urn = indices(instance.rowCount).filter((row) => timesCovered[row] === 0);
  while (urn.length > 0) {
    const row = drawFrom(urn, random);
    if (timesCovered[row] > 0) continue;
    const columns = columnsOf(instance, row);
    const column = columns[random.below(columns.length)];
    let gain = 0;
    for (const covered of rowsOf(instance, column)) if (timesCovered[covered]++ === 0) gain++;
    if (tally) tally.work++;
    observe?.({ kind: 'row', row });
    observe?.({ kind: 'pick', column, gain });
    cover.push(column);
  }
  return cover;
}
