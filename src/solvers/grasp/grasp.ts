import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import { randomRows } from '../construct/random-rows';
import { INFINITE_SCORE, scoringNow } from '../construct/scores';
import type { Watchers } from '../method';
import { PartialCover } from '../parts/partial-cover';
import { lowestOf, type Reasons } from '../parts/reasons';
import type { SharedSettings } from '../shared-settings';

export type GraspSettings = SharedSettings & { alpha: number };

/** The scores that the list was cut from, and where it was cut. All three are infinite if every score is. */
export interface Cut {
  lowest: number;
  highest: number;
  limit: number;
}

/** A score that lies exactly on the limit is listed, however the two were rounded. */
const ROUNDING = 1e-13;

/**
 * The rule: the restricted candidate list holds the columns whose score is at most lowest + α × (highest − lowest).
 * Infinite scores take part only when there is no finite one, and then they go by cost, as in greedy.
 */
export function graspReasons(partial: PartialCover, settings: GraspSettings, restart: number): Reasons<Cut> {
  const scoring = scoringNow(partial, { ...settings, restart });
  const helping = partial.helping();
  const scores = helping.map(scoring.scoreOf);
  const lowest = scores.reduce((least, score) => Math.min(least, score));
  const ceiling = lowest < INFINITE_SCORE ? INFINITE_SCORE : Infinity;
  const highest = scores.reduce((most, score) => (score < ceiling ? Math.max(most, score) : most), lowest);
  const limit = lowest + settings.alpha * (highest - lowest);

  const within = helping.filter((_, index) => scores[index] <= limit + ROUNDING * Math.abs(limit));
  const tied = lowestOf(within, scoring);
  const candidates = settings.alpha === 0 ? tied : within;
  const detail =
    lowest < INFINITE_SCORE
      ? { lowest, highest, limit }
      : { lowest: Infinity, highest: Infinity, limit: Infinity };
  return { scoring, helping, barOf: () => undefined, tied, candidates, settledBy: 'random', detail };
}

/**
 * The construction of GRASP (Feo and Resende, 1989):
 * 1. start with no columns, or with the given ones
 * 2. while some row is uncovered:
 * 3.   score each column
 * 4.   list those within α of the lowest score
 * 5.   add one of the list at random
 */
export function randomisedGreedy(
  instance: Instance,
  settings: GraspSettings,
  restart: number,
  given: Cover,
  { observe, tally }: Watchers,
): Cover {
  const random = new RandomStream(settings.seed, restart);
  // Such a construction has no scores to cut a list by.
  if (settings.function === 'random-row') return randomRows(instance, random, given, { observe, tally });
  const partial = new PartialCover(instance, given);
  while (partial.uncovered > 0) {
    if (tally) tally.work += partial.helpingCount;
    const { candidates } = graspReasons(partial, settings, restart);
    const column = candidates[random.below(candidates.length)];
    observe?.({ kind: 'pick', column, gain: partial.gain[column] });
    partial.add(column);
  }
  return partial.columns;
}
