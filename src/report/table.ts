import type { Job } from '../experiment/plan';

/** A text, or a number with its written form. A number that belongs to one run names it. */
export type Cell = string | { value: number; text: string; job?: Job };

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
