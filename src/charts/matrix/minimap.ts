import type { Instance } from '../../core/instance';
import type { Selection } from '../../trace/frame';
import type { Size } from '../canvas';
import type { Palette } from '../palette';
import { inset, type Pen } from '../pen';
import { Axis } from './axis';
import { densityImage } from './density';
import type { Layout } from './layout';
import { factorsOf, type View } from './view';

const wholeAxis = (count: number, length: number) => new Axis(count, length / count, length);

export const overviewImage = (instance: Instance, { width, height }: Size, palette: Palette) =>
  densityImage(
    instance,
    wholeAxis(instance.columnCount, width),
    wholeAxis(instance.rowCount, height),
    palette.faint,
  );

interface Minimap {
  image: HTMLCanvasElement;
  selection: Selection;
  layout: Layout;
  view: View;
  palette: Palette;
}

/** The whole matrix, a tick for each column that has a role, and a frame around what is in view. */
export function drawMinimap(pen: Pen, size: Size, { image, selection, layout, view, palette }: Minimap) {
  const { width, height } = size;
  pen.image(image, { left: 0, top: 0, width, height });
  for (const [column, role] of selection.roles) {
    const left = ((column + 0.5) / selection.instance.columnCount) * width - 1;
    pen.box({ fill: palette[role] }, { left, top: 0.8 * height, width: 2, height: 0.2 * height });
  }
  const [kx, ky] = factorsOf(layout, view.depth);
  const frame = {
    left: view.x * width,
    top: view.y * height,
    width: Math.max(5, width / kx),
    height: Math.max(5, height / ky),
  };
  if (view.depth > 0) pen.box({ fill: palette.ink, alpha: 0.15 }, frame);
  pen.box({ stroke: palette.ink, width: 1.5 }, inset(frame, 0.75));
}
