import type { Job } from '../experiment/plan';

export type Cell = string | Figure;

export interface Figure {
  value: number;
  text: string;
  job?: Job;
  /** For a cost: the decimals that it needs. */
  decimals?: number;
  /** It rests on a run that failed the check. */
  isFlagged?: boolean;
  /** The number of runs in this median, if the title does not give it. */
  runs?: { value: number; text: string };
}

export interface Table {
  title: string;
  head: string[];
  /** Those that sum up the others come last. */
  rows: { cells: Cell[]; isAside?: boolean; isTotal?: boolean }[];
  /** The last column holds long text that has to wrap. */
  wraps?: boolean;
  /** Shown below the table. */
  notes?: string[];
}

export const figureText = ({ text, isFlagged }: Figure) => (isFlagged ? `${text} *` : text);

export const cellText = (cell: Cell) =>
  typeof cell === 'string' ? cell : cell.runs ? `${figureText(cell)} (${cell.runs.text})` : figureText(cell);

/** Moves run counts to extra columns, so that spreadsheet cells are plain numbers. */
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

export const endingWith = (table: Table, rows: Table['rows']): Table => ({
  ...table,
  rows: [...table.rows, ...rows],
});
