import { useLayoutEffect, useMemo, useRef, type PointerEvent } from 'react';
import { canvasPen } from '../../charts/canvas-pen';
import type { Layout } from '../../charts/matrix/layout';
import { drawMinimap, overviewImage } from '../../charts/matrix/minimap';
import { centreOn, type View } from '../../charts/matrix/view';
import type { Selection } from '../../trace/frame';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';

interface Props {
  selection: Selection;
  layout: Layout;
  view: View;
  onView: (view: View) => void;
}

export function Minimap({ selection, layout, view, onView }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [measured, size] = useSize();
  const palette = usePalette();
  const { instance } = selection;
  const image = useMemo(() => size && overviewImage(instance, size, palette), [instance, size, palette]);
  useLayoutEffect(() => {
    if (canvas.current && size && image)
      drawMinimap(canvasPen(canvas.current, size, palette), size, {
        image,
        selection,
        layout,
        view,
        palette,
      });
  }, [size, image, selection, layout, view, palette]);

  function steer({ buttons, currentTarget, pointerId, nativeEvent }: PointerEvent): void {
    if (buttons !== 1 || !size) return;
    currentTarget.setPointerCapture(pointerId);
    onView(centreOn(layout, view, nativeEvent.offsetX / size.width, nativeEvent.offsetY / size.height));
  }
  return (
    <div
      className="drawing minimap"
      ref={measured}
      style={{ marginLeft: layout.plot.left, width: layout.plot.width }}
      data-testid="minimap"
    >
      <canvas ref={canvas} aria-hidden onPointerDown={steer} onPointerMove={steer} />
    </div>
  );
}
