import { DEFAULT_SETTINGS, type Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { chanceText, colonyNarrator, type ColonyWords } from '../../methods/ants';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { construct } from './construct';
import { search } from './search';

const { whole, count } = numbers;
const searching = ({ localSearch }: Settings) =>
  localSearch === 0
    ? 'without search'
    : localSearch === DEFAULT_SETTINGS.localSearch
      ? 'with search'
      : `search × ${whole(localSearch)}`;
const episode = (ant: number) => (ant === 0 ? 'the construction' : `ant ${whole(ant)}`);

const colony = ({ column, rows, columns, cover }: Nouns): ColonyWords => ({
  began: (ant, uncovered) =>
    say`Ant ${whole(ant)} starts with nothing, and ${toned('uncovered', rows(uncovered))} to ${cover}. It prefers ${column}s with a low c/k and much pheromone.`,
  judged: (facts) =>
    facts.isBetter
      ? say`${toned('added', 'A new best')}: this ant’s cover costs ${strong(facts.cost)}, less than ${facts.best}.`
      : say`This ant’s cover costs ${facts.cost}, so the best is still ${strong(facts.best)}.`,
  deposited: (facts) =>
    say`Round ${whole(facts.round)} is over. Every ${column} loses ${facts.share} of its pheromone, and the ${toned('cover', columns(facts.columns))} of the best cover so far gain ${facts.gain}.`,
  position: (ant, total, round) => `Ant ${whole(ant)} of ${whole(total)} · round ${whole(round)}`,
  name: 'Pheromone',
  title: (rounds) => `Pheromone after ${count(rounds, 'round', 'rounds')}`,
  onBest: (share) => `best cover: ${share} of all pheromone`,
  caption: `A bar for each ${column}, in file order.`,
  legend: { best: 'in the best cover', other: `other ${column}s` },
  level: { title: 'τ', meaning: 'pheromone' },
  letters: {
    title: 'How an ant draws',
    pheromone: 'pheromone: 1 at first, then what the rounds leave',
    beta: 'how much c/k matters, against pheromone',
    formula: `A ${column}’s chance is in proportion to τ × (k/c)^β.`,
  },
});

export function ants(nouns: Nouns): MethodWords<'ants'> & { colony: ColonyWords } {
  const { row, column, rows, columns, cover } = nouns;
  const usual = search(nouns);
  return {
    ...usual,
    ...colonyNarrator(colony(nouns), numbers),
    name: 'Ant colony',
    title: (chosen) => ['Ants', searching(chosen)],
    heading: (chosen) => ['Ants', searching(chosen), whole(chosen.iterations)],
    fields: {
      ants: { label: 'Ants per round', help: 'The pheromone changes after so many ants.' },
      beta: { label: 'β', help: 'How strongly an ant prefers a low c/k. At 0, only pheromone counts.' },
      evaporation: {
        label: 'Evaporation',
        help: 'The share of pheromone that is lost in each round, from 0 to 1.',
      },
    },
    help: {
      ...usual.help,
      algorithm: `Ants draw covers at random. Pheromone makes the ${column}s of the best cover more likely.`,
      iterations: 'Each iteration is one ant.',
      localSearch: 'Iterations of the local search on each ant’s cover; 0 is none.',
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      pruneExpensive: construct(nouns).lines(facts).pruneExpensive,
      untilCovered: `draw an uncovered ${row}, until none is left:`,
      drawColumn: `draw one of its ${column}s, by τ and c/k`,
      searchLocally: `${count(facts.settings.localSearch, 'time', 'times')}: remove D${facts.removals ? ` = ${facts.removals}` : ''}, repair, keep if cheaper`,
      keepBest: 'keep the cover if it is the cheapest',
      deposit: `every ${count(facts.settings.ants, 'ant', 'ants')}: update the pheromone τ`,
    }),
    figures: { rounds: 'Rounds' },
    unit: 'Ant',
    firstResult: 'First cover',
    rule: ({ beta, evaporation }) =>
      `Draws ${column}s by pheromone and c/k, with β = ${numbers.exact(beta)}. Each round, ${numbers.exactPercent(100 * evaporation)} evaporates.`,
    episode: ({ iteration }) => episode(iteration),
    length: (episodes) => count(episodes, 'ant', 'ants'),
    start: (facts) =>
      say`There ${facts.rows === 1 ? 'is' : 'are'} ${toned('uncovered', rows(facts.rows))} to ${cover}. A first cover is drawn as the ants will draw theirs, while every ${column} has the same pheromone.`,
    picked: ({ name, cost, gain, figures: [, , chance, isFree] }) =>
      isFree
        ? say`Added ${toned('added', name)} without a draw, since it is free.`
        : say`Drew ${toned('added', name)}, whose chance was ${strong(chanceText(numbers, chance))}: ${cost} for ${rows(gain, 'uncovered ')}.`,
    pickTable: {
      head: ['new k', 'τ', 'chance'],
      cells: ([gain, level, chance]) => [
        whole(gain),
        numbers.significant(level, 2),
        chanceText(numbers, chance),
      ],
      merit: ([, , chance]) => `a chance of ${chanceText(numbers, chance)}`,
    },
    pickNote: { explain: () => 'Chances are in proportion to τ × (k/c)^β.' },
    finish: (facts) =>
      say`Done: the best cover has ${toned('cover', columns(facts.columns))} and costs ${strong(facts.cost)}. It came from ${episode(facts.iteration)}.`,
  };
}
