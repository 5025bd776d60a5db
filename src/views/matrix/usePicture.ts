import { useCallback, useLayoutEffect, useMemo, useRef, type RefObject } from 'react';
import type { Size } from '../../charts/canvas';
import { canvasPen } from '../../charts/canvas-pen';
import { drawMatrix } from '../../charts/matrix/draw';
import type { Layout, Room } from '../../charts/matrix/layout';
import type { MarkedSelection, Subject } from '../../charts/picture';
import type { Selection } from '../../trace/frame';
import { usePalette } from '../hooks/usePalette';
import { useText } from '../text';
import { matrixTexts } from './matrix-words';

const MOTION_MILLISECONDS = 450;

export type MatrixRoom = Room & ReturnType<typeof matrixTexts>;

/** Stays the same from step to step, so that the layout does too. A close-up has no room for the tags' title. */
export function useRoom(
  { instance, marks }: MarkedSelection,
  size: Size | undefined,
  isCloseUp = false,
): MatrixRoom | undefined {
  const text = useText();
  const palette = usePalette();
  const tags = marks?.tags && (isCloseUp ? '' : marks.tags.title);
  const [rowValues, columnValues] = [marks?.rowValues?.title, marks?.columnValues?.title];
  return useMemo(
    () =>
      size && { instance, size, palette, ...matrixTexts(text, instance, { tags, rowValues, columnValues }) },
    [instance, size, palette, text, tags, rowValues, columnValues],
  );
}

/**
 * Draws whenever `draw` changes, with how far the step's animation has got. A step that comes
 * after a pause is animated; steps in quick succession are not.
 */
export function useAnimatedDrawing(selection: Selection, draw: (progress: number) => void): void {
  const motion = useRef({ roles: selection.roles, changedAt: -Infinity, startedAt: -Infinity });
  useLayoutEffect(() => {
    // Pointing at a column may change the selection, but only a step gives it new roles.
    if (motion.current.roles !== selection.roles) {
      const now = performance.now();
      const isCalm = now - motion.current.changedAt > MOTION_MILLISECONDS;
      const moves =
        isCalm && selection.subject !== undefined && !matchMedia('(prefers-reduced-motion: reduce)').matches;
      motion.current = { roles: selection.roles, changedAt: now, startedAt: moves ? now : -Infinity };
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
  room: MatrixRoom | undefined,
  layout: Layout | undefined,
  { selection, rivals, litColumn, litRow }: Subject & { litColumn?: number; litRow?: number },
): void {
  const draw = useCallback(
    (progress: number) => {
      if (!canvas.current || !room || !layout) return;
      drawMatrix(canvasPen(canvas.current, room.size, room.palette), {
        ...room,
        selection,
        rivals,
        layout,
        litColumn,
        litRow: litRow ?? selection.drawnRow,
        progress,
      });
    },
    [canvas, room, layout, selection, rivals, litColumn, litRow],
  );
  useAnimatedDrawing(selection, draw);
}
