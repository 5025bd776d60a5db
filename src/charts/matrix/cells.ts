import { easeCubicOut } from 'd3';
import { rowsOf, sizeOf } from '../../core/instance';
import { clamp, indices } from '../../core/numbers';
import type { Box } from '../canvas';
import { drawChange, drawFrame, drawHatch, drawMark, riskStyle, TINTS } from '../marks';
import { inset, type Pen } from '../pen';
import { changeOf, hasBarred, isBarred } from '../picture';
import type { Axis } from './axis';
import { densityImage } from './density';
import { rowLength, type Layout } from './layout';
import type { MatrixPicture } from './picture';

/** Beyond this many, plain cells are drawn as one image. */
const MOST_CELLS = 2500;
const images = new WeakMap<Axis, { colour: string; image: HTMLCanvasElement }>();

function rowBox(layout: Layout, slot: number, least = 0): Box {
  const { rows } = layout;
  const height = Math.max(least, rows.size);
  return { left: 0, top: rows.centre(slot) - height / 2, width: rowLength(layout), height };
}

/** Calls back once for each unbroken run of visible rows that pass the test, so thin rows leave no seams. */
function eachRowRun(
  rows: Axis,
  passes: (row: number) => boolean,
  draw: (top: number, height: number) => void,
) {
  const [first, end] = rows.visible();
  for (let slot = first; slot < end; slot++) {
    if (!passes(rows.itemAt(slot))) continue;
    const top = rows.centre(slot) - rows.size / 2;
    while (slot + 1 < end && passes(rows.itemAt(slot + 1))) slot++;
    draw(top, Math.max(0.75, rows.centre(slot) + rows.size / 2 - top));
  }
}

function drawBands(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette, selection, progress } = picture;
  const { rows, columns } = layout;
  const [first, end] = rows.visible();
  const length = rowLength(layout);
  const changed = new Set(selection.changedRows);
  const roomy = indices(rows.size >= 8 ? end - first : 0).map((offset) => first + offset);
  for (const slot of roomy) {
    const row = rows.itemAt(slot);
    const isTinted = selection.timesCovered[row] === 0 || changed.has(row);
    if (!isTinted) pen.box({ fill: palette.stripe }, rowBox(layout, slot));
  }
  const isUncovered = (row: number) => selection.timesCovered[row] === 0 && !changed.has(row);
  eachRowRun(rows, isUncovered, (top, height) =>
    pen.box({ fill: palette.uncovered, alpha: TINTS.uncovered }, { left: 0, top, width: length, height }),
  );

  // The rows that this step covered or uncovered light up, spreading from the column that did it.
  const source = columns.slotOf(selection.subject);
  const origin = source === undefined ? 0 : clamp(columns.centre(source), 0, length);
  const spread = easeCubicOut(progress);
  const lit = { left: origin * (1 - spread), width: length * spread };
  const opened = changeOf(selection) === 'uncovered';
  eachRowRun(
    rows,
    (row) => changed.has(row),
    (top, height) => {
      const alpha = (opened ? TINTS.justUncovered : TINTS.justCovered) + (height < 6 ? 0.2 : 0);
      pen.box({ fill: opened ? palette.uncovered : palette.added, alpha }, { ...lit, top, height });
    },
  );
  for (const slot of roomy)
    pen.box(
      { fill: palette.panel },
      {
        ...rowBox(layout, slot),
        height: Math.min(2, rows.size / 12),
      },
    );
}

function drawHighlights(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette, selection, rivals, litColumn, litRow } = picture;
  const { rows, columns } = layout;
  const width = Math.max(5, columns.size);
  const bandAt = (slot: number) => ({
    left: columns.centre(slot) - width / 2,
    top: 0,
    width,
    height: rows.reach,
  });
  for (const column of new Set([selection.subject, litColumn])) {
    const slot = columns.slotOf(column);
    if (column === undefined || slot === undefined) continue;
    const colour = column === litColumn ? palette.ink : palette[selection.roles.get(column) ?? 'ink'];
    pen.box({ fill: colour, alpha: width < 12 ? TINTS.thinColumn : TINTS.lit }, bandAt(slot));
  }
  for (const slot of [...rivals].flatMap((column) => columns.slotOf(column) ?? []))
    drawFrame(pen, palette, 'rival', bandAt(slot));
  for (const slot of [...(selection.beside?.sole ?? [])].flatMap((column) => columns.slotOf(column) ?? []))
    drawFrame(pen, palette, 'sole', bandAt(slot));
  const rowSlot = rows.slotOf(litRow);
  if (rowSlot !== undefined) pen.box({ fill: palette.ink, alpha: TINTS.lit }, rowBox(layout, rowSlot, 3));
  for (const slot of selection.atRisk?.rows.flatMap((row) => rows.slotOf(row) ?? []) ?? [])
    pen.box(riskStyle(palette), inset(rowBox(layout, slot, 4), 1));
  const [first, end] = hasBarred(selection) ? columns.visible() : [0, 0];
  // In a dense matrix one column stands for all that share its pixel.
  for (let slot = first; slot < end; slot += Math.ceil(1 / columns.size))
    if (isBarred(selection, columns.itemAt(slot)))
      drawHatch(pen, palette, {
        ...bandAt(slot),
        left: columns.centre(slot - 0.5),
        width: Math.max(1, columns.size),
      });
}

