import { brushX, pointer, select, type D3BrushEvent } from 'd3';
import type { Box } from '../canvas';

interface Pointing {
  /** Shares of the plot's width. */
  click(at: number): void;
  brush(from: number, to: number): void;
}

/** Lays a brush over the plot; a press that does not drag counts as a click. */
export function listenOnCurve(element: SVGSVGElement, plot: Box, pointing: Pointing): void {
  const svg = select(element);
  svg.selectChildren().remove();
  const layer = svg.append('g').attr('transform', `translate(${plot.left},${plot.top})`);
  const brush = brushX<unknown>().extent([
    [0, 0],
    [plot.width, plot.height],
  ]);
  let pressedAt = 0;
  brush.on('start', ({ sourceEvent }: D3BrushEvent<unknown>) => {
    const press = sourceEvent as MouseEvent | TouchEvent | undefined;
    if (press) pressedAt = pointer('touches' in press ? press.touches[0] : press, layer.node())[0];
  });
  brush.on('end', ({ selection, sourceEvent }: D3BrushEvent<unknown>) => {
    if (!sourceEvent) return;
    const [from, to] = (selection as [number, number] | null) ?? [0, 0];
    layer.call(brush.clear);
    if (to - from < 6) pointing.click(pressedAt / plot.width);
    else pointing.brush(from / plot.width, to / plot.width);
  });
  layer.call(brush);
}
