import { LIMITS } from '../../core/limits';
import { defineMethod, type ClockedEngine } from '../method';
import type { SharedSettings } from '../shared-settings';
import type { Finder } from '../steps';

export const AUTO_SECONDS = 10;
const EXACT_WARM_UP_SECONDS = 5;
const FINDERS: Finder[] = ['greedy', 'lagrangian', 'diving', 'weighting', 'highs'];

/** `auto` and `exact` are one search, and differ only in how they share out the time. */
const clocked = (times: ClockedEngine<SharedSettings>['times']) =>
  defineMethod(
    {},
    {
      family: 'optimum',
      uses: { usual: ['seed'], rare: ['timeLimit'] },
      headline: [],
      schedule: () => ({ restarts: 1, iterations: LIMITS.iterations, isOpenEnded: true }),
      unit: 'second',
      isRandom: () => true,
      buildsWith: () => 'c/k',
      engine: { kind: 'clocked', times },
      pseudocode: ({ step }) =>
        FINDERS.map((line) => ({ line, depth: 0, isCurrent: step.kind === 'found' && step.finder === line })),
      questions: () => [],
      summary: () => ({}),
    },
  );

export const auto = clocked(({ timeLimit }) => ({
  heuristicSeconds: timeLimit ?? AUTO_SECONDS,
  totalSeconds: timeLimit ?? AUTO_SECONDS,
}));

export const exact = clocked(({ timeLimit }) => ({
  heuristicSeconds: Math.min(EXACT_WARM_UP_SECONDS, (timeLimit ?? Infinity) / 2),
  totalSeconds: timeLimit ?? Infinity,
}));
