import { useCallback, useMemo, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { drawBlocks } from '../../charts/blocks/draw';
import { blockAt, blockLayout } from '../../charts/blocks/layout';
import { canvasPen } from '../../charts/canvas-pen';
import type { Subject } from '../../charts/picture';
import { clamp } from '../../core/numbers';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import { useHoveredColumn } from '../lab';
import { LIST_ARROWS, useLighting } from '../run/hovering';
import { useIsRushing } from '../run/useIsRushing';
import { useText } from '../text';
import { CellTip } from './CellTip';
import { useAnimatedDrawing } from './usePicture';

/** A large instance as its selected columns, with a cursor that the pointer or the keyboard moves. */
export function Blocks({
  selection,
  rivals,
  onActivate,
}: Subject & { onActivate?: (column: number) => void }) {
  const { blocks: words } = useText().pictures;
  const { instance, groupedBy } = selection;
  const others = selection.beside?.groupedBy;
  const litColumn = useHoveredColumn();
  const isRushing = useIsRushing();
  const palette = usePalette();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [measured, size] = useSize();
  const hasValues = Boolean(selection.marks?.columnValues);
  const layout = useMemo(
    () => size && blockLayout({ instance, groupedBy, others, hasValues, size, palette }),
    [instance, groupedBy, others, hasValues, size, palette],
  );
  const draw = useCallback(
    (progress: number) => {
      if (canvas.current && layout)
        drawBlocks(canvasPen(canvas.current, layout.size, palette), {
          selection,
          rivals,
          layout,
          palette,
          litColumn,
          isRushing,
          progress,
        });
    },
    [selection, rivals, layout, palette, litColumn, isRushing],
  );
  useAnimatedDrawing(selection, draw);

  const [cursor, setCursor] = useState<{ x: number; y: number; isTyped?: boolean }>();
  const { column, row } = (layout && cursor && blockAt(layout, cursor.x, cursor.y)) ?? {};
  useLighting(column);

  const pointOf = ({ nativeEvent }: MouseEvent) => ({ x: nativeEvent.offsetX, y: nativeEvent.offsetY });
  function click(event: MouseEvent): void {
    const { x, y } = pointOf(event);
    const clicked = layout && blockAt(layout, x, y).column;
    if (clicked !== undefined) onActivate?.(clicked);
  }
  function press(event: KeyboardEvent): void {
    const by = LIST_ARROWS[event.key];
    if (event.key === 'Enter' && column !== undefined) onActivate?.(column);
    if (!by || !layout) return;
    const { blocks } = layout;
    const now = cursor ? blocks.findIndex((block) => block.column === column) : -by;
    const { box } = blocks[clamp(now + by, 0, blocks.length - 1)];
    setCursor({ x: box.left + box.width / 2, y: box.top, isTyped: true });
    event.preventDefault();
  }
  return (
    <div className="matrix">
      <div className="drawing" ref={measured}>
        <canvas
          ref={canvas}
          role="application"
          tabIndex={0}
          aria-label={words.help}
          className={onActivate && column !== undefined ? 'clickable' : undefined}
          onPointerMove={(event) => setCursor(pointOf(event))}
          onPointerLeave={() => setCursor(undefined)}
          onBlur={() => setCursor(undefined)}
          onClick={click}
          onKeyDown={press}
        />
        <div aria-live={cursor?.isTyped ? 'polite' : 'off'}>
          {cursor && size && (column ?? row) !== undefined && (
            <CellTip selection={selection} column={column} row={row} {...cursor} size={size} />
          )}
        </div>
      </div>
    </div>
  );
}
