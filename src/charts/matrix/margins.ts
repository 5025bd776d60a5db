import { ticks } from 'd3';
import { labelOf } from '../../core/labels';
import { clamp } from '../../core/numbers';
import type { GroupKind } from '../arrangement/focus';
import { fillBox, fitted, fontOf, type Context } from '../canvas';
import type { Palette } from '../palette';
import type { Axis } from './axis';
import { eachRowRun } from './cells';
import { COUNT_WIDTH, LABEL_FONT, SMALLEST_TEXT, TITLE_HEIGHT } from './layout';
import { roleIn, type Picture } from './picture';

const GROUP_COLOURS: Record<GroupKind, Exclude<keyof Palette, 'rem' | 'font'>> = {
  cover: 'cover',
  picked: 'cover',
  removed: 'removed',
  added: 'added',
  contenders: 'candidate',
  next: 'candidate',
  other: 'muted',
  yours: 'cover',
  all: 'muted',
  helpful: 'candidate',
  both: 'cover',
  heuristicOnly: 'removed',
  bestOnly: 'added',
};

function write(
  context: Context,
  text: string,
  x: number,
  y: number,
  font: string,
  colour: string,
  room = Infinity,
) {
  context.font = font;
  context.fillStyle = colour;
  context.fillText(fitted(context, text, room), x, y);
}

/** The slots wholly in view that are large enough for a label. */
function labelledSlots(axis: Axis, leastSize: number): number[] {
  const slots: number[] = [];
  const [first, end] = axis.visible();
  let spanStart = 0;
  for (const span of axis.spans) {
    const size = (span.end - span.start) / span.count;
    for (
      let slot = Math.max(first, spanStart);
      size >= leastSize && slot < Math.min(end, spanStart + span.count);
      slot++
    ) {
      const centre = axis.centre(slot);
      if (centre >= 0.45 * size && centre <= axis.length - 0.45 * size) slots.push(slot);
    }
    spanStart += span.count;
  }
  return slots;
}

/** Evenly spread slots at round numbers, for an axis in file order that is too dense to label in full. */
function tickSlots(axis: Axis, firstNumber: number, spacing: number): number[] {
  const [first, end] = axis.visible();
  const numbers = ticks(first + firstNumber, end - 1 + firstNumber, Math.max(1, axis.reach / spacing / 1.6));
  const hasRoom = (slot: number) =>
    axis.centre(slot) > spacing / 2 && axis.centre(slot) < axis.length - spacing / 2;
  return numbers
    .filter(Number.isInteger)
    .map((number) => number - firstNumber)
    .filter(hasRoom);
}

function drawGroupTitles(context: Context, { layout, palette }: Picture): void {
  const { rem } = palette;
  const top = -layout.plot.top;
  context.textAlign = 'left';
  layout.groups.forEach(({ kind, title }, index) => {
    const { start, end } = layout.columns.spans[index];
    const left = Math.max(0, start);
    const width = Math.min(end, layout.columns.length) - left;
    if (width < 2 * rem || !title) return;
    const colour = palette[GROUP_COLOURS[kind]];
    write(context, title, left, top + 0.5 * rem, fontOf(palette, 0.8125 * rem, 600), colour, width);
    fillBox(context, colour, 1, { left, top: top + (TITLE_HEIGHT - 0.25) * rem, width, height: 2 });
  });
}

/** Names a column that is too thin for a label of its own, and returns the stretch that the name takes up. */
function drawCallout(context: Context, picture: Picture, column: number, slot: number): [number, number] {
  const { layout, palette, selection } = picture;
  const { rem } = palette;
  const font = (context.font = fontOf(palette, LABEL_FONT * rem, 700));
  const text = fitted(context, labelOf(selection.instance.columnLabels, column), 10 * rem);
  const half = context.measureText(text).width / 2 + 0.4 * rem;
  const tip = layout.columns.centre(slot);
  const x = clamp(tip, half, layout.columns.length - half);
  context.fillStyle = palette[roleIn(picture, column) ?? 'ink'];
  context.beginPath();
  context.roundRect(x - half, -1.8 * rem, 2 * half, 1.35 * rem, 0.3 * rem);
  context.moveTo(tip - 0.3 * rem, -0.5 * rem);
  context.lineTo(tip + 0.3 * rem, -0.5 * rem);
  context.lineTo(tip, 0);
  context.fill();
  write(context, text, x, -1.1 * rem, font, palette.panel);
  return [x - half, x + half];
}

