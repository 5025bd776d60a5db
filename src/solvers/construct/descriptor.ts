import { codeAt, defineMethod, type StepInEpisode } from '../method';
import type { PickToMake } from '../parts/reasons';
import type { SharedSettings } from '../shared-settings';
import { beginWith, constructionRule, greedyBuilder, isRandomised } from './begin';
import { greedyReasons } from './greedy';

export const greedyFunction = (settings: SharedSettings, restart: number) =>
  constructionRule(settings, restart).function;

export const scoringLine = (rule: SharedSettings['function']) =>
  rule === 'random' ? 'scoreRandomly' : rule === 'coverage' ? 'countRows' : 'score';

export function constructionCode({ step, restart }: StepInEpisode, settings: SharedSettings) {
  const rule = greedyFunction(settings, restart);
  return codeAt(step, [
    ['empty', 0, 'start'],
    ['whileUncovered', 0],
    [scoringLine(rule), 1],
    [rule === 'coverage' ? 'addWidest' : 'addLowest', 1, 'pick'],
  ]);
}

export const constructionReasons = ({ partial, restart }: PickToMake, settings: SharedSettings) =>
  greedyReasons(partial, constructionRule(settings, restart));

export const construct = defineMethod(
  {},
  {
    uses: { usual: ['function', 'ties', 'seed'], rare: ['start'] },
    headline: ['function', 'ties'],
    schedule: () => ({ restarts: 1, iterations: 0, isOpenEnded: false }),
    unit: 'pick',
    isRandom: isRandomised,
    buildsWith: greedyFunction,
    engine: {
      kind: 'stepped',
      solver: (instance, settings, given) => ({
        begin: beginWith(instance, given, greedyBuilder(instance, settings)),
        iterate: (state) => ({ state, tried: state.cost }),
      }),
      changesPerCheckpoint: 1,
      reasons: constructionReasons,
    },
    pseudocode: constructionCode,
    questions: () => [],
    summary: () => ({}),
  },
);
