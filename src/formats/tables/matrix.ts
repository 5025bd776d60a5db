import Papa from 'papaparse';
import { columnsOf, transpose, type Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { indices } from '../../core/numbers';
import { FIT, type Format, type Reading } from '../format';
import { CostList, costText, isCostLabel } from '../parts/cost-list';
import { withSpacedDigits } from '../parts/digit-lines';
import { assemble, Lists } from '../parts/lists';
import { Names, noteSummary } from '../parts/names';
import { enforceLimit, excerpt, Refusal, type Side } from '../problems';
import { asCells, cellsToSample, sizesAbove, usualLines, type Cells } from './as-cells';
import { eachLine, guarded, markIn, sampleCells, unguarded, type Line } from './cells';
import { belowTitles, findLayout, listsSets } from './matrix-layout';
import { tidierOf } from './tidying';
import { lineOfTotals } from './totals';
import { bareSizes, checkSizes, sideCounted, sizesInTitles } from '../parts/sizes';

function readCells(
  { text, fit, warnings = [] }: Cells,
  linesAreColumns: boolean,
  isChosen: boolean,
): Reading {
  const { delimiter, lines: sample } = sampleCells(text);
  if (sample.length === 0) throw new Refusal({ code: 'empty' });
  const sampled = sample.flatMap(({ cells }) => cells);
  if (
    delimiter === ' ' &&
    sampled.some((cell) => /^x$/i.test(cell)) &&
    !sampled.some((cell) => markIn(cell) === false)
  ) {
    throw new Refusal({ code: 'spacedCrosses', line: sample[0].line });
  }
  const untitled = belowTitles(sample);
  const tidy = tidierOf(untitled, warnings);
  const { firstLine, margin, firstCell, header, width } = findLayout(untitled.map(tidy), warnings);
  // A column of costs means that each line is a column of the instance.
  const costCell = header?.names.findIndex((name) => isCostLabel(name)) ?? -1;
  const isByColumn =
    linesAreColumns || costCell >= 0 || (firstCell > margin && listsSets(untitled, margin, header?.names));
  const [down, across] = isByColumn ? (['columns', 'rows'] as const) : (['rows', 'columns'] as const);
  const places = indices(width).filter((position) => position !== costCell);
  enforceLimit(across, places.length);
  const [lineNames, placeNames] = [new Names(down), new Names(across)];
  for (const position of places) placeNames.add(header?.names[position] ?? '', header?.line ?? firstLine);

  const costs = new CostList();
  costs.noteDelimiter(delimiter);
  const lists = new Lists();
  let costLine: number | undefined;
  let blankLine: number | undefined;
  for (const name of header?.names ?? []) noteSummary(name, header?.line ?? 1, warnings);

  function readLine({ line, cells, width: written }: Line): void {
    if (line < firstLine) return;
    const isCosts = costCell < 0 && isCostLabel(cells[margin]);
    const start = isCosts ? margin + 1 : firstCell;
    const cellAt = (position: number) => cells[start + position] ?? '';
    const addCost = (position: number) => {
      if (cellAt(position) === '') throw new Refusal({ code: 'missing', expected: 'cost', line });
      costs.add(cellAt(position), line);
    };
    const found = Math.max(cells.length, Math.min(written, start + width)) - start;
    if (found > width) throw new Refusal({ code: 'ragged', line, declared: width, found });
    if (isCosts) {
      if (linesAreColumns) throw new Refusal({ code: 'badMark', line, text: excerpt(cells[margin]) });
      if (costLine)
        throw new Refusal({
          code: 'repeated',
          what: 'rows',
          line,
          firstLine: costLine,
          text: excerpt(cells[margin]),
        });
      costLine = line;
      return places.forEach(addCost);
    }
    places.forEach((position, index) => {
      const mark = cellAt(position) !== '' && markIn(cellAt(position));
      if (mark === undefined) throw new Refusal({ code: 'badMark', line, text: excerpt(cellAt(position)) });
      if (mark) lists.add(index);
    });
    // With x marks, trailing blanks may be omitted. With digits, a short line is an error.
    if (
      found < width &&
      (delimiter === ' ' || cells.includes('0') || /^(1|true|false)$/i.test(cells.at(-1) ?? ''))
    ) {
      throw new Refusal({ code: 'ragged', line, declared: width, found });
    }
    if (costCell >= 0) addCost(costCell);
    lists.endList();
    const name = firstCell > margin ? (cells[margin] ?? '') : '';
    lineNames.add(unguarded(name), line);
    noteSummary(name, line, warnings);
    enforceLimit(down, lists.length);
    if (blankLine && !warnings.some(({ code }) => code === 'blankSkipped'))
      warnings.push({ code: 'blankSkipped', line: blankLine });
  }
  // Among unnamed lines of crosses, a line of empty cells may be a spacer, or a row that nothing covers.
  const mayHideRows = firstCell === margin && !sampled.some((cell) => markIn(cell) === false);
  eachLine(
    text,
    delimiter,
    (line) => readLine(tidy(line)),
    (line) => (blankLine ??= mayHideRows && lists.length > 0 ? line : undefined),
  );
  if (lists.length === 0 || places.length === 0)
    throw new Refusal({ code: 'missing', expected: 'marks', line: firstLine });

  const byLine = lists.view();
  if (isByColumn && !linesAreColumns)
    warnings.push({ code: costCell < 0 ? 'listsAreColumns' : 'transposed' });
  const [rowNames, columnNames] = isByColumn ? [placeNames, lineNames] : [lineNames, placeNames];
  while (costs.length < columnNames.length) costs.add('1', firstLine);
  const columns = isByColumn ? byLine : transpose(byLine.start, byLine.items, places.length);
  const labels = { rowLabels: rowNames.labels(), columnLabels: columnNames.labels() };
  const instance = assemble({ rowCount: rowNames.length, columns, costs, ...labels }, warnings);
  warnings.push(...checkSizes(bareSizes(sample.slice(0, -untitled.length)), instance, isChosen));
  return { instance, warnings, fit };
}

/** `lines` is what each line is, unless the table's own headings or costs show otherwise. */
function read(text: string, lines: Side, isChosen = false): Reading {
  const cells = asCells(text);
  const usual = usualLines(text);
  try {
    const reading = readCells(cells, lines === 'columns', isChosen);
    const fit = (reading.fit ?? FIT.usual) - Number(lines !== (usual ?? 'rows'));
    const isSaid = reading.warnings.some(({ code }) => code === 'listsAreRows');
    if (lines === 'columns')
      return {
        ...reading,
        fit,
        warnings: reading.warnings.filter(({ code }) => code !== 'listsAreRows'),
        assumption: { code: 'listsAreColumns' },
      };
    return { ...reading, fit, assumption: usual && !isSaid ? { code: 'listsAreRows' } : undefined };
  } catch (error) {
    const isCell =
      error instanceof Refusal && ['badMark', 'ragged', 'unlabelledNumbers'].includes(error.problem.code);
    const line = isCell ? lineOfTotals(cells.text) : undefined;
    throw line ? new Refusal({ code: 'totals', line }) : error;
  }
}

export function writeMatrix(instance: Instance): string {
  const { rowCount, columnCount } = instance;
  enforceLimit('bytes', 2 * rowCount * columnCount);
  const columns = indices(columnCount);
  const quoted = (names: string[]) => Papa.unparse([names.map(guarded)]);
  const lines = indices(rowCount).map((row) => {
    const marks = columns.map(() => 0);
    for (const column of columnsOf(instance, row)) marks[column] = 1;
    return `${quoted([labelOf(instance.rowLabels, row)])},${marks.join()}`;
  });
  const names = quoted(columns.map((column) => labelOf(instance.columnLabels, column)));
  return [
    `,${names}`,
    `Cost,${columns.map((column) => costText(instance, column)).join()}`,
    ...lines,
    '',
  ].join('\n');
}

function likeness(text: string): number {
  if (sizesAbove(withSpacedDigits(text))) return 0.4;
  const { markShare, lines, delimiter } = sampleCells(cellsToSample(text));
  if (markShare > 0 && lines.some((line) => line.cells.some((cell) => isCostLabel(cell)))) return 0.9;
  if (markShare >= 0.5) return delimiter !== ' ' ? 0.75 : markShare >= 0.75 ? 0.35 : 0.25;
  return markShare > 0 && delimiter !== ' ' ? 0.15 : 0;
}

export const MATRIX_FORMATS = {
  /** A sheet of rows × columns with a mark where a column covers a row, perhaps with names and a `Cost` line. */
  matrix: {
    likeness,
    // Marks in a call, such as c(0,1,1), are a program's.
    resembles: (text, found) => found >= 0.25 && !/\w\([01],/.test(text),
    read: (text, _, isChosen) => read(text, 'rows', isChosen),
  },
  /** Tried only where the file leaves open what a line is, or states sizes that may decide it. */
  'matrix-by-column': {
    likeness: (text) =>
      usualLines(text) || sizesInTitles(text).some(({ name }) => sideCounted(name)) ? likeness(text) : 0,
    resembles: () => false,
    read: (text, _, isChosen) => read(text, 'columns', isChosen),
  },
} satisfies Record<string, Format>;
