import { clamp } from '../../core/numbers';
import { fontOf } from '../canvas';
import { drawTag } from '../marks';
import type { Pen } from '../pen';
import type { Marks, Values } from '../picture';
import { drawBar, drawShade, shareAt, textsFit } from '../values';
import type { Axis } from './axis';
import { COUNT_WIDTH, rowLength, THINNEST_LABEL, VALUE_GAP, VALUE_LINE } from './layout';
import type { MatrixPicture } from './picture';

/** Calls back for each slot in view. Slots under two pixels are joined, and the largest value stands for them. */
function eachShare(axis: Axis, values: Values, draw: (from: number, length: number, share?: number) => void) {
  const [first, end] = axis.visible();
  const stride = Math.ceil(2 / axis.size);
  for (let start = first; start < end; start += stride) {
    const stop = Math.min(end, start + stride);
    let largest: number | undefined;
    for (let slot = start; slot < stop; slot++) {
      const item = axis.itemAt(slot);
      if (largest === undefined || values.shareOf(item) > largest) largest = shareAt(values, item) ?? largest;
    }
    const [from, to] = [start, stop].map((slot) =>
      Math.round(clamp(axis.centre(slot - 0.5), 0, axis.length)),
    );
    draw(from, to - from, largest);
  }
}

/** At the right of the rows' counts. */
function drawRowValues(pen: Pen, { layout, palette }: MatrixPicture, values: Values): void {
  const { rows, fontSize, rowValueWidth: width } = layout;
  const left = rowLength(layout) + (COUNT_WIDTH + VALUE_GAP) * fontSize;
  const gap = rows.size >= 8 ? 1 : 0;
  const lettering = { size: fontSize, colour: palette.ink };
  pen.text(values.title, left + width / 2, -0.6 * fontSize, { ...lettering, colour: palette.muted });
  eachShare(rows, values, (top, height, share) =>
    drawShade(pen, palette, { left, top: top + gap, width, height: height - gap }, share),
  );
  const slots = rows.wholeSlots(THINNEST_LABEL * fontSize);
  const items = slots.map((slot) => rows.itemAt(slot));
  if (!textsFit(values, items, fontOf(palette, fontSize), width)) return;
  slots.forEach((slot, index) => {
    const text = values.textOf(items[index]);
    if (text) pen.text(text, left + width / 2, rows.centre(slot) + 1, lettering);
  });
}

export function drawColumnValues(
  pen: Pen,
  { layout, palette }: MatrixPicture,
  values: Values,
  top: number,
): void {
  const { columns, fontSize } = layout;
  const slots = columns.wholeSlots(fontSize);
  const items = slots.map((slot) => columns.itemAt(slot));
  const hasTexts = slots.length > 0 && textsFit(values, items, fontOf(palette, fontSize), columns.size - 3);
  const bottom = top + VALUE_LINE * fontSize - 1;
  const height = hasTexts ? 0.25 * fontSize : bottom - top - 3;
  eachShare(columns, values, (from, length, share) => {
    const width = length < 6 ? length : Math.min(0.8 * length, hasTexts ? Infinity : 0.7 * height);
    drawBar(pen, palette, { left: from + (length - width) / 2, top: bottom - height, width, height }, share);
  });
  for (const slot of hasTexts ? slots : []) {
    const text = values.textOf(columns.itemAt(slot));
    if (text)
      pen.text(text, columns.centre(slot), top + 0.6 * fontSize, { size: fontSize, colour: palette.ink });
  }
}

function drawTags(
  pen: Pen,
  { layout, palette }: MatrixPicture,
  tags: Required<Marks>['tags'],
  y: number,
): void {
  const { columns, fontSize } = layout;
  const side = clamp(0.45 * columns.size, 5, 0.8 * fontSize);
  tags.groups.forEach(({ columns: tagged }, group) => {
    const shift = (group - 0.5) * Math.min(0.8 * side, columns.size);
    for (const slot of [...tagged].flatMap((column) => columns.slotOf(column) ?? [])) {
      const centre = columns.centre(slot);
      if (centre >= 0 && centre <= columns.length) drawTag(pen, palette, group, centre + shift, y, side);
    }
  });
}

/** The rows' values at the right of the plot, and under it a line for the columns' values and one for their tags. */
export function drawMethodMarks(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette, selection, titles } = picture;
  const { rows, fontSize } = layout;
  const { rowValues, columnValues, tags } = selection.marks ?? {};
  const writeTitle = (title: string, y: number) =>
    pen.text(title, -0.3 * fontSize, y, { size: fontSize, colour: palette.muted, align: 'right' });

  if (rowValues) drawRowValues(pen, picture, rowValues);
  if (columnValues) {
    writeTitle(columnValues.title, rows.reach + 0.6 * fontSize);
    drawColumnValues(pen, picture, columnValues, rows.reach);
  }
  if (!tags?.groups.length) return;
  const y = rows.reach + (columnValues ? VALUE_LINE + 0.6 : 0.6) * fontSize;
  if (titles.tags) writeTitle(titles.tags, y);
  drawTags(pen, picture, tags, y);
}
