import type { Cover } from '../core/cover';
import type { Selection } from '../trace/frame';
import type { Palette } from './palette';

/** A number that a method attaches to each row, or to each column. */
export interface Values {
  /** A word or two for a heading, and a few more for the legend. */
  title: string;
  meaning: string;
  /** Undefined where there is nothing to show. */
  textOf: (index: number) => string | undefined;
  /** From 0 to 1, for a row's shade or a column's bar. The text is added where it has room. */
  shareOf: (index: number) => number;
}

/** What a method adds to the pictures of a step, in the page's language. The charts draw it without knowing what it means. */
export interface Marks {
  rowValues?: Values;
  columnValues?: Values;
  /** Up to two sets of columns, marked ▲ and ▼. Their room is kept even while there are none. */
  tags?: { title: string; groups: { name: string; columns: ReadonlySet<number> }[] };
  /** Other columns to box the rows of a large instance with, and what to call those of them that are not selected. */
  boxes?: { columns: Cover; caption: string; unselected: string };
}

export interface MarkedSelection extends Selection {
  marks?: Marks;
}

/** What a picture of a step shows, whichever kind of picture it is. */
export interface Subject {
  selection: MarkedSelection;
  /** The columns among which the step's column was chosen, that one left out. */
  rivals: ReadonlySet<number>;
}

export interface Picture<Layout> extends Subject {
  layout: Layout;
  palette: Palette;
  litColumn?: number;
  litRow?: number;
  /** Steps go by too fast to follow, so the step's column is not pointed out. */
  isRushing?: boolean;
  /** How far the step's animation has got, from 0 to 1. */
  progress: number;
}

/** What the step did to `changedRows`, if there are any. */
export const changeOf = ({ changedRows, timesCovered }: Selection) =>
  changedRows.length === 0 ? undefined : timesCovered[changedRows[0]] === 0 ? 'uncovered' : 'covered';

/** Whether the column has just left the cover, or did so earlier in the episode. */
export const isOut = ({ roles, kind }: Selection, column: number) =>
  roles.get(column) === 'removed' || (roles.get(column) === 'redundant' && kind === 'run');

/** Whether the cap keeps the repair from adding the column. One that is in the cover may stay. */
export const isBarred = (selection: Selection, column: number) =>
  selection.instance.costs[column] > (selection.cap ?? Infinity) &&
  (!selection.roles.has(column) || isOut(selection, column));

export const hasBarred = (
  selection: Selection,
  columns: Iterable<number> = selection.instance.costs.keys(),
) => (selection.cap ?? Infinity) < Infinity && [...columns].some((column) => isBarred(selection, column));

export const isMarked = ({ marks }: MarkedSelection) =>
  Boolean(marks?.tags ?? marks?.rowValues ?? marks?.columnValues);
