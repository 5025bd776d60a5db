import type { Role, Selection } from '../../trace/frame';
import type { Palette } from '../palette';
import type { Layout } from './layout';

/** Everything that one picture of the matrix shows. */
export interface Picture {
  selection: Selection;
  candidates: ReadonlySet<number>;
  layout: Layout;
  palette: Palette;
  costText: (column: number) => string;
  costTitle: string;
  litColumn?: number;
  litRow?: number;
  /** How far the step's animation has got, from 0 to 1. */
  progress: number;
}

export const roleIn = ({ selection, candidates }: Picture, column: number): Role | undefined =>
  selection.roles.get(column) ?? (candidates.has(column) ? 'candidate' : undefined);
