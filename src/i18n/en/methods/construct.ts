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
    heading({ function: rule, ties }) {
      if (rule !== 'c/k' && rule !== 'coverage')
        return [numbered(rule), names.ties[ties], `function ${rule}`];
      // With ranked ties these two are the course's own.
      return ties === 'ranked' ? [numbered(rule)] : [numbered(rule), names.ties[ties]];
    },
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
    rule({ function: rule }) {
      if (rule === 'coverage') return `Adds the ${column} with most new ${row}s, whatever it costs.`;
      const score = rule === 'random' ? 'score, by a function drawn at random' : names.functions[rule];
      return `Adds the ${column} of lowest ${rule === 'c/k' ? `cost per new ${row}, c/k` : score}.`;
    },
    episode: (number) => `iteration ${whole(number)}`,
    contrast: undefined,
    start(facts) {
      const opening =
        facts.restart > 1
          ? `Restart ${whole(facts.restart)} begins anew, with`
          : facts.rows === 1
            ? 'There is'
            : 'There are';
      const plans: Partial<Record<Settings['function'], string>> = {
        coverage: `that ${covers} most of them`,
        random: 'that scores lowest by a function drawn at random',
        'c/k': `of lowest cost per new ${row}`,
      };
      return say`${opening} ${toned('uncovered', rows(facts.rows))} to ${cover}. Greedy adds the ${column} ${plans[facts.rule] ?? `of lowest ${facts.score}`}.`;
    },
    picked({ name, cost, gain, score, rate, tied }) {
      const offer = `${cost} for ${rows(gain, 'uncovered ')}`;
      const reason = rate
        ? ` is ${rate} each, the lowest rate`
        : score
          ? ` gives ${score}, the lowest score`
          : ', the most of any';
      return say`Added ${toned('added', name)}: ${offer}${reason}${tied > 1 ? `, tied with ${count(tied - 1, 'other', 'others')}` : ''}.`;
    },
    pickNote: undefined,
    finish: (facts) =>
      say`Done: the construction chose ${toned('cover', columns(facts.columns))}, at a cost of ${strong(facts.cost)}.`,
  };
}
