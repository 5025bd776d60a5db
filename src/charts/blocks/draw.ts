import { easeCubicOut } from 'd3';
import { rowsOf } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { clamp } from '../../core/numbers';
import type { Selection } from '../../trace/frame';
import {
  drawTag,
  fontOf,
  LONGEST_TAG,
  prepare,
  strikeThrough,
  textWidth,
  write,
  type Context,
  type Size,
} from '../canvas';
import { drawDot, drawParentsOf, drawRow, drawRowRing, TINTS, type RowLook } from '../marks';
import { fittedName, shortName } from '../names';
import { isOut, type Picture } from '../picture';
import { squareStamp, stampInLines, stampOf } from '../stamps';
import type { BlockLayout } from './layout';

type BlockPicture = Picture<BlockLayout>;

/** The share of its pitch that a row's mark fills. */
const FILL = 0.86;
/** In pixels: under these, a disc, a ring or dash, and a round corner could not be seen, so the quickest shape is drawn. */
const FINEST_DISC = 5;
const FINEST_SHAPE = 6;
const FINEST_CORNERS = 14;

/** The rows that only columns added in this episode cover. */
export function rowsOfAdded({ instance, roles, timesCovered }: Selection): Set<number> {
  const times = new Map<number, number>();
  for (const [column, role] of roles)
    if (role === 'added')
      for (const row of rowsOf(instance, column)) times.set(row, (times.get(row) ?? 0) + 1);
  return new Set([...times.keys()].filter((row) => times.get(row) === timesCovered[row]));
}

function drawFrames(context: Context, { layout, palette, selection, litColumn }: BlockPicture): void {
  const { pitch, labelWidth, labelHeight } = layout;
  context.textAlign = 'center';
  for (const { column, box } of layout.blocks) {
    if (column === undefined) continue;
    // Only a parent's column that the child has not taken has no role.
    const role = selection.roles.get(column) ?? 'muted';
    const hasLeft = isOut(selection, column);
    const { left, top, width, height } = box;
    const isInked = column === litColumn || selection.beside?.sole.has(column);
    const isOutlined = hasLeft || role === 'redundant' || role === 'muted' || isInked;
    context.beginPath();
    if (pitch < FINEST_CORNERS)
      context.rect(Math.round(left), Math.round(top), Math.round(width), Math.round(height));
    else context.roundRect(left + 0.5, top + 0.5, width - 1, height - 1, Math.min(6, pitch / 4));
    if (!hasLeft && role !== 'muted') {
      context.fillStyle = palette[role];
      context.globalAlpha = TINTS.box;
      context.fill();
      context.globalAlpha = 1;
    }
    if (isOutlined) {
      context.strokeStyle = isInked ? palette.ink : palette[role];
      context.lineWidth = clamp(pitch / 12, isInked ? 1.5 : 0.75, 2);
      context.setLineDash(hasLeft && pitch >= FINEST_SHAPE ? [pitch / 3, pitch / 5] : []);
      context.stroke();
      context.setLineDash([]);
    }
    if (labelHeight === 0) continue;
    const [x, y] = [left + width / 2, top + 0.6 * labelHeight];
    const font = fontOf(palette, labelHeight / 1.25, 650);
    const { columnLabels } = selection.instance;
    const name = labelOf(columnLabels, column);
    const label = textWidth(name, font) <= width ? name : fittedName(columnLabels, column, font, labelWidth);
    write(context, label, x, y, font, palette[role]);
    if (hasLeft) strikeThrough(context, label, x, y);
  }
}

function drawRows(context: Context, { layout, palette, selection, progress }: BlockPicture): void {
  const { instance, timesCovered } = selection;
  const side = FILL * layout.pitch;
  const ofAdded = rowsOfAdded(selection);
  const changing = new Set(progress < 1 ? selection.changedRows : []);
  const done = easeCubicOut(progress);
  const font = fontOf(palette, side / 2.6, 600);
  const isNumbered =
    !('names' in instance.rowLabels) &&
    textWidth(labelOf(instance.rowLabels, instance.rowCount - 1), font) < 0.66 * side;
  const lookOf = (row: number): RowLook =>
    timesCovered[row] === 0 ? 'uncovered' : ofAdded.has(row) ? 'added' : 'cover';
  const spots: Record<RowLook, { x: number; y: number }[]> = { uncovered: [], cover: [], added: [] };
  layout.spots.forEach((spot, row) => spots[changing.has(row) ? 'uncovered' : lookOf(row)].push(spot));
  for (const look of ['uncovered', 'cover', 'added'] as const) {
    if (side < (look === 'uncovered' ? FINEST_SHAPE : FINEST_DISC)) {
      const stamp = squareStamp(context, look === 'uncovered' ? side / 2 : side - 0.4);
      context.fillStyle = palette[look];
      for (const { x, y } of spots[look]) stamp(x, y);
    } else
      stampInLines(
        context,
        `${palette[look]} ${isNumbered}`,
        { side, pitch: layout.pitch },
        (sheet, x, y) => drawRow(sheet, palette, look, x, y, side / 2, isNumbered),
        spots[look],
      );
  }
  // A row that loses its column shrinks into its ring; one that gains a column grows over it.
  for (const row of changing) {
    const [spot, look] = [layout.spots.get(row), lookOf(row)];
    const [filled, share] = look === 'uncovered' ? (['cover', 1 - done] as const) : [look, done];
    if (spot) drawRow(context, palette, filled, spot.x, spot.y, (share * side) / 2, isNumbered);
  }
  for (const [row, { x, y }] of isNumbered ? layout.spots : []) {
    const colour = timesCovered[row] === 0 ? palette.uncovered : palette.panel;
    write(context, labelOf(instance.rowLabels, row), x, y + 1, font, colour);
  }
}

