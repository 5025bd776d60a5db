import type { MethodWords } from '../../method-words';
import { construct } from './construct';

const named = (name: string): MethodWords<'auto' | 'exact'> => ({
  ...construct,
  name,
  title: () => [name],
  heading: () => [name],
  lines: () => ({
    greedy: 'construa uma cobertura gulosa',
    lagrangian: 'suba o limite inferior e construa a partir dele',
    diving: 'mergulhe: fixe as colunas que o limite favorece',
    weighting: 'troque colunas, pesando mais as linhas difíceis',
    highs: 'deixe o HiGHS unir custo e limite',
  }),
});

export const auto = named('O mais forte (auto)');
export const exact = named('Exato (HiGHS)');
