import type { Instance } from '../../core/instance';
import { labelOf, type Labels } from '../../core/labels';
import { clamp, indices } from '../../core/numbers';
import { fontOf, textWidth, type Box, type Size } from '../canvas';
import type { Palette } from '../palette';
import { VALUE_WIDTH } from '../values';
import { Axis } from './axis';
import type { Excerpt } from './close-up';

export interface Layout {
  /** The rows go across the plot, and the columns down it. */
  isTurned?: boolean;
  plot: Box;
  columns: Axis;
  rows: Axis;
  /** The size of the labels' letters, and the widths that a column's name and its cost need to be written level. */
  fontSize: number;
  nameWidth: number;
  costWidth: number;
  labelWidth: number;
  /** Above the plot: the height of the costs, and the angle of names that do not fit level. */
  costHeight: number;
  nameAngle: number;
  /** An excerpt's last column, which counts for each row the selected columns that are left out. */
  others?: Excerpt['others'];
  /** The least that a row needs for its label. */
  rowHeight: number;
  /** 0 if the rows have no values. */
  rowValueWidth: number;
}

/** The space that a matrix has, and what decides the width of its labels. */
export interface Room {
  instance: Instance;
  size: Size;
  palette: Palette;
  /** The widest cost, as it will be written. */
  widestCost: string;
  /** Room is kept for each of a method's marks that has a title here, even an empty one. */
  titles: {
    cost: string;
    rows: string;
    times: string;
    tags?: string;
    rowValues?: string;
    columnValues?: string;
  };
}

/** In rem. */
const WIDEST_COLUMN = 6.5;
const TALLEST_ROW = 3;
const LARGEST_FONT = 1.3;
const ZOOM_BUTTONS = 2.8;
const [CLOSE_UP_ROW, CLOSE_UP_COLUMN] = [1.15, 2.9];
/** In font sizes: the least that a line of text needs, the counts at the right, and the longest name at an angle. */
export const THINNEST_LABEL = 0.85;
export const COUNT_WIDTH = 1.9;
const LONGEST_SLANT = 4.5;
const LABEL_ANGLE = 0.95;
/** In font sizes: the space before the rows' values, and the lines for the columns' values and tags. */
export const VALUE_GAP = 0.4;
export const VALUE_LINE = 1.5;
const TAG_LINE = 1.1;

/** How far the rows' bands go. */
export const rowLength = ({ columns, others }: Layout) => columns.reach + (others ? columns.size : 0);

/** Whether each column is wide enough for its name and cost. */
export const labelsColumns = ({ columns, fontSize }: Layout) => columns.size >= THINNEST_LABEL * fontSize;

/** Every row and column of such an instance can be labelled on a projector, so it is always shown whole, in file order. */
export const isSmall = ({ rowCount, columnCount }: Instance) => rowCount <= 16 && columnCount <= 40;

export function widestLabel(labels: Labels, items: readonly number[], font: string): number {
  const longest = items.map((item) => labelOf(labels, item)).toSorted((a, b) => b.length - a.length);
  return Math.max(0, ...longest.slice(0, 6).map((label) => textWidth(label.replace(/\d/g, '0'), font)));
}

/** Enough of a side to find its widest label. */
const sampleOf = (count: number) => [...indices(Math.min(200, count)), count - 1];

const costWidthAt = ({ palette, widestCost }: Room, fontSize: number) =>
  textWidth(widestCost.replace(/\d/g, '0'), fontOf(palette, fontSize)) + 3;

/** What the rows' names and the titles take at the left. */
function marginAt({ instance, size, palette, titles }: Room, fontSize: number): number {
  const name = widestLabel(instance.rowLabels, sampleOf(instance.rowCount), fontOf(palette, fontSize, 600));
  const titleWidths = [titles.cost, titles.tags, titles.columnValues].map((title = '') =>
    textWidth(title, fontOf(palette, fontSize)),
  );
  return Math.max(Math.min(name + 1, 8 * fontSize, size.width / 3.5), ...titleWidths) + 0.3 * fontSize;
}

