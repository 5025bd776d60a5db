import type { Pen } from '../pen';
import { drawCells } from './cells';
import { drawMargins } from './margins';
import { drawColumnValues, drawMethodMarks } from './method-marks';
import type { MatrixPicture } from './picture';
import { drawTurnedMargins } from './turned-margins';

function drawUpright(pen: Pen, picture: MatrixPicture): void {
  pen.group({ clip: { ...picture.layout.plot, left: 0, top: 0 } }, () => drawCells(pen, picture));
  drawMargins(pen, picture);
  drawMethodMarks(pen, picture);
}

function drawTurned(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette } = picture;
  const { columns, rows } = layout;
  const values = picture.selection.marks?.columnValues;
  pen.group({ isTransposed: true }, () => {
    const whole = { left: 0, top: 0, width: columns.reach, height: rows.reach };
    pen.box({ fill: palette.stripe }, whole);
    pen.group({ clip: whole }, () => drawCells(pen, picture));
    // Faint lines lead the eye from a name to its marks.
    for (let slot = 1; slot < columns.count && columns.size >= 6; slot++)
      pen.box(
        { fill: palette.faint, alpha: 0.25 },
        { ...whole, left: columns.centre(slot - 0.5) - 0.5, width: 1 },
      );
    // Text would be mirrored here; the tips give it.
    if (values) drawColumnValues({ ...pen, text() {} }, picture, values, rows.reach);
  });
  drawTurnedMargins(pen, picture);
}

export function drawMatrix(pen: Pen, picture: MatrixPicture): void {
  const { plot, isTurned } = picture.layout;
  pen.group({ origin: { x: plot.left, y: plot.top } }, () =>
    (isTurned ? drawTurned : drawUpright)(pen, picture),
  );
}
