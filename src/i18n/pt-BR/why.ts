import type { Messages } from '../en';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

export function why({ row, column, columns, o }: Nouns): Messages['why'] {
  const bestBy = (other: string) => ({
    gain: `tem mais ${row}s nov${o}s`,
    size: `empata com ${other} no maior k, e tem mais ${row}s no total`,
    index: `empata com ${other} no maior k e no total, e vem antes`,
  });
  const ties = { index: 'ordem no arquivo', ranked: 'valor nas rodadas anteriores', random: 'sorteio' };
  return {
    title: (name) => `Por que ${name}`,
    column,
    cost: 'custo c',
    gain: `nov${o}s k`,
    size: 'tamanho',
    score: 'valor',
    note: 'nota',
    drawn: 'saiu',
    lot: (position) => `nº ${position}`,
    first: 'first',
    best: 'best',
    tie: 'empate',
    capped: 'acima de E',
    banned: `removid${o}`,
    elsewhere: 'não serve',
    key: {
      title: 'Como se julga uma escolha',
      cost: `o custo d${o} ${column}`,
      gain: `quant${o}s ${row}s descobert${o}s cobriria`,
      ratio: `o custo por ${row} nov${o}`,
      size: `tod${o}s ${o}s ${row}s, cobert${o}s ou não`,
      byChance: 'Só por sorteio: não há função.',
      bySize: `o custo por ${row}`,
    },
    equalChances: (count) =>
      count === 1
        ? `Não há outr${o} ${column} que sirva.`
        : `${o.toUpperCase()}s ${whole(count)} têm a mesma chance, custem o que custarem.`,
    noTie: 'Sem empate.',
    rulesAgree: 'Sem empate: first e best concordam.',
    alone: (tolerance) => `Nada mais fica a até ${tolerance}: as regras concordam.`,
    tied: (count) => `${whole(count)} empatam.`,
    within: (count, tolerance) =>
      `${whole(count)} ${tolerance ? `ficam a até ${tolerance} do menor` : `são candidat${o}s`}.`,
    rules(facts) {
      const reasons = { first: 'vem antes no arquivo', best: bestBy(facts.runnerUp)[facts.by] };
      const [inForce, other] =
        facts.rule === 'first' ? (['first', 'best'] as const) : (['best', 'first'] as const);
      const names = { first: 'First', best: 'Best' };
      const otherwise = facts.first === facts.best ? 'também' : `escolheria ${facts[other]}`;
      return `${names[inForce]} escolhe ${facts[inForce]}: ${reasons[inForce]}. ${names[other]} ${otherwise}: ${reasons[other]}.`;
    },
    settled: (rule, name) => `O desempate é por ${ties[rule]}: ${name}.`,
    otherwise: (rule, name) => `Por ${ties[rule]}, ${name ? `seria ${name}` : 'daria o mesmo'}.`,
    shutOut: (cap, capped) => `E = ${cap} exclui ${columns(capped)}.`,
  };
}
