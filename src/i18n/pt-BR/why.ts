import type { Messages } from '../en';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

export function why({ row, column, columns, o }: Nouns): Messages['why'] {
  const bestBy = {
    gain: `mais ${row}s nov${o}s`,
    size: `mesmo k, mais ${row}s ao todo`,
    index: 'tudo igual, vem antes',
  };
  const ties = { index: 'ordem no arquivo', ranked: 'valor nas rodadas anteriores', random: 'sorteio' };
  return {
    title: (name) => `Por que ${name}`,
    column,
    cost: 'custo c',
    gain: `nov${o}s k`,
    score: 'valor',
    note: 'nota',
    drawn: 'saiu',
    lot: (position) => `nº ${position}`,
    first: '1ª',
    best: 'melhor',
    tie: 'empate',
    capped: 'passa E',
    banned: `retirad${o}`,
    elsewhere: 'não serve',
    key: {
      title: 'Como se julga uma escolha',
      cost: `o custo d${o} ${column}`,
      gain: `quant${o}s ${row}s descobert${o}s cobriria`,
      ratio: `o preço por ${row} nov${o}`,
    },
    noTie: 'Sem empate.',
    rulesAgree: 'Sem empate: a primeira e a melhor concordam.',
    alone: (tolerance) => `Nada mais fica a até ${tolerance}: as regras concordam.`,
    tied: (count) => `${whole(count)} empatam.`,
    within: (count, tolerance) =>
      `${whole(count)} ${tolerance ? `ficam a até ${tolerance} do menor` : `são candidat${o}s`}.`,
    rules(facts) {
      const reasons = { first: 'vem antes no arquivo', best: bestBy[facts.by] };
      const [own, other] =
        facts.rule === 'first' ? (['first', 'best'] as const) : (['best', 'first'] as const);
      const names = { first: 'A primeira', best: 'A melhor' };
      const otherwise = facts.first === facts.best ? 'também' : `pegaria ${facts[other]}`;
      return `${names[own]} melhoria pega ${facts[own]}: ${reasons[own]}. ${names[other]} ${otherwise}: ${reasons[other]}.`;
    },
    settled: (rule, name) => `Decide-se por ${ties[rule]}: ${name}.`,
    otherwise: (rule, name) => `Por ${ties[rule]}, ${name ? `seria ${name}` : 'daria o mesmo'}.`,
    shutOut: (cap, capped) => `E = ${cap} barra ${columns(capped)}.`,
  };
}
