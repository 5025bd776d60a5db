import type { MethodWords } from '../../method-words';
import { say, toned } from '../../sentence';
import { numbers, rows } from '../numbers';
import { search, titlesOf } from './search';

const { whole, count, score: scored } = numbers;
const titles = titlesOf('GRASP');
const withAlpha = (parts: string[], alpha: number) => parts.with(0, `GRASP α = ${numbers.exact(alpha)}`);

export const grasp: MethodWords<'grasp'> = {
  ...search,
  name: titles.name,
  title: (chosen) => withAlpha(titles.title(chosen), chosen.alpha),
  heading: (chosen) => withAlpha(titles.heading(chosen), chosen.alpha),
  fields: {
    alpha: { label: 'α', help: 'O tamanho da lista do sorteio: 0 é o guloso, 1 é toda coluna que ajuda.' },
  },
  lines: (score) => ({
    ...search.lines(score),
    list: 'liste as que ficam a até α do menor valor',
    addDrawn: 'inclua uma da lista, ao acaso',
  }),
  start: (facts) =>
    say`${facts.restart > 1 ? `O reinício ${whole(facts.restart)}` : 'O GRASP'} começa com ${toned('uncovered', rows(facts.rows))} a cobrir. Vai listando as colunas de valor baixo e sorteando uma delas.`,
  picked(facts) {
    const reason =
      facts.candidates > 1
        ? `sorteada como nº ${whole(facts.position)} de uma lista de ${whole(facts.candidates)}`
        : 'a única da lista';
    return say`Entra ${toned('added', facts.name)}, ${reason}: custa ${facts.cost} e cobre ${count(facts.gain, 'linha nova', 'linhas novas')}${facts.score ? ` (${facts.score})` : ''}.`;
  },
  pickNote({ candidates, detail }) {
    if (!detail || detail.limit === Infinity)
      return `Lista de ${whole(candidates)} pelo custo, pois todo valor é ∞`;
    const [lowest, highest, limit] = [detail.lowest, detail.highest, detail.limit].map(scored);
    return `Lista de ${whole(candidates)}: até ${lowest} + α × (${highest} − ${lowest}) = ${limit}`;
  },
};
