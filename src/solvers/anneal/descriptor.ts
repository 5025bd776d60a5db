import { optionalNumber } from '../../core/options';
import { constructionCode, greedyFunction } from '../construct/descriptor';
import { defineMethod } from '../method';
import { ITERATION_QUESTIONS, ITERATION_USES, iterationCode, searchReasons } from '../search/descriptor';
import { annealing } from './anneal';

export const anneal = defineMethod(
  { temperature: { ...optionalNumber(0.000001, 1e12, 6), suggested: [0.1, 1, 10, 100] } },
  {
    family: 'local',
    uses: {
      usual: ['function', 'ties', ...ITERATION_USES.usual],
      rare: ['temperature', ...ITERATION_USES.rare],
    },
    headline: ['improvement', 'tolerance'],
    schedule: ({ iterations }) => ({ restarts: 1, iterations, isOpenEnded: false }),
    unit: 'iteration',
    isRandom: () => true,
    buildsWith: greedyFunction,
    // Annealing keeps most results, far too many to store each cover.
    engine: { kind: 'stepped', solver: annealing, changesPerCheckpoint: 16, reasons: searchReasons },
    pseudocode: (at, settings) =>
      at.opening.kind === 'start'
        ? constructionCode(at, settings)
        : iterationCode(at.step, settings, 'gamble'),
    questions: () => ITERATION_QUESTIONS,
    summary: () => ({}),
  },
);
