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
        label: 'Temperatura inicial',
        help: 'Em unidades de custo. Se vazio, metade do custo médio na primeira cobertura.',
      },
    },
    help: {
      ...usual.help,
      algorithm:
        'Uma longa busca local que às vezes aceita um resultado mais caro, cada vez menos ao esfriar.',
      iterations: 'A temperatura cai ao longo dessas iterações.',
    },
    rule: ({ improvement }) =>
      `Repara por ${improvement} improvement, e aceita uma piora por sorteio, cada vez menos.`,
    lines: (facts) => ({ ...usual.lines(facts), gamble: 'aceite se for menor, ou com chance exp(−δ/T)' }),
  };
}
