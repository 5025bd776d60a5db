import { LIMITS } from '../core/limits';
import { choice, number, numberOr, optionalNumber, optionalText, type ValuesOf } from '../core/options';

export const SCORE_FUNCTIONS = ['c', 'c/k', 'c/log2k', 'c/klog2k', 'c/klnk', 'c/k2', 'sqrtc/k2'] as const;

/** The settings that more than one method reads. The rest are declared by their methods. */
export const SHARED_OPTIONS = {
  function: choice([...SCORE_FUNCTIONS, 'random', 'coverage', 'c/size', 'random-row'], 'c/k'),
  ties: choice(['index', 'ranked', 'random']),
  improvement: choice(['first', 'best']),
  tolerance: numberOr('all', number(0, 0, 1_000_000, 6)),
  iterations: number(100, 1, LIMITS.iterations),
  seed: number(1, 0, 2 ** 32 - 1),
  /** D: how many columns an iteration removes. */
  drop: optionalNumber(1, LIMITS.rows),
  /** Iterations of the search on each cover that a method builds. */
  localSearch: { ...number(2, 0, 100), suggested: [0, 1, 2, 5] },
  restartsUse: choice(['random', 'same']),
  restarts: optionalNumber(1, 1_000_000),
  restartIterations: optionalNumber(1, LIMITS.iterations),
  rho1Min: number(0.2, 0.001, 1, 3),
  rho1Max: number(0.7, 0.001, 1, 3),
  rho2Min: number(1.1, 0, 1000, 3),
  rho2Max: number(3, 0, 1000, 3),
  timeLimit: optionalNumber(0.001, 86_400, 3),
  /** A list of the instance's own columns, which the first construction begins with. */
  start: optionalText(),
};

export type SharedSettings = ValuesOf<typeof SHARED_OPTIONS>;
