import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';
import { construct } from './construct';

const { whole } = numbers;
const { names } = settings;

const NAME = 'Local search';
const RULES = { first: 'First', best: 'Best' };

const toleranceParts = ({ tolerance }: Settings) =>
  tolerance === 0 ? [] : [tolerance === 'all' ? names.all : numbers.exactPercent(tolerance)];

/** For a method that makes Jacobs–Brusco iterations. */
export const titlesOf = (name: string, nouns: Nouns) => ({
  name,
  title: (chosen: Settings) => [name, names.improvements[chosen.improvement], ...toleranceParts(chosen)],
  heading: (chosen: Settings) => [
    name,
    `${names.improvements[chosen.improvement]} ${construct(nouns).among(chosen)}`,
    whole(chosen.iterations),
    ...toleranceParts(chosen),
  ],
});

export function search(nouns: Nouns): MethodWords<'search'> {
  const { row, column, columns } = nouns;
  const usual = construct(nouns);
  return {
    ...usual,
    ...titlesOf(NAME, nouns),
    fields: {},
    heading: (chosen) => [
      `${RULES[chosen.improvement]} ${usual.among(chosen)}`,
      whole(chosen.iterations),
      ...toleranceParts(chosen),
    ],
    help: {
      algorithm: `Removes D ${column}s at random, repairs the cover, and keeps the result if it is cheaper.`,
      improvement: `Among ${column}s that tie, or are within the tolerance: the earliest, or the one with the most new ${row}s.`,
      iterations: 'N is split into √N restarts of √N iterations, rounded up.',
      drop: 'Sets D. If empty, each iteration draws it.',
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      draw: facts.cap
        ? `draw D = ${facts.removals} and the cost cap E = ${facts.cap}`
        : 'draw D and the cost cap E',
      remove: `remove D random ${column}s`,
      addCheapest: `add the ${column} of lowest c/k within E`,
      addFirst: facts.tolerance
        ? `add the first within ${facts.tolerance} of the lowest c/k`
        : 'add the first within E that helps',
      addBest: facts.tolerance
        ? `add the best within ${facts.tolerance} of the lowest c/k`
        : `add the one with most new ${row}s`,
      prune: `drop redundant ${column}s`,
      keep: `keep the result if it is ${facts.held ? `under ${facts.held}` : 'cheaper'}`,
    }),
    rule({ tolerance, improvement, drop }) {
      const among =
        tolerance === 'all'
          ? `all ${column}s that help`
          : tolerance === 0
            ? `the ${column}s tied for the lowest c/k`
            : `the ${column}s within ${numbers.exactPercent(tolerance)} of the lowest c/k`;
      const choice =
        improvement === 'first' ? 'the earliest in the file' : `the one with the most new ${row}s`;
      return `${drop === null ? 'Of' : `Removes ${whole(drop)} at a time. Of`} ${among}, takes ${choice}.`;
    },
    finish(facts) {
      const step = facts.iteration === 0 ? 'the construction' : `iteration ${whole(facts.iteration)}`;
      const origin = facts.restart ? `${step}, in restart ${whole(facts.restart)}` : step;
      return say`Done: the best cover has ${toned('cover', columns(facts.columns))} and costs ${strong(facts.cost)}. It came from ${origin}.`;
    },
  };
}
