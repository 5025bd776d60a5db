import { sizesOf } from '../../../solvers/genetic/population';
import { DEFAULT_SETTINGS, type Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { breedingNarrator } from '../../methods/genetic';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { breeding, type BreedingWords } from './genetic-steps';
import { search } from './search';

const { whole, count } = numbers;

const searching = ({ localSearch }: Settings) =>
  localSearch === 0
    ? 'without search'
    : localSearch === DEFAULT_SETTINGS.localSearch
      ? 'with search'
      : `search × ${whole(localSearch)}`;
const episode = (number: number) => (number === 0 ? 'the first population' : `child ${whole(number)}`);

export function genetic(nouns: Nouns): MethodWords<'genetic'> & { breeding: BreedingWords } {
  const { row, column, rows, columns, cover } = nouns;
  const usual = search(nouns);
  const steps = breeding(nouns);
  return {
    ...usual,
    ...breedingNarrator(steps, numbers),
    breeding: steps,
    unit: 'Child',
    firstResult: 'Best of the first population',
    name: 'Genetic algorithm',
    title: (chosen) => ['Genetic', searching(chosen)],
    heading: (chosen) => ['Genetic', searching(chosen), whole(chosen.iterations)],
    fields: {
      population: {
        label: 'Population',
        help: 'If empty, 100; where fewer covers exist, only the more expensive half. Comparisons always use all.',
      },
      crossover: {
        names: { union: 'union: all of both', fusion: 'fusion: drawn by cost' },
        label: 'Crossover',
        help: 'How a child is made from its two parents.',
      },
      mutation: { label: 'Mutation', help: 'The probability that a child is mutated, from 0 to 1.' },
    },
    help: {
      ...usual.help,
      algorithm: 'Makes children from a population of covers. A good child replaces the worst cover.',
      localSearch: 'Iterations of the local search on each child; 0 is none.',
      iterations: 'Each iteration makes one child.',
    },
    lines: (facts) => ({
      untilFull: 'until the population is full:',
      drawRow: `draw an uncovered ${row}`,
      addForRow: `add its ${column} of lowest c/k, and repeat`,
      dropAtRandom: `drop redundant ${column}s in random order`,
      keepIfNew: 'keep the cover if it is new',
      tournaments: 'choose two parents by tournament',
      union: `take all ${column}s of both`,
      fusion: 'take what both have, and draw the rest',
      completeAndDrop: `complete it, and drop redundant ${column}s`,
      mutate: `with chance ${numbers.exactPercent(100 * facts.settings.mutation)}, add random ones and drop`,
      searchLocally: `${count(facts.settings.localSearch, 'time', 'times')}: remove D${facts.removals ? ` = ${facts.removals}` : ''}, repair, keep if cheaper`,
      replace: 'if cheaper and new, replace the worst',
    }),
    figures: {
      population: 'Population',
      replacements: 'Children that joined',
      discarded: 'Cheapest first covers left out',
    },
    curves: { worst: 'worst', mean: 'mean' },
    caveat(first) {
      const { population, discarded } = sizesOf(first);
      return discarded === 0
        ? undefined
        : `The ${whole(discarded)} cheapest of ${whole(population + discarded)} first covers are left out, so that children can improve. Set a population size to keep them.`;
    },
    rule: ({ localSearch, crossover }) =>
      `Makes each child by ${crossover} and mutation${localSearch > 0 ? `, then gives it ${count(localSearch, 'iteration', 'iterations')} of local search` : ' alone'}.`,
    episode: ({ iteration }) => episode(iteration),
    length: (episodes) => count(episodes, 'child', 'children'),
    start: (facts) =>
      say`A genetic algorithm needs many different covers as parents. To build one, it goes through the ${toned('uncovered', rows(facts.rows))} in random order.`,
    picked: ({ name, cost, gain, rate = '' }) =>
      say`Added ${toned('added', name)}: ${cost} for ${rows(gain, 'uncovered ')} is ${rate} each, the lowest of those that ${cover} the drawn ${row}.`,
    finish: (facts) =>
      say`Done: the best cover has ${toned('cover', columns(facts.columns))} and costs ${strong(facts.cost)}. It ${facts.iteration === 0 ? 'was in' : 'is'} ${episode(facts.iteration)}. In all, ${count(facts.figures.replacements, 'child', 'children')} joined.`,
  };
}
