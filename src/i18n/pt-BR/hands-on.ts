import { predict } from './predict';
import { allMoves, move } from './your-move';
import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

const trial = ({ column, rows, columns, o, a }: Nouns): Messages['handsOn']['trial'] => ({
  empty: say`Clique n${o}s ${column}s para montar uma cobertura, ou cole a resposta do seu programa.`,
  cover: (facts) =>
    say`${toned('added', 'É uma cobertura')}: ${columns(facts.columns)}, ao custo de ${strong(facts.cost)}.${facts.redundant > 0 ? say` Há ${toned('redundant', columns(facts.redundant))} ${facts.redundant === 1 ? 'redundante' : 'redundantes'}.` : ''}`,
  noCover: (facts) =>
    say`${strong('Não é uma cobertura')}: com ${columns(facts.columns)}, ao custo de ${facts.cost}, ${facts.uncovered === 1 ? 'falta' : 'faltam'} ${toned('uncovered', rows(facts.uncovered))}.`,
  figures: { cost: 'seu custo', redundant: 'redundantes' },
  list: 'Sua lista',
  listHelp: 'Cole o que seu programa imprime: uma lista como [265, 261, 156], ou um vetor 0/1.',
  findings: 'O que há de errado',
  readFrom: (first) => `Contar a partir de ${first}`,
  countedFromZero: `Seus números contam a partir de 0: o 0 é ${o} primeir${o} ${column}.`,
  uncoveredRows: 'Falta cobrir:',
  redundantColumns: `Redundantes (qualquer um${a} pode sair):`,
  more: (more) => `e mais ${whole(more)}`,
  helpful: 'Ajudariam:',
  clear: 'Limpar',
  fromRun: 'Usar a da execução',
  continue: 'Continuar a busca daqui',
});

export const handsOn = (nouns: Nouns): Messages['handsOn'] => ({
  trial: trial(nouns),
  predict: predict(nouns),
  move: move(nouns),
  allMoves: allMoves(nouns),
});
