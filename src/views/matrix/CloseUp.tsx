import { useMemo, useRef } from 'react';
import { closeUpOn } from '../../charts/matrix/close-up';
import { matrixLayout } from '../../charts/matrix/layout';
import type { Subject } from '../../charts/picture';
import { sizeOf } from '../../core/instance';
import { useSize } from '../hooks/useSize';
import { useHoveredColumn } from '../lab';
import { useIsRushing } from '../run/useIsRushing';
import { useText } from '../text';
import { useMatrixPicture, useRoom } from './usePicture';

/** In rem: what a row and a column of the close-up need, and what the labels take. */
const [ROW, COLUMN, LABELS] = [1.15, 3, 2.4];

/** Beside a large instance's picture, the column of the moment as a matrix that can be read. */
export function CloseUp({ selection, rivals, testId }: Subject & { testId?: string }) {
  const { closeUp } = useText().pictures;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [measured, size] = useSize();
  const room = useRoom(selection.instance, size);
  const hovered = useHoveredColumn();
  const isRushing = useIsRushing();
  const column = hovered ?? (isRushing ? undefined : selection.subject);
  const layout = useMemo(() => {
    if (!room || column === undefined) return undefined;
    const [width, height] = [room.size.width, room.size.height].map((pixels) => pixels / room.palette.rem);
    const partners = Math.floor((width - 1.5 * LABELS) / COLUMN) - 1;
    const excerpt = closeUpOn(selection, column, {
      partners: Math.max(0, partners),
      rows: Math.max(1, Math.floor((height - LABELS) / ROW)),
    });
    return excerpt.rows.length > 0 ? matrixLayout(room, excerpt) : undefined;
  }, [room, selection, column]);
  useMatrixPicture(canvas, room, layout, { selection, rivals, litColumn: hovered });
  const rowCount = column === undefined ? 0 : sizeOf(selection.instance, column);
  return (
    <div className="close-up" data-testid={testId}>
      <h3 className="truncated">
        {layout && layout.rows.count < rowCount ? closeUp.some(layout.rows.count, rowCount) : closeUp.title}
      </h3>
      <div className="stage" ref={measured}>
        <canvas ref={canvas} hidden={!layout} aria-hidden />
        {!layout && <p className="aside">{closeUp.hint}</p>}
      </div>
    </div>
  );
}
