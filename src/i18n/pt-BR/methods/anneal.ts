import type { MethodWords } from '../../method-words';
import { search, titlesOf } from './search';

export const anneal: MethodWords<'anneal'> = {
  ...search,
  ...titlesOf('Recozimento'),
  fields: {
    temperature: {
      label: 'Temperatura inicial',
      help: 'Em unidades de custo. Senão, metade do custo médio na primeira cobertura.',
    },
  },
  lines: (score) => ({ ...search.lines(score), gamble: 'aceite se for menor, ou com chance exp(−δ/T)' }),
};
