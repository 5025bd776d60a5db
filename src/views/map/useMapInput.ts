import { useRef, useState, type KeyboardEvent, type MouseEvent, type PointerEvent } from 'react';
import { handleAt, shifting, widening } from '../../charts/map/handles';
import { placeAt, type MapLayout } from '../../charts/map/layout';
import type { Spot } from '../../charts/map/projection';
import type { Place } from '../../core/geography';
import { removing } from '../../formats/places/town-edits';
import { useStage, useLab } from '../lab';
import { useTownChange } from './useTownEditing';

/** With `invited`, dragging a place with a mouse opens the editor. */
export type Editability = 'editing' | 'invited' | 'still';

/** In pixels. */
const REACH = { mouse: 9, touch: 20 };
/** A click may slip by some pixels, and must not open the editor. */
const LEAST_DRAG = { editing: 4, invited: 24 };
const NUDGE = { small: 5, large: 25 };

const ARROWS: Record<string, Spot | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const SIGNS: Record<string, number | undefined> = { '+': 1, '=': 1, '-': -1 };

/** The stations in file order, then the districts, and then from the start again. */
function nextPlace({ stations, districts }: MapLayout, from: Place | undefined, by: number): Place {
  const [first, all] = [stations.x.length, stations.x.length + districts.x.length];
  const now = from ? from.index + (from.of === 'districts' ? first : 0) : Math.min(0, -by);
  const next = (now + by + all) % all;
  return next < first ? { of: 'stations', index: next } : { of: 'districts', index: next - first };
}

interface Options {
  editability: Editability;
  selected?: Place;
  onActivate?: (column: number) => void;
}

/** What pointer and keyboard do on the map: point, choose, and edit. */
export function useMapInput(layout: MapLayout, { editability, selected, onActivate }: Options) {
  const { towns } = useLab();
  const stage = useStage();
  const change = useTownChange();
  const [cursor, setCursor] = useState<{ place?: Place; isTyped?: boolean; isOnEdge?: boolean }>({});
  const dragging = useRef(false);
  const isEditing = editability === 'editing';
  const spotOf = ({ nativeEvent }: MouseEvent): Spot => [nativeEvent.offsetX, nativeEvent.offsetY];
  const reachOf = ({ pointerType }: PointerEvent) => REACH[pointerType === 'touch' ? 'touch' : 'mouse'];

  function onPointerDown(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return;
    if (!isEditing && (editability === 'still' || event.pointerType === 'touch')) return;
    const start = spotOf(event);
    const handle = handleAt(layout, start, reachOf(event), selected);
    if (isEditing) towns.select(handle?.place);
    if (!handle) return;
    const { clientX, clientY, pointerId } = event;
    // Listens on the window, because opening the editor replaces the map's canvas.
    const listening = new AbortController();
    const least = LEAST_DRAG[isEditing ? 'editing' : 'invited'];
    let hasMoved = false;
    dragging.current = true;
    function move(next: globalThis.PointerEvent): void {
      const [dx, dy] = [next.clientX - clientX, next.clientY - clientY];
      if (!handle || next.pointerId !== pointerId || (!hasMoved && Math.hypot(dx, dy) < least)) return;
      if (!hasMoved) {
        setCursor({});
        towns.select(handle.place);
        stage.show({ mode: 'edit' });
      }
      hasMoved = true;
      change(handle.dragTo([start[0] + dx, start[1] + dy]), false);
    }
    function release(last: globalThis.PointerEvent): void {
      if (last.pointerId !== pointerId) return;
      listening.abort();
      dragging.current = false;
      if (hasMoved) towns.release();
    }
    window.addEventListener('pointermove', move, listening);
    window.addEventListener('pointerup', release, listening);
    window.addEventListener('pointercancel', release, listening);
  }

  function onPointerMove(event: PointerEvent): void {
    const handle =
      event.buttons === 0 ? handleAt(layout, spotOf(event), reachOf(event), selected) : undefined;
    const next = handle?.isEdge ? { isOnEdge: true } : { place: handle?.place };
    if (JSON.stringify(next) !== JSON.stringify(cursor)) setCursor(next);
  }

  function editByKey({ key, shiftKey }: KeyboardEvent): boolean {
    const [arrow, sign, pixels] = [ARROWS[key], SIGNS[key], NUDGE[shiftKey ? 'large' : 'small']];
    if (key === 'Enter' || key === ' ' || (arrow && !selected))
      towns.select(nextPlace(layout, selected, shiftKey ? -1 : 1));
    else if (!selected) return false;
    else if (arrow) change(shifting(layout, selected, [arrow[0] * pixels, arrow[1] * pixels]));
    else if (sign && selected.of === 'stations') change(widening(layout, selected.index, sign * NUDGE.small));
    else if (key === 'Delete' || key === 'Backspace' || key === 'Escape') {
      if (key !== 'Escape') change(removing(selected));
      towns.select(undefined);
    } else return false;
    return true;
  }

  function pointByKey({ key }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    if (arrow) setCursor({ place: nextPlace(layout, cursor.place, arrow[0] + arrow[1]), isTyped: true });
    else if (key === 'Enter' && cursor.place?.of === 'stations') onActivate?.(cursor.place.index);
    else if (key === 'Escape') setCursor({});
    else return false;
    return true;
  }

  const { place } = cursor;
  return {
    cursor: { ...cursor, place: place && place.index < layout[place.of].x.length ? place : undefined },
    dragging,
    handlers: {
      onPointerDown,
      onPointerMove,
      onPointerLeave: ({ pointerType }: PointerEvent) => pointerType !== 'touch' && setCursor({}),
      onBlur: () => setCursor({}),
      onClick(event: MouseEvent): void {
        const clicked = placeAt(layout, spotOf(event), REACH.touch);
        if (onActivate && clicked?.of === 'stations') onActivate(clicked.index);
        else if (!isEditing) setCursor({ place: clicked });
      },
      onKeyDown(event: KeyboardEvent): void {
        if (!event.ctrlKey && !event.metaKey && (isEditing ? editByKey : pointByKey)(event))
          event.preventDefault();
      },
    },
  };
}
