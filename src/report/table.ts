import type { Job } from '../experiment/plan';

/** A text, or a number with its written form. A number that belongs to one run names it. */
export type Cell = string | Figure;

export interface Figure {
  value: number;
  text: string;
  job?: Job;
  /** Of a cost: how many decimals it needs. */
  decimals?: number;
}

export interface Table {
  title: string;
  head: string[];
  rows: { cells: Cell[]; isAside?: boolean }[];
  /** The last column holds long text that has to wrap. */
  wraps?: boolean;
}

export const cellText = (cell: Cell) => (typeof cell === 'string' ? cell : cell.text);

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
