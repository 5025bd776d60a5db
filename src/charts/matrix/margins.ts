import { ticks } from 'd3';
import type { Labels } from '../../core/labels';
import { clamp, indices } from '../../core/numbers';
import { drawTag, fillBox, fontOf, LONGEST_TAG, strikeThrough, write, type Context } from '../canvas';
import { drawParent } from '../marks';
import { fittedName, shortName } from '../names';
import { isOut } from '../picture';
import type { Axis } from './axis';
import { COUNT_WIDTH, rowLength, THINNEST_LABEL } from './layout';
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

/** Round numbers along the top, and a tag with the name and cost of this step's column. */
function drawColumnTicks(context: Context, picture: MatrixPicture): void {
  const { layout, palette, selection, litColumn } = picture;
  const { columns, labelWidth, fontSize } = layout;
  const { columnLabels } = selection.instance;
  const named = litColumn ?? selection.subject;
  const x = columns.centre(columns.slotOf(named) ?? -1e9);
  const [from, to] =
    named !== undefined && x >= 0 && x <= columns.length
      ? drawTag(
          context,
          palette,
          `${shortName(columnLabels, named, LONGEST_TAG)} · ${picture.titles.cost} ${picture.costText(named)}`,
          palette[selection.roles.get(named) ?? 'ink'],
          { x, y: -fontSize, right: columns.length },
        )
      : [-Infinity, -Infinity];
  const font = fontOf(palette, 0);
  for (const slot of tickSlots(columns, columnLabels, labelWidth)) {
    const at = columns.centre(slot);
    fillBox(context, palette.faint, 1, { left: at, top: -4, width: 1, height: 4 });
    if (at + labelWidth / 2 < from || at - labelWidth / 2 > to)
      write(
        context,
        fittedName(columnLabels, columns.itemAt(slot), font, labelWidth),
        at,
        -fontSize,
        font,
        palette.muted,
      );
  }
}

/** Draws with the origin at that point, centred on it if level, and otherwise rising from it. */
function atAngle(context: Context, x: number, y: number, angle: number, draw: () => void): void {
  context.save();
  context.translate(x, y);
  context.rotate(-angle);
  context.textAlign = angle === 0 ? 'center' : 'left';
  draw();
  context.restore();
}

/** Costs that do not fit level stand upright. */
function drawCosts(context: Context, picture: MatrixPicture, slots: number[]): void {
  const { layout, palette, costText, titles } = picture;
  const { columns, fontSize, costWidth } = layout;
  const font = fontOf(palette, fontSize);
  const [y, angle] = columns.size >= costWidth ? [-0.6 * fontSize, 0] : [-3, Math.PI / 2];
  for (const slot of slots)
    atAngle(context, columns.centre(slot), y, angle, () =>
      write(context, costText(columns.itemAt(slot)), 0, 0, font, palette.muted),
    );
  context.textAlign = 'right';
  write(context, titles.cost, -0.3 * fontSize, -0.6 * fontSize, font, palette.muted);
}

function drawColumnLabels(context: Context, picture: MatrixPicture): void {
  const { layout, palette, selection } = picture;
  const { columns, fontSize, plot, nameWidth, nameAngle, costHeight } = layout;
  const isLevel = columns.size >= nameWidth;
  const showsCosts = Math.max(columns.size, costHeight) >= layout.costWidth;
  const nameBottom = showsCosts ? -costHeight : 0;
  const slantRoom = (plot.top + nameBottom - 0.6 * fontSize) / Math.sin(nameAngle);
  const slots = labelledSlots(
    columns,
    slantRoom >= nameWidth / 2 ? Math.min(THINNEST_LABEL * fontSize, nameWidth) : nameWidth,
  );
  context.textAlign = 'center';
  if (slots.length === 0) return drawColumnTicks(context, picture);
  const bold = fontOf(palette, fontSize, 650);
  const [shift, y, angle, room] = isLevel
    ? [0, nameBottom - 0.6 * fontSize, 0, columns.size - 2]
    : [-0.25 * fontSize * Math.cos(nameAngle), nameBottom - 0.3 * fontSize, nameAngle, slantRoom + 2];
  for (const slot of slots) {
    const column = columns.itemAt(slot);
    const role = selection.roles.get(column);
    const label = fittedName(selection.instance.columnLabels, column, bold, room);
    const colour = palette[role ?? (column === picture.litColumn ? 'ink' : 'muted')];
    atAngle(context, columns.centre(slot) + shift, y, angle, () => {
      write(context, label, 0, 0, role ? bold : fontOf(palette, fontSize), colour);
      if (isOut(selection, column)) strikeThrough(context, label, 0, 0);
    });
  }
  if (layout.others)
    write(
      context,
      picture.othersTitle,
      columns.centre(columns.count),
      y,
      fontOf(palette, fontSize),
      palette.cover,
    );
  if (showsCosts) drawCosts(context, picture, slots);
}

/** Each row's name, and how often it is covered. The row lies between the two, so that they never read as one number. */
function drawRowLabels(context: Context, { layout, palette, selection }: MatrixPicture): void {
  const { rows, fontSize, plot } = layout;
  const { instance, timesCovered } = selection;
  const slots = labelledSlots(rows, THINNEST_LABEL * fontSize);
  const gap = 0.3 * fontSize;
  const bold = fontOf(palette, fontSize, 600);
  const name = (slot: number, font: string, colour: string) => {
    const label = fittedName(instance.rowLabels, rows.itemAt(slot), bold, plot.left - gap);
    context.textAlign = 'right';
    write(context, label, -gap, rows.centre(slot), font, colour);
  };
  for (const slot of slots) {
    const times = timesCovered[rows.itemAt(slot)];
    const colour = times === 0 ? palette.uncovered : palette.ink;
    name(slot, times === 0 ? bold : fontOf(palette, fontSize), colour);
    const font = fontOf(palette, fontSize, times > 1 ? 400 : 700);
    write(context, `${times}×`, rowLength(layout) + COUNT_WIDTH * fontSize, rows.centre(slot), font, colour);
  }
  if (slots.length === 0)
    for (const slot of tickSlots(rows, instance.rowLabels, 1.3 * fontSize))
      name(slot, fontOf(palette, fontSize), palette.muted);
}

/** Under each column, which of the parents have it. */
function drawParents(context: Context, { layout, palette, selection, titles }: MatrixPicture): void {
  const { columns, rows, fontSize } = layout;
  const { parents = [] } = selection;
  const y = rows.reach + 0.6 * fontSize;
  const side = clamp(0.45 * columns.size, 5, 0.8 * fontSize);
  if (!titles.parents || parents.length === 0) return;
  context.textAlign = 'right';
  write(context, titles.parents, -0.3 * fontSize, y, fontOf(palette, fontSize), palette.muted);
  parents.forEach((held, parent) => {
    for (const slot of [...held].flatMap((column) => columns.slotOf(column) ?? [])) {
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
