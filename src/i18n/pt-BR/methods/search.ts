import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import { columns, numbers } from '../numbers';
import { settings } from '../settings';
import { construct } from './construct';

const { whole } = numbers;
const { names } = settings;

const NAME = 'Busca local';
const RULES = { first: 'Primeira', best: 'Melhor' };

const toleranceParts = ({ tolerance }: Settings) =>
  tolerance === 0 ? [] : [tolerance === 'all' ? names.all : numbers.exactPercent(tolerance)];

/** For a method that makes Jacobs–Brusco iterations. */
export const titlesOf = (name: string) => ({
  name,
  title: (chosen: Settings) => [name, names.improvements[chosen.improvement], ...toleranceParts(chosen)],
  heading: (chosen: Settings) => [
    name,
    names.improvements[chosen.improvement],
    whole(chosen.iterations),
    ...toleranceParts(chosen),
  ],
});

export const search: MethodWords<'search'> = {
  ...construct,
  ...titlesOf(NAME),
  heading: (chosen) => [RULES[chosen.improvement], whole(chosen.iterations), ...toleranceParts(chosen)],
  lines: (score) => ({
    ...construct.lines(score),
    draw: 'sorteie D e o teto de custo E',
    remove: 'remova D colunas ao acaso',
    scoreCapped: 'avalie por c/k cada coluna até E',
    addFirst: 'inclua a primeira candidata',
    addBest: 'inclua a candidata com mais linhas novas',
    prune: 'descarte as colunas redundantes',
    keep: 'aceite o resultado se for mais barato',
  }),
  finish(facts) {
    const step = facts.iteration === 0 ? 'da construção' : `da iteração ${whole(facts.iteration)}`;
    const place = facts.restart ? `${step} do reinício ${whole(facts.restart)}` : step;
    return say`Fim: a melhor cobertura tem ${toned('cover', columns(facts.columns))} e custa ${strong(facts.cost)}. Veio ${place}.`;
  },
};