/** What a method's marks take at the right of the plot and under it. */
function marksRoomAt({ palette, titles }: Room, fontSize: number) {
  const { rowValues, columnValues, tags } = titles;
  const rowValueWidth =
    rowValues === undefined
      ? 0
      : Math.max(VALUE_WIDTH * fontSize, textWidth(rowValues, fontOf(palette, fontSize)));
  return {
    rowValueWidth,
    right: rowValueWidth && rowValueWidth + VALUE_GAP * fontSize,
    bottom: ((columnValues === undefined ? 0 : VALUE_LINE) + (tags === undefined ? 0 : TAG_LINE)) * fontSize,
  };
}

/** How many columns and rows an excerpt can have, with every label level. */
export function closeUpRoom(room: Room): { columns: number; rows: number } {
  const { rem, smallest } = room.palette;
  const { right, bottom } = marksRoomAt(room, smallest);
  const width = room.size.width - marginAt(room, smallest) - COUNT_WIDTH * smallest - right;
  return {
    columns: Math.max(2, Math.floor(width / Math.max(CLOSE_UP_COLUMN * rem, costWidthAt(room, smallest)))),
    rows: Math.max(1, Math.floor((room.size.height - 2.4 * smallest - bottom) / (CLOSE_UP_ROW * rem))),
  };
}

/** The whole matrix in file order, or an excerpt of it. Names are at the left of the rows, and counts at their right. */
export function matrixLayout(room: Room, excerpt?: Excerpt): Layout {
  const { instance, size, palette } = room;
  const { rem } = palette;
  const rowCount = excerpt?.rows.length ?? instance.rowCount;
  const columnCount = excerpt?.columns.length ?? instance.columnCount;
  const slotCount = columnCount + (excerpt?.others ? 1 : 0);
  const roomy = Math.min((0.52 * size.height) / (rowCount + 3), size.width / (3.6 * slotCount + 8));
  const fontSize = excerpt ? palette.smallest : clamp(roomy, palette.smallest, LARGEST_FONT * rem);
  const [margin, countWidth] = [marginAt(room, fontSize), COUNT_WIDTH * fontSize];
  const marks = marksRoomAt(room, fontSize);
  const slot = Math.max(1, size.width - margin - countWidth - marks.right) / slotCount;
  const isLabelled = slot >= THINNEST_LABEL * fontSize;
  const left = excerpt || (isLabelled && isSmall(instance)) ? margin : Math.max(margin, ZOOM_BUTTONS * rem);

  const font = fontOf(palette, fontSize, 600);
  const name = widestLabel(instance.columnLabels, excerpt?.columns ?? sampleOf(columnCount), font);
  const nameWidth = Math.min(name + 3, excerpt ? slot - 1 : 8 * fontSize);
  const nameAngle = slot > 1.1 * fontSize ? LABEL_ANGLE : Math.PI / 2;
  const slant = isLabelled && slot < nameWidth ? Math.min(name, LONGEST_SLANT * fontSize) : 0;
  const nameHeight = Math.max(1.2 * fontSize, Math.sin(nameAngle) * slant + 0.7 * fontSize);
  // The last slanted name leans out to the right.
  const right = Math.max(countWidth, Math.cos(nameAngle) * slant - slot / 2) + marks.right;
  const width = Math.max(1, size.width - left - right);

  const costWidth = costWidthAt(room, fontSize);
  const costHeight = Math.max(
    1.2 * fontSize,
    // Costs so long that they would leave the rows no room are left to the tips.
    isLabelled && width / slotCount < costWidth && costWidth < size.height / 3 ? costWidth + 2 : 0,
  );
  const top = nameHeight + costHeight;
  const height = Math.max(1, size.height - top - marks.bottom);
  const labelWidth = Math.max(nameWidth, costWidth);
  const columnSize = Math.min(width / slotCount, Math.max(labelWidth, WIDEST_COLUMN * rem));
  return {
    plot: { left, top, width, height },
    columns: new Axis(columnCount, columnSize, width, excerpt?.columns),
    rows: new Axis(rowCount, Math.min(height / rowCount, TALLEST_ROW * rem), height, excerpt?.rows),
    others: excerpt?.others,
    fontSize,
    nameWidth,
    nameAngle,
    costWidth,
    costHeight,
    labelWidth,
    rowHeight: 1.3 * fontSize,
    rowValueWidth: marks.rowValueWidth,
  };
}
