import type { MethodWords } from '../../method-words';
import type { Nouns } from '../nouns';
import { search, titlesOf } from './search';

export function anneal(nouns: Nouns): MethodWords<'anneal'> {
  const usual = search(nouns);
  return {
    ...usual,
    ...titlesOf('Annealing', nouns),
    fields: {
      temperature: {
        label: 'Starting temperature',
        help: 'In cost units. If empty, half the mean cost in the first cover.',
      },
    },
    help: {
      ...usual.help,
      algorithm:
        'One long local search that sometimes keeps a more expensive result, less often as it cools.',
      iterations: 'The temperature falls over this many iterations.',
    },
    rule: ({ improvement }) =>
      `Repairs by ${improvement} improvement, and keeps a more expensive result by chance, less often as it cools.`,
    lines: (facts) => ({ ...usual.lines(facts), gamble: 'keep it if cheaper, or with chance exp(−δ/T)' }),
  };
}
