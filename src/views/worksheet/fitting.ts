import { textWidth } from '../../charts/canvas';
import { perInstance, type Instance } from '../../core/instance';
import { labelOf, type Labels } from '../../core/labels';
import { indices } from '../../core/numbers';
import type { SheetLabels } from '../../text/worksheet';

/** In pixels, on the narrower paper, as worksheet.css sets them. */
const [TABLE_WIDTH, HEADER_WIDTH, PADDING, ANSWER_WIDTH, NOUN_WIDTH] = [702, 104, 6, 560, 44];
const FONT = '600 14px Inter, system-ui, sans-serif';
const NUMBERS: Labels = { first: 1 };
export const NUMBERED: SheetLabels = { rows: NUMBERS, columns: NUMBERS };

export const cellWidthOf = ({ columnCount }: Instance) =>
  (TABLE_WIDTH - HEADER_WIDTH) / columnCount - PADDING;

/** About how many lines these paragraphs take in a key. */
export const linesOf = (paragraphs: string[]) =>
  paragraphs.reduce((sum, paragraph) => sum + Math.ceil(textWidth(paragraph, FONT) / ANSWER_WIDTH), 0);

/** A student has to write the names out, in lists. Numbers replace those that are too wide or have a list's separators. */
export const sheetLabelsOf = perInstance((instance): SheetLabels => {
  const usable = (labels: Labels, count: number, width: number) =>
    indices(count)
      .map((index) => labelOf(labels, index))
      .every((name) => /^[^,;]+$/.test(name) && textWidth(name, FONT) <= width)
      ? labels
      : NUMBERS;
  const widest = HEADER_WIDTH - PADDING;
  return {
    rows: usable(
      instance.rowLabels,
      instance.rowCount,
      'names' in instance.rowLabels ? widest : widest - NOUN_WIDTH,
    ),
    columns: usable(instance.columnLabels, instance.columnCount, Math.min(widest, cellWidthOf(instance))),
  };
});

/** The rows or columns whose own names the sheet does not use. */
export const renamedIn = (instance: Instance, labels: SheetLabels) =>
  (
    [
      { kind: 'columns', own: instance.columnLabels, count: instance.columnCount },
      { kind: 'rows', own: instance.rowLabels, count: instance.rowCount },
    ] as const
  ).filter(({ kind, own }) => JSON.stringify(labels[kind]) !== JSON.stringify(own));
