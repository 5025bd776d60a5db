import { sum } from 'd3';
import type { Instance } from '../../core/instance';
import { labelOf, type Labels } from '../../core/labels';
import { clamp } from '../../core/numbers';
import type { Focus, GroupKind } from '../arrangement/focus';
import { fontOf, textWidth, type Box, type Size } from '../canvas';
import type { Palette } from '../palette';
import { Axis, type Span } from './axis';

export interface Layout {
  plot: Box;
  columns: Axis;
  rows: Axis;
  /** One title for each span of `columns`; none in file order. */
  groups: { kind: GroupKind; title: string }[];
  /** The height of the column labels, and the width that one needs to be written level, with its cost and without. */
  labelHeight: number;
  labelWidth: number;
  nameWidth: number;
}

/** The space that a matrix has, and what decides the width of its labels. */
export interface Room {
  instance: Instance;
  size: Size;
  palette: Palette;
  /** The widest cost, as it will be written. */
  costText: string;
}

/** Sizes in rem. */
export const TITLE_HEIGHT = 1.3;
export const COUNT_WIDTH = 2.15;
export const LABEL_FONT = 0.875;
export const SMALLEST_TEXT = 0.68;
const WIDEST_COLUMN = 6.5;
const TALLEST_ROW = 3;
const NARROW_PLOT = 22;
const GROUP_GAP = 0.5;
/** In a crowd, the columns and rows that an iteration leaves alone give way to the rest. */
const QUIET_COLUMN_WEIGHT = 0.3;
const QUIET_ROW_SHARE = 0.22;

function widestLabel(labels: Labels, count: number, font: string): number {
  if (!('names' in labels)) return textWidth('0'.repeat(labelOf(labels, count - 1).length), font);
  const longest = labels.names
    .slice(0, 200)
    .toSorted((a, b) => b.length - a.length)
    .slice(0, 6);
  return Math.max(...longest.map((name) => textWidth(name, font)));
}

function frameFor({ instance, size, palette, costText }: Room, titled: boolean) {
  const { rem } = palette;
  const font = fontOf(palette, LABEL_FONT * rem, 600);
  const rowLabel = widestLabel(instance.rowLabels, instance.rowCount, font);
  const left = Math.min(rowLabel + 0.3 * rem, 7 * rem, size.width / 4) + COUNT_WIDTH * rem;
  const name = widestLabel(instance.columnLabels, instance.columnCount, font);
  const cost = textWidth(costText, fontOf(palette, 0.92 * LABEL_FONT * rem));
  const labelWidth = Math.min(Math.max(name, cost) + 0.3 * rem, 8 * rem);
  const isLevel = labelWidth * instance.columnCount <= size.width - left;
  const labelHeight = isLevel ? 2.2 * rem : clamp(0.85 * name + 0.3 * rem, 2.2 * rem, 4.5 * rem);
  const top = labelHeight + (titled ? TITLE_HEIGHT * rem : 0);
  const plot = { left, top, width: Math.max(1, size.width - left), height: Math.max(1, size.height - top) };
  return { plot, labelHeight, labelWidth, nameWidth: Math.min(labelWidth, name + 0.3 * rem) };
}

const evenSpan = (count: number, length: number, largest: number): Span => ({
  count,
  start: 0,
  end: Math.min(length, count * largest),
});

export function fileLayout(room: Room): Layout {
  const { instance, palette } = room;
  const frame = frameFor(room, false);
  const { width, height } = frame.plot;
  const widest = Math.max(frame.labelWidth, WIDEST_COLUMN * palette.rem);
  return {
    ...frame,
    groups: [],
    columns: new Axis([evenSpan(instance.columnCount, width, widest)], width),
    rows: new Axis([evenSpan(instance.rowCount, height, TALLEST_ROW * palette.rem)], height),
  };
}

function focusRows({ rows, quietRows }: Focus, instance: Instance, height: number, rem: number): Axis {
  const busy = rows.length - quietRows;
  const even = evenSpan(rows.length, height, TALLEST_ROW * rem);
  const wanted = Math.min(busy * 1.1 * rem, (1 - QUIET_ROW_SHARE) * height);
  if (quietRows === 0 || wanted <= (even.end * busy) / rows.length) {
    return Axis.ordered([even], height, rows, instance.rowCount);
  }
  const spans = [
    { count: quietRows, start: 0, end: height - wanted },
    { count: busy, start: height - wanted, end: height },
  ];
  return Axis.ordered(spans, height, rows, instance.rowCount);
}

/** The unit at which `widthAt`, which only grows, fills the room. */
function unitFilling(room: number, largest: number, widthAt: (unit: number) => number): number {
  let [low, high] = [0, largest];
  for (let halving = 0; halving < 30; halving++) {
    const middle = (low + high) / 2;
    if (widthAt(middle) <= room) low = middle;
    else high = middle;
  }
  return low;
}

export function focusLayout(room: Room, focus: Focus, titles?: Record<GroupKind, string>): Layout {
  const { instance, palette } = room;
  const { rem } = palette;
  const frame = frameFor(room, titles !== undefined);
  const { width, height } = frame.plot;
  const gap = titles ? GROUP_GAP * rem : 0;
  const titleFont = fontOf(palette, 0.8125 * rem, 600);
  let groups = focus.groups.map(({ kind, columns }) => {
    const title = titles?.[kind] ?? '';
    return { kind, columns, title, least: Math.min(textWidth(title, titleFont) + 2, width / 3.5), weight: 1 };
  });
  const widthOf = ({ columns, least, weight }: (typeof groups)[number], unit: number) =>
    Math.max(least, columns.length * weight * unit);
  const widthAt = (unit: number) => sum(groups, (group) => widthOf(group, unit) + gap) - gap;

  const tightest = 0.86 * frame.labelWidth;
  // Bystanders are shown only while there is room to label every column.
  for (const [kind, fewest] of [
    ['other', 0],
    ['next', width < NARROW_PLOT * rem ? 0 : 3],
  ] as const) {
    const group = groups.find((candidate) => candidate.kind === kind);
    const surplus = Math.ceil((widthAt(tightest) - width) / tightest);
    if (!group || surplus <= 0) continue;
    group.columns = group.columns.slice(
      0,
      Math.max(groups.length > 1 ? fewest : 1, group.columns.length - surplus),
    );
    groups = groups.filter(({ columns }) => columns.length > 0);
  }
  const isCrowded =
    widthAt(SMALLEST_TEXT * 1.15 * rem) > width && groups.some(({ kind }) => kind === 'removed');
  for (const group of groups) if (isCrowded && group.kind === 'cover') group.weight = QUIET_COLUMN_WEIGHT;

  const unit = unitFilling(width, Math.max(frame.labelWidth, WIDEST_COLUMN * rem), widthAt);
  let end = -gap;
  const spans = groups.map((group) => {
    const start = end + gap;
    end = start + widthOf(group, unit);
    return { count: group.columns.length, start, end };
  });
  return {
    ...frame,
    groups,
    columns: Axis.ordered(
      spans,
      width,
      groups.flatMap(({ columns }) => columns),
      instance.columnCount,
    ),
    rows: focusRows(focus, instance, height, rem),
  };
}
