import type { ScanTitles } from '../../methods/descent';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';

const { whole, count } = numbers;

const titles: ScanTitles = {
  waiting: 'The scan begins after the construction',
  trying: (rank, total) => `Trying neighbour ${whole(rank)} of ${whole(total)}`,
  noneYet: (tried, total) => `Tried ${whole(tried)} of ${whole(total)}; none is cheaper yet`,
  leads: (tried, total, cost) => `Tried ${whole(tried)} of ${whole(total)}; the cheapest is ${cost}`,
  movesAtOnce: (rank, total) => `Neighbour ${whole(rank)} of ${whole(total)} is cheaper, so it moves`,
  movesAfterAll: (total) => `Tried all ${whole(total)}, and moves to the cheapest`,
  localOptimum: (total) => `Local optimum: none of ${whole(total)} is cheaper`,
};

export const scan = ({ column }: Nouns) => ({
  name: 'Scan',
  titles,
  inAll: (tried: number, moves: number) =>
    `In all: ${count(tried, 'neighbour', 'neighbours')} tried, ${count(moves, 'move', 'moves')}`,
  help: `A bar for each neighbour that was tried, in order, from the cost now to its own cost. Point at one to see its ${column}s, and click to go to it.`,
  now: (cost: string) => `now ${cost}`,
  taken: (cost: string) => `${cost} taken`,
  remove: 'remove',
  rank: 'number',
  kinds: {
    cheaper: 'cheaper',
    taken: 'taken',
    other: 'not cheaper',
    stuck: 'no repair',
    untried: 'not tried',
  },
  tip: (rank: number, names: string) => `Neighbour ${whole(rank)}: remove ${names}`,
  costs: (cost: string) => `Costs ${cost}`,

  race: 'Race',
  raceHelp: 'Play from the start, with one neighbour per tick in each lane',
});

export type ScanWords = ReturnType<typeof scan>;
