import { useMemo, useRef } from 'react';
import { closeUpOn } from '../../charts/arrangement/close-up';
import { focusLayout } from '../../charts/matrix/layout';
import { useSize } from '../hooks/useSize';
import { useHoveredColumn } from '../lab';
import { useText } from '../text';
import { usePicture, useRoom, type Subject } from './usePicture';

const PARTNERS = 2;

/** Where the matrix is too fine to read, this shows the column of the moment at full size. */
export function CloseUp({ selection, candidates }: Subject) {
  const { matrix } = useText().inspect;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [measured, size] = useSize();
  const room = useRoom(selection.instance, size);
  const hovered = useHoveredColumn();
  const column = hovered ?? selection.subject ?? [...candidates].at(0) ?? selection.cover.at(-1) ?? 0;
  const layout = useMemo(() => {
    const focus = closeUpOn(selection, column, PARTNERS);
    return room && focus.rows.length > 0 ? focusLayout(room, focus) : undefined;
  }, [room, selection, column]);
  usePicture(canvas, room, layout, { selection, candidates, litColumn: hovered });
  return (
    <div className="close-up">
      <h3>{matrix.closeUp}</h3>
      <div className="stage" ref={measured}>
        <canvas ref={canvas} hidden={!layout} aria-hidden />
      </div>
    </div>
  );
}