function eachCell(
  picture: MatrixPicture,
  slot: number,
  draw: (row: number, y: number, height: number) => void,
): void {
  const { rows, columns } = picture.layout;
  for (const row of rowsOf(picture.selection.instance, columns.itemAt(slot))) {
    const rowSlot = rows.slotOf(row);
    if (rowSlot === undefined) continue;
    const [y, height] = [rows.centre(rowSlot), rows.size];
    if (y > -height && y < rows.length + height) draw(row, y, height);
  }
}

function drawPlainCells(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette, selection } = picture;
  const { rows, columns } = layout;
  const [first, end] = columns.visible();
  let count = 0;
  for (let slot = first; slot < end && count <= MOST_CELLS; slot++)
    count += sizeOf(selection.instance, columns.itemAt(slot));
  if (count > MOST_CELLS && Math.min(columns.size, rows.size) < 8) {
    const known = images.get(columns);
    const image =
      known?.colour === palette.faint
        ? known.image
        : densityImage(selection.instance, columns, rows, palette.faint);
    images.set(columns, { colour: palette.faint, image });
    const [[left, width], [top, height]] = [columns, rows].map((axis) => {
      const [from, to] = axis.visible();
      return [axis.centre(from) - axis.size / 2, (to - from) * axis.size];
    });
    return pen.image(image, { left, top, width, height });
  }
  pen.rectangles(palette.faint, (add) => {
    for (let slot = first; slot < end; slot++) {
      if (selection.roles.has(columns.itemAt(slot))) continue;
      const [x, width] = [columns.centre(slot), columns.size];
      eachCell(picture, slot, (_, y, height) => {
        const side = Math.min(width, height);
        const square = Math.round(clamp(side / 3, 3, palette.rem / 2));
        const [across, down] = side >= 6 ? [square, square] : [clamp(width, 1.5, 4), clamp(height, 1.25, 4)];
        add(x - across / 2, y - down / 2, across, down);
      });
    }
  });
}

function drawRoleCells(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette, selection, progress } = picture;
  const { columns, rows } = layout;
  const height = rows.size < 8 ? Math.max(1.75, rows.size) : Math.min(0.76 * rows.size, 1.9 * palette.rem);
  const width =
    columns.size < 8
      ? Math.max(2.5, columns.size)
      : Math.min(0.84 * columns.size, Math.max(1.3 * height, 0.9 * palette.rem));
  for (const [column, role] of selection.roles) {
    const slot = columns.slotOf(column);
    if (slot === undefined) continue;
    const x = columns.centre(slot);
    if (x < -columns.size || x > columns.length + columns.size) continue;
    const done = column === selection.subject ? progress : 1;
    eachCell(picture, slot, (_, y) => drawChange(pen, palette, role, { x, y, width, height }, done));
  }
  layout.others?.forEach((count, slot) => {
    if (count === 0) return;
    const [x, y] = [columns.centre(columns.count), rows.centre(slot)];
    drawMark(pen, palette, 'cover', { x, y, width, height: Math.max(height, layout.fontSize + 1) });
    pen.text(String(count), x, y + 1, { size: layout.fontSize, weight: 700, colour: palette.panel });
  });
}

/** Draws the inside of the plot, with the origin at its corner. */
export function drawCells(pen: Pen, picture: MatrixPicture): void {
  drawBands(pen, picture);
  drawHighlights(pen, picture);
  drawPlainCells(pen, picture);
  drawRoleCells(pen, picture);
}
