import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import { columns, numbers } from '../numbers';
import { settings } from '../settings';
import { construct } from './construct';

const { whole } = numbers;
const { names } = settings;

const NAME = 'Local search';
const RULES = { first: 'First', best: 'Best' };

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
    draw: 'draw D and the cost cap E',
    remove: 'remove D random columns',
    scoreCapped: 'score each column within E by c/k',
    addFirst: 'add the first candidate',
    addBest: 'add the candidate with most new rows',
    prune: 'drop redundant columns',
    keep: 'keep the result if it is cheaper',
  }),
  finish(facts) {
    const step = facts.iteration === 0 ? 'the construction' : `iteration ${whole(facts.iteration)}`;
    const place = facts.restart ? `${step} of restart ${whole(facts.restart)}` : step;
    return say`Done: the best cover has ${toned('cover', columns(facts.columns))} and costs ${strong(facts.cost)}. It came from ${place}.`;
  },
};
