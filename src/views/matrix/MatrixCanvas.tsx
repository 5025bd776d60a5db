import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';

import type { Layout } from '../../charts/matrix/layout';
import { applyView, panBy, reveal, zoomBy, type View } from '../../charts/matrix/view';
import type { Subject } from '../../charts/picture';
import { clamp } from '../../core/numbers';
import { useDeferredIfLoaded } from '../deferred';
import { useStage } from '../lab';
import { useLighting } from '../run/hovering';
import { useText } from '../text';
import { CellTip } from './CellTip';
import { useMatrixPicture, type MatrixRoom } from './usePicture';

interface Props extends Subject {
  room: MatrixRoom;
  layout: Layout;
  view: View;
  onView: (change: (view: View) => View) => void;
  /** Called for a click, Enter or Space on a cell. */
  onActivate?: (column: number) => void;
}

type Slots = readonly [column: number, row: number];

const ARROWS: Record<string, Slots | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOM_KEYS: Record<string, number | undefined> = { '+': 2, '=': 2, '-': 0.5 };

/** The matrix itself, with a cursor that the pointer or the keyboard moves. */
export function MatrixCanvas({ room, layout, view, onView, onActivate, selection, rivals }: Props) {
  const { matrix } = useText().pictures;
  const lit = useStage().useHover();
  const canvas = useRef<HTMLCanvasElement>(null);
  const shown = useMemo(() => applyView(layout, view), [layout, view]);
  const { plot, columns, rows } = shown;
  /** From the screen's directions to the matrix's, or back. */
  const oriented = (pair: Slots): Slots => (layout.isTurned ? [pair[1], pair[0]] : pair);
  const [slots, setSlots] = useState<Slots>();
  const [isTyping, setIsTyping] = useState(false);
  const within = ([across, down]: Slots): Slots => [
    clamp(across, 0, columns.count - 1),
    clamp(down, 0, rows.count - 1),
  ];
  const cursor = slots && within(slots);
  const tipAt = cursor && oriented([columns.centre(cursor[0]), rows.centre(cursor[1])]);
  const column = cursor && columns.itemAt(cursor[0]);
  const row = cursor && rows.itemAt(cursor[1]);
  useLighting(column, row);
  useMatrixPicture(canvas, room, shown, {
    selection,
    rivals,
    litColumn: lit.column,
    litRow: lit.row,
  });

  const isZoomed = useEffectEvent(() => view.depth > 0);
  const pan = useEffectEvent((dx: number, dy: number) => onView((old) => panBy(layout, old, dx, dy)));
  const zoom = useEffectEvent((factor: number, x: number, y: number) => {
    setSlots(undefined);
    onView((old) =>
      zoomBy(layout, old, factor, [(x - plot.left) / plot.width, (y - plot.top) / plot.height]),
    );
  });
  const listenForGestures = useDeferredIfLoaded()?.listenForGestures;
  useEffect(() => {
    if (!canvas.current || !listenForGestures) return undefined;
    const stopListening = listenForGestures(canvas.current, {
      isZoomed: () => isZoomed(),
      pan: (...by) => pan(...by),
      zoom: (...by) => zoom(...by),
    });
    return () => stopListening();
  }, [listenForGestures]);

  function slotsUnder({ nativeEvent }: MouseEvent): Slots | undefined {
    const [x, y] = oriented([nativeEvent.offsetX - plot.left, nativeEvent.offsetY - plot.top]);
    return x < 0 || x > columns.reach || y > rows.reach
      ? undefined
      : [columns.slotAt(x), rows.slotAt(Math.max(0, y))];
  }
  function point(event: MouseEvent): void {
    const next = slotsUnder(event);
    setIsTyping(false);
    if (String(next) !== String(slots)) setSlots(next);
  }
  const activate = (at: Slots | undefined) => at && onActivate?.(columns.itemAt(at[0]));

  function press(event: KeyboardEvent): void {
    const [arrow, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (event.ctrlKey || event.metaKey) return;
    if (arrow) {
      const stride = event.shiftKey ? 10 : 1;
      const [across, down] = cursor ?? [columns.visible()[0], rows.visible()[0]];
      const by = oriented(arrow);
      const next = within([across + stride * by[0], down + stride * by[1]]);
      setSlots(next);
      onView((old) => reveal(layout, old, ...next));
    } else if (factor) onView((old) => reveal(layout, zoomBy(layout, old, factor), ...(cursor ?? [0, 0])));
    else if (event.key === 'Enter') activate(cursor);
    else if (event.key === 'Escape') setSlots(undefined);
    else return;
    setIsTyping(true);
    event.preventDefault();
  }

  return (
    <>
      <canvas
        ref={canvas}
        role="application"
        tabIndex={0}
        aria-label={matrix.help}
        className={onActivate ? 'clickable' : view.depth > 0 ? 'draggable' : undefined}
        data-zoom={view.depth}
        onPointerMove={point}
        onPointerLeave={() => setSlots(undefined)}
        onClick={(event) => activate(slotsUnder(event))}
        onKeyDown={press}
        onFocus={({ target }) => {
          if (!target.matches(':focus-visible')) return;
          setIsTyping(true);
          setSlots([columns.visible()[0], rows.visible()[0]]);
        }}
        onBlur={() => setSlots(undefined)}
      />
      <div aria-live={isTyping ? 'polite' : 'off'}>
        {tipAt && column !== undefined && row !== undefined && (
          <CellTip
            selection={selection}
            column={column}
            row={row}
            x={plot.left + tipAt[0]}
            y={plot.top + tipAt[1]}
            size={room.size}
          />
        )}
      </div>
    </>
  );
}
