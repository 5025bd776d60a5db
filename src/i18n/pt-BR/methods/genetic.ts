import { sizesOf } from '../../../solvers/genetic/population';
import { DEFAULT_SETTINGS, type Settings } from '../../../solvers/settings';
import type { BreedingWords } from '../../en/methods/genetic-steps';
import type { MethodWords } from '../../method-words';
import { breedingNarrator } from '../../methods/genetic';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { breeding } from './genetic-steps';
import { search } from './search';

const { whole, count } = numbers;

const searching = ({ localSearch }: Settings) =>
  localSearch === 0
    ? 'sem busca'
    : localSearch === DEFAULT_SETTINGS.localSearch
      ? 'com busca'
      : `busca × ${whole(localSearch)}`;
const episode = (number: number) => (number === 0 ? 'população inicial' : `filho ${whole(number)}`);

export function genetic(nouns: Nouns): MethodWords<'genetic'> & { breeding: BreedingWords } {
  const { row, column, rows, columns, o, a } = nouns;
  const usual = search(nouns);
  const steps = breeding(nouns);
  return {
    ...usual,
    ...breedingNarrator(steps, numbers),
    breeding: steps,
    unit: 'Filho',
    firstResult: 'Melhor da população inicial',
    name: 'Algoritmo genético',
    title: (chosen) => ['Genético', searching(chosen)],
    heading: (chosen) => ['Genético', searching(chosen), whole(chosen.iterations)],
    fields: {
      population: {
        label: 'População',
        help: 'Se vazio, 100; havendo menos coberturas, só a metade mais cara. Comparações usam sempre todas.',
      },
      crossover: {
        names: { union: 'união: tudo de ambos', fusion: 'fusão: sorteio pelo custo' },
        label: 'Cruzamento',
        help: 'Como um filho é feito de seus dois pais.',
      },
      mutation: { label: 'Mutação', help: 'A probabilidade de um filho sofrer mutação, de 0 a 1.' },
    },
    help: {
      ...usual.help,
      localSearch: 'Iterações da busca local em cada filho; 0 é nenhuma.',
      algorithm: 'Gera filhos de uma população de coberturas. Um bom filho substitui a pior.',
      iterations: 'Cada iteração gera um filho.',
    },
    lines: (facts) => ({
      untilFull: 'até completar a população:',
      drawRow: `sorteie um${a} ${row} descobert${o}`,
      addForRow: `inclua ${o} ${column} de menor c/k, e repita`,
      dropAtRandom: 'descarte redundantes em ordem aleatória',
      keepIfNew: 'guarde a cobertura se for nova',
      tournaments: 'escolha dois pais por torneio',
      union: `herde tod${o}s ${o}s ${column}s de ambos`,
      fusion: 'herde o que é comum, e sorteie o resto',
      completeAndDrop: 'complete, e descarte redundantes',
      mutate: `com chance ${numbers.exactPercent(100 * facts.settings.mutation)}, inclua ao acaso e descarte`,
      searchLocally: `${count(facts.settings.localSearch, 'vez', 'vezes')}: remova D${facts.removals ? ` = ${facts.removals}` : ''}, repare e avalie`,
      replace: 'se for melhor e novo, substitua a pior',
    }),
    figures: {
      population: 'População',
      replacements: 'Filhos que entraram',
      discarded: 'Coberturas iniciais descartadas',
    },
    curves: { worst: 'pior', mean: 'média' },
    caveat(first) {
      const { population, discarded } = sizesOf(first);
      return discarded === 0
        ? undefined
        : `Das ${whole(population + discarded)} coberturas iniciais, as ${whole(discarded)} mais baratas ficam de fora, para haver o que melhorar. Defina a população para mantê-las.`;
    },
    rule: ({ localSearch, crossover }) =>
      `Gera cada filho por ${crossover === 'union' ? 'união' : 'fusão'} e mutação${localSearch > 0 ? `, e lhe dá ${count(localSearch, 'iteração', 'iterações')} de busca local` : ', sem busca local'}.`,
    episode: ({ iteration }) => episode(iteration),
    length: (episodes) => count(episodes, 'filho', 'filhos'),
    start: (facts) =>
      say`Um algoritmo genético precisa de muitas coberturas diferentes. Cada uma percorre ${toned('uncovered', rows(facts.rows))} em ordem aleatória.`,
    picked: ({ name, cost, gain, rate = '' }) =>
      say`Entra ${toned('added', name)}: ${cost} por ${rows(gain, `descobert${o}`)} dá ${rate} cada, o menor valor para ${o} ${row} sortead${o}.`,
    finish: (facts) =>
      say`Fim: a melhor cobertura tem ${toned('cover', columns(facts.columns))} e custa ${strong(facts.cost)}. ${facts.iteration === 0 ? 'Estava na' : 'É o'} ${episode(facts.iteration)}. Ao todo, ${count(facts.figures.replacements, 'filho entrou', 'filhos entraram')}.`,
  };
}
