// The columns in play against all rows. A panel is wider than it is tall, so this matrix lies on its side:
// the rows go across, and each column is a line.
import type { Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { clamp, indices } from '../../core/numbers';
import { fontOf, textWidth } from '../canvas';
import type { Selection } from '../../trace/frame';
import type { Subject } from '../picture';
import { Axis } from './axis';
import type { Excerpt } from './close-up';
import { THINNEST_LABEL, VALUE_LINE, widestLabel, type Layout, type Room } from './layout';

const MOST_ROWS = 110;
const MOST_RIVALS = 3;
/** The least number of lines that room is kept for. */
const USUAL_LINES = 12;
/** In font sizes: a line of labels, the tallest line of the matrix, and the longest names. */
export const LABEL_LINE = 1.05;
const TALLEST_LINE = 2.2;
const [LONGEST_COLUMN_NAME, LONGEST_ROW_NAME] = [7, 4];

export const fitsInPlay = ({ rowCount }: Instance) => rowCount <= MOST_ROWS;

/** Whether no column is in play yet, as at the start of a construction. */
export const isBlank = ({ groupedBy, roles }: Selection) => groupedBy.length === 0 && roles.size === 0;

/**
 * The passage's first cover and then the newcomers, so that a line keeps its position. Then those that are only looked at.
 * Until a column is in play, the file's first columns show what the instance is like.
 */
export function inPlay({ selection, rivals }: Subject, litColumn?: number): Excerpt {
  const { groupedBy, added = [], roles, instance } = selection;
  const looked = [...[...rivals].slice(0, MOST_RIVALS), ...(litColumn === undefined ? [] : [litColumn])];
  return {
    columns: [
      ...new Set([
        ...(isBlank(selection) ? indices(Math.min(USUAL_LINES, instance.columnCount)) : []),
        ...groupedBy,
        ...added,
        ...roles.keys(),
        ...looked,
      ]),
    ],
    rows: indices(instance.rowCount),
  };
}

export const rowNameWidth = ({ instance, palette }: Pick<Room, 'instance' | 'palette'>) =>
  Math.min(
    LONGEST_ROW_NAME * palette.smallest,
    // The last number may be a digit longer than all others, and has free room at its right.
    widestLabel(instance.rowLabels, indices(Math.max(1, instance.rowCount - 1)), fontOf(palette, 0, 600)),
  ) + 3;

/** Labels that are wider than their row alternate between two lines. */
export const linesFor = (labelWidth: number, rowSize: number) => (labelWidth > rowSize ? 2 : 1);

export const digitWidth = ({ palette }: Pick<Room, 'palette'>) => textWidth('0', fontOf(palette, 0, 700)) + 1;

/** `expected` is how many columns the passage began with. Room is kept for newcomers, as long as every line can be named. */
export function inPlayLayout(room: Room, { columns }: Excerpt, expected: number): Layout {
  const { instance, size, palette, titles } = room;
  const fontSize = palette.smallest;
  const widthOf = (text: string, weight?: number) => textWidth(text, fontOf(palette, 0, weight));
  const sample = [...indices(Math.min(200, instance.columnCount)), instance.columnCount - 1];
  const longest = widestLabel(instance.columnLabels, sample, fontOf(palette, 0, 650));
  const nameWidth = Math.min(longest, LONGEST_COLUMN_NAME * fontSize, size.width / 6) + 2;
  const costWidth = widthOf(room.widestCost.replace(/\d/g, '0')) + 0.5 * fontSize;
  const left =
    Math.max(nameWidth + Math.max(costWidth, nameWidth + 3), widthOf(titles.rows), widthOf(titles.times)) +
    0.4 * fontSize;
  const marksWidth =
    (titles.columnValues === undefined ? 0 : VALUE_LINE) + (titles.tags === undefined ? 0 : 1.5);
  const right = Math.max(marksWidth * fontSize, widthOf(labelOf(instance.rowLabels, 0)) / 2 + 0.4 * fontSize);
  const width = Math.max(1, size.width - left - right);
  const rowSize = width / instance.rowCount;
  const rowValueWidth = titles.rowValues === undefined ? 0 : 0.8 * fontSize;
  const top = (linesFor(rowNameWidth(room), rowSize) * LABEL_LINE + 0.2) * fontSize;
  const bottom = (linesFor(digitWidth(room), rowSize) * LABEL_LINE + 0.2) * fontSize + rowValueWidth;
  const height = Math.max(1, size.height - top - bottom);
  const named = Math.floor(height / (THINNEST_LABEL * fontSize + 1));
  const slots = Math.max(
    columns.length,
    1,
    Math.min(named, Math.max(USUAL_LINES, Math.ceil(1.5 * expected))),
  );
  return {
    isTurned: true,
    plot: { left, top, width, height },
    columns: new Axis(columns.length, clamp(height / slots, 0, TALLEST_LINE * fontSize), height, columns),
    rows: new Axis(instance.rowCount, rowSize, width),
    fontSize,
    nameWidth,
    nameAngle: 0,
    costWidth,
    costHeight: 0,
    labelWidth: 0,
    rowHeight: 0,
    rowValueWidth,
  };
}
