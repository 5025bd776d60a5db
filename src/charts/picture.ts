import type { Selection } from '../trace/frame';
import type { Palette } from './palette';

/** What a picture of a step shows, whichever kind of picture it is. */
export interface Subject {
  selection: Selection;
  /** The columns among which the step's column was chosen, that one left out. */
  rivals: ReadonlySet<number>;
}

export interface Picture<Layout> extends Subject {
  layout: Layout;
  palette: Palette;
  litColumn?: number;
  litRow?: number;
  /** Steps go by too fast to follow, so the column of the moment is not pointed out. */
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
