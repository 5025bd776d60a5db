import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';
import { search } from './search';

const { count } = numbers;

const NAME = 'Descent';
const title = ({ improvement }: Settings) => [NAME, settings.names.improvements[improvement]];

export function descent(nouns: Nouns): MethodWords<'descent'> {
  const { column, columns } = nouns;
  const usual = search(nouns);
  return {
    ...usual,
    name: NAME,
    title,
    heading: title,
    help: {
      algorithm: `Tries every way to replace d ${column}s, and moves while one of them is cheaper.`,
      improvement: 'Move to the first cheaper neighbour, or scan them all and move to the cheapest.',
      drop: 'd: how many a neighbour removes. If empty, 2.',
      seed: 'It matters only for a random score or random ties.',
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      eachSubset: `for each way to choose ${facts.removals ?? 'd'} ${column}s:`,
      takeOut: 'remove them',
      repairWithout: 'repair by lowest c/k, without them',
      moveFirst: `if it is ${facts.held ? `under ${facts.held}` : 'cheaper'}, move and start over`,
      noteBest: 'remember the cheapest result so far',
      moveBest: 'move to the cheapest, and start over',
    }),
    unit: 'Neighbour',
    figures: { moves: 'Moves', evaluations: 'Neighbours evaluated' },
    rule: ({ improvement }) =>
      improvement === 'first'
        ? 'Moves to the first cheaper neighbour that it meets.'
        : 'Looks at every neighbour, then moves to the cheapest.',
    // Under best improvement each move is an episode too, but tries no neighbour.
    episode: ({ iteration, improvements }, { improvement }) =>
      `after ${count(iteration - (improvement === 'best' ? improvements : 0), 'neighbour', 'neighbours')}`,
    length: (episodes) => count(episodes, 'try', 'tries'),
    contrast: say`First moves to the first cheaper neighbour; best scans them all before it moves.`,
    finish: (facts) =>
      say`A local optimum: no neighbour beats ${toned('cover', columns(facts.columns))} at ${strong(facts.cost)}. It took ${count(facts.figures.moves, 'move', 'moves')} and ${count(facts.figures.evaluations, 'neighbour', 'neighbours')}.`,
  };
}
