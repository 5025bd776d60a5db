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
  help: { algorithm, timeLimit, seed: 'Também depende do relógio, então a semente não fixa a execução.' },
  rule: () => algorithm,
  lines: () => ({
    greedy: 'construa uma cobertura gulosa',
    lagrangian: 'suba o limite inferior e construa a partir dele',
    diving: 'mergulhe: fixe o que o limite favorece',
    weighting: `troque, pesando mais ${nouns.o}s ${nouns.row}s difíceis`,
    highs: 'deixe o HiGHS unir custo e limite',
  }),
});

export const auto = (nouns: Nouns) =>
  named(
    nouns,
    'O mais forte (auto)',
    'Busca a cobertura mais barata por todos os meios, por um tempo fixo.',
    'Por quanto tempo busca. Se vazio, 10 s.',
  );

export const exact = (nouns: Nouns) =>
  named(
    nouns,
    'Exato (HiGHS)',
    'Busca até provar que sua cobertura é ótima, o que pode levar horas.',
    'Desiste da prova depois desse tempo.',
  );
