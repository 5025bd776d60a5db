// The labels of a matrix that lies on its side. The origin is at the corner of the plot.
import { clamp } from '../../core/numbers';
import { fontOf, textWidth } from '../canvas';
import { drawTag } from '../marks';
import { fittedName } from '../names';
import type { Pen } from '../pen';
import { isOut } from '../picture';
import { drawShade, shareAt } from '../values';
import { digitWidth, LABEL_LINE, linesFor, rowNameWidth } from './in-play';
import { THINNEST_LABEL, VALUE_LINE } from './layout';
import type { MatrixPicture } from './picture';

/** A name and a cost for each line. Thin lines have only names, in two files; the thinnest, only this step's. */
function drawColumnLabels(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette, selection, litColumn } = picture;
  const { columns, fontSize, plot, nameWidth } = layout;
  const files = Math.ceil((THINNEST_LABEL * fontSize) / columns.size);
  const font = fontOf(palette, 0, 650);
  for (let slot = 0; slot < columns.count; slot++) {
    const column = columns.itemAt(slot);
    if (files > 2 && column !== (litColumn ?? selection.subject)) continue;
    const role = selection.roles.get(column);
    const y = columns.centre(slot) + 1;
    const isInner = files === 2 && slot % 2 === 1;
    pen.text(
      fittedName(selection.instance.columnLabels, column, font, nameWidth),
      isInner ? -4 : nameWidth - plot.left,
      y,
      {
        weight: role && 650,
        colour: palette[role ?? (column === litColumn ? 'ink' : 'muted')],
        align: 'right',
        isStruck: isOut(selection, column),
      },
    );
    if (files !== 2) pen.text(picture.costText(column), -4, y, { colour: palette.muted, align: 'right' });
    else if (!isInner) {
      const left = nameWidth - plot.left + 2;
      pen.box({ fill: palette.line }, { left, top: y - 1.5, width: -left, height: 1 });
    }
  }
}

/** Every row's name if two lines hold them all. Otherwise those that matter at this step, and then every tenth. */
function drawRowNames(pen: Pen, { layout, palette, selection, litRow }: MatrixPicture): void {
  const { rows, fontSize } = layout;
  const { instance, timesCovered, changedRows, atRisk } = selection;
  const widest = rowNameWidth({ instance, palette });
  const lines = linesFor(widest, rows.size);
  const all = [...timesCovered.keys()];
  const firstNumber = 'first' in instance.rowLabels ? instance.rowLabels.first : 1;
  const fitsAll = widest <= lines * rows.size;
  const wanted = fitsAll
    ? all
    : [
        ...(litRow === undefined ? [] : [litRow]),
        ...(atRisk?.rows ?? changedRows),
        ...all.filter((row) => (row + firstNumber) % 10 === 0),
      ];
  const font = fontOf(palette, 0, 600);
  const taken: [from: number, to: number][][] = [[], []];
  for (const row of new Set(wanted)) {
    const name = fittedName(instance.rowLabels, row, font, widest);
    const [x, half] = [rows.centre(row), textWidth(name, font) / 2 + 1];
    const isFree = (line: number) => taken[line].every(([from, to]) => x + half <= from || x - half >= to);
    const line = fitsAll ? row % lines : [0, 1].find(isFree);
    if (line === undefined) continue;
    taken[line].push([x - half, x + half]);
    const isUncovered = timesCovered[row] === 0;
    const colour = isUncovered ? palette.uncovered : palette.ink;
    pen.text(name, x, -(line + 0.6) * LABEL_LINE * fontSize, {
      colour,
      weight: isUncovered ? 600 : undefined,
    });
    if (!fitsAll) pen.box({ fill: colour }, { left: x - 0.5, top: -3, width: 1, height: 3 });
  }
}

/** Under the plot: how often each row is covered, and a method's value for it. */
function drawCounts(pen: Pen, { layout, palette, selection, titles }: MatrixPicture): void {
  const { rows, columns, fontSize, rowValueWidth } = layout;
  const lines = linesFor(digitWidth({ palette }), rows.size);
  const lineAt = (line: number) => columns.reach + (line + 0.7) * LABEL_LINE * fontSize;
  const hasDigits = lines * rows.size >= digitWidth({ palette }) - 1;
  const values = selection.marks?.rowValues;
  selection.timesCovered.forEach((times, row) => {
    const colour = palette[times === 0 ? 'uncovered' : times === 1 ? 'ink' : 'muted'];
    const [x, width] = [rows.centre(row), 0.8 * rows.size];
    const weight = times > 1 ? undefined : 700;
    if (hasDigits) pen.text(times > 9 ? '+' : String(times), x, lineAt(row % lines), { colour, weight });
    else {
      const height = Math.min(4, times || 0.3) * 0.5 * fontSize;
      pen.box({ fill: colour }, { left: x - width / 2, top: columns.reach + 3, width, height });
    }
    const strip = {
      left: x - rows.size / 2,
      top: lineAt(lines - 0.5),
      width: rows.size,
      height: rowValueWidth,
    };
    if (values) drawShade(pen, palette, strip, shareAt(values, row));
  });
  pen.text(titles.times, -4, lineAt((lines - 1) / 2), { colour: palette.muted, align: 'right' });
}

/** At the right end of each line. */
function drawTags(pen: Pen, { layout, palette, selection }: MatrixPicture): void {
  const { columns, rows, fontSize } = layout;
  const { tags, columnValues } = selection.marks ?? {};
  const side = clamp(0.85 * columns.size, 4, 0.65 * fontSize);
  const left = rows.reach + (columnValues ? VALUE_LINE * fontSize : 0) + 2;
  tags?.groups.forEach(({ columns: tagged }, group) => {
    for (const slot of [...tagged].flatMap((column) => columns.slotOf(column) ?? []))
      drawTag(pen, palette, group, left + (group + 0.5) * side, columns.centre(slot), side);
  });
}

export function drawTurnedMargins(pen: Pen, picture: MatrixPicture): void {
  const { layout, palette, titles } = picture;
  drawColumnLabels(pen, picture);
  drawRowNames(pen, picture);
  drawCounts(pen, picture);
  drawTags(pen, picture);
  pen.text(titles.rows, -0.6 * layout.fontSize, -layout.plot.top / 2, {
    colour: palette.muted,
    align: 'right',
  });
}
