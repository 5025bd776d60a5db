import { neighboursIn } from '../../../solvers/descent/descent';
import { scanAt } from '../../../solvers/descent/scan';
import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';
import { construct } from './construct';
import { scan, type ScanWords } from './descent-scan';
import { search } from './search';

const { count } = numbers;

const NAME = 'Descent';
const AMONG = 'among neighbours';
const title = ({ improvement }: Settings) => [NAME, settings.names.improvements[improvement]];

export function descent(nouns: Nouns): MethodWords<'descent'> & { scan: ScanWords } {
  const { column, columns } = nouns;
  const usual = search(nouns);
  return {
    ...usual,
    name: NAME,
    title,
    heading: ({ improvement }) => [NAME, `${settings.names.improvements[improvement]} ${AMONG}`],
    among: () => AMONG,
    scan: scan(nouns),
    fields: {
      count: {
        label: 'Iterations count',
        help: 'Whether a move of best improvement is an iteration of its own. It changes no result.',
        names: { all: 'neighbours and moves', neighbours: 'neighbours only' },
      },
    },
    position(frame) {
      const found = scanAt(frame);
      return found
        ? `${count(found.tried, 'neighbour', 'neighbours')} tried · ${count(found.moves, 'move', 'moves')}`
        : '';
    },
    help: {
      algorithm: `Tries every way to replace d ${column}s, and moves while one of them is cheaper.`,
      improvement: 'Move to the first cheaper neighbour, or scan them all and move to the cheapest.',
      drop: 'd: how many a neighbour removes. If empty, 2.',
      seed: construct(nouns).help.seed,
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      eachSubset:
        facts.removals === '1'
          ? `for each ${column} of the cover:`
          : `for each way to choose ${facts.removals ?? 'd'} ${column}s:`,
      takeOut: facts.removals === '1' ? 'remove it' : 'remove them',
      repairWithout: `repair by lowest c/k, without ${facts.removals === '1' ? 'it' : 'them'}`,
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
    episode: ({ iteration, improvements }, chosen) =>
      `after ${count(neighboursIn(iteration, improvements, chosen), 'neighbour', 'neighbours')}`,
    length: (episodes) => count(episodes, 'try', 'tries'),
    contrast: say`First moves to the first cheaper neighbour; best scans them all before it moves.`,
    finish: (facts) =>
      say`A local optimum: no neighbour beats ${toned('cover', columns(facts.columns))} at ${strong(facts.cost)}. It took ${count(facts.figures.moves, 'move', 'moves')} and ${count(facts.figures.evaluations, 'neighbour', 'neighbours')}.`,
  };
}
