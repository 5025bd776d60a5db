import type { MethodWords } from '../../method-words';
import { say, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { search, titlesOf } from './search';

const { whole, score: scored } = numbers;

const withAlpha = (parts: string[], alpha: number) => parts.with(0, `GRASP α = ${numbers.exact(alpha)}`);

export function grasp(nouns: Nouns): MethodWords<'grasp'> {
  const { column, rows, o, a } = nouns;
  const usual = search(nouns);
  const titles = titlesOf('GRASP', nouns);
  return {
    ...usual,
    name: titles.name,
    title: (chosen) => withAlpha(titles.title(chosen), chosen.alpha),
    heading: (chosen) => withAlpha(titles.heading(chosen), chosen.alpha),
    fields: {
      alpha: {
        label: 'α',
        help: 'O tamanho da lista do sorteio: 0 é o guloso, 1 é toda coluna que ajuda. Não vale para linha sorteada.',
      },
    },
    help: {
      ...usual.help,
      algorithm: `A busca local, mas cada reinício sorteia ${column}s de uma lista de boas opções.`,
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      list: `liste ${o}s que ficam a até α do menor valor`,
      addDrawn: `inclua um${a} da lista, ao acaso`,
    }),
    rule: ({ improvement }) =>
      `Sorteia ${column}s de uma lista a cada reinício, e busca por ${improvement} improvement.`,
    start: (facts) =>
      facts.rule === 'random-row'
        ? usual.start(facts)
        : say`${facts.restart > 1 ? `O reinício ${whole(facts.restart)}` : 'O GRASP'} começa com ${toned('uncovered', rows(facts.rows))} a cobrir. Cada escolha é sorteada entre ${o}s ${column}s de valor baixo, por isso as coberturas variam.`,
    picked(facts) {
      if (facts.rule === 'random-row') return usual.picked({ ...facts, detail: undefined });
      const reason =
        facts.candidates > 1
          ? `sortead${o} como nº ${whole(facts.position)} de uma lista de ${whole(facts.candidates)}`
          : `${o} únic${o} da lista`;
      return say`Entra ${toned('added', facts.name)}, ${reason}: ${facts.cost} por ${rows(facts.gain, `descobert${o}`)}${facts.score ? ` (${facts.score})` : ''}.`;
    },
    pickNote: {
      explain({ candidates, detail }) {
        if (!detail || detail.limit === Infinity)
          return `Lista de ${whole(candidates)} pelo custo, pois todo valor é ∞`;
        const [lowest, highest, limit] = [detail.lowest, detail.highest, detail.limit].map(scored);
        return `Lista de ${whole(candidates)}: até ${lowest} + α × (${highest} − ${lowest}) = ${limit}`;
      },
    },
  };
}