/** On the corner of each box, which of the parents have its column. */
function drawParents(context: Context, { layout, palette, selection: { parents = [] } }: BlockPicture): void {
  const side = clamp(0.55 * layout.pitch, 5, 0.7 * palette.rem);
  parents.forEach((held, parent) => {
    const stamp = stampOf(context, `parent ${parent} ${palette.ink}`, 2 * side, (sheet, middle) =>
      drawParentsOf(sheet, palette, [parent === 0, parent === 1], middle, middle, side),
    );
    for (const { column, box } of layout.blocks)
      if (column !== undefined && held.has(column))
        stamp(box.left + box.width - 0.9 * side, box.top + box.height - 0.2 * side);
  });
}

/** Lines from a column's tag to its rows show where it acts, however scattered they are. */
function drawSpokes(
  context: Context,
  { layout, palette, selection }: BlockPicture,
  column: number,
  rows: readonly number[],
): void {
  const spots = rows.flatMap((row) => layout.spots.get(row) ?? []);
  const colour = palette[selection.roles.get(column) ?? 'ink'];
  const box = layout.blocks.find((block) => block.column === column)?.box;
  const mean = (side: 'x' | 'y') => spots.reduce((sum, spot) => sum + spot[side], 0) / spots.length;
  if (!box && spots.length === 0) return;
  const rise = 0.7 * palette.rem;
  const isNamed = box && layout.labelHeight > 0;
  const [x, top] = box
    ? [box.left + box.width / 2, box.top]
    : [mean('x'), Math.min(...spots.map(({ y }) => y)) - layout.pitch / 2];
  const below = (box ? top + box.height : top + layout.pitch) + rise;
  const y = isNamed ? top + 0.55 * layout.labelHeight : top >= 2 * rise ? top - rise : below;
  const half = layout.pitch / 2;
  context.beginPath();
  for (const spot of spots) {
    drawDot(context, spot.x, spot.y, half);
    const isInBox =
      box &&
      spot.x > box.left &&
      spot.x < box.left + box.width &&
      spot.y > box.top &&
      spot.y < box.top + box.height;
    if (isInBox) continue;
    const reach = Math.hypot(x - spot.x, y - spot.y);
    context.moveTo(x, y);
    context.lineTo(spot.x + ((x - spot.x) * half) / reach, spot.y + ((y - spot.y) * half) / reach);
  }
  for (const [style, extra] of [
    [palette.panel, 2],
    [palette.ink, 0],
  ] as const) {
    context.strokeStyle = style;
    context.lineWidth = clamp(layout.pitch / 12, 1.25, 2) + extra;
    context.stroke();
  }
  drawTag(context, palette, shortName(selection.instance.columnLabels, column, LONGEST_TAG), colour, {
    x,
    y,
    right: layout.size.width,
  });
}

/** A large instance as its selected columns: a box for each, and in it a round mark for each row. */
export function drawBlocks(canvas: HTMLCanvasElement, size: Size, picture: BlockPicture): void {
  const context = prepare(canvas, size);
  const { selection, litColumn } = picture;
  drawFrames(context, picture);
  drawRows(context, picture);
  drawParents(context, picture);
  const drawn = selection.drawnRow === undefined ? undefined : picture.layout.spots.get(selection.drawnRow);
  if (drawn) drawRowRing(context, picture.palette, drawn.x, drawn.y, picture.layout.pitch / 2 + 1);
  if (litColumn !== undefined)
    drawSpokes(context, picture, litColumn, [...rowsOf(selection.instance, litColumn)]);
  else if (selection.subject !== undefined && !picture.isRushing)
    drawSpokes(context, picture, selection.subject, selection.changedRows);
}
