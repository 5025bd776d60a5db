import { easeCubicOut } from 'd3';
import { rowsOf, sizeOf } from '../../core/instance';
import { clamp, indices } from '../../core/numbers';
import { fillBox, type Box, type Context } from '../canvas';
import type { Axis } from './axis';
import { densityImage } from './density';
import { drawDot, drawMark } from './marks';
import { roleIn, type Picture } from './picture';

/** Beyond this many, plain cells are drawn as one image. */
const MOST_DOTS = 2500;
const images = new WeakMap<Axis, { colour: string; image: HTMLCanvasElement }>();

function rowBox({ rows, columns }: Picture['layout'], slot: number, least = 0): Box {
  const height = Math.max(least, rows.size(slot));
  return { left: 0, top: rows.centre(slot) - height / 2, width: columns.reach, height };
}

/** Calls back once for each unbroken run of visible rows that pass the test, so thin rows leave no seams. */
export function eachRowRun(
  rows: Axis,
  passes: (row: number) => boolean,
  draw: (top: number, height: number) => void,
) {
  const [first, end] = rows.visible();
  for (let slot = first; slot < end; slot++) {
    if (!passes(rows.itemAt(slot))) continue;
    const top = rows.centre(slot) - rows.size(slot) / 2;
    while (slot + 1 < end && passes(rows.itemAt(slot + 1))) slot++;
    draw(top, Math.max(0.75, rows.centre(slot) + rows.size(slot) / 2 - top));
  }
}

function drawBands(context: Context, picture: Picture): void {
  const { layout, palette, selection, progress } = picture;
  const { rows, columns } = layout;
  const [first, end] = rows.visible();
  const changed = new Set(selection.changedRows);
  const roomy = indices(end - first < 200 ? end - first : 0)
    .map((offset) => first + offset)
    .filter((slot) => rows.size(slot) >= 8);
  for (const slot of roomy) {
    const row = rows.itemAt(slot);
    const isTinted = selection.timesCovered[row] === 0 || changed.has(row);
    if (!isTinted) fillBox(context, palette.stripe, 1, rowBox(layout, slot));
  }
  const isHole = (row: number) => selection.timesCovered[row] === 0 && !changed.has(row);
  eachRowRun(rows, isHole, (top, height) =>
    fillBox(context, palette.uncovered, 0.11, { left: 0, top, width: columns.reach, height }),
  );

  // The rows that this step covered or uncovered light up, spreading from the column that did it.
  const source = selection.subject === undefined ? undefined : columns.slotOf(selection.subject);
  const origin = source === undefined ? 0 : clamp(columns.centre(source), 0, columns.reach);
  const spread = easeCubicOut(progress);
  const lit = { left: origin * (1 - spread), width: columns.reach * spread };
  const opened = selection.timesCovered[selection.changedRows[0]] === 0;
  eachRowRun(
    rows,
    (row) => changed.has(row),
    (top, height) => {
      const alpha = (opened ? 0.26 : 0.17) + (height < 6 ? 0.2 : 0);
      fillBox(context, opened ? palette.uncovered : palette.added, alpha, { ...lit, top, height });
    },
  );
  for (const slot of roomy)
    fillBox(context, palette.panel, 1, {
      ...rowBox(layout, slot),
      height: Math.min(2, rows.size(slot) / 12),
    });
}

function drawHighlights(context: Context, picture: Picture): void {
  const { layout, palette, selection, litColumn, litRow } = picture;
  const { rows, columns } = layout;
  for (const column of new Set([selection.subject, litColumn])) {
    const slot = column === undefined ? undefined : columns.slotOf(column);
    if (column === undefined || slot === undefined) continue;
    const width = Math.max(5, columns.size(slot));
    const colour = column === litColumn ? palette.ink : palette[roleIn(picture, column) ?? 'ink'];
    fillBox(context, colour, width < 12 ? 0.22 : 0.1, {
      left: columns.centre(slot) - width / 2,
      top: 0,
      width,
      height: rows.reach,
    });
  }
  const rowSlot = litRow === undefined ? undefined : rows.slotOf(litRow);
  if (rowSlot !== undefined) fillBox(context, palette.ink, 0.1, rowBox(layout, rowSlot, 3));
}

