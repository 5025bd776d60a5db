import type { Pen } from '../pen';
import { drawCells } from './cells';
import { drawMargins } from './margins';
import { drawMethodMarks } from './method-marks';
import type { MatrixPicture } from './picture';

export function drawMatrix(pen: Pen, picture: MatrixPicture): void {
  const { plot } = picture.layout;
  pen.group({ origin: { x: plot.left, y: plot.top } }, () => {
    pen.group({ clip: { ...plot, left: 0, top: 0 } }, () => drawCells(pen, picture));
    drawMargins(pen, picture);
    drawMethodMarks(pen, picture);
  });
}
