import { RandomStream } from '../../core/random';
import type { PartialCover } from '../parts/partial-cover';
import type { Reasons } from '../parts/reasons';
import { functionPicker, scoringBy, type ConstructionRule } from './scores';

type Order = (a: number, b: number) => number;

/** The order of a list that was stably re-sorted in every round: by this round's score, then the one before, and so on. */
function rankedOrder(partial: PartialCover, rule: ConstructionRule, lastRound: () => number): Order {
  const functionIn = functionPicker(rule);
  let round = 0;
  const gainOf = (column: number) => partial.gainInRound(column, round);
  const { compare } = scoringBy(partial.instance, (column) => functionIn(round, column), gainOf);
  return (a, b) => {
    for (round = lastRound(); round >= 0;) {
      const [isSpentA, isSpentB] = [gainOf(a) === 0, gainOf(b) === 0];
      const order = isSpentA || isSpentB ? Number(isSpentA) - Number(isSpentB) : compare(a, b);
      if (order !== 0) return order;
      // Under one function, the scores were the same for as long as both k were.
      round =
        rule.function === 'random'
          ? round - 1
          : Math.max(partial.lastChangeBefore(a, round), partial.lastChangeBefore(b, round));
    }
    return a - b;
  };
}

const firstBy = (order: Order) => (tied: number[]) =>
  tied.reduce((leader, column) => (order(column, leader) < 0 ? column : leader));

/** Chooses among columns of equal score. `byCostPerRow` builds the c/k cover, whose last list ranks ties of `coverage`. */
export function tieRule(partial: PartialCover, rule: ConstructionRule, byCostPerRow: () => PartialCover) {
  if (rule.ties === 'index') return firstBy((a, b) => a - b);
  if (rule.ties === 'random') {
    const random = new RandomStream(rule.seed, rule.restart);
    return (tied: number[]) => tied.toSorted((a, b) => a - b)[random.below(tied.length)];
  }
  if (rule.function !== 'coverage') return firstBy(rankedOrder(partial, rule, () => partial.columns.length));
  const earlier = byCostPerRow();
  return firstBy(rankedOrder(earlier, { ...rule, function: 'c/k' }, () => earlier.columns.length - 1));
}

/** What the lowest number would take where another rule is in force, and what `ranked` would where that one is. */
export function otherTieRule(
  partial: PartialCover,
  rule: ConstructionRule,
  tied: number[],
): Reasons['otherwise'] {
  if (rule.ties !== 'index') return { rule: 'index', column: tied[0] };
  // Under `coverage`, `ranked` needs a whole other construction.
  if (rule.function === 'coverage') return undefined;
  return { rule: 'ranked', column: firstBy(rankedOrder(partial, rule, () => partial.columns.length))(tied) };
}
