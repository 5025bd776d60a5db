import { timesCoveredBy } from '../../core/cover';
import { largestSize, type Instance } from '../../core/instance';
import { choice } from '../../core/options';
import { codeAt, defineMethod, type StepInEpisode } from '../method';
import { drawnRowOf, type PickToMake } from '../parts/reasons';
import { dropMostExpensive } from '../parts/redundancy';
import type { SharedSettings } from '../shared-settings';
import type { Step } from '../steps';
import { beginWith, constructionRule, greedyBuilder, isRandomised, type Builder } from './begin';
import { greedyReasons } from './greedy';
import { harmonic, hasGuarantee } from './prices';
import { randomRowReasons } from './random-rows';

export const greedyFunction = (settings: SharedSettings, restart: number) =>
  constructionRule(settings, restart).function;

export const scoringLine = (rule: SharedSettings['function']) =>
  rule === 'random' ? 'scoreRandomly' : rule === 'coverage' ? 'countRows' : 'score';

export const randomRowCode = (step: Step) =>
  codeAt(step, [
    ['empty', 0, 'start'],
    ['whileUncovered', 0],
    ['drawRow', 1, 'row'],
    ['addAny', 1, 'pick'],
  ]);

export function constructionCode({ step, restart }: StepInEpisode, settings: SharedSettings) {
  const rule = greedyFunction(settings, restart);
  if (rule === 'random-row') return randomRowCode(step);
  return codeAt(step, [
    ['empty', 0, 'start'],
    ['whileUncovered', 0],
    [scoringLine(rule), 1],
    [rule === 'coverage' ? 'addWidest' : 'addLowest', 1, 'pick'],
  ]);
}

export function constructionReasons(pick: PickToMake, settings: SharedSettings) {
  const row = drawnRowOf(pick);
  return row === undefined
    ? greedyReasons(pick.partial, constructionRule(settings, pick.restart))
    : randomRowReasons(pick.partial, row);
}

function withoutRedundant(instance: Instance, build: Builder): Builder {
  return (restart, given, watchers) => {
    const cover = build(restart, given, watchers);
    return dropMostExpensive(instance, cover, timesCoveredBy(instance, cover), watchers.observe);
  };
}

export const construct = defineMethod(
  { redundancy: choice(['keep', 'drop']), prices: choice(['hide', 'show']) },
  {
    family: 'construction',
    uses: { usual: ['function', 'ties', 'redundancy', 'prices', 'seed'], rare: ['start'] },
    headline: ['function', 'ties'],
    schedule: () => ({ restarts: 1, iterations: 0, isOpenEnded: false }),
    unit: 'pick',
    isRandom: isRandomised,
    buildsWith: greedyFunction,
    engine: {
      kind: 'stepped',
      solver(instance, settings, given) {
        const build = greedyBuilder(instance, settings);
        return {
          begin: beginWith(
            instance,
            given,
            settings.redundancy === 'drop' ? withoutRedundant(instance, build) : build,
          ),
          iterate: (state) => ({ state, tried: state.cost }),
        };
      },
      changesPerCheckpoint: 1,
      reasons: constructionReasons,
    },
    pseudocode: (at, settings) => [
      ...constructionCode(at, settings),
      ...(settings.redundancy === 'drop' ? codeAt(at.step, [['pruneExpensive', 0, 'prune']]) : []),
    ],
    questions: ({ redundancy }) => (redundancy === 'drop' ? ['redundant'] : []),
    summary: ({ instance }, settings): Record<string, number> =>
      settings.prices === 'show' && hasGuarantee(settings)
        ? { guarantee: harmonic(largestSize(instance)) }
        : {},
  },
);
