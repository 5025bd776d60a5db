import { useMemo, useRef } from 'react';
import { closeUpOn } from '../../charts/matrix/close-up';
import { closeUpRoom, matrixLayout } from '../../charts/matrix/layout';
import type { MarkedSelection, Subject } from '../../charts/picture';
import { sizeOf } from '../../core/instance';
import { useSize } from '../hooks/useSize';
import { useHoveredColumn } from '../lab';
import { useIsRushing } from '../run/useIsRushing';
import { useText } from '../text';
import { useMatrixPicture, useRoom } from './usePicture';

/** What the close-up has room for, which its legend needs to know too. */
export function useCloseUp(selection: MarkedSelection) {
  const [measured, size] = useSize();
  const room = useRoom(selection, size, true);
  const hovered = useHoveredColumn();
  const isRushing = useIsRushing();
  const column = hovered ?? (isRushing ? undefined : selection.subject);
  const excerpt = useMemo(() => {
    if (!room || column === undefined || sizeOf(selection.instance, column) === 0) return undefined;
    return closeUpOn(selection, column, closeUpRoom(room));
  }, [room, selection, column]);
  return { measured, room, excerpt };
}

type Props = Subject & ReturnType<typeof useCloseUp> & { testId?: string };

/** Beside a large instance's picture, this step's column as a matrix that can be read. */
export function CloseUp({ selection, rivals, measured, room, excerpt, testId }: Props) {
  const { closeUp } = useText().pictures;
  const canvas = useRef<HTMLCanvasElement>(null);
  const layout = useMemo(() => room && excerpt && matrixLayout(room, excerpt), [room, excerpt]);
  useMatrixPicture(canvas, room, layout, { selection, rivals, litColumn: useHoveredColumn() });
  const rowCount = excerpt ? sizeOf(selection.instance, excerpt.columns[0]) : 0;
  const hasValues = selection.marks?.rowValues ?? selection.marks?.columnValues;
  return (
    <div className={hasValues ? 'close-up wide' : 'close-up'} data-testid={testId}>
      <h3 className="truncated">
        {layout && layout.rows.count < rowCount ? closeUp.some(layout.rows.count, rowCount) : closeUp.title}
      </h3>
      <div className="drawing" ref={measured}>
        <canvas ref={canvas} hidden={!layout} aria-hidden />
        {!layout && <p className="aside">{closeUp.hint}</p>}
      </div>
    </div>
  );
}
