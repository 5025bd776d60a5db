import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import { columns, numbers, rows } from './numbers';

const { whole, count } = numbers;

const RULES = { first: 'a primeira', best: 'a melhor' };

export const narration: Messages['narration'] = {
  column: (label) => `coluna ${label}`,
  row: (label) => `linha ${label}`,
  stillUncovered: (left) => say`${left === 1 ? 'Falta' : 'Faltam'} ${toned('uncovered', rows(left))}.`,
  allCovered: (cost) => say`Tudo coberto, por ${strong(cost)}.`,

  given: (facts) =>
    say`A execução parte da sua escolha: ${toned('cover', columns(facts.columns))}, por ${strong(facts.cost)}.${facts.rows > 0 ? say` Antes, o guloso cobre o que falta: ${toned('uncovered', rows(facts.rows))}.` : ''}`,
  drew: (facts) =>
    say`Para tentar superar ${strong(facts.toBeat)}, remova ao acaso ${toned('removed', `D = ${whole(facts.removals)}`)} de ${columns(facts.columns)} e repare os buracos com colunas que custem até ${strong(`E = ${facts.cap}`)}.`,
  neighbour: (facts) =>
    say`Vizinho ${whole(facts.number)} de ${whole(facts.total)}: retire ${toned('removed', columns(facts.removals))} e repare com outras, para tentar superar ${strong(facts.toBeat)}.`,
  move: (facts) =>
    say`A varredura de ${count(facts.total, 'vizinho', 'vizinhos')} terminou. Agora vem o movimento para o mais barato, o ${strong(`vizinho ${whole(facts.number)}`)}.`,
  removed(facts) {
    const effect =
      facts.lost === 0
        ? say`Outras colunas ainda cobrem todas as suas linhas.`
        : say`Isso descobre ${toned('uncovered', rows(facts.lost))}${facts.uncovered > facts.lost ? `, ${whole(facts.uncovered)} ao todo` : ''}.`;
    return say`Sai ${toned('removed', facts.name)} (${whole(facts.number)} de ${whole(facts.removals)}), poupando ${facts.cost}. ${effect}`;
  },
  added(facts) {
    const verb = facts.isBack ? 'Volta' : 'Entra';
    const opening = facts.capIgnored ? `Nada até E ajuda, então ${verb.toLowerCase()}` : verb;
    const reason =
      facts.candidates > 1
        ? `${RULES[facts.rule]} de ${whole(facts.candidates)} candidatas`
        : 'a melhor taxa';
    const gain = count(facts.gain, 'linha descoberta', 'linhas descobertas');
    return say`${opening} ${toned('added', facts.name)}: custa ${facts.cost} e cobre ${gain}, ${facts.ratio} por linha, ${reason}.`;
  },
  dropped: (facts) =>
    say`Cai ${toned('redundant', facts.name)}, poupando ${facts.cost}: é redundante, pois outras colunas cobrem ${facts.rows === 1 ? 'sua única linha' : `suas ${rows(facts.rows)}`}.`,

  kept: (facts) =>
    say`${toned('added', 'Aceito')}: ${strong(facts.tried)} é menor que ${facts.held}, por ${facts.by}.${facts.isRecord ? ' É a melhor cobertura até aqui.' : ''}`,
  undone: (facts) =>
    say`${strong('Desfeito')}: ${facts.tried} não é menor que ${strong(facts.held)}, então volta a cobertura anterior.`,
  leads: (facts) =>
    say`${strong('Anotado')}: ${strong(facts.tried)} supera ${facts.held} e lidera a varredura, mas a melhor melhoria olha todos os vizinhos antes de se mover.`,
  outdone: (facts) =>
    say`${strong('Preterido')}: ${facts.tried} supera ${facts.held}, mas um vizinho anterior é pelo menos tão barato.`,
  stuck: say`${strong('Ignorado')}: alguma linha só é coberta pelas colunas retiradas, então volta a cobertura anterior.`,
  keptEqual: (facts) =>
    say`${toned('added', 'Aceito')}: também custa ${strong(facts.tried)}, e o recozimento sempre aceita um resultado igual.`,
  gamble: (facts) =>
    say`${facts.kept ? toned('added', 'Aceito por sorteio') : strong('Desfeito')}: ${facts.tried} é maior que ${facts.held} por ${facts.by}, o que à temperatura ${facts.temperature} é aceito em ${facts.chance} das vezes.`,

  stopped: (facts) =>
    say`Interrompido: a melhor cobertura até aqui tem ${toned('cover', columns(facts.columns))} e custa ${strong(facts.cost)}.`,
};
