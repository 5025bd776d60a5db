import type { MethodWords } from '../../method-words';
import type { Nouns } from '../nouns';
import { construct } from './construct';

const named = (
  nouns: Nouns,
  name: string,
  algorithm: string,
  timeLimit: string,
): MethodWords<'auto' | 'exact'> => ({
  ...construct(nouns),
  name,
  title: () => [name],
  heading: () => [name],
  help: {
    algorithm,
    timeLimit,
    seed: 'The result also depends on timing, so the same seed may give another run.',
  },
  rule: () => algorithm,
  lines: () => ({
    greedy: 'build a greedy cover',
    lagrangian: 'raise the lower bound, and build from it',
    diving: `dive: fix the ${nouns.column}s that the bound favours`,
    weighting: `swap, giving hard ${nouns.row}s more weight`,
    highs: 'let HiGHS branch until cost and bound meet',
  }),
});

export const auto = (nouns: Nouns) =>
  named(
    nouns,
    'Strongest (auto)',
    'Combines several methods to find the cheapest cover in a fixed time.',
    'How long it searches. If empty, 10 s.',
  );

export const exact = (nouns: Nouns) =>
  named(
    nouns,
    'Exact (HiGHS)',
    'Searches until its cover is proven optimal, which can take hours.',
    'Gives up the proof after that long.',
  );
