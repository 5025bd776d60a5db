import { easeCubicOut } from 'd3';
import { rowsOf } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { clamp } from '../../core/numbers';
import type { Selection } from '../../trace/frame';
import {
  drawTag,
  fitted,
  fontOf,
  prepare,
  strikeThrough,
  textWidth,
  write,
  type Context,
  type Size,
} from '../canvas';
import { drawHole, drawMark } from '../marks';
import { isOut, type Picture } from '../picture';
import type { BlockLayout } from './layout';

type BlockPicture = Picture<BlockLayout>;

/** The share of its pitch that a square fills. */
const FILL = 0.86;

/** The rows that only columns added in this episode cover. */
export function mendedRows({ instance, roles, timesCovered }: Selection): Set<number> {
  const times = new Map<number, number>();
  for (const [column, role] of roles)
    if (role === 'added')
      for (const row of rowsOf(instance, column)) times.set(row, (times.get(row) ?? 0) + 1);
  return new Set([...times.keys()].filter((row) => times.get(row) === timesCovered[row]));
}

function drawFrames(context: Context, { layout, palette, selection, litColumn }: BlockPicture): void {
  const { pitch, labelHeight } = layout;
  context.textAlign = 'center';
  for (const { column, box } of layout.blocks) {
    if (column === undefined) continue;
    const role = selection.roles.get(column) ?? 'cover';
    const hasLeft = isOut(selection, column);
    const { left, top, width, height } = box;
    context.beginPath();
    context.roundRect(left + 0.5, top + 0.5, width - 1, height - 1, Math.min(6, pitch / 4));
    context.fillStyle = palette[role];
    context.globalAlpha = hasLeft ? 0 : 0.13;
    context.fill();
    context.globalAlpha = 1;
    if (hasLeft || role === 'redundant' || column === litColumn) {
      context.strokeStyle = column === litColumn ? palette.ink : palette[role];
      context.lineWidth = clamp(pitch / 12, 0.75, 2);
      context.setLineDash(hasLeft ? [pitch / 3, pitch / 5] : []);
      context.stroke();
      context.setLineDash([]);
    }
    if (labelHeight === 0) continue;
    const [x, y] = [left + width / 2, top + 0.6 * labelHeight];
    const font = (context.font = fontOf(palette, labelHeight / 1.25, 650));
    const label = fitted(context, labelOf(selection.instance.columnLabels, column), width);
    write(context, label, x, y, font, palette[role]);
    if (hasLeft) strikeThrough(context, label, x, y);
  }
}

function drawSquares(context: Context, { layout, palette, selection, progress }: BlockPicture): void {
  const { instance, timesCovered } = selection;
  const side = FILL * layout.pitch;
  const mended = mendedRows(selection);
  const changing = new Set(progress < 1 ? selection.changedRows : []);
  const done = easeCubicOut(progress);
  const font = fontOf(palette, side / 2.6, 600);
  const isNumbered =
    !('names' in instance.rowLabels) &&
    textWidth(labelOf(instance.rowLabels, instance.rowCount - 1), font) < 0.66 * side;
  const isFine = side < 6;
  for (const [row, { x, y }] of layout.spots) {
    const isHole = timesCovered[row] === 0;
    const role = mended.has(row) ? 'added' : 'cover';
    // A square that is losing its column shrinks into its hole; one that gains a column grows over it.
    const share = changing.has(row) ? (isHole ? 1 - done : done) : Number(!isHole);
    if (share < 1 && isFine) {
      context.fillStyle = palette.uncovered;
      context.fillRect(x - side / 4, y - side / 4, side / 2, side / 2);
    } else if (share < 1) drawHole(context, palette, x, y, side / 2, isNumbered);
    const mark = { x, y, width: share * side, height: share * side };
    if (share > 0) drawMark(context, palette, role, mark, !isNumbered && side > 8);
    if (isNumbered)
      write(
        context,
        labelOf(instance.rowLabels, row),
        x,
        y + 1,
        font,
        isHole ? palette.uncovered : palette.panel,
      );
  }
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
    context.roundRect(spot.x - half, spot.y - half, 2 * half, 2 * half, half / 3);
    const isInBox =
      box &&
      spot.x > box.left &&
      spot.x < box.left + box.width &&
      spot.y > box.top &&
      spot.y < box.top + box.height;
    if (isInBox) continue;
    const reach = Math.max(Math.abs(x - spot.x), Math.abs(y - spot.y));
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
  drawTag(context, palette, labelOf(selection.instance.columnLabels, column), colour, {
    x,
    y,
    right: layout.size.width,
  });
}

/** A large instance as its cover: a block for each column, and in it a square for each row. */
export function drawBlocks(canvas: HTMLCanvasElement, size: Size, picture: BlockPicture): void {
  const context = prepare(canvas, size);
  const { selection, litColumn } = picture;
  drawFrames(context, picture);
  drawSquares(context, picture);
  if (litColumn !== undefined)
    drawSpokes(context, picture, litColumn, [...rowsOf(selection.instance, litColumn)]);
  else if (selection.subject !== undefined)
    drawSpokes(context, picture, selection.subject, selection.changedRows);
}
