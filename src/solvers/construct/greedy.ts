import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import type { Watchers } from '../method';
import { PartialCover } from '../parts/partial-cover';
import { lowestOf, type Reasons } from '../parts/reasons';
import { lowestByHeap } from './greedy-by-heap';
import { scoringNow, type ConstructionRule } from './scores';
import { otherTieRule, tieRule } from './ties';

/** The rule: score every column that still helps. Those of lowest score are the candidates. */
export function greedyReasons(partial: PartialCover, rule: ConstructionRule): Reasons<undefined> {
  const helping = partial.helping();
  const scoring = scoringNow(partial, rule);
  const tied = lowestOf(helping, scoring);
  return {
    scoring,
    helping,
    barOf: () => undefined,
    tied,
    candidates: tied,
    settledBy: rule.ties,
    otherwise: tied.length > 1 ? otherTieRule(partial, rule, tied) : undefined,
    detail: undefined,
  };
}

/**
 * 1. start with no columns, or with the given ones
 * 2. while some row is uncovered:
 * 3.   score each column
 * 4.   add the column of lowest score
 */
export function greedy(
  instance: Instance,
  rule: ConstructionRule,
  given: Cover = [],
  { observe, tally }: Watchers = {},
): PartialCover {
  const partial = new PartialCover(instance, given);
  const lowestScoring = lowestByHeap(partial, rule);
  const settleTie = tieRule(partial, rule, () => greedy(instance, { ...rule, function: 'c/k' }));
  while (partial.uncovered > 0) {
    if (tally) tally.work += partial.helpingCount;
    const column = settleTie(lowestScoring());
    observe?.({ kind: 'pick', column, gain: partial.gain[column] });
    partial.add(column);
  }
  return partial;
}
