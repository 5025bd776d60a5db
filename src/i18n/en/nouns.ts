import type { Vocabulary } from '../wordings';
import { numbers } from './numbers';

const counted = (row: string, column: string) => ({
  row,
  column,
  rows: (count: number, kind = '') => numbers.count(count, `${kind}${row}`, `${kind}${row}s`),
  columns: (count: number) => numbers.count(count, column, `${column}s`),
});

const plain = {
  ...counted('row', 'column'),
  cover: 'cover',
  covers: 'covers',
  held: 'selected',
  heldNow: 'Selected columns',
  goal: 'Goal: choose columns that cover every row, at the lowest total cost.',
};

export type Nouns = typeof plain;

export const NOUNS: Record<Vocabulary, Nouns> = {
  plain,
  town: {
    ...counted('district', 'station'),
    cover: 'reach',
    covers: 'reaches',
    held: 'built',
    heldNow: 'Built now',
    goal: 'Goal: build stations that reach every district, at the lowest total cost.',
  },
};
