import type { Instance } from '../../core/instance';
import { labelOf, type Labels } from '../../core/labels';
import { clamp, indices } from '../../core/numbers';
import { fontOf, textWidth, type Box, type Size } from '../canvas';
import type { Palette } from '../palette';
import { Axis } from './axis';
import type { Excerpt } from './close-up';

export interface Layout {
  plot: Box;
  columns: Axis;
  rows: Axis;
  /** The size of the labels' letters, and the widths that a column's name and its cost need to be written level. */
  fontSize: number;
  nameWidth: number;
  costWidth: number;
  labelWidth: number;
  countWidth: number;
  /** The least that a row needs for its label. */
  rowHeight: number;
}

/** The space that a matrix has, and what decides the width of its labels. */
export interface Room {
  instance: Instance;
  size: Size;
  palette: Palette;
  /** The widest cost, as it will be written. */
  costText: string;
  /** Whether to leave a line under the rows for the parents' marks. */
  hasParents?: boolean;
}

/** In rem. */
const WIDEST_COLUMN = 6.5;
const TALLEST_ROW = 3;
const LARGEST_FONT = 1.3;
export const LABEL_ANGLE = 0.95;

/** Every row and column of such an instance can be labelled on a projector, so it is always shown whole, in file order. */
export const isSmall = ({ rowCount, columnCount }: Instance) => rowCount <= 16 && columnCount <= 40;

export function widestLabel(labels: Labels, items: readonly number[], font: string): number {
  const longest = items.map((item) => labelOf(labels, item)).toSorted((a, b) => b.length - a.length);
  return Math.max(0, ...longest.slice(0, 6).map((label) => textWidth(label.replace(/\d/g, '0'), font)));
}

/** Enough of a side to find its widest label. */
const sampleOf = (count: number) => [...indices(Math.min(200, count)), count - 1];

/** The whole matrix in file order, or an excerpt of it. */
export function matrixLayout(
  { instance, size, palette, costText, hasParents }: Room,
  excerpt?: Excerpt,
): Layout {
  const { rem } = palette;
  const rowCount = excerpt?.rows.length ?? instance.rowCount;
  const columnCount = excerpt?.columns.length ?? instance.columnCount;
  const roomy = Math.min((0.52 * size.height) / (rowCount + 3), size.width / (3.6 * columnCount + 8));
  const fontSize = clamp(roomy, palette.smallest, LARGEST_FONT * rem);
  const font = fontOf(palette, fontSize, 600);
  const rowLabel = widestLabel(instance.rowLabels, excerpt?.rows ?? sampleOf(rowCount), font);
  const countWidth = 2 * fontSize;
  const left = Math.min(rowLabel + 2, 8 * fontSize, size.width / 3.5) + countWidth;
  const name = widestLabel(instance.columnLabels, excerpt?.columns ?? sampleOf(columnCount), font);
  const nameWidth = Math.min(name + 3, 8 * fontSize);
  const costWidth = textWidth(costText.replace(/\d/g, '0'), fontOf(palette, fontSize)) + 3;
  const slot = (size.width - left) / columnCount;
  const isSlanted = slot < nameWidth && slot > fontSize;
  const nameHeight = isSlanted
    ? Math.sin(LABEL_ANGLE) * Math.min(name, 4.5 * fontSize) + 0.7 * fontSize
    : 1.2 * fontSize;
  const top = nameHeight + (isSlanted && slot < costWidth ? 0 : 1.2 * fontSize);
  // The last slanted name leans out to the right.
  const lean = isSlanted ? Math.max(0, Math.cos(LABEL_ANGLE) * Math.min(name, 4.5 * fontSize) - slot / 2) : 0;
  const plot = {
    left,
    top,
    width: Math.max(1, size.width - left - lean),
    height: Math.max(1, size.height - top - (hasParents ? 1.1 * fontSize : 0)),
  };
  const labelWidth = Math.max(nameWidth, costWidth);
  const axis = (count: number, length: number, largest: number, items?: readonly number[]) =>
    new Axis(count, Math.min(length / count, largest), length, items);
  return {
    plot,
    columns: axis(columnCount, plot.width, Math.max(labelWidth, WIDEST_COLUMN * rem), excerpt?.columns),
    rows: axis(rowCount, plot.height, TALLEST_ROW * rem, excerpt?.rows),
    fontSize,
    nameWidth,
    costWidth,
    labelWidth,
    countWidth,
    rowHeight: 1.3 * fontSize,
  };
}
