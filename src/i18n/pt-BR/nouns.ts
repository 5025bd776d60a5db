import type { Vocabulary } from '../wordings';
import { numbers } from './numbers';

const counted = (row: string, column: string) => ({
  row,
  column,
  /** `kind` is an adjective in the singular. */
  rows: (count: number, kind?: string) =>
    numbers.count(count, kind ? `${row} ${kind}` : row, kind ? `${row}s ${kind}s` : `${row}s`),
  columns: (count: number) => numbers.count(count, column, `${column}s`),
});

const plain = {
  ...counted('linha', 'coluna'),
  /** Each vocabulary's two nouns have one gender. These are its endings, as in "novo" and "nova", "um" and "uma". */
  o: 'a',
  a: 'a',
  covers: 'cobre',
  held: 'selecionada',
  heldNow: 'Selecionadas',
  goal: 'Objetivo: escolher colunas que cubram todas as linhas, ao menor custo total.',
};

export type Nouns = typeof plain;

export const NOUNS: Record<Vocabulary, Nouns> = {
  plain,
  town: {
    ...counted('bairro', 'posto'),
    o: 'o',
    a: '',
    covers: 'atende',
    held: 'construído',
    heldNow: 'Construídos',
    goal: 'Objetivo: construir postos que atendam todos os bairros, ao menor custo total.',
  },
};
