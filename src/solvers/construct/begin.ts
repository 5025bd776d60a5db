import { costOf } from '../../core/cost';
import { timesCoveredBy, type Cover } from '../../core/cover';
import { rowsOf, type Instance } from '../../core/instance';
import type { Solver, State } from '../method';
import type { SharedSettings } from '../shared-settings';
import { emptyTally, type Observer, type Tally } from '../steps';
import { greedy } from './greedy';
import type { ConstructionRule } from './scores';

/** Builds a restart's first cover, which begins with `given`. */
export type Builder = (restart: number, given: Cover, tally?: Tally) => Cover;

export function constructionRule(settings: SharedSettings, restart: number): ConstructionRule {
  const randomised = restart > 0 && settings.restartsUse === 'random';
  return {
    function: randomised ? 'random' : settings.function,
    ties: settings.ties,
    seed: settings.seed,
    restart,
  };
}

export const isDrawn = (rule: Pick<SharedSettings, 'function' | 'ties'>) =>
  rule.function === 'random' || rule.ties === 'random';

/** A construction that draws nothing is the same in every restart, so it is built once. */
export function greedyBuilder(instance: Instance, settings: SharedSettings): Builder {
  let unvarying: { cover: Cover; work: number } | undefined;
  return (restart, given, tally) => {
    const rule = constructionRule(settings, restart);
    if (isDrawn(rule) || given.length > 0) return greedy(instance, rule, given, tally).columns;
    const counted = emptyTally();
    unvarying ??= { cover: greedy(instance, rule, [], counted).columns, work: counted.work };
    if (tally) tally.work += unvarying.work;
    return unvarying.cover;
  };
}

function announce(instance: Instance, given: Cover, cover: Cover, observe: Observer): void {
  const covered = timesCoveredBy(instance, given);
  observe({ kind: 'start' });
  for (const column of cover.slice(given.length)) {
    const fresh = rowsOf(instance, column).filter((row) => covered[row] === 0);
    for (const row of fresh) covered[row] = 1;
    observe({ kind: 'pick', column, gain: fresh.length });
  }
}

/** The start that the methods share: a cover is built pick by pick, and becomes the state. */
export function beginWith(instance: Instance, given: Cover, build: Builder): Solver['begin'] {
  return (restart, { observe, tally }, recorded): State => {
    const start = restart === 0 ? given : [];
    const cover = recorded?.cover ?? build(restart, start, tally);
    if (observe) announce(instance, start, cover, observe);
    return { cover, cost: costOf(instance, cover) };
  };
}
