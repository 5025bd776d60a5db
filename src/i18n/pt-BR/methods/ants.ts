import { DEFAULT_SETTINGS, type Settings } from '../../../solvers/settings';
import type { Messages } from '../../en';
import { chanceText, colonyNarrator, type ColonyWords } from '../../methods/ants';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { construct } from './construct';
import { search } from './search';

const { whole, count } = numbers;
const searching = ({ localSearch }: Settings) =>
  localSearch === 0
    ? 'sem busca'
    : localSearch === DEFAULT_SETTINGS.localSearch
      ? 'com busca'
      : `busca × ${whole(localSearch)}`;
const episode = (ant: number) => (ant === 0 ? 'construção' : `formiga ${whole(ant)}`);

const colony = ({ column, rows, columns, o, a }: Nouns): ColonyWords => ({
  began: (ant, uncovered) =>
    say`A formiga ${whole(ant)} parte do zero, com ${toned('uncovered', rows(uncovered))} a cobrir. Ela prefere ${column}s com c/k baixo e muito feromônio.`,
  judged: (facts) =>
    facts.isBetter
      ? say`${toned('added', 'Nova melhor')}: a cobertura desta formiga custa ${strong(facts.cost)}, menos que ${facts.best}.`
      : say`A cobertura desta formiga custa ${facts.cost}, então a melhor ainda é ${strong(facts.best)}.`,
  deposited: (facts) =>
    say`Fim da rodada ${whole(facts.round)}. Cada ${column} perde ${facts.share} do feromônio, e a melhor cobertura até aqui, de ${toned('cover', columns(facts.columns))}, ganha ${facts.gain} em cada um${a}.`,
  position: (ant, total, round) => `Formiga ${whole(ant)} de ${whole(total)} · rodada ${whole(round)}`,
  name: 'Feromônio',
  title: (rounds) => `Feromônio após ${count(rounds, 'rodada', 'rodadas')}`,
  onBest: (share) => `melhor cobertura: ${share} do total`,
  caption: `Uma barra por ${column}, na ordem do arquivo.`,
  legend: { best: 'na melhor cobertura', other: `outr${o}s ${column}s` },
  level: { title: 'τ', meaning: 'feromônio' },
  letters: {
    title: 'Como uma formiga sorteia',
    pheromone: 'feromônio: 1 no início; muda a cada rodada',
    beta: 'o peso de c/k diante do feromônio',
    formula: `A chance de um${a} ${column} é proporcional a τ × (k/c)^β.`,
  },
});

export function ants(nouns: Nouns): Messages['methods']['ants'] {
  const { row, column, rows, columns, o, a } = nouns;
  const usual = search(nouns);
  return {
    ...usual,
    ...colonyNarrator(colony(nouns), numbers),
    name: 'Colônia de formigas',
    title: (chosen) => ['Formigas', searching(chosen)],
    heading: (chosen) => ['Formigas', searching(chosen), whole(chosen.iterations)],
    fields: {
      ants: { label: 'Formigas por rodada', help: 'O feromônio muda depois de tantas formigas.' },
      beta: { label: 'β', help: 'Quanto uma formiga prefere um c/k baixo. Com 0, só o feromônio conta.' },
      evaporation: {
        label: 'Evaporação',
        help: 'A fração do feromônio que se perde a cada rodada, de 0 a 1.',
      },
    },
    help: {
      ...usual.help,
      algorithm: `Formigas sorteiam coberturas. O feromônio torna mais prováveis ${o}s ${column}s da melhor.`,
      iterations: 'Cada iteração é uma formiga.',
      localSearch: 'Iterações da busca local na cobertura de cada formiga; 0 é nenhuma.',
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      pruneExpensive: construct(nouns).lines(facts).pruneExpensive,
      untilCovered: `sorteie ${row}s descobert${o}s, até o fim:`,
      drawColumn: `sorteie um${a} ${column}, por τ e c/k`,
      searchLocally: `${count(facts.settings.localSearch, 'vez', 'vezes')}: remova D${facts.removals ? ` = ${facts.removals}` : ''}, repare e avalie`,
      keepBest: 'guarde a cobertura se for a mais barata',
      deposit: `a cada ${count(facts.settings.ants, 'formiga', 'formigas')}: atualize o feromônio τ`,
    }),
    figures: { rounds: 'Rodadas' },
    unit: 'Formiga',
    firstResult: 'Primeira cobertura',
    rule: ({ beta, evaporation }) =>
      `Sorteia ${column}s por feromônio e c/k, com β = ${numbers.exact(beta)}. A cada rodada evapora ${numbers.exactPercent(100 * evaporation)}.`,
    episode: ({ iteration }) => episode(iteration),
    length: (episodes) => count(episodes, 'formiga', 'formigas'),
    start: (facts) =>
      say`Há ${toned('uncovered', rows(facts.rows))} a cobrir. Uma primeira cobertura é sorteada como as formigas farão, com o mesmo feromônio em cada ${column}.`,
    picked: ({ name, cost, gain, figures: [, , chance, isFree] }) =>
      isFree
        ? say`Entra ${toned('added', name)}, sem sorteio, pois não custa nada.`
        : say`Entra ${toned('added', name)}, cuja chance era ${strong(chanceText(numbers, chance))}: ${cost} por ${rows(gain, `descobert${o}`)}.`,
    pickTable: {
      head: [`nov${o}s k`, 'τ', 'chance'],
      cells: ([gain, level, chance]) => [
        whole(gain),
        numbers.significant(level, 2),
        chanceText(numbers, chance),
      ],
      merit: ([, , chance]) => `chance de ${chanceText(numbers, chance)}`,
    },
    pickNote: { explain: () => 'As chances são proporcionais a τ × (k/c)^β.' },
    finish: (facts) =>
      say`Fim: a melhor cobertura tem ${toned('cover', columns(facts.columns))} e custa ${strong(facts.cost)}. Veio da ${episode(facts.iteration)}.`,
  };
}
