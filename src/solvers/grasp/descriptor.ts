import { number } from '../../core/options';
import { beginWith } from '../construct/begin';
import { randomRowCode, scoringLine } from '../construct/descriptor';
import { codeAt, defineMethod, type StepInEpisode } from '../method';
import type { Reasons } from '../parts/reasons';
import {
  ITERATION_QUESTIONS,
  ITERATION_USES,
  iterationCode,
  multiStart,
  searchReasons,
} from '../search/descriptor';
import { searchIteration } from '../search/search';
import { graspReasons, randomisedGreedy, type Cut, type GraspSettings } from './grasp';

const constructionCode = ({ step }: StepInEpisode, { function: rule }: GraspSettings) =>
  rule === 'random-row'
    ? randomRowCode(step)
    : codeAt(step, [
        ['empty', 0, 'start'],
        ['whileUncovered', 0],
        [scoringLine(rule), 1],
        ['list', 1],
        ['addDrawn', 1, 'pick'],
      ]);

export const grasp = defineMethod(
  { alpha: { ...number(0.1, 0, 1, 6), suggested: [0, 0.05, 0.1, 0.2, 0.5, 1] } },
  {
    family: 'local',
    uses: {
      usual: ['function', 'alpha', ...ITERATION_USES.usual],
      rare: ['restarts', 'restartIterations', ...ITERATION_USES.rare],
    },
    headline: ['alpha', 'improvement', 'tolerance'],
    schedule: multiStart,
    unit: 'iteration',
    isRandom: () => true,
    buildsWith: (settings) => settings.function,
    engine: {
      kind: 'stepped',
      solver: (instance, settings, given) => ({
        begin: beginWith(instance, given, (restart, start, watchers) =>
          randomisedGreedy(instance, settings, restart, start, watchers),
        ),
        iterate: searchIteration(instance, settings),
      }),
      changesPerCheckpoint: 1,
      reasons: (pick, settings): Reasons<Cut | undefined> =>
        pick.iteration === 0 && settings.function !== 'random-row'
          ? graspReasons(pick.partial, settings, pick.restart)
          : searchReasons(pick, settings),
    },
    pseudocode: (at, settings) =>
      at.opening.kind === 'start' ? constructionCode(at, settings) : iterationCode(at.step, settings, 'keep'),
    questions: () => ITERATION_QUESTIONS,
    summary: () => ({}),
  },
);
