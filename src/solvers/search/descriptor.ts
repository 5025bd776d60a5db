import { beginWith, greedyBuilder } from '../construct/begin';
import { constructionCode, constructionReasons, greedyFunction } from '../construct/descriptor';
import { codeAt, defineMethod, type Schedule } from '../method';
import type { PickToMake } from '../parts/reasons';
import type { SharedSettings } from '../shared-settings';
import { capOf, type Step } from '../steps';
import { repairReasons } from './reasons';
import { searchIteration } from './search';

/** The settings of the Jacobs–Brusco iteration. */
export const ITERATION_USES = {
  usual: ['improvement', 'tolerance', 'iterations', 'seed', 'drop'],
  rare: ['rho1Min', 'rho1Max', 'rho2Min', 'rho2Max', 'timeLimit', 'start'],
} as const;

/** N iterations are ⌈√N⌉ restarts of ⌈√N⌉, unless one of the two is set. */
export function multiStart({ iterations: total, restarts, restartIterations }: SharedSettings): Schedule {
  const other = (given: number | null) => Math.ceil(given === null ? Math.sqrt(total) : total / given);
  return {
    restarts: restarts ?? other(restartIterations),
    iterations: restartIterations ?? other(restarts),
    isOpenEnded: false,
  };
}

/** `verdict` is the last line, in which the methods that use this iteration differ. */
export const iterationCode = <Verdict extends string>(
  step: Step,
  { improvement, tolerance }: SharedSettings,
  verdict: Verdict,
) => [
  ...codeAt(step, [
    ['draw', 0, 'draw'],
    ['remove', 0, 'remove'],
    ['whileUncovered', 0],
    [tolerance === 0 ? 'addCheapest' : improvement === 'first' ? 'addFirst' : 'addBest', 1, 'add'],
    ['prune', 0, 'prune'],
  ]),
  ...codeAt(step, [[verdict, 0, 'verdict']]),
];

/** What Predict can ask about an iteration, beside its picks. */
export const ITERATION_QUESTIONS = ['limits', 'opens', 'redundant', 'verdict'] as const;

export function iterationReasons({ partial, steps }: PickToMake, settings: SharedSettings) {
  const cap = steps.map(capOf).findLast((limit) => limit !== undefined) ?? Infinity;
  return repairReasons(partial, settings, cap, new Set());
}

export const searchReasons = (pick: PickToMake, settings: SharedSettings) =>
  (pick.iteration === 0 ? constructionReasons : iterationReasons)(pick, settings);

export const search = defineMethod(
  {},
  {
    family: 'local',
    uses: {
      usual: ['function', 'ties', ...ITERATION_USES.usual],
      rare: ['restartsUse', 'restarts', 'restartIterations', ...ITERATION_USES.rare],
    },
    headline: ['improvement', 'tolerance'],
    schedule: multiStart,
    unit: 'iteration',
    isRandom: () => true,
    buildsWith: greedyFunction,
    engine: {
      kind: 'stepped',
      solver: (instance, settings, given) => ({
        begin: beginWith(instance, given, greedyBuilder(instance, settings)),
        iterate: searchIteration(instance, settings),
      }),
      changesPerCheckpoint: 1,
      reasons: searchReasons,
    },
    pseudocode: (at, settings) =>
      at.opening.kind === 'start' ? constructionCode(at, settings) : iterationCode(at.step, settings, 'keep'),
    questions: () => ITERATION_QUESTIONS,
    summary: () => ({}),
  },
);
