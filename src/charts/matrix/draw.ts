import { clipped, prepare, type Size } from '../canvas';
import { drawCells } from './cells';
import { drawMargins } from './margins';
import type { MatrixPicture } from './picture';

export function drawMatrix(canvas: HTMLCanvasElement, size: Size, picture: MatrixPicture): void {
  const context = prepare(canvas, size);
  const { plot } = picture.layout;
  context.translate(plot.left, plot.top);
  clipped(context, { ...plot, left: 0, top: 0 }, () => drawCells(context, picture));
  drawMargins(context, picture);
}
