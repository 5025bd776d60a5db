import { costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import type { Solver, State, Watchers } from '../method';
import type { SharedSettings } from '../shared-settings';
import { emptyTally, type Step } from '../steps';
import { greedy } from './greedy';
import { randomRows } from './random-rows';
import type { ConstructionRule } from './scores';

/** Builds a restart's first cover, which begins with `given`. */
export type Builder = (restart: number, given: Cover, watchers: Watchers) => Cover;

export function constructionRule(settings: SharedSettings, restart: number): ConstructionRule {
  const randomised = restart > 0 && settings.restartsUse === 'random';
  return {
    function: randomised ? 'random' : settings.function,
    ties: settings.ties,
    seed: settings.seed,
    restart,
  };
}

export const isRandomised = (rule: Pick<SharedSettings, 'function' | 'ties'>) =>
  rule.function === 'random' || rule.function === 'random-row' || rule.ties === 'random';

/** A construction without random numbers is the same in every restart, so it is built once and its steps are repeated. */
export function greedyBuilder(instance: Instance, settings: SharedSettings): Builder {
  const steps: Step[] = [];
  const tally = emptyTally();
  let cover: Cover | undefined;
  return (restart, given, watchers) => {
    const rule = constructionRule(settings, restart);
    if (rule.function === 'random-row')
      return randomRows(instance, new RandomStream(rule.seed, restart), given, watchers);
    if (isRandomised(rule) || given.length > 0) return greedy(instance, rule, given, watchers).columns;
    cover ??= greedy(instance, rule, [], { observe: (step) => steps.push(step), tally }).columns;
    if (watchers.tally) watchers.tally.work += tally.work;
    if (watchers.observe) for (const step of steps) watchers.observe(step);
    return cover;
  };
}

/** The start that the methods share: a cover is built pick by pick, and becomes the state. */
export function beginWith(instance: Instance, given: Cover, build: Builder): Solver['begin'] {
  return (restart, watchers): State => {
    watchers.observe?.({ kind: 'start' });
    const cover = build(restart, restart === 0 ? given : [], watchers);
    return { cover, cost: costOf(instance, cover) };
  };
}
