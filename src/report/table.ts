import type { Job } from '../experiment/plan';

/** A text, or a number with its written form. A number that belongs to one run names it. */
export type Cell = string | Figure;

export interface Figure {
  value: number;
  text: string;
  job?: Job;
  /** Of a cost: how many decimals it needs. */
  decimals?: number;
  /** How many runs it is the median of, where the table's title cannot say. */
  runs?: { value: number; text: string };
}

export interface Table {
  title: string;
  head: string[];
  rows: { cells: Cell[]; isAside?: boolean }[];
  /** The last column holds long text that has to wrap. */
  wraps?: boolean;
  /** Sentences to stand under it. */
  notes?: string[];
}

export const cellText = (cell: Cell) =>
  typeof cell === 'string' ? cell : cell.runs ? `${cell.text} (${cell.runs.text})` : cell.text;

/** For a spreadsheet, where a number has a cell to itself: the counts of runs in further columns. */
export function withRunColumns(table: Table, word: string): Table {
  const runsOf = (cell: Cell) => (typeof cell === 'string' ? undefined : cell.runs);
  const counted = [...table.head.keys()].filter((column) =>
    table.rows.some(({ cells }) => runsOf(cells[column])),
  );
  return {
    ...table,
    head: [...table.head, ...counted.map((column) => `${word}: ${table.head[column]}`)],
    rows: table.rows.map(({ cells }) => ({
      cells: [...cells, ...counted.map((column) => runsOf(cells[column]) ?? '')],
    })),
  };
}

export const numericColumns = ({ head, rows }: Table) =>
  head.map((_, column) => rows.some(({ cells }) => typeof cells[column] === 'object'));

/** Writes every cost with as many decimals as the finest one needs, so that their digits line up. */
export function withEvenCosts(table: Table, write: (value: number, decimals: number) => string): Table {
  const needs = (cell: Cell) => (typeof cell === 'string' ? undefined : cell.decimals);
  const decimals = table.rows.reduce(
    (most, { cells }) => Math.max(most, ...cells.map((cell) => needs(cell) ?? 0)),
    0,
  );
  const even = (cell: Cell): Cell =>
    typeof cell === 'string' || (cell.decimals ?? decimals) === decimals
      ? cell
      : { ...cell, text: write(cell.value, decimals) };
  return { ...table, rows: table.rows.map((row) => ({ ...row, cells: row.cells.map(even) })) };
}
