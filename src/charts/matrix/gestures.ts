import { select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';

export interface Gestures {
  /** Whether there is anything to pan; if not, a finger scrolls the page instead. */
  isZoomed(): boolean;
  zoom(factor: number, x: number, y: number): void;
  pan(dx: number, dy: number): void;
}

/** In a frame, the wheel scrolls the page around it. Ctrl with the wheel, which a touchpad's pinch also sends, still zooms. */
const wheelZooms = ({ ctrlKey }: MouseEvent) => ctrlKey || window.top === window;

/** Turns wheel, drag and pinch into changes of view. Returns the way to stop listening. */
export function listenForGestures(canvas: HTMLCanvasElement, gestures: Gestures): () => void {
  let last = zoomIdentity;
  const behaviour = zoom<HTMLCanvasElement, unknown>()
    .filter((event: MouseEvent | TouchEvent) =>
      'touches' in event
        ? event.touches.length > 1 || gestures.isZoomed()
        : event.type === 'wheel'
          ? wheelZooms(event)
          : event.button === 0 && event.type !== 'dblclick' && gestures.isZoomed(),
    )
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      const factor = transform.k / last.k;
      if (Math.abs(factor - 1) < 1e-9) gestures.pan(transform.x - last.x, transform.y - last.y);
      else {
        const fixedPoint = (side: 'x' | 'y') => (transform[side] - factor * last[side]) / (1 - factor);
        gestures.zoom(factor, fixedPoint('x'), fixedPoint('y'));
      }
      last = transform;
    })
    // Only changes matter here, so the transform starts afresh and never runs out of precision.
    .on('end', () => select(canvas).property('__zoom', (last = zoomIdentity)));
  select(canvas).call(behaviour);
  return () => void select(canvas).on('.zoom', null);
}
