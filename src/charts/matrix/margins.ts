import { ticks } from 'd3';
import { labelOf, type Labels } from '../../core/labels';
import { clamp, indices } from '../../core/numbers';
import { drawTag, fillBox, fitted, fontOf, strikeThrough, write, type Context } from '../canvas';
import { drawParent } from '../marks';
import { isOut } from '../picture';
import type { Axis } from './axis';
import { LABEL_ANGLE } from './layout';
import type { MatrixPicture } from './picture';

/** The slots wholly in view, if they are large enough for a label. */
function labelledSlots(axis: Axis, leastSize: number): number[] {
  const [first, end] = axis.visible();
  const isInside = (slot: number) =>
    axis.centre(slot) >= 0.45 * axis.size && axis.centre(slot) <= axis.length - 0.45 * axis.size;
  return indices(axis.size >= leastSize ? end - first : 0)
    .map((offset) => first + offset)
    .filter(isInside);
}

/** Evenly spread slots at round numbers, for an axis that is too dense to label in full. */
function tickSlots(axis: Axis, labels: Labels, spacing: number): number[] {
  const firstNumber = 'first' in labels ? labels.first : 1;
  const [first, end] = axis.visible();
  const numbers = ticks(first + firstNumber, end - 1 + firstNumber, Math.max(1, axis.reach / spacing / 1.6));
  const hasRoom = (slot: number) =>
    axis.centre(slot) > spacing / 2 && axis.centre(slot) < axis.length - spacing / 2;
  return numbers
    .filter(Number.isInteger)
    .map((number) => number - firstNumber)
    .filter(hasRoom);
}

/** Round numbers along the top, and a tag on the column of the moment. */
function drawColumnTicks(context: Context, { layout, palette, selection, litColumn }: MatrixPicture): void {
  const { columns, labelWidth, fontSize } = layout;
  const { columnLabels } = selection.instance;
  const named = litColumn ?? selection.subject;
  const x = columns.centre(columns.slotOf(named) ?? -1e9);
  const [from, to] =
    named !== undefined && x >= 0 && x <= columns.length
      ? drawTag(
          context,
          palette,
          labelOf(columnLabels, named),
          palette[selection.roles.get(named) ?? 'ink'],
          { x, y: -fontSize, right: columns.length },
        )
      : [-Infinity, -Infinity];
  for (const slot of tickSlots(columns, columnLabels, labelWidth)) {
    const at = columns.centre(slot);
    fillBox(context, palette.faint, 1, { left: at, top: -4, width: 1, height: 4 });
    if (at + labelWidth / 2 < from || at - labelWidth / 2 > to)
      write(
        context,
        labelOf(columnLabels, columns.itemAt(slot)),
        at,
        -fontSize,
        fontOf(palette, 0),
        palette.muted,
        labelWidth,
      );
  }
}

function drawColumnLabels(context: Context, picture: MatrixPicture): void {
  const { layout, palette, selection } = picture;
  const { columns, fontSize, plot } = layout;
  const isLevel = columns.size >= layout.nameWidth;
  const showsCosts = columns.size >= layout.costWidth;
  const nameBottom = showsCosts ? -1.2 * fontSize : 0;
  const slantRoom = (plot.top + nameBottom - 0.6 * fontSize) / Math.sin(LABEL_ANGLE);
  const slots = labelledSlots(
    columns,
    slantRoom >= layout.nameWidth / 2 ? Math.min(fontSize, layout.nameWidth) : layout.nameWidth,
  );
  context.textAlign = 'center';
  if (slots.length === 0) return drawColumnTicks(context, picture);
  for (const slot of slots) {
    const column = columns.itemAt(slot);
    const role = selection.roles.get(column);
    const x = columns.centre(slot);
    context.textAlign = 'center';
    if (showsCosts)
      write(context, picture.costText(column), x, -0.6 * fontSize, fontOf(palette, fontSize), palette.muted);
    context.save();
    context.translate(isLevel ? x : x - 0.15 * fontSize, nameBottom - (isLevel ? 0.6 : 0.3) * fontSize);
    if (!isLevel) {
      context.rotate(-LABEL_ANGLE);
      context.textAlign = 'left';
    }
    const font = (context.font = fontOf(palette, fontSize, role ? 650 : 400));
    const label = fitted(
      context,
      labelOf(selection.instance.columnLabels, column),
      isLevel ? columns.size : slantRoom + 2,
    );
    write(context, label, 0, 0, font, palette[role ?? (column === picture.litColumn ? 'ink' : 'muted')]);
    if (isOut(selection, column)) strikeThrough(context, label, 0, 0);
    context.restore();
  }
  context.textAlign = 'right';
  if (showsCosts)
    write(
      context,
      picture.costTitle,
      -0.3 * fontSize,
      -0.6 * fontSize,
      fontOf(palette, fontSize),
      palette.muted,
    );
}

/** Beside each row, how often it is covered. */
function drawRowLabels(context: Context, { layout, palette, selection }: MatrixPicture): void {
  const { rows, fontSize, countWidth } = layout;
  const { instance, timesCovered } = selection;
  const slots = labelledSlots(rows, 0.95 * fontSize);
  const name = (slot: number, weight: number, colour: string) =>
    write(
      context,
      labelOf(instance.rowLabels, rows.itemAt(slot)),
      -countWidth,
      rows.centre(slot),
      fontOf(palette, fontSize, weight),
      colour,
      layout.plot.left - countWidth,
    );
  context.textAlign = 'right';
  for (const slot of slots) {
    const times = timesCovered[rows.itemAt(slot)];
    const colour = times === 0 ? palette.uncovered : palette.ink;
    name(slot, times === 0 ? 600 : 400, colour);
    write(
      context,
      `${times}×`,
      -0.3 * fontSize,
      rows.centre(slot),
      fontOf(palette, fontSize, times > 1 ? 400 : 700),
      colour,
    );
  }
  if (slots.length === 0)
    for (const slot of tickSlots(rows, instance.rowLabels, 1.3 * fontSize)) name(slot, 400, palette.muted);
}

/** Under each column, which of the parents have it; and at the left, whose mark is which. */
function drawParents(
  context: Context,
  { layout, palette, selection, parentNames = [] }: MatrixPicture,
): void {
  const { columns, rows, fontSize } = layout;
  const { parents = [] } = selection;
  const y = rows.reach + 0.6 * fontSize;
  const side = clamp(0.45 * columns.size, 5, 0.8 * fontSize);
  context.textAlign = 'left';
  parentNames.slice(0, parents.length).forEach((name, parent) => {
    const x = -Math.min(layout.plot.left, 4.2 * fontSize) * (1 - parent / 2);
    drawParent(context, palette, parent, x + 0.4 * fontSize, y, 0.7 * fontSize);
    write(context, name, x + 0.85 * fontSize, y + 1, fontOf(palette, fontSize, 600), palette.ink);
    for (const slot of [...parents[parent]].flatMap((column) => columns.slotOf(column) ?? [])) {
      const centre = columns.centre(slot);
      if (centre >= 0 && centre <= columns.length)
        drawParent(
          context,
          palette,
          parent,
          centre + (parent - 0.5) * Math.min(0.8 * side, columns.size),
          y,
          side,
        );
    }
  });
}

/** Draws the labels around the plot, with the origin at its corner. */
export function drawMargins(context: Context, picture: MatrixPicture): void {
  drawColumnLabels(context, picture);
  drawRowLabels(context, picture);
  drawParents(context, picture);
}
