import { number } from '../../core/options';
import { combine } from '../../core/random';
import { codeAt, defineMethod, type StepInEpisode } from '../method';
import { drawnRowOf, type PickToMake } from '../parts/reasons';
import { ITERATION_QUESTIONS, iterationReasons } from '../search/descriptor';
import { antColony, type AntSettings } from './ants';
import { drawReasons } from './reasons';

const OPTIONS = {
  ants: { ...number(20, 1, 10_000), suggested: [5, 10, 20, 50, 100] },
  // Up to this power, the weights of any costs fit in a double.
  beta: { ...number(5, 0, 15, 3), suggested: [0, 1, 2, 5, 10] },
  evaporation: { ...number(0.1, 0, 1, 6), suggested: [0, 0.01, 0.1, 0.3, 1] },
};

function pseudocode({ step, opening }: StepInEpisode, { localSearch }: AntSettings) {
  const isSearching = opening.kind === 'draw';
  const building = codeAt(step, [
    ['empty', 0, opening.kind === 'start' ? 'start' : 'ant'],
    ['untilCovered', 0, 'row'],
    ['drawColumn', 1, 'pick'],
    ['pruneExpensive', 0, isSearching ? undefined : 'prune'],
  ]);
  if (opening.kind === 'start') return building;
  return [
    ...building,
    ...(localSearch > 0 ? [{ line: 'searchLocally', depth: 0, isCurrent: isSearching } as const] : []),
    ...codeAt(step, [
      ['keepBest', 0, 'judge'],
      ['deposit', 0, 'deposit'],
    ]),
  ];
}

function reasons(pick: PickToMake, settings: AntSettings) {
  const row = drawnRowOf(pick);
  return row === undefined ? iterationReasons(pick, settings) : drawReasons(pick, row, settings.beta);
}

export const ants = defineMethod(OPTIONS, {
  family: 'manyCovers',
  uses: {
    usual: ['ants', 'beta', 'evaporation', 'localSearch', 'iterations', 'seed'],
    rare: ['improvement', 'tolerance', 'drop', 'rho1Min', 'rho1Max', 'rho2Min', 'rho2Max', 'timeLimit'],
  },
  headline: ['localSearch'],
  schedule: ({ iterations }) => ({ restarts: 1, iterations, isOpenEnded: false }),
  unit: 'ant',
  isRandom: () => true,
  buildsWith: () => 'c/k',
  engine: {
    kind: 'stepped',
    solver: antColony,
    changesPerCheckpoint: 6,
    reasons,
    signature: ({ pheromone: { columns, levels, others } }) =>
      [...columns, ...[...levels, others].map((level) => Math.round(1e6 * level))].reduce(combine, 1),
  },
  pseudocode,
  questions: ({ localSearch }) => (localSearch > 0 ? ITERATION_QUESTIONS : ['redundant']),
  summary: ({ episodes }, settings) => ({ rounds: Math.floor(Math.max(0, episodes - 1) / settings.ants) }),
});
