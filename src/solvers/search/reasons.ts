import { sizeOf } from '../../core/instance';
import { costPerNewRow } from '../construct/scores';
import { PartialCover } from '../parts/partial-cover';
import type { Reasons } from '../parts/reasons';
import type { RepairRule } from './candidates';
import { repairChoice } from './repair';

/** The choice of `repairChoice`, with what the table and its note say about it. */
export function repairReasons(
  partial: PartialCover,
  rule: RepairRule,
  cap: number,
  banned: ReadonlySet<number>,
): Reasons<undefined> {
  const { instance, gain } = partial;
  const { limit, tied, candidates, first, best } = repairChoice(partial, rule, cap, banned);
  const widest = candidates.filter((column) => gain[column] === gain[best]);
  const largest = widest.filter((column) => sizeOf(instance, column) === sizeOf(instance, best));
  const bestBy = widest.length === 1 ? 'gain' : largest.length === 1 ? 'size' : 'index';
  const runnerUp = (bestBy === 'index' ? largest : widest).find((column) => column !== best);
  return {
    scoring: costPerNewRow(partial),
    helping: partial.helping(),
    barOf: (column) =>
      banned.has(column) ? 'banned' : instance.costs[column] > limit ? 'capped' : undefined,
    tied,
    candidates,
    settledBy: rule.improvement,
    repair: { first, best, bestBy, runnerUp, cap },
    detail: undefined,
  };
}
