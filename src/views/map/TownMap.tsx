import { createContext, use, useCallback, useEffect, useEffectEvent, useMemo, useRef } from 'react';
import type { Size } from '../../charts/canvas';
import { canvasPen } from '../../charts/canvas-pen';
import { drawMap } from '../../charts/map/draw';
import {
  mapLayout,
  panned,
  spotOf,
  WHOLE_MAP,
  zoomed,
  type MapLayout,
  type MapView,
} from '../../charts/map/layout';

import { FLAT } from '../../charts/map/projection';
import { isSmall } from '../../charts/matrix/layout';
import type { Subject } from '../../charts/picture';
import type { Town } from '../../core/geography';
import { deferredViews, useDeferredIfLoaded } from '../deferred';
import { useDownloaded } from '../deferred/downloads';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import { useStateFor } from '../hooks/useStateFor';
import { useStage } from '../lab';
import { CellTip } from '../matrix/CellTip';
import { useAnimatedDrawing } from '../matrix/usePicture';
import { ZoomButtons } from '../matrix/ZoomButtons';
import { useLighting } from '../run/hovering';
import { useIsRushing } from '../run/useIsRushing';
import { useText } from '../text';
import { mapTexts } from './map-words';
import { useMapInput, type Editability } from './useMapInput';
import { useEditingOf } from './useTownEditing';

/** For controls outside the map that need to know how it is laid out. */
export const LayoutListener = createContext<((layout: MapLayout) => void) | undefined>(undefined);

export interface MapProps extends Subject {
  town: Town;
  editability?: Editability;
  onActivate?: (column: number) => void;
}

interface CanvasProps extends MapProps {
  layout: MapLayout;
  /** Undefined where the whole town can be read as it is. */
  view?: MapView;
  onView: (change: (view: MapView) => MapView) => void;
}

function MapCanvas({
  layout,
  view,
  onView,
  selection,
  rivals,
  editability = 'still',
  onActivate,
}: CanvasProps) {
  const text = useText();
  const palette = usePalette();
  const { instance } = selection;
  const lit = useStage().useHover();
  const canvas = useRef<HTMLCanvasElement>(null);
  const isRushing = useIsRushing();
  const isEditing = editability === 'editing';
  const editing = useEditingOf(instance);
  const selected = isEditing ? editing.selected : undefined;
  const { cursor, dragging, handlers } = useMapInput(layout, { editability, selected, onActivate });
  const { place, isTyped, isOnEdge } = cursor;
  const [column, row] = ['stations', 'districts'].map((of) => (place?.of === of ? place.index : undefined));
  useLighting(column, row);

  const draw = useCallback(
    (progress: number) => {
      if (!canvas.current) return;
      const pen = canvasPen(canvas.current, layout.size, palette);
      const pointing = { litColumn: lit.column, litRow: lit.row, isEditing, isRushing, selected };
      drawMap(pen, {
        selection,
        rivals,
        layout,
        palette,
        progress,
        ...pointing,
        ...mapTexts(text, selection.instance),
      });
    },
    [selection, rivals, layout, palette, lit, isEditing, isRushing, selected, text],
  );
  useAnimatedDrawing(selection, draw);

  const isZoomable = view !== undefined;
  const isZoomed = useEffectEvent(() => (view?.zoom ?? 1) > 1 && !dragging.current);
  const changeView = useEffectEvent((change: (old: MapView, size: Size) => MapView) =>
    onView((old) => change(old, layout.size)),
  );
  const listenForGestures = useDeferredIfLoaded()?.listenForGestures;
  useEffect(() => {
    if (!canvas.current || !isZoomable || !listenForGestures) return undefined;
    const stopListening = listenForGestures(canvas.current, {
      isZoomed: () => isZoomed(),
      pan: (dx, dy) => changeView((old, size) => panned(old, size, dx, dy)),
      zoom: (factor, x, y) => changeView((old, size) => zoomed(old, size, factor, [x, y])),
    });
    return () => stopListening();
  }, [isZoomable, listenForGestures]);

  const [x, y] = place ? spotOf(layout, place) : [];
  const mayDrag = place && editability !== 'still';
  const pointer = isOnEdge
    ? 'resizable'
    : mayDrag
      ? 'draggable'
      : onActivate && column !== undefined
        ? 'clickable'
        : undefined;
  return (
    <>
      <canvas
        ref={canvas}
        role="application"
        tabIndex={0}
        aria-label={text.map.help[isEditing ? 'editing' : 'still']}
        className={pointer}
        data-takes-keys={isEditing || undefined}
        {...handlers}
      />
      <div aria-live={isTyped ? 'polite' : 'off'}>
        {x !== undefined && y !== undefined && !isEditing && (
          <CellTip selection={selection} column={column} row={row} x={x} y={y} size={layout.size} />
        )}
      </div>
    </>
  );
}

/** Districts as houses, and stations with the discs that they reach. */
export function TownMap(props: MapProps) {
  const {
    town,
    selection: { instance, marks },
  } = props;
  const palette = usePalette();
  const [measured, size] = useSize();
  const { anchor = town } = useEditingOf(instance);
  const [view, setView] = useStateFor(anchor, WHOLE_MAP);
  const [districts, stations] = [Boolean(marks?.rowValues), Boolean(marks?.columnValues)];
  const globe = useDownloaded(deferredViews, anchor.kind !== 'plane');
  const projection = anchor.kind === 'plane' ? FLAT : globe?.projectionOf(anchor);
  const layout = useMemo(
    () =>
      size &&
      projection &&
      mapLayout({ instance, town, anchor, projection, size, palette, view, valued: { districts, stations } }),
    [instance, town, anchor, projection, size, palette, view, districts, stations],
  );
  const report = use(LayoutListener);
  useEffect(() => {
    if (layout) report?.(layout);
  }, [report, layout]);
  const isZoomable = !isSmall(instance) || view.zoom > 1;
  return (
    <div className="matrix town">
      <div className="drawing" ref={measured}>
        {layout && (
          <MapCanvas {...props} layout={layout} view={isZoomable ? view : undefined} onView={setView} />
        )}
        {size && isZoomable && (
          <ZoomButtons
            isWhole={view.zoom === 1}
            onZoom={(factor) => setView(zoomed(view, size, factor))}
            onFit={() => setView(WHOLE_MAP)}
          />
        )}
      </div>
    </div>
  );
}
