import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';

const { whole, count } = numbers;
const { names } = settings;

const numbered = (rule: string) => `Construction ${rule === 'coverage' ? 2 : 1}`;

export function construct(nouns: Nouns): MethodWords<'construct'> {
  const { row, column, rows, columns, cover, covers } = nouns;
  return {
    name: 'Construction',
    title: ({ function: rule, ties }) => [
      numbered(rule),
      names.functions[rule],
      ...(ties === 'index' ? [] : [names.ties[ties]]),
    ],
    heading: ({ function: rule }) =>
      rule === 'c/k' || rule === 'coverage' ? [numbered(rule)] : [numbered(rule), names.functions[rule]],
    fields: {},
    help: {
      algorithm: `Adds the ${column} of lowest score until all is covered, and stops.`,
      seed: 'It matters only for a random score or random ties.',
    },
    lines: ({ score }) => ({
      empty: `start with no ${column}s`,
      whileUncovered: `while a ${row} is uncovered:`,
      score: `score each ${column} by ${score}`,
      scoreRandomly: 'score each by a function drawn at random',
      countRows: `count the new ${row}s, k, of each ${column}`,
      addLowest: `add the ${column} of lowest score`,
      addWidest: `add the ${column} of highest k`,
    }),
    figures: {},
    curves: {},
    unit: 'Iteration',
    firstResult: 'First construction',
    event: () => [],
    rule({ function: rule, ties }) {
      const score = rule === 'random' ? 'score, by a function drawn at random' : names.functions[rule];
      const merit =
        rule === 'coverage'
          ? `most new ${row}s, at any cost`
          : `lowest ${rule === 'c/k' ? `cost per new ${row}, c/k` : score}`;
      return `Adds the ${column} with the ${merit}. Ties: ${names.ties[ties]}.`;
    },
    episode: ({ iteration, restart }) =>
      iteration > 0 ? `iteration ${whole(iteration)}` : `the start of restart ${whole(restart)}`,
    length: (episodes) => count(episodes, 'iteration', 'iterations'),
    caveat: () => undefined,
    contrast: undefined,
    start(facts) {
      const plans: Partial<Record<Settings['function'], string>> = {
        coverage: `that ${covers} the most of them`,
        random: 'that scores lowest by a function drawn at random',
        'c/k': `of lowest cost per new ${row}`,
      };
      const task = say`${toned('uncovered', rows(facts.rows))} to ${cover}`;
      if (facts.restart === 1)
        return say`There ${facts.rows === 1 ? 'is' : 'are'} ${task}. Greedy adds the ${column} ${plans[facts.rule] ?? `of lowest ${facts.score}`}.`;
      const reason =
        facts.rule === 'random'
          ? `To get a different cover, greedy now scores each ${column} by a function drawn at random.`
          : facts.ties === 'random'
            ? 'Greedy breaks ties at random, so the cover may be different.'
            : 'Greedy uses the same score as before, so only the random removals will be different.';
      return say`Restart ${whole(facts.restart)} begins again, with ${task}. ${reason}`;
    },
    picked({ name, cost, gain, score, rate, tied }) {
      const offer = `${cost} for ${rows(gain, 'uncovered ')}`;
      const reason = rate
        ? ` is ${rate} each, the lowest`
        : score
          ? ` gives ${score}, the lowest score`
          : ', the most of any';
      return say`Added ${toned('added', name)}: ${offer}${reason}${tied > 1 ? `, tied with ${count(tied - 1, 'other', 'others')}` : ''}.`;
    },
    pickNote: undefined,
    finish: (facts) =>
      say`Done: the construction chose ${toned('cover', columns(facts.columns))}, at a cost of ${strong(facts.cost)}. Tie rule: ${names.ties[facts.settings.ties]}.`,
  };
}
