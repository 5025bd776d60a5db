import { choice, number, optionalNumber } from '../../core/options';
import { combine } from '../../core/random';
import { codeAt, defineMethod, type CodeLine, type StepInEpisode } from '../method';
import { drawnRowOf, type PickToMake } from '../parts/reasons';
import { rowReasons } from '../parts/row-reasons';
import { ITERATION_QUESTIONS, iterationReasons } from '../search/descriptor';
import { kindOfStep, type Step } from '../steps';
import { USUAL_POPULATION } from './founding';
import { geneticAlgorithm, type GeneticSettings } from './genetic';
import { meanCost, sizesOf } from './population';

const OPTIONS = {
  population: { ...optionalNumber(2, 1000), suggested: [10, 25, 50, 100, 200] },
  crossover: choice(['union', 'fusion']),
  mutation: { ...number(0.1, 0, 1, 6), suggested: [0, 0.05, 0.1, 0.3, 1] },
};

const foundingCode = (step: Step) =>
  codeAt(step, [
    ['untilFull', 0, 'start'],
    ['drawRow', 1, 'row'],
    ['addForRow', 1, 'pick'],
    ['dropAtRandom', 1, 'prune'],
    ['keepIfNew', 1, 'join'],
  ]);

function childCode({ step, opening }: StepInEpisode, { crossover, mutation, localSearch }: GeneticSettings) {
  const isIn = (kind: string) => kindOfStep(opening) === kind;
  const inherits = kindOfStep(step) === 'inherit';
  const lines = [
    ['tournaments', isIn('tournament')],
    [crossover, inherits],
    [crossover === 'union' ? 'dropAtRandom' : 'completeAndDrop', isIn('inherit') && !inherits],
    ...(mutation > 0 ? ([['mutate', isIn('mutate')]] as const) : []),
    ...(localSearch > 0 ? ([['searchLocally', isIn('draw')]] as const) : []),
    ['replace', isIn('replace')],
  ] as const;
  return lines.map(([line, isCurrent]): CodeLine<typeof line> => ({ line, depth: 0, isCurrent }));
}

function reasons(pick: PickToMake, settings: GeneticSettings) {
  const row = drawnRowOf(pick);
  return row === undefined ? iterationReasons(pick, settings) : rowReasons(pick.partial, row);
}

export const genetic = defineMethod(OPTIONS, {
  family: 'manyCovers',
  uses: {
    usual: ['population', 'crossover', 'mutation', 'localSearch', 'iterations', 'seed'],
    rare: ['improvement', 'tolerance', 'drop', 'rho1Min', 'rho1Max', 'rho2Min', 'rho2Max', 'timeLimit'],
  },
  headline: ['localSearch'],
  schedule: ({ iterations }) => ({ restarts: 1, iterations, isOpenEnded: false }),
  unit: 'child',
  whenCompared: ({ population }) => ({ population: population ?? USUAL_POPULATION }),
  isRandom: () => true,
  buildsWith: () => 'c/k',
  // A checkpoint holds a whole population, and a child is quick to replay, so checkpoints are rare.
  engine: {
    kind: 'stepped',
    solver: geneticAlgorithm,
    changesPerCheckpoint: 12,
    reasons,
    curves: {
      worst: ({ members }) => members[members.length - 1].cost,
      mean: ({ members }) => meanCost(members),
    },
    signature: ({ members }) => members.reduce((all, { hash }) => combine(all, hash), 1),
  },
  pseudocode: (at, settings) =>
    ['start', 'join'].includes(kindOfStep(at.opening)) ? foundingCode(at.step) : childCode(at, settings),
  questions: ({ localSearch }) => [
    'tournament',
    ...(localSearch > 0 ? ITERATION_QUESTIONS : ['redundant']),
    'replace',
  ],
  summary: ({ changes, last }) => ({
    ...sizesOf(last),
    replacements: Math.max(0, changes - 1),
  }),
});
