import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

export const predict = ({
  row,
  column,
  rows,
  columns,
  covers,
  o,
  a,
}: Nouns): Messages['handsOn']['predict'] => ({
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
    say`${strong('Não')}: ${guess} não serve para ${o} ${row} da vez. Entra ${toned('added', chosen)}.`,
  banned: ({ guess, chosen }) =>
    say`${strong('Não')}: a descida repara sem ${guess}, que acabou de remover. Entra ${toned('added', chosen)}.`,
  candidate: ({ guess, chosen }) =>
    say`${strong('Quase')}: ${guess} também é candidat${o}, mas pela regra entra ${toned('added', chosen)}.`,
  outscored: ({ guess, chosen, guessed, winning }) =>
    say`${strong('Não')}: ${guess} vale ${guessed}, e ${toned('added', chosen)} se sai melhor, com ${winning}.`,
  byMerit: ({ guess, chosen, guessed, winning }) =>
    say`${strong('Não')}: ${guess} tem ${guessed}. Entra ${toned('added', chosen)}, com ${winning}.`,
  likely: ({ guess, chosen, guessed, winning }) =>
    say`${toned('added', 'Bom palpite')}: ${guess} tinha ${guessed}. Mas saiu ${toned('added', chosen)}, com ${winning}.`,
  asGood: ({ guess, chosen }) =>
    say`${toned('added', 'Certo')}: ${guess} é uma escolha igualmente boa. O desempate dá ${toned('added', chosen)}.`,
  onList: ({ guess, chosen }) =>
    say`${toned('added', 'Certo')}: ${guess} está na lista do sorteio. Saiu ${toned('added', chosen)}.`,
  marks: ['entrou', 'palpite'],
  score: (right, asked) => `${count(right, 'acerto', 'acertos')} em ${whole(asked)}`,
  next: 'Próxima pergunta',
  wrong: say`${strong('Não é isso')}.`,
  check: 'Conferir',
  typeNumbers: 'Digite um número em cada campo.',
  step: (number) => `passo ${whole(number)}`,
  topic: 'Perguntar sobre',
  allTopics: 'Todas as perguntas',
  topics: {
    pick: `Próxim${o} ${column}`,
    limits: 'D e E',
    opens: `O que fica descoberto`,
    redundant: 'Redundantes',
    verdict: 'É aceito?',
  },
  limits: {
    question: (facts) =>
      say`${strong(facts.rho1 ? 'Quanto valem D e E?' : 'Quanto vale E?')} Esta iteração sorteou ${facts.rho1 ? `ρ₁ = ${facts.rho1} e ` : ''}ρ₂ = ${facts.rho2}. A cobertura tem ${columns(facts.columns)}, e ${o} mais car${o} custa ${facts.highest}.`,
    hint: 'D vem de ρ₁ e do tamanho da cobertura; E, de ρ₂ e do maior custo dela. Arredonde os dois para cima.',
    wrong: (answers) =>
      say`${strong('Não')}: ${answers.map(({ name, typed }) => `${name} não é ${typed}`).join(', e ')}.`,
    working: (name, sum, result) => say`Para ${name}: ${sum}, arredondado para cima: ${strong(result)}.`,
  },
  opens: {
    question: (name, isPart) =>
      say`Agora sai ${strong(name)}. ${strong(`Quais ${isPart ? `dest${a || 'e'}s` : `de ${a ? 'suas' : 'seus'}`} ${row}s ficarão descobert${o}s?`)} Marque tod${o}s.`,
    times: (times) => `${whole(times)}× agora`,
    none: `Nenhum${a}`,
    missed: (facts) =>
      say`${strong('Não')}: faltou ${toned('uncovered', facts.row)}, que só era cobert${o} uma vez, por ${facts.column}.`,
    stillCovered: (facts) =>
      say`${strong('Não')}: ${facts.row} era cobert${o} ${whole(facts.times)} vezes, e ${facts.other} ainda ${o} ${covers}.`,
    result: (name, opened, names) =>
      opened === 0
        ? say`Remover ${toned('removed', name)} não deixa nada descoberto.`
        : say`Remover ${toned('removed', name)} deixa ${toned('uncovered', rows(opened, `descobert${o}`))}: ${names}${names.endsWith('…') ? '' : '.'}`,
  },
  redundant: {
    question: say`${strong(`Qual ${column} é redundante?`)} Tudo está coberto, e continuaria coberto sem el${a || 'e'}. Aponte uma opção para ver o que ela cobre.`,
    option: (cost, size) => `custa ${cost} · ${rows(size)}`,
    too: (name) =>
      say`${toned('added', 'Certo')}: ${name} também é redundante, mas outr${o} é verificad${o} antes.`,
    outside: (name) => say`${strong('Não')}: ${name} não está na cobertura.`,
    needed: (name, alone, example) =>
      say`${strong('Não')}: só ${name} ${covers} ${alone === 1 ? example : `${rows(alone)}, como ${example}`}.`,
  },
  verdict: {
    question: say`${strong('O resultado é aceito agora?')} O reparo terminou, e nenhum${a} ${column} é redundante.`,
    gamble: (facts) =>
      say`${strong('O resultado é aceito agora?')} Ele custa ${facts.tried} contra ${facts.held}, e a temperatura é ${facts.temperature}. Escolha o mais provável.`,
    kept: 'Aceito',
    notKept: 'Não aceito',
    likelier: say`${toned('added', 'Certo')}: isso era o mais provável, mas o sorteio decidiu o contrário.`,
  },
});
