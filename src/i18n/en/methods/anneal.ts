import type { MethodWords } from '../../method-words';
import { search, titlesOf } from './search';

export const anneal: MethodWords<'anneal'> = {
  ...search,
  ...titlesOf('Annealing'),
  fields: {
    temperature: {
      label: 'Starting temperature',
      help: 'In cost units. Otherwise half the mean cost in the first cover.',
    },
  },
  lines: (score) => ({ ...search.lines(score), gamble: 'keep it if cheaper, or with chance exp(−δ/T)' }),
};
