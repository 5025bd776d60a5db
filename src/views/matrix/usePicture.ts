import { useLayoutEffect, useMemo, useRef, type RefObject } from 'react';
import type { Size } from '../../charts/canvas';
import { drawMatrix } from '../../charts/matrix/draw';
import type { Layout, Room } from '../../charts/matrix/layout';
import { costRange } from '../../core/cost';
import type { Instance } from '../../core/instance';
import type { Selection } from '../../trace/frame';
import { usePalette } from '../hooks/usePalette';
import { useText } from '../text';

export interface Subject {
  selection: Selection;
  candidates: ReadonlySet<number>;
}

const MOTION_MILLISECONDS = 450;

export function useRoom(instance: Instance, size: Size | undefined): Room | undefined {
  const { numbers } = useText();
  const palette = usePalette();
  return useMemo(
    () => size && { instance, size, palette, costText: numbers.cost(instance, costRange(instance).highest) },
    [instance, size, palette, numbers],
  );
}

/** Keeps a canvas drawn. A step that comes after a pause is animated; steps in quick succession are not. */
export function usePicture(
  canvas: RefObject<HTMLCanvasElement | null>,
  room: Room | undefined,
  layout: Layout | undefined,
  { selection, candidates, litColumn, litRow }: Subject & { litColumn?: number; litRow?: number },
): void {
  const { numbers, inspect } = useText();
  const motion = useRef({ selection, changedAt: -Infinity, startedAt: -Infinity });
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element || !room || !layout) return undefined;
    if (motion.current.selection !== selection) {
      const now = performance.now();
      const isCalm = now - motion.current.changedAt > MOTION_MILLISECONDS;
      const moves =
        isCalm && selection.subject !== undefined && !matchMedia('(prefers-reduced-motion: reduce)').matches;
      motion.current = { selection, changedAt: now, startedAt: moves ? now : -Infinity };
    }
    const { instance } = selection;
    const costText = (column: number) => numbers.cost(instance, instance.costs[column]);
    const picture = {
      selection,
      candidates,
      layout,
      palette: room.palette,
      costText,
      costTitle: inspect.matrix.cost,
      litColumn,
      litRow,
    };
    let request = 0;
    const draw = () => {
      const progress = Math.min(1, (performance.now() - motion.current.startedAt) / MOTION_MILLISECONDS);
      drawMatrix(element, room.size, { ...picture, progress });
      if (progress < 1) request = requestAnimationFrame(draw);
    };
    draw();
    return () => cancelAnimationFrame(request);
  }, [canvas, room, layout, selection, candidates, litColumn, litRow, numbers, inspect]);
}
