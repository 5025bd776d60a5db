import { strideOf } from '../../charts/blocks/grouping';
import { isBlank } from '../../charts/matrix/in-play';
import type { MarkedSelection } from '../../charts/picture';
import type { Messages } from '../../i18n/en';

export type PictureView = 'map' | 'inPlay' | 'blocks' | 'file';

export function describePicture(
  { pictures: { blocks, matrix, inPlay: inPlayWords }, map }: Messages,
  view: PictureView,
  selection: MarkedSelection,
): string {
  const { instance, groupedBy, cover, kind, marks } = selection;
  if (view === 'inPlay')
    return inPlayWords[isBlank(selection) ? 'blank' : 'description'](instance.rowCount, instance.columnCount);
  if (view !== 'blocks') return view === 'map' ? map.whole : matrix.whole;
  if (groupedBy.length === 0 || strideOf(instance) > 1) return blocks.inFileOrder(strideOf(instance));
  if (marks?.boxes) return marks.boxes.caption;
  const isAtStart = kind === 'run' && String(groupedBy) !== String(cover);
  return blocks.grouped({ isAtStart, others: instance.columnCount - groupedBy.length });
}
