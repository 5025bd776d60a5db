import { LIMITS } from '../../core/limits';
import type { Accepted } from '../../core/options';
import type { Settings, SettingsProblem } from '../../solvers/settings';
import type { SharedSettings } from '../../solvers/shared-settings';
import { FORMULAS } from '../formulas';
import type { FieldWords, Wordings } from '../wordings';
import { numbers } from './numbers';

const { whole, exact } = numbers;

function accepted({ words, range }: Accepted): string {
  if (!range) return `one of ${words.join(', ')}`;
  const kind = range.decimals ? 'a number' : 'a whole number';
  const decimals = range.decimals ? ` with up to ${range.decimals} decimals` : '';
  return [`${kind} from ${exact(range.min)} to the limit of ${exact(range.max)}${decimals}`, ...words].join(
    ', or ',
  );
}

const problems: Wordings<SettingsProblem> = {
  badOption: ({ option, text, accepts }) =>
    `${option}: “${text.slice(0, 40)}” is not allowed. Give ${accepted(accepts)}.`,
  unknownOption: ({ option }) => `There is no setting “${option.slice(0, 40)}”.`,
  unknownColumns: ({ option, labels }) =>
    `${option}: the instance has no column ${labels.slice(0, 5).join(', ')}.`,
  notACover: ({ option }) => `${option}: these columns do not cover every row.`,
  notInCover: ({ option }) => `${option}: only columns of the cover can be removed.`,
  crossedOptions: ({ option, other }) => `${option} must not be above ${other}.`,
  tooManyIterations: ({ total }) =>
    `restarts × restart-iterations makes ${whole(total)}, past the limit of ${whole(LIMITS.iterations)} iterations.`,
};

const fields: Record<'algorithm' | keyof SharedSettings, FieldWords> = {
  algorithm: { label: 'Algorithm', help: 'Which method to run.' },
  function: {
    label: 'Greedy score',
    help: 'c is a column’s cost, k its uncovered rows, and size all its rows. “Random row” ignores all three.',
  },
  ties: { label: 'Greedy ties', help: 'Which column greedy takes when several have the same score.' },
  improvement: { label: 'Improvement', help: 'Take the first option that qualifies, or the best of all.' },
  tolerance: { label: 'Tolerance (%)', help: 'How far above the lowest c/k a candidate may be, or “all”.' },
  iterations: { label: 'Iterations', help: 'The search splits N into √N restarts of √N iterations.' },
  seed: { label: 'Seed', help: 'The same seed gives the same run.' },
  drop: {
    label: 'How many to remove',
    help: 'Sets D. If empty, the search draws it, and a descent uses 2.',
  },
  localSearch: {
    label: 'Local search',
    help: 'Iterations of the local search on each new cover; 0 is none.',
  },
  restartsUse: { label: 'Later restarts use', help: 'How each restart after the first builds its cover.' },
  restarts: { label: 'Restarts', help: 'Instead of √N.' },
  restartIterations: { label: 'Iterations per restart', help: 'Instead of N ÷ restarts.' },
  rho1Min: { label: 'ρ₁ from', help: 'The smallest share of the cover to remove.' },
  rho1Max: { label: 'ρ₁ to', help: 'The largest share of the cover to remove.' },
  rho2Min: { label: 'ρ₂ from', help: 'The lowest cost cap, in multiples of the highest cost in the cover.' },
  rho2Max: { label: 'ρ₂ to', help: 'The highest cost cap, in the same multiples.' },
  start: { label: 'Start from', help: 'Columns that the first construction begins with, as in 3,17,42.' },
  timeLimit: {
    label: 'Time limit (s)',
    help: 'Stops the run, keeping the best so far.',
  },
};

const functions: Record<Settings['function'], string> = {
  ...FORMULAS,
  random: 'random score',
  coverage: 'most rows',
  'c/size': 'c/size',
  'random-row': 'random row',
};

export const settings = {
  title: 'Settings',
  more: 'More settings',
  reset: 'Reset to defaults',
  dropStart: 'Remove the start list',
  conditions: {
    changed: (list: string) => `Also set: ${list}.`,
    /** `lane` is given where only one of two lanes has the list. */
    start: (columns: string, runs: number, lane?: number) =>
      `${lane === undefined ? (runs > 1 ? 'Both lanes start' : 'This run starts') : `The ${lane === 0 ? 'left' : 'right'} lane starts`} from your list of ${columns}.`,
  },
  whichNumber: (typed: string) => `Which number do you mean by “${typed}”?`,
  about: (exactly: string, rounded: string) => `${exactly} (about ${rounded})`,
  automatic: 'automatic',
  mixed: 'differs between the lanes',
  problems,
  fields,
  families: {
    construction: 'Constructions',
    local: 'Local search',
    manyCovers: 'Learning from many covers',
    bound: 'Lower bounds by prices',
    optimum: 'The optimum',
  },
  names: {
    functions,
    ties: { index: 'lowest number', ranked: 'better in the round before', random: 'random draw' },
    improvements: { first: 'first', best: 'best' },
    restartsUse: { random: 'a random score', same: 'the same score' },

    all: 'all',
  },
  summary: {
    iterations: (iterations: number) => `${whole(iterations)} iter.`,
    inRestarts: (iterations: string, restarts: number) => `${iterations} in ${whole(restarts)} restarts`,
    given: 'from your list',
    seed: (seed: number) => `seed ${seed}`,
  },
};
