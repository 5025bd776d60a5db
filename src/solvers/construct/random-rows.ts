import type { Cover } from '../../core/cover';
import { columnsOf, type Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import type { Watchers } from '../method';
import { GrowingCover } from '../parts/growing-cover';
import { PartialCover } from '../parts/partial-cover';
import { amongColumnsOf, type Reasons } from '../parts/reasons';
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
  watchers: Watchers,
): Cover {
  const cover = new GrowingCover(instance);
  cover.addAll(given);
  const anyOf = (columns: Int32Array) => columns[random.below(columns.length)];
  cover.completeAtRandom(random, (row) => anyOf(columnsOf(instance, row)), watchers);
  return cover.finish().cover;
}