function eachCell(
  picture: Picture,
  slot: number,
  draw: (row: number, y: number, height: number) => void,
): void {
  const { rows, columns } = picture.layout;
  for (const row of rowsOf(picture.selection.instance, columns.itemAt(slot))) {
    const rowSlot = rows.slotOf(row);
    if (rowSlot === undefined) continue;
    const [y, height] = [rows.centre(rowSlot), rows.size(rowSlot)];
    if (y > -height && y < rows.length + height) draw(row, y, height);
  }
}

function drawPlainCells(context: Context, picture: Picture): void {
  const { layout, palette, selection } = picture;
  const { rows, columns } = layout;
  const [first, end] = columns.visible();
  let count = 0;
  for (let slot = first; slot < end && count <= MOST_DOTS; slot++)
    count += sizeOf(selection.instance, columns.itemAt(slot));
  if (count > MOST_DOTS && layout.groups.length === 0 && Math.min(columns.size(first), rows.size(0)) < 8) {
    const known = images.get(columns);
    const image =
      known?.colour === palette.faint
        ? known.image
        : densityImage(selection.instance, columns, rows, palette.faint);
    images.set(columns, { colour: palette.faint, image });
    const [[left, width], [top, height]] = [columns, rows].map((axis) => {
      const [from, to] = axis.visible();
      return [axis.centre(from) - axis.size(from) / 2, (to - from) * axis.size(from)];
    });
    context.imageSmoothingEnabled = false;
    return context.drawImage(image, left, top, width, height);
  }
  context.fillStyle = palette.faint;
  context.beginPath();
  for (let slot = first; slot < end; slot++) {
    if (roleIn(picture, columns.itemAt(slot))) continue;
    const [x, width] = [columns.centre(slot), columns.size(slot)];
    eachCell(picture, slot, (_, y, height) => {
      const side = Math.min(width, height);
      if (side >= 6) return drawDot(context, x, y, clamp(side / 5.5, 1.75, palette.rem / 3.5));
      const [across, down] = [clamp(width, 1.5, 4), clamp(height, 1.25, 4)];
      context.fillRect(x - across / 2, y - down / 2, across, down);
    });
  }
  context.fill();
}

function drawRoleCells(context: Context, picture: Picture): void {
  const { layout, palette, selection, candidates, progress } = picture;
  const { columns } = layout;
  for (const column of new Set([...selection.roles.keys(), ...candidates])) {
    const slot = columns.slotOf(column);
    const role = roleIn(picture, column);
    if (slot === undefined || !role) continue;
    const [x, room] = [columns.centre(slot), columns.size(slot)];
    if (x < -room || x > columns.length + room) continue;
    const swell = column === selection.subject ? 1 + 0.35 * Math.sin(Math.PI * progress) : 1;
    eachCell(picture, slot, (row, y, rowHeight) => {
      const height =
        rowHeight < 8 ? Math.max(1.75, rowHeight) : Math.min(0.76 * rowHeight, 1.6 * palette.rem);
      const width =
        room < 8 ? Math.max(2.5, room) : Math.min(0.84 * room, Math.max(1.35 * height, 0.9 * palette.rem));
      const times = selection.timesCovered[row];
      const shape = times === 0 && candidates.has(column) ? 'candidate' : role;
      const matters = times === (shape === 'candidate' ? 0 : 1);
      drawMark(context, palette, shape, { x, y, width: width * swell, height: height * swell, matters });
    });
  }
}

/** Draws the inside of the plot, with the origin at its corner. */
export function drawCells(context: Context, picture: Picture): void {
  drawBands(context, picture);
  drawHighlights(context, picture);
  drawPlainCells(context, picture);
  drawRoleCells(context, picture);
}
