import type { Picture } from '../picture';
import type { Layout, Room } from './layout';

export interface MatrixPicture extends Picture<Layout> {
  costText: (column: number) => string;
  othersTitle: string;
  titles: Room['titles'];
}
