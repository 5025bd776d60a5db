import { easeCubicOut } from 'd3';
import { rowsOf } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { clamp } from '../../core/numbers';
import { fontOf, textWidth } from '../canvas';
import {
  drawCalloutWithin,
  drawRing,
  drawRow,
  drawTag,
  LONGEST_CALLOUT,
  riskStyle,
  TINTS,
  type RowLook,
} from '../marks';
import { fittedName, shortName } from '../names';
import { drawCircle, inset, traceCircle, traceLine, type Path, type Pen, type Position } from '../pen';
import { isOut, type Picture, type Values } from '../picture';
import { drawBar, drawShade, shareAt, textsFit, withValue } from '../values';
import { rowsOfAdded } from './grouping';
import { LABEL_LINE, type BlockLayout } from './layout';

type BlockPicture = Picture<BlockLayout>;

/** The share of its pitch that a row's mark fills: usually, and on the shade of its value, with and without a text. */
const [FILL, FILL_WITH_TEXT, FILL_ON_SHADE] = [0.86, 0.8, 0.64];
/** In pixels: under these, a disc, a ring or dash, and a round corner could not be seen, so the quickest shape is drawn. */
const FINEST_DISC = 5;
const FINEST_SHAPE = 6;
const FINEST_CORNERS = 14;

function drawFrames(pen: Pen, { layout, palette, selection, litColumn }: BlockPicture): void {
  const { pitch, labelWidth, labelHeight } = layout;
  for (const { column, box } of layout.blocks) {
    if (column === undefined) continue;
    // A method may give boxes to columns that are not selected, and those have no role.
    const role = selection.roles.get(column) ?? 'muted';
    const hasLeft = isOut(selection, column);
    const { left, top, width, height } = box;
    const isInked = column === litColumn || selection.beside?.sole.has(column);
    const isOutlined = hasLeft || role === 'redundant' || role === 'muted' || isInked;
    const style = {
      fill: hasLeft || role === 'muted' ? undefined : palette[role],
      alpha: TINTS.box,
      stroke: isOutlined ? palette[isInked ? 'ink' : role] : undefined,
      width: clamp(pitch / 12, isInked ? 1.5 : 0.75, 2),
      dash: hasLeft && pitch >= FINEST_SHAPE ? [pitch / 3, pitch / 5] : undefined,
    };
    if (pitch >= FINEST_CORNERS) pen.box(style, inset(box, 0.5), Math.min(6, pitch / 4));
    else
      pen.box(style, {
        left: Math.round(left),
        top: Math.round(top),
        width: Math.round(width),
        height: Math.round(height),
      });
    if (labelHeight === 0) continue;
    const font = fontOf(palette, 0, 650);
    const { columnLabels } = selection.instance;
    const name = labelOf(columnLabels, column);
    const label = textWidth(name, font) <= width ? name : fittedName(columnLabels, column, font, labelWidth);
    const y = top + 0.6 * LABEL_LINE * palette.smallest;
    pen.text(label, left + width / 2, y, { weight: 650, colour: palette[role], isStruck: hasLeft });
  }
}

/** The size of the rows' marks, and what is written in them if it fits: the rows' values, or else their numbers. */
function rowMarksOf({ layout: { pitch, spots }, palette, selection }: BlockPicture) {
  const { rowLabels, rowCount } = selection.instance;
  const values = selection.marks?.rowValues;
  if (values) {
    const side = FILL_WITH_TEXT * pitch;
    const fits =
      side > 1.5 * palette.smallest &&
      textsFit(values, [...spots.keys()], fontOf(palette, 0, 600), 0.8 * side);
    return fits ? { side, size: 0, textOf: values.textOf } : { side: FILL_ON_SHADE * pitch };
  }
  const side = FILL * pitch;
  const size = side / 2.6;
  const fits =
    !('names' in rowLabels) &&
    textWidth(labelOf(rowLabels, rowCount - 1), fontOf(palette, size, 600)) < 0.66 * side;
  return fits ? { side, size, textOf: (row: number) => labelOf(rowLabels, row) } : { side };
}

function drawRows(pen: Pen, picture: BlockPicture): void {
  const { layout, palette, selection, progress } = picture;
  const { timesCovered } = selection;
  const { side, size, textOf } = rowMarksOf(picture);
  const hasText = textOf !== undefined;
  const ofAdded = rowsOfAdded(selection);
  const changing = new Set(progress < 1 ? selection.changedRows : []);
  const done = easeCubicOut(progress);
  const lookOf = (row: number): RowLook =>
    timesCovered[row] === 0 ? 'uncovered' : ofAdded.has(row) ? 'added' : 'cover';
  const spots: Record<RowLook, Position[]> = { uncovered: [], cover: [], added: [] };
  layout.spots.forEach((spot, row) => spots[changing.has(row) ? 'uncovered' : lookOf(row)].push(spot));
  for (const look of ['uncovered', 'cover', 'added'] as const) {
    if (side < (look === 'uncovered' ? FINEST_SHAPE : FINEST_DISC))
      pen.squares(palette[look], look === 'uncovered' ? side / 2 : side - 0.4, (stamp) => {
        for (const { x, y } of spots[look]) stamp(x, y);
      });
    else
      pen.stampLines(
        `${palette[look]} ${hasText}`,
        { side, pitch: layout.pitch },
        (sheet, x, y) => drawRow(sheet, palette, look, x, y, side / 2, hasText),
        spots[look],
      );
  }
  // A row that loses its column shrinks into its ring; one that gains a column grows over it.
  for (const row of changing) {
    const [spot, look] = [layout.spots.get(row), lookOf(row)];
    const [filled, share] = look === 'uncovered' ? (['cover', 1 - done] as const) : [look, done];
    if (spot) drawRow(pen, palette, filled, spot.x, spot.y, (share * side) / 2, hasText);
  }
  for (const [row, { x, y }] of textOf ? layout.spots : []) {
    const text = textOf?.(row);
    const colour = timesCovered[row] === 0 ? palette.uncovered : palette.panel;
    if (text) pen.text(text, x, y + 1, { size, weight: 600, colour });
  }
}

