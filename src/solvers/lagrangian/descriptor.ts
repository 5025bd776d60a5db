import { inFileUnits } from '../../core/cost';
import { codeAt, defineMethod, type StepInEpisode } from '../method';
import { drawnRowOf } from '../parts/reasons';
import { rowReasons } from '../parts/row-reasons';
import type { Step } from '../steps';
import { relaxing } from './lagrangian';

const completionCode = (step: Step) =>
  codeAt(step, [
    ['eachRow', 0, 'row'],
    ['addForRow', 1, 'pick'],
    ['pruneExpensive', 0, 'prune'],
  ]);

const pseudocode = ({ step, opening }: StepInEpisode) =>
  opening.kind === 'start'
    ? [
        ...codeAt(step, [
          ['empty', 0, 'start'],
          ['firstPrices', 0, 'price'],
        ]),
        ...completionCode(step),
      ]
    : [
        ...codeAt(step, [['take', 0, 'take']]),
        ...completionCode(step),
        ...codeAt(step, [
          ['keepBest', 0, 'judge'],
          ['reprice', 0, 'reprice'],
        ]),
      ];

export const lagrangian = defineMethod(
  {},
  {
    family: 'bound',
    uses: { usual: ['iterations'], rare: ['timeLimit'] },
    headline: [],
    schedule: ({ iterations }) => ({ restarts: 1, iterations, isOpenEnded: true }),
    unit: 'repricing',
    isRandom: () => false,
    buildsWith: () => 'c/k',
    // A checkpoint holds every price, and an iteration is quick to replay.
    engine: {
      kind: 'stepped',
      solver: relaxing,
      changesPerCheckpoint: 12,
      reasons: (pick) => rowReasons(pick.partial, drawnRowOf(pick) ?? 0),
      curves: { bound: ({ bound }) => bound },
    },
    pseudocode,
    questions: () => ['redundant', 'reprice'],
    summary: ({ instance, episodes, last }) => ({
      // Rounding cannot pass the optimum, which has fewer decimals.
      lowerBound: Number(inFileUnits(instance, last.bound).toFixed(instance.costDecimals + 6)),
      iterations: Math.max(0, episodes - 1),
    }),
  },
);
