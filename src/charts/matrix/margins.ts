import { ticks } from 'd3';
import type { Labels } from '../../core/labels';
import { fontOf } from '../canvas';
import { drawCalloutWithin, LONGEST_CALLOUT } from '../marks';
import { fittedName, shortName } from '../names';
import type { Pen } from '../pen';
import { isOut } from '../picture';
import { withValue } from '../values';
import type { Axis } from './axis';
import { COUNT_WIDTH, rowLength, THINNEST_LABEL } from './layout';
import type { MatrixPicture } from './picture';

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

/** Round numbers along the top, and a callout with the name and cost of this step's column. */
function drawColumnTicks(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette, selection, litColumn } = picture;
  const { columns, labelWidth, fontSize } = layout;
  const { columnLabels } = selection.instance;
  const named = litColumn ?? selection.subject;
  const x = columns.centre(columns.slotOf(named) ?? -1e9);
  const [from, to] =
    named !== undefined && x >= 0 && x <= columns.length
      ? drawCalloutWithin(
          pen,
          palette,
          withValue(
            `${shortName(columnLabels, named, LONGEST_CALLOUT)} · ${picture.titles.cost} ${picture.costText(named)}`,
            selection.marks?.columnValues,
            named,
          ),
          palette[selection.roles.get(named) ?? 'ink'],
          { x, y: -fontSize, right: columns.length },
        )
      : [-Infinity, -Infinity];
  const font = fontOf(palette, 0);
  for (const slot of tickSlots(columns, columnLabels, labelWidth)) {
    const at = columns.centre(slot);
    pen.box({ fill: palette.faint }, { left: at, top: -4, width: 1, height: 4 });
    if (at + labelWidth / 2 < from || at - labelWidth / 2 > to)
      pen.text(fittedName(columnLabels, columns.itemAt(slot), font, labelWidth), at, -fontSize, {
        colour: palette.muted,
      });
  }
}

/** A level text is centred on its point, and a turned one starts there. */
const turned = (angle: number) => ({ angle, align: angle === 0 ? 'center' : 'left' }) as const;

/** Costs that do not fit level stand upright. */
function drawCosts(pen: Pen, picture: MatrixPicture, slots: number[]): void {
  const { layout, palette, costText, titles } = picture;
  const { columns, fontSize, costWidth } = layout;
  const lettering = { size: fontSize, colour: palette.muted };
  const [y, angle] = columns.size >= costWidth ? [-0.6 * fontSize, 0] : [-3, Math.PI / 2];
  for (const slot of slots)
    pen.text(costText(columns.itemAt(slot)), columns.centre(slot), y, { ...lettering, ...turned(angle) });
  pen.text(titles.cost, -0.3 * fontSize, -0.6 * fontSize, { ...lettering, align: 'right' });
}

function drawColumnLabels(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette, selection } = picture;
  const { columns, fontSize, plot, nameWidth, nameAngle, costHeight } = layout;
  const isLevel = columns.size >= nameWidth;
  const showsCosts = Math.max(columns.size, costHeight) >= layout.costWidth;
  const nameBottom = showsCosts ? -costHeight : 0;
  const slantRoom = (plot.top + nameBottom - 0.6 * fontSize) / Math.sin(nameAngle);
  const slots = columns.wholeSlots(
    slantRoom >= nameWidth / 2 ? Math.min(THINNEST_LABEL * fontSize, nameWidth) : nameWidth,
  );
  if (slots.length === 0) return drawColumnTicks(pen, picture);
  const bold = fontOf(palette, fontSize, 650);
  const [shift, y, angle, room] = isLevel
    ? [0, nameBottom - 0.6 * fontSize, 0, columns.size - 2]
    : [-0.25 * fontSize * Math.cos(nameAngle), nameBottom - 0.3 * fontSize, nameAngle, slantRoom + 2];
  for (const slot of slots) {
    const column = columns.itemAt(slot);
    const role = selection.roles.get(column);
    const label = fittedName(selection.instance.columnLabels, column, bold, room);
    const colour = palette[role ?? (column === picture.litColumn ? 'ink' : 'muted')];
    pen.text(label, columns.centre(slot) + shift, y, {
      size: fontSize,
      weight: role && 650,
      colour,
      isStruck: isOut(selection, column),
      ...turned(angle),
    });
  }
  if (layout.others)
    pen.text(picture.othersTitle, columns.centre(columns.count), y, {
      size: fontSize,
      colour: palette.cover,
    });
  if (showsCosts) drawCosts(pen, picture, slots);
}

/** Each row's name, and how often it is covered. The row lies between the two, so that they never read as one number. */
function drawRowLabels(pen: Pen, { layout, palette, selection }: MatrixPicture): void {
  const { rows, fontSize, plot } = layout;
  const { instance, timesCovered } = selection;
  const slots = rows.wholeSlots(THINNEST_LABEL * fontSize);
  const gap = 0.3 * fontSize;
  const bold = fontOf(palette, fontSize, 600);
  const write = (text: string, x: number, slot: number, colour: string, weight?: number) =>
    pen.text(text, x, rows.centre(slot), { size: fontSize, weight, colour, align: 'right' });
  const nameAt = (slot: number) => fittedName(instance.rowLabels, rows.itemAt(slot), bold, plot.left - gap);
  for (const slot of slots) {
    const times = timesCovered[rows.itemAt(slot)];
    const colour = times === 0 ? palette.uncovered : palette.ink;
    write(nameAt(slot), -gap, slot, colour, times === 0 ? 600 : undefined);
    write(`${times}×`, rowLength(layout) + COUNT_WIDTH * fontSize, slot, colour, times > 1 ? undefined : 700);
  }
  if (slots.length === 0)
    for (const slot of tickSlots(rows, instance.rowLabels, 1.3 * fontSize))
      write(nameAt(slot), -gap, slot, palette.muted);
}

/** Draws the labels around the plot, with the origin at its corner. */
export function drawMargins(pen: Pen, picture: MatrixPicture): void {
  drawColumnLabels(pen, picture);
  drawRowLabels(pen, picture);
}
