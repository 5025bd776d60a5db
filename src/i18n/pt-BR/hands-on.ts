import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

export const handsOn = ({ row, column, rows, columns, covers, o, a }: Nouns): Messages['handsOn'] => ({
  trial: {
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
    uncoveredRows: 'Falta cobrir:',
    redundantColumns: `Redundantes (qualquer um${a} pode sair):`,
    more: (more) => `e mais ${whole(more)}`,
    helpful: 'Ajudariam:',
    clear: 'Limpar',
    fromRun: 'Usar a da execução',
    continue: 'Continuar a busca daqui',
  },
  predict: {
    question: (uncovered) =>
      say`${strong(`Qual ${column} vem agora?`)} ${uncovered === 1 ? 'Falta' : 'Faltam'} ${toned('uncovered', rows(uncovered))}. Clique na sua escolha.`,
    choices: 'Algumas das opções',
    choice: (cost, gain) => `custa ${cost} · k = ${whole(gain)}`,
    right: say`${toned('added', 'Certo')}.`,
    useless: ({ guess, chosen }) =>
      say`${strong('Não')}: ${guess} não ${covers} nenhum${a} ${row} descobert${o}. Entra ${toned('added', chosen)}.`,
    capped: ({ guess, chosen }) =>
      say`${strong('Não')}: ${guess} custa mais que E, por isso não é permitid${o}. Entra ${toned('added', chosen)}.`,
    elsewhere: ({ guess, chosen }) =>
      say`${strong('Não')}: ${guess} não serve para ${o} ${row} sortead${o}. Entra ${toned('added', chosen)}.`,
    banned: ({ guess, chosen }) =>
      say`${strong('Não')}: a descida repara sem ${guess}, que acabou de remover. Entra ${toned('added', chosen)}.`,
    candidate: ({ guess, chosen }) =>
      say`${strong('Quase')}: ${guess} também é candidat${o}, mas pela regra entra ${toned('added', chosen)}.`,
    outscored: ({ guess, chosen, guessed, winning }) =>
      say`${strong('Não')}: ${guess} vale ${guessed}, e ${toned('added', chosen)} se sai melhor, com ${winning}.`,
    asGood: ({ guess, chosen }) =>
      say`${toned('added', 'Certo')}: ${guess} é uma escolha igualmente boa. O desempate dá ${toned('added', chosen)}.`,
    onList: ({ guess, chosen }) =>
      say`${toned('added', 'Certo')}: ${guess} está na lista do sorteio. Saiu ${toned('added', chosen)}.`,
    marks: ['entrou', 'palpite'],
    score: (right, asked) => `${count(right, 'acerto', 'acertos')} em ${whole(asked)}`,
    next: 'Próxima pergunta',
  },
});
