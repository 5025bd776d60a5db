import { predict } from './predict';
import { allMoves, move } from './your-move';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

const trial = ({ row, column, rows, columns }: Nouns) => ({
  empty: say`Click ${column}s to build a cover, or paste your program’s answer.`,
  cover: (facts: { columns: number; cost: string; redundant: number }) =>
    say`${toned('added', 'A cover')}: ${columns(facts.columns)}, costing ${strong(facts.cost)}.${facts.redundant > 0 ? say` ${toned('redundant', columns(facts.redundant))} ${facts.redundant === 1 ? 'is' : 'are'} redundant.` : ''}`,
  noCover: (facts: { columns: number; cost: string; uncovered: number }) =>
    say`${strong('Not a cover')}: with ${columns(facts.columns)}, costing ${facts.cost}, ${toned('uncovered', rows(facts.uncovered))} ${facts.uncovered === 1 ? 'is' : 'are'} left uncovered.`,
  figures: { cost: 'your cost', redundant: 'redundant' },
  list: 'Your list',
  listHelp: 'Paste what your program prints: a list such as [265, 261, 156], or a 0/1 vector.',
  findings: 'What is wrong',
  readFrom: (first: number) => `Count from ${first}`,
  countedFromZero: `Your numbers are counted from 0: 0 is the first ${column}.`,
  uncoveredRows: `Uncovered ${row}s:`,
  redundantColumns: 'Redundant (any one of these can be removed):',
  more: (more: number) => `and ${whole(more)} more`,
  helpful: 'Would help:',
  clear: 'Clear',
  fromRun: 'Take the run’s cover',
  continue: 'Continue the search from here',
});

export const handsOn = (nouns: Nouns) => ({
  trial: trial(nouns),
  predict: predict(nouns),
  move: move(nouns),
  allMoves: allMoves(nouns),
});
