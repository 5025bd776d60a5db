import type { Picture } from '../picture';
import type { Layout } from './layout';

export interface MatrixPicture extends Picture<Layout> {
  costText: (column: number) => string;
  costTitle: string;
  /** Where there is a line for the parents. */
  parentNames?: string[];
}
