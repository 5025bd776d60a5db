import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

export const narration = ({
  row,
  column,
  rows,
  columns,
  covers,
  goal,
  o,
  a,
}: Nouns): Messages['narration'] => ({
  goal,
  column: (label) => `${column} ${label}`,
  row: (label) => `${row} ${label}`,
  computing: say`Calculando a execução até este passo…`,
  allCovered: (cost) => say`Tudo coberto, por ${strong(cost)}.`,

  given: (facts) =>
    say`A execução parte da sua escolha: ${toned('cover', columns(facts.columns))}, por ${strong(facts.cost)}.${facts.rows > 0 ? say` Falta cobrir ${toned('uncovered', rows(facts.rows))}.` : ''}`,
  drewRow: (facts) =>
    say`Sorteio de ${toned('uncovered', facts.name)}, entre ${rows(facts.uncovered, `descobert${o}`)}. ${facts.columns === 1 ? `Só um${a} ${column} ${o} ${covers}` : `${columns(facts.columns)} ${o} ${covers}m`}.`,
  drew: (facts) =>
    say`Para tentar superar ${strong(facts.toBeat)}, remova ao acaso ${strong(`D = ${whole(facts.removals)}`)} de ${columns(facts.columns)} e repare a cobertura. Cada ${column} incluíd${o} pode custar no máximo ${strong(`E = ${facts.cap}`)}.`,
  neighbour: (facts) =>
    say`Vizinho ${whole(facts.number)} de ${whole(facts.total)}: remova ${toned('removed', columns(facts.removals))} e repare com outr${o}s, para tentar superar ${strong(facts.toBeat)}.`,
  move: (facts) =>
    say`A varredura de ${count(facts.total, 'vizinho', 'vizinhos')} terminou. Agora vem o movimento para o mais barato, o ${strong(`vizinho ${whole(facts.number)}`)}.`,
  removed(facts) {
    const effect =
      facts.lost === 0
        ? say`Outr${o}s ${column}s ainda cobrem tudo o que cobria.`
        : say`Isso deixa ${toned('uncovered', rows(facts.lost, `descobert${o}`))}${facts.uncovered > facts.lost ? `, ${whole(facts.uncovered)} ao todo` : ''}.`;
    return say`Sai ${toned('removed', facts.name)} (${whole(facts.number)} de ${whole(facts.removals)}), economizando ${facts.cost}. ${effect}`;
  },
  added(facts) {
    const verb = facts.isBack ? 'Volta' : 'Entra';
    const opening = facts.capIgnored ? `Nada até E ajuda, então ${verb.toLowerCase()}` : verb;
    const rule = facts.rule === 'first' ? `primeir${o}` : 'melhor';
    const reason =
      facts.candidates > 1
        ? `${o} ${rule} de ${whole(facts.candidates)} ${facts.isTie ? 'empatad' : 'candidat'}${o}s`
        : 'o menor valor';
    return say`${opening} ${toned('added', facts.name)}: ${facts.cost} por ${rows(facts.gain, `descobert${o}`)} dá ${facts.ratio} cada, ${reason}.`;
  },
  dropped: (facts) =>
    say`Descarte de ${toned('redundant', facts.name)}, economizando ${facts.cost}: é redundante, pois ${facts.rows === 0 ? 'não cobre nada' : `outr${o}s ${column}s cobrem ${facts.rows === 1 ? `${o} únic${o} ${row}` : `${o}s ${rows(facts.rows)}`} que cobria`}.`,

  kept: (facts) =>
    say`${toned('added', 'Aceito')}: ${strong(facts.tried)} é menor que ${facts.held}; a diferença é ${facts.by}.${facts.isRecord ? ' É a melhor cobertura até aqui.' : ''}`,
  undone: (facts) =>
    say`${strong('Desfeito')}: ${facts.tried} não é menor que ${strong(facts.held)}, então volta a cobertura anterior.`,
  leads: (facts) =>
    say`${strong('Anotado')}: ${strong(facts.tried)} supera ${facts.held} e é o menor até aqui, mas best improvement examina todos os vizinhos antes de se mover.`,
  outdone: (facts) =>
    say`${strong('Não escolhido')}: ${facts.tried} supera ${facts.held}, mas um vizinho anterior é pelo menos tão barato.`,
  passedOver: (facts) =>
    say`${strong('Não escolhido')}: este vizinho custa ${facts.tried}, que não é menor que ${strong(facts.held)}.`,
  stuck: say`${strong('Ignorado')}: este vizinho não tem reparo, pois só o que saiu ${covers} algum${a} ${row}.`,
  keptEqual: (facts) =>
    say`${toned('added', 'Aceito')}: também custa ${strong(facts.tried)}, e o simulated annealing sempre aceita um resultado igual.`,
  gamble: (facts) =>
    say`${facts.kept ? toned('added', 'Aceito por sorteio') : strong('Desfeito')}: ${facts.tried} é pior que ${facts.held} em ${facts.by}. À temperatura ${facts.temperature}, isso é aceito em ${facts.chance} das vezes.`,

  stopped: (facts) =>
    say`Interrompido: a melhor cobertura até aqui tem ${toned('cover', columns(facts.columns))} e custa ${strong(facts.cost)}.`,
});
