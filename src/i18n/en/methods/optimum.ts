import type { MethodWords } from '../../method-words';
import { construct } from './construct';

const named = (name: string): MethodWords<'auto' | 'exact'> => ({
  ...construct,
  name,
  title: () => [name],
  heading: () => [name],
  lines: () => ({
    greedy: 'build a greedy cover',
    lagrangian: 'raise the lower bound, and build covers from it',
    diving: 'dive: fix the columns that the bound favours',
    weighting: 'swap columns, weighing the hard rows more',
    highs: 'let HiGHS branch until cost and bound meet',
  }),
});

export const auto = named('Strongest (auto)');
export const exact = named('Exact (HiGHS)');