function drawColumnLabels(context: Context, picture: Picture): void {
  const { layout, palette, selection } = picture;
  const { columns, labelHeight, labelWidth } = layout;
  const { columnLabels } = selection.instance;
  const { rem } = palette;
  const slots = labelledSlots(columns, 1.1 * SMALLEST_TEXT * rem);
  context.textAlign = 'center';

  const named = picture.litColumn ?? selection.subject;
  const namedSlot = named === undefined ? undefined : columns.slotOf(named);
  const tip = namedSlot === undefined || slots.includes(namedSlot) ? -1 : columns.centre(namedSlot);
  const [from, to] =
    tip >= 0 && tip <= columns.length
      ? drawCallout(context, picture, named ?? 0, namedSlot ?? 0)
      : [-Infinity, -Infinity];
  const isClear = (x: number, width: number) => x + width / 2 < from || x - width / 2 > to;

  let showsCosts = false;
  for (const slot of slots) {
    const column = columns.itemAt(slot);
    const [x, room] = [columns.centre(slot), columns.size(slot)];
    if (!isClear(x, room)) continue;
    const label = labelOf(columnLabels, column);
    const role = picture.candidates.has(column) ? 'candidate' : roleIn(picture, column);
    const colour = palette[role ?? (column === picture.litColumn ? 'ink' : 'muted')];
    const [nameSize, costSize] = [layout.nameWidth, labelWidth].map(
      (width) => LABEL_FONT * Math.min(1, room / width),
    );
    if (nameSize >= SMALLEST_TEXT) {
      const showsCost = costSize >= SMALLEST_TEXT;
      showsCosts ||= showsCost;
      write(
        context,
        label,
        x,
        (showsCost ? -1.55 : -0.6) * rem,
        fontOf(palette, nameSize * rem, 600),
        colour,
        room,
      );
      if (showsCost)
        write(
          context,
          picture.costText(column),
          x,
          -0.55 * rem,
          fontOf(palette, 0.92 * costSize * rem),
          palette.muted,
          room,
        );
      continue;
    }
    context.save();
    context.translate(x, -2);
    context.rotate(-Math.PI / 2);
    context.textAlign = 'left';
    write(context, label, 0, 0, fontOf(palette, Math.min(0.74 * rem, 0.9 * room), 600), colour, labelHeight);
    context.restore();
  }
  if (slots.length === 0 && layout.groups.length === 0) {
    for (const slot of tickSlots(columns, 'first' in columnLabels ? columnLabels.first : 1, labelWidth)) {
      const x = columns.centre(slot);
      fillBox(context, palette.faint, 1, { left: x, top: -0.3 * rem, width: 1, height: 0.3 * rem });
      const font = fontOf(palette, 0.8125 * rem);
      if (isClear(x, labelWidth))
        write(context, labelOf(columnLabels, slot), x, -0.9 * rem, font, palette.muted, labelWidth);
    }
  }
  context.textAlign = 'right';
  if (showsCosts)
    write(context, picture.costTitle, -0.3 * rem, -0.55 * rem, fontOf(palette, 0.8 * rem), palette.muted);
}

/** Beside each row, how often it is covered: in figures where they fit, otherwise as a bar. */
function drawRowLabels(context: Context, picture: Picture): void {
  const { layout, palette, selection } = picture;
  const { rows } = layout;
  const { instance, timesCovered } = selection;
  const { rem } = palette;
  const slots = labelledSlots(rows, SMALLEST_TEXT * rem);
  const labelRoom = layout.plot.left - COUNT_WIDTH * rem;
  context.textAlign = 'right';
  for (const slot of slots) {
    const row = rows.itemAt(slot);
    const times = timesCovered[row];
    const y = rows.centre(slot);
    const size = Math.min(LABEL_FONT * rem, 0.95 * rows.size(slot));
    const colour = times === 0 ? palette.uncovered : palette.ink;
    write(
      context,
      labelOf(instance.rowLabels, row),
      -COUNT_WIDTH * rem,
      y,
      fontOf(palette, size, times === 0 ? 600 : 400),
      colour,
      labelRoom,
    );
    write(
      context,
      `${times}×`,
      -0.3 * rem,
      y,
      fontOf(palette, size, times > 1 ? 400 : 700),
      times > 1 ? palette.muted : colour,
    );
  }
  if (slots.length === 0 && layout.groups.length === 0) {
    for (const slot of tickSlots(
      rows,
      'first' in instance.rowLabels ? instance.rowLabels.first : 1,
      1.2 * rem,
    )) {
      const font = fontOf(palette, 0.8125 * rem);
      write(
        context,
        labelOf(instance.rowLabels, slot),
        -COUNT_WIDTH * rem,
        rows.centre(slot),
        font,
        palette.muted,
        labelRoom,
      );
    }
  }

  const isThin = (row: number) => rows.size(rows.slotOf(row) ?? 0) < SMALLEST_TEXT * rem;
  const [allThin, noneThin] = [slots.length === 0, rows.smallestSize >= SMALLEST_TEXT * rem];
  for (const times of noneThin ? [] : [0, 1, 2, 3]) {
    const width = (times || 2) * 0.4 * rem;
    const passes = (row: number) => Math.min(3, timesCovered[row]) === times && (allThin || isThin(row));
    eachRowRun(rows, passes, (top, height) => {
      const box = {
        left: -0.3 * rem - width,
        top: Math.max(0, top),
        width,
        height: height + Math.min(0, top),
      };
      fillBox(context, times === 0 ? palette.uncovered : palette.cover, times > 1 ? 0.45 : 1, box);
    });
  }
}

/** Draws the titles and labels around the plot, with the origin at its corner. */
export function drawMargins(context: Context, picture: Picture): void {
  drawGroupTitles(context, picture);
  drawColumnLabels(context, picture);
  drawRowLabels(context, picture);
}