/** A square behind each row's mark. Its edges are whole pixels, so that neighbours leave no seams. */
function drawRowValues(pen: Pen, { layout: { pitch, spots }, palette }: BlockPicture, values: Values): void {
  const half = pitch / 2;
  for (const [row, { x, y }] of spots) {
    const [left, top] = [Math.round(x - half), Math.round(y - half)];
    const box = { left, top, width: Math.round(x + half) - left, height: Math.round(y + half) - top };
    drawShade(pen, palette, box, shareAt(values, row));
  }
}

/** A bar along the foot of each box, and the text under the column's name. */
function drawColumnValues(pen: Pen, { layout, palette }: BlockPicture, values: Values): void {
  const { blocks, pitch, labelWidth, labelHeight } = layout;
  const columns = blocks.flatMap(({ column }) => column ?? []);
  const hasTexts = labelHeight > 0 && textsFit(values, columns, fontOf(palette, 0), labelWidth);
  const height = clamp(pitch / 5, 2, 4);
  for (const { column, box } of blocks) {
    if (column === undefined) continue;
    drawBar(pen, palette, { ...box, top: box.top + box.height - height, height }, shareAt(values, column));
    const text = hasTexts && values.textOf(column);
    if (text) pen.text(text, box.left + box.width / 2, box.top + 0.78 * labelHeight, { colour: palette.ink });
  }
}

/** On the lower right corner of each box. */
function drawTags(pen: Pen, { layout, palette, selection }: BlockPicture): void {
  const side = clamp(0.55 * layout.pitch, 5, 0.7 * palette.rem);
  selection.marks?.tags?.groups.forEach(({ columns }, group) => {
    const stamp = pen.stamp(`tag ${group} ${palette.ink}`, 2 * side, (sheet, x, y) =>
      drawTag(sheet, palette, group, x + (group - 0.5) * 0.8 * side, y, side),
    );
    for (const { column, box } of layout.blocks)
      if (column !== undefined && columns.has(column))
        stamp(box.left + box.width - 0.9 * side, box.top + box.height - 0.2 * side);
  });
}

/** Lines from a column's callout to its rows show where it acts, however scattered they are. */
function drawSpokes(
  pen: Pen,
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
  const y = isNamed ? top + 0.55 * LABEL_LINE * palette.smallest : top >= 2 * rise ? top - rise : below;
  const half = layout.pitch / 2;
  const trace = (path: Path) => {
    for (const spot of spots) {
      traceCircle(path, spot.x, spot.y, half);
      const isInBox =
        box &&
        spot.x > box.left &&
        spot.x < box.left + box.width &&
        spot.y > box.top &&
        spot.y < box.top + box.height;
      if (isInBox) continue;
      const reach = Math.hypot(x - spot.x, y - spot.y);
      traceLine(path, x, y, spot.x + ((x - spot.x) * half) / reach, spot.y + ((y - spot.y) * half) / reach);
    }
  };
  const width = clamp(layout.pitch / 12, 1.25, 2);
  pen.shape({ stroke: palette.panel, width: width + 2, join: 'miter' }, trace);
  pen.shape({ stroke: palette.ink, width, join: 'miter' }, trace);
  const name = shortName(selection.instance.columnLabels, column, LONGEST_CALLOUT);
  // A box with a name has its value under that.
  const text = isNamed ? name : withValue(name, selection.marks?.columnValues, column);
  drawCalloutWithin(pen, palette, text, colour, { x, y, right: layout.size.width });
}

/** A large instance as its selected columns: a box for each, and in it a round mark for each row. */
export function drawBlocks(pen: Pen, picture: BlockPicture): void {
  const { selection, litColumn } = picture;
  const { rowValues, columnValues } = selection.marks ?? {};
  drawFrames(pen, picture);
  if (rowValues) drawRowValues(pen, picture, rowValues);
  drawRows(pen, picture);
  if (columnValues) drawColumnValues(pen, picture, columnValues);
  drawTags(pen, picture);
  const drawn = selection.drawnRow === undefined ? undefined : picture.layout.spots.get(selection.drawnRow);
  if (drawn) drawRing(pen, picture.palette, drawn.x, drawn.y, picture.layout.pitch / 2 + 1);
  if (litColumn !== undefined)
    drawSpokes(pen, picture, litColumn, [...rowsOf(selection.instance, litColumn)]);
  else if (selection.subject !== undefined && !picture.isRushing)
    drawSpokes(pen, picture, selection.subject, selection.changedRows);
  const { spots, pitch } = picture.layout;
  for (const { x, y } of selection.atRisk?.rows.flatMap((row) => spots.get(row) ?? []) ?? [])
    drawCircle(
      pen,
      { ...riskStyle(picture.palette), fill: picture.palette.panel, alpha: 0.6 },
      x,
      y,
      pitch / 2 + 1,
    );
}
