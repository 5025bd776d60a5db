import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';

const { whole, count } = numbers;

const PARENTS = ['parent 1', 'parent 2'];

interface Fate {
  cost: string;
  worst: string;
  isRecord: boolean;
}

/** The steps and pictures of a genetic algorithm. */
export const breeding = ({ row, column, columns, covers }: Nouns) => ({
  position: (facts: { child: number; children: number; search: number }) =>
    facts.child === 0
      ? 'First population'
      : `Child ${whole(facts.child)} of ${whole(facts.children)}${facts.search > 0 ? ` · search ${whole(facts.search)}` : ''}`,
  joined: (facts: { number: number; columns: number; cost: string }) =>
    say`Cover ${whole(facts.number)}${facts.number > 1 ? ', built the same way,' : ''} joins the population: ${toned('cover', columns(facts.columns))} at ${strong(facts.cost)}.`,
  complete: ({ built, wanted, size }: { built: number; wanted: number; size: number }) =>
    built === wanted
      ? say`The population is complete.`
      : built === size
        ? say`No other cover is found, so the population stays at ${whole(size)}.`
        : say`Only ${whole(built)} different covers were found, and the ${whole(size)} most expensive are used.`,
  tournament(facts: { parent: number; cost: string; other?: string; isAgain: boolean }) {
    const parent = strong(PARENTS[facts.parent]);
    if (!facts.other)
      return say`The population has only one cover, at ${strong(facts.cost)}, so that is ${parent}.`;
    const result =
      facts.cost === facts.other
        ? say`both cost ${strong(facts.cost)}, and the older one wins`
        : say`${strong(facts.cost)} beats ${facts.other}`;
    return say`Tournament for ${parent}: two covers are drawn, and ${result}.${facts.isAgain ? ' It is the same cover as parent 1.' : ''}`;
  },
  shared: (shared: number, isOneParent: boolean) =>
    isOneParent
      ? say`Crossover: both parents are the same cover, so the child takes its ${toned('added', columns(shared))}.`
      : shared === 0
        ? say`Crossover: the parents have no ${column} in common, so the child begins with nothing.`
        : say`Crossover: the child takes the ${toned('added', columns(shared))} that both parents have.`,
  inherited: (facts: { parent: number; taken: number; offered: number; chance?: string; cost: string }) =>
    facts.chance
      ? say`Each ${column} that only ${strong(PARENTS[facts.parent])} has is inherited with probability ${facts.chance}. The child takes ${toned('added', `${whole(facts.taken)} of ${whole(facts.offered)}`)}, and now costs ${strong(facts.cost)}.`
      : say`The child takes the ${toned('added', columns(facts.taken))} that only ${strong(PARENTS[facts.parent])} has, and now costs ${strong(facts.cost)}.`,
  mutated: (added: number, cost: string) =>
    added === 0
      ? say`A mutation was drawn, but the child has every ${column} already.`
      : say`${strong('Mutation')}: the child gets ${toned('added', columns(added))} at random, and now costs ${strong(cost)}. Next, redundant ${column}s are dropped.`,
  unmutated: (chance: string) => say`No mutation this time: only ${chance} of the children get one.`,
  replaces: (facts: Fate) =>
    say`${toned('added', 'The child joins')} at ${strong(facts.cost)}, and the worst cover, at ${facts.worst}, leaves.${facts.isRecord ? ' It is the best cover so far.' : ''}`,
  twin: (facts: Fate) =>
    say`${strong('Rejected')}: the population already has the same cover, at ${strong(facts.cost)}.`,
  worse: (facts: Fate) =>
    say`${strong('Rejected')}: ${strong(facts.cost)} is not cheaper than the worst cover, ${facts.worst}.`,

  questions: {
    tournament: {
      name: 'Tournaments',
      question: (parent: number) =>
        say`${strong(`Who wins the tournament for ${PARENTS[parent]}?`)} These covers were drawn from the population.`,
      option: (cost: string, size: number) => ({ label: `Cost ${cost}`, note: columns(size) }),
    },
    replace: {
      name: 'Does the child join?',
      question: (cost: string, worst: string) =>
        say`${strong('Does the child join the population?')} It costs ${strong(cost)}, and the worst cover there costs ${strong(worst)}.`,
      options: {
        replaces: { label: 'Yes', note: 'it replaces the worst' },
        worse: { label: 'No', note: 'it is too expensive' },
        twin: { label: 'No', note: 'it is a copy' },
      },
    },
  },
  population: {
    name: 'Population',
    title: (size: number) => `Population: ${count(size, 'cover', 'covers')}`,
    alike: (percent: string) => `${percent} alike`,
    caption: (stride: number) =>
      `A line for ${stride > 1 ? `one cover in ${whole(stride)}` : 'each cover'}, cheapest on top; ${column}s in file order.`,
    labels: { parents: PARENTS, loser: 'lost', newcomer: 'new', twin: 'same', child: 'child' },
  },
  marks: {
    parents: 'parents',
    boxes: `Each box is a ${column}, and each circle in it is a ${row} that it ${covers}. First come those of parent 1 only, then of both, then of parent 2 only.`,
    untaken: 'not inherited',
  },
  tournaments: {
    title: 'The tournaments',
    head: ['rank', 'cost', `${column}s`, 'result'],
    rank: (rank: number, size: number) => `${whole(rank)} of ${whole(size)}`,
  },
  parents: {
    title: ([a, b]: string[]) => `Parent 1 costs ${a}, parent 2 costs ${b}`,
    only: ['parent 1 only', 'parent 2 only'],
    both: 'both',
    held: (held: number, all: number) => `child: ${whole(held)} of ${whole(all)}`,
  },
  childhood: {
    title: 'This child',
    parents: 'Parents',
    after: { inherit: 'After crossover', mutate: 'After mutation', draw: 'After local search' },
    worst: 'To beat: the worst cover',
  },
  census: { title: 'The population so far', best: 'Best', mean: 'Mean', worst: 'Worst' },
});

export type BreedingWords = ReturnType<typeof breeding>;
