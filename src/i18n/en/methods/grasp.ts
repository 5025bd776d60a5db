import type { MethodWords } from '../../method-words';
import { say, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { search, titlesOf } from './search';

const { whole, score: scored } = numbers;

const withAlpha = (parts: string[], alpha: number) => parts.with(0, `GRASP α = ${numbers.exact(alpha)}`);

export function grasp(nouns: Nouns): MethodWords<'grasp'> {
  const { column, rows, cover } = nouns;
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
        help: 'How long the list to draw from is: 0 is greedy, 1 is every column that helps. A random row ignores it.',
      },
    },
    help: {
      ...usual.help,
      algorithm: `The local search, but every restart draws its ${column}s from a list of good ones.`,
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      list: 'list those within α of the lowest score',
      addDrawn: 'add one of the list at random',
    }),
    rule: ({ improvement }) =>
      `Draws each restart’s ${column}s from a list of good ones, then searches by ${improvement} improvement.`,
    start: (facts) =>
      facts.rule === 'random-row'
        ? usual.start(facts)
        : say`${facts.restart > 1 ? `Restart ${whole(facts.restart)} begins` : 'GRASP begins'} with ${toned('uncovered', rows(facts.rows))} to ${cover}. Each pick is drawn at random from the ${column}s of low score, so the covers differ.`,
    picked(facts) {
      if (facts.rule === 'random-row') return usual.picked({ ...facts, detail: undefined });
      const reason =
        facts.candidates > 1
          ? `drawn as #${whole(facts.position)} of a list of ${whole(facts.candidates)}`
          : 'alone on the list';
      return say`Added ${toned('added', facts.name)}, ${reason}: ${facts.cost} for ${rows(facts.gain, 'uncovered ')}${facts.score ? ` (${facts.score})` : ''}.`;
    },
    pickNote: {
      explain({ candidates, detail }) {
        if (!detail || detail.limit === Infinity)
          return `${whole(candidates)} listed by cost, as all scores are ∞`;
        const [lowest, highest, limit] = [detail.lowest, detail.highest, detail.limit].map(scored);
        return `${whole(candidates)} listed: up to ${lowest} + α × (${highest} − ${lowest}) = ${limit}`;
      },
    },
  };
}
