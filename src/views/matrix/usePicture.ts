import { useCallback, useLayoutEffect, useMemo, useRef, type RefObject } from 'react';
import type { Size } from '../../charts/canvas';
import { drawMatrix } from '../../charts/matrix/draw';
import type { Layout, Room } from '../../charts/matrix/layout';
import type { Subject } from '../../charts/picture';
import { costRange } from '../../core/cost';
import type { Instance } from '../../core/instance';
import type { Selection } from '../../trace/frame';
import { usePalette } from '../hooks/usePalette';
import { useText } from '../text';

const MOTION_MILLISECONDS = 450;

export function useRoom(instance: Instance, size: Size | undefined, hasParents = false): Room | undefined {
  const { numbers, pictures } = useText();
  const { cost, parents } = pictures.matrix;
  const palette = usePalette();
  return useMemo(
    () =>
      size && {
        instance,
        size,
        palette,
        titles: { cost, parents: hasParents ? parents : undefined },
        costText: numbers.cost(instance, costRange(instance).highest),
      },
    [instance, size, palette, hasParents, numbers, cost, parents],
  );
}

/**
 * Draws whenever `draw` changes, with how far the step's animation has got. A step that comes
 * after a pause is animated; steps in quick succession are not.
 */
export function useAnimatedDrawing(selection: Selection, draw: (progress: number) => void): void {
  const motion = useRef({ selection, changedAt: -Infinity, startedAt: -Infinity });
  useLayoutEffect(() => {
    if (motion.current.selection !== selection) {
      const now = performance.now();
      const isCalm = now - motion.current.changedAt > MOTION_MILLISECONDS;
      const moves =
        isCalm && selection.subject !== undefined && !matchMedia('(prefers-reduced-motion: reduce)').matches;
      motion.current = { selection, changedAt: now, startedAt: moves ? now : -Infinity };
    }
    let request = 0;
    const frame = () => {
      const progress = Math.min(1, (performance.now() - motion.current.startedAt) / MOTION_MILLISECONDS);
      draw(progress);
      if (progress < 1) request = requestAnimationFrame(frame);
    };
    frame();
    return () => cancelAnimationFrame(request);
  }, [selection, draw]);
}

export function useMatrixPicture(
  canvas: RefObject<HTMLCanvasElement | null>,
  room: Room | undefined,
  layout: Layout | undefined,
  { selection, rivals, litColumn, litRow }: Subject & { litColumn?: number; litRow?: number },
): void {
  const { numbers, pictures } = useText();
  const draw = useCallback(
    (progress: number) => {
      if (!canvas.current || !room || !layout) return;
      const { instance } = selection;
      const costText = (column: number) => numbers.cost(instance, instance.costs[column]);
      drawMatrix(canvas.current, room.size, {
        selection,
        rivals,
        layout,
        palette: room.palette,
        litColumn,
        litRow: litRow ?? selection.drawnRow,
        progress,
        costText,
        titles: room.titles,
        othersTitle: pictures.closeUp.others,
      });
    },
    [canvas, room, layout, selection, rivals, litColumn, litRow, numbers, pictures],
  );
  useAnimatedDrawing(selection, draw);
}
