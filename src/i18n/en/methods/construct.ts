import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { prices } from '../prices';
import { settings } from '../settings';

const { whole, count } = numbers;
const { names } = settings;

/** The course's two constructions keep their numbers. */
const numbered = (rule: string) =>
  rule === 'c/size' || rule === 'random-row' ? 'Construction' : `Construction ${rule === 'coverage' ? 2 : 1}`;

export function construct(nouns: Nouns): MethodWords<'construct'> {
  const { row, column, rows, columns, cover, covers } = nouns;
  return {
    name: 'Construction',
    title: (chosen) => [
      numbered(chosen.function),
      names.functions[chosen.function],
      ...(chosen.ties === 'index' || chosen.function === 'random-row' ? [] : [names.ties[chosen.ties]]),
    ],
    heading: (chosen) => [
      numbered(chosen.function),
      ...(chosen.function === 'c/k' || chosen.function === 'coverage'
        ? []
        : [names.functions[chosen.function]]),
    ],
    fields: {
      redundancy: {
        label: 'Redundant columns',
        help: 'At the end, drop those that are not needed, the most expensive first.',
        names: { keep: 'kept', drop: 'dropped' },
      },
      prices: {
        label: 'Row prices',
        help: 'Each newly covered row pays c/k. With the score c/k, that proves greedy’s guarantee.',
        names: { hide: 'hidden', show: 'shown' },
      },
    },
    help: {
      algorithm: `Adds the ${column} of lowest score until all is covered, and stops.`,
      seed: 'It matters only for a random score, a random row or random ties.',
    },
    lines: ({ score }) => ({
      empty: `start with no ${column}s`,
      whileUncovered: `while a ${row} is uncovered:`,
      score: `score each ${column} by ${score}`,
      scoreRandomly: 'score each by a function drawn at random',
      countRows: `count the new ${row}s, k, of each ${column}`,
      addLowest: `add the ${column} of lowest score`,
      addWidest: `add the ${column} of highest k`,
      drawRow: `draw an uncovered ${row}`,
      addAny: `add one of its ${column}s at random`,
      pruneExpensive: 'drop the redundant, most expensive first',
    }),
    figures: { guarantee: 'Guarantee, H(largest column)' },
    curves: {},
    unit: 'Iteration',
    firstResult: 'First construction',
    event: () => [],
    rule({ function: rule, ties }) {
      if (rule === 'random-row')
        return `Draws an uncovered ${row}, and adds one of its ${column}s at random.`;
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
    among: ({ tolerance }) => (tolerance === 0 ? `among tied ${column}s` : 'among candidates'),
    contrast: undefined,
    start(facts) {
      const plans: Partial<Record<Settings['function'], string>> = {
        coverage: `that ${covers} the most of them`,
        random: 'that scores lowest by a function drawn at random',
        'c/k': `of lowest cost per new ${row}`,
        'c/size': `of lowest cost per ${row}, counting covered ${row}s too`,
      };
      const task = say`${toned('uncovered', rows(facts.rows))} to ${cover}`;
      const opening =
        facts.restart === 1
          ? say`There ${facts.rows === 1 ? 'is' : 'are'} ${task}.`
          : say`Restart ${whole(facts.restart)} begins again, with ${task}.`;
      if (facts.rule === 'random-row')
        return say`${opening} Each round draws an uncovered ${row}, and then one of its ${column}s. Costs play no part.`;
      if (facts.restart === 1)
        return say`${opening} Greedy adds the ${column} ${plans[facts.rule] ?? `of lowest ${facts.score}`}.`;
      const reason =
        facts.rule === 'random'
          ? `To get a different cover, greedy now scores each ${column} by a function drawn at random.`
          : facts.ties === 'random'
            ? 'Greedy breaks ties at random, so the cover may be different.'
            : 'Greedy uses the same score as before, so only the random removals will be different.';
      return say`${opening} ${reason}`;
    },
    picked({ name, cost, gain, size, rule, score, rate, tied }) {
      const offer =
        rule === 'c/size'
          ? `${cost} for ${rows(size)} (${whole(gain)} uncovered)`
          : `${cost} for ${rows(gain, 'uncovered ')}`;
      if (rule === 'random-row')
        return say`Added ${toned('added', name)}, ${tied > 1 ? `drawn from the ${columns(tied)}` : `the only ${column}`} of that ${row}: ${offer}.`;
      const reason = rate
        ? ` is ${rate} each, the lowest`
        : score
          ? ` gives ${score}, the lowest score`
          : ', the most of any';
      return say`Added ${toned('added', name)}: ${offer}${reason}${tied > 1 ? `, tied with ${count(tied - 1, 'other', 'others')}` : ''}.`;
    },
    pickNote: undefined,
    finish: (facts) =>
      'guarantee' in facts.figures
        ? prices(nouns).greedy.finish(facts.cost, numbers.fixed(facts.figures.guarantee, 2))
        : say`Done: the construction chose ${toned('cover', columns(facts.columns))}, at a cost of ${strong(facts.cost)}.${facts.settings.function === 'random-row' ? '' : ` Tie rule: ${names.ties[facts.settings.ties]}.`}`,
  };
}
