import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import { columns, numbers, rows } from '../numbers';
import { settings } from '../settings';

const { whole, count } = numbers;
const { names } = settings;

const numbered = (rule: string) => `Construction ${rule === 'coverage' ? 2 : 1}`;

export const construct: MethodWords<'construct'> = {
  name: 'Construction',
  title: ({ function: rule, ties }) => [
    numbered(rule),
    names.functions[rule],
    ...(ties === 'index' ? [] : [names.ties[ties]]),
  ],
  heading({ function: rule, ties }) {
    if (rule !== 'c/k' && rule !== 'coverage') return [numbered(rule), names.ties[ties], `function ${rule}`];
    // With ranked ties these two are the course's own.
    return ties === 'ranked' ? [numbered(rule)] : [numbered(rule), names.ties[ties]];
  },
  fields: {},
  lines: (score) => ({
    empty: 'start with no columns',
    whileUncovered: 'while some row is uncovered:',
    score: `score each column by ${score}`,
    scoreRandomly: 'score each column by a function drawn at random',
    countRows: 'count the new rows, k, of each column',
    addLowest: 'add the column of lowest score',
    addWidest: 'add the column of highest k',
  }),
  figures: {},
  episode: (number) => `iteration ${whole(number)}`,
  contrast: undefined,
  start(facts) {
    const opening = facts.restart > 1 ? `Restart ${whole(facts.restart)} begins with` : 'There are';
    const plans: Partial<Record<Settings['function'], string>> = {
      coverage: 'that covers most of them',
      random: 'that scores lowest by a function drawn at random',
      'c/k': 'of lowest cost per new row',
    };
    return say`${facts.rows === 1 && facts.restart === 1 ? 'There is' : opening} ${toned('uncovered', rows(facts.rows))} to cover. Greedy keeps adding the column ${plans[facts.rule] ?? `of lowest ${facts.score}`}.`;
  },
  picked(facts) {
    const reason = facts.score ? `the lowest score (${facts.score})` : 'the most of any';
    const tie = facts.tied > 1 ? `, tied with ${count(facts.tied - 1, 'other', 'others')}` : '';
    const gain = count(facts.gain, 'new row', 'new rows');
    return say`Added ${toned('added', facts.name)}: it costs ${facts.cost} and covers ${gain}, ${reason}${tie}.`;
  },
  pickNote: ({ tied }) => (tied > 1 ? `${columns(tied)} tie for the best score` : ''),
  finish: (facts) =>
    say`Done: the construction chose ${toned('cover', columns(facts.columns))}, at a cost of ${strong(facts.cost)}.`,
};
