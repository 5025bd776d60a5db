import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import { columns, numbers } from '../numbers';
import { settings } from '../settings';
import { search } from './search';

const { whole, count } = numbers;

const NAME = 'Descent';
const title = ({ improvement }: Settings) => [NAME, settings.names.improvements[improvement]];

export const descent: MethodWords<'descent'> = {
  ...search,
  name: NAME,
  title,
  heading: title,
  lines: (score) => ({
    ...search.lines(score),
    eachSubset: 'for each way to choose d columns:',
    takeOut: 'take them out',
    repairWithout: 'repair by lowest c/k, without them',
    moveFirst: 'if the result is cheaper, move and start over',
    noteBest: 'note the cheapest result so far',
    moveBest: 'move to the cheapest, and start over',
  }),
  figures: { moves: 'Moves', evaluations: 'Neighbours evaluated' },
  episode: (number) => `neighbour ${whole(number)}`,
  contrast: say`First moves to the first cheaper neighbour; best scans them all before it moves.`,
  finish: (facts) =>
    say`A local optimum: no neighbour beats ${toned('cover', columns(facts.columns))} at ${strong(facts.cost)}. It took ${count(facts.figures.moves, 'move', 'moves')} and ${count(facts.figures.evaluations, 'neighbour', 'neighbours')}.`,
};
