import Papa from 'papaparse';
import type { Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { indices } from '../../core/numbers';
import { HINT, type Format, type Reading } from '../format';
import { isAscending } from '../numbers/evidence';
import { CostList, costText, isCostLabel, mentionsCost } from '../parts/cost-list';
import { Names, noteSummary } from '../parts/names';
import { bareSizes, checkSizes } from '../parts/sizes';
import { enforceLimit, excerpt, Refusal, type Warning } from '../problems';
import { eachLine, guarded, markIn, splitSamples, unguarded, type Line } from '../tables/cells';
import { build, radiusRefusal } from './build';
import { isNumber, MeasureList, measureText, NO_WAY } from './measures';

const SAMPLE_CHARACTERS = 20_000;

const BRACKETED_NUMBERS = /(^|[=[,])[ \t]{0,40}[[({] ?-?[\d.]{1,20} ?,/m;

/** Common headings for the top-left cell. */
const CORNER =
  /^(id|code|c[oó]digo|name|nome|zone|zona|district|bairro|distrito|place|local|city|cidade|town|node|n[oó]|origin|origem|from|de)(\W.*)?$/i;

const namesCosts = (cell: string) => isCostLabel(cell) || mentionsCost(cell);
const isDistance = (cell: string) => isNumber(cell) || NO_WAY.test(cell);
const isWord = (cell: string) => cell !== '' && !isDistance(cell);
const countsUp = (cells: string[]) =>
  cells.length > 2 &&
  /^[01]$/.test(cells[0]) &&
  cells.every((cell, index) => Number(cell) === Number(cells[0]) + index);

interface Layout {
  delimiter: string;
  titles: Line[];
  header?: Line;
  /** The sampled lines of distances and costs. */
  body: Line[];
  /** 1 where lines begin with a name. */
  margin: number;
  width: number;
}

function layoutOf({ delimiter, lines: all }: { delimiter: string; lines: Line[] }): Layout | undefined {
  const lines = all.slice(
    Math.max(
      0,
      all.findIndex(({ cells }) => cells.length > 1),
    ),
  );
  if (lines.length < 2) return undefined;
  const [{ cells: top }, second] = lines;
  const [corner, ...headings] = top;
  const mirrorsSide =
    isWord(corner) &&
    lines.length > 2 &&
    lines.slice(1).every(({ cells }, index) => cells[0] === headings[index]);
  const hasCorner = CORNER.test(corner) || mirrorsSide;
  // 0, 1, 2, … may be headings, or the distances from the first of several places in a line. The zero
  // diagonal tells which.
  const isNumbered =
    countsUp(top) &&
    (corner === '0' ? Number(second.cells[1]) !== 0 : second.cells[0] === '0' && lines[2]?.cells[1] === '0');
  const isHeader =
    !namesCosts(corner) &&
    (hasCorner ||
      isNumbered ||
      headings.filter(isWord).length > headings.length / 2 ||
      headings.some((cell) => namesCosts(cell)) ||
      (corner === '' && second.cells[0] !== '' && !second.cells.slice(1).includes('')) ||
      (isWord(corner) && countsUp(headings)));
  const body = lines.slice(Number(isHeader));
  const firsts = body.map(({ cells }) => cells[0]).filter((cell) => !namesCosts(cell));
  const isNamed =
    hasCorner ||
    firsts.filter(isWord).length > firsts.length / 2 ||
    (isHeader &&
      !isNumbered &&
      (corner === '' ||
        countsUp(headings) ||
        second.cells.length === top.length + 1 ||
        (countsUp(firsts) && !namesCosts(corner))));
  const margin = Number(isNamed);
  const distances = body.find(({ cells }) => !namesCosts(cells[0])) ?? second;
  const written = delimiter === ' ' ? distances.cells.length : distances.width;
  // Spreadsheets pad every line with empty cells.
  const width = Math.min(written, Math.max(...lines.map(({ cells }) => cells.length))) - margin;
  return width > 0
    ? {
        delimiter,
        titles: all.slice(0, -lines.length),
        header: isHeader ? lines[0] : undefined,
        body,
        margin,
        width,
      }
    : undefined;
}

const cellsOf = ({ body, margin }: Layout) =>
  body
    .filter(({ cells }) => !namesCosts(cells[0]))
    .flatMap(({ cells }) => cells.slice(margin).filter(Boolean));

const shareOf = (cells: string[], test: (cell: string) => boolean) =>
  cells.filter(test).length / Math.max(1, cells.length);

/** The first delimiter that makes a table of numbers. Tabs and semicolons come first, as a comma may be a decimal mark. */
function findLayout(text: string): Layout | undefined {
  const thirdLineEnd = /^(?:[^\r\n]*[\r\n]){3}/.exec(text)?.[0].length ?? text.length;
  const end = Math.max(thirdLineEnd, text.lastIndexOf('\n', SAMPLE_CHARACTERS));
  const layouts = splitSamples(text.length < SAMPLE_CHARACTERS ? text : text.slice(0, end)).flatMap(
    (sample) => layoutOf(sample) ?? [],
  );
  const numeric = layouts.filter((layout) => shareOf(cellsOf(layout), isDistance) >= 0.75);
  return numeric.find(({ width, margin }) => width + margin > 1) ?? numeric.at(0);
}

const AXIS =
  /^([xy](\d|_.*)?|.*_[xy]|coord.*|gps|länge.*|breite.*|pos\W?\d|east|north|leste|norte|absciss?a|ord[ie]nat?[ed]a?)$/i;

/** Points without known headings also look like distances: a narrow table, perhaps with ids first. */
function pointLikeness({ header, body, margin, width }: Layout): 'likely' | 'possible' | undefined {
  if (body.length <= Math.max(3, width) || width > 6 || body.some(({ cells }) => namesCosts(cells[0])))
    return undefined;
  if (header) {
    const headings = header.cells.slice(-width).filter((cell) => !namesCosts(cell));
    return width < 6 && headings.length <= 2 && headings.every((cell) => AXIS.test(cell))
      ? 'possible'
      : undefined;
  }
  if (body.some(({ cells }) => cells.length !== margin + width || !cells.slice(margin).every(isNumber)))
    return undefined;
  const down = indices(width).map((cell) => body.map(({ cells }) => Number.parseFloat(cells[margin + cell])));
  const hasIds =
    down[0].every((id, line) => id === down[0][0] + line) ||
    (body.length > 5 && down[0].every(Number.isInteger) && isAscending(down[0]));
  // Beside coordinates, a population is far larger on every line.
  const isMixed = down.slice(2).some((values) => Math.min(...values) > 2 * Math.max(...down[0], ...down[1]));
  const hasNegatives = body.filter(({ cells }) => cells.some((cell) => /^[-−]\d/.test(cell))).length > 2;
  if (width === 2 || (width > 2 && (hasIds || hasNegatives || isMixed))) return 'likely';
  return width === 3 || width === 4 ? 'possible' : undefined;
}

function read(text: string, radius?: number, isChosen = false): Reading {
  const layout = findLayout(text);
  if (!layout) throw new Refusal({ code: 'noDistances' });
  const { delimiter, header, body, margin, width } = layout;
  const asPoints = pointLikeness(layout);
  if (asPoints === 'likely' && !isChosen) throw new Refusal({ code: 'unheadedPlaces' });
  const warnings: Warning[] = asPoints === 'possible' ? [{ code: 'mayBePoints' }] : [];
  const headings = header?.cells.slice(header.cells.length > width ? margin : 0) ?? [];
  if (header && headings.length !== width)
    throw new Refusal({
      code: 'raggedPlaces',
      line: body[0].line,
      declared: header.cells.length,
      found: width + margin,
    });
  // A column of costs means that each line is a station.
  const costCell = headings.findIndex((cell) => namesCosts(cell));
  const [down, across] = costCell < 0 ? (['rows', 'columns'] as const) : (['columns', 'rows'] as const);
  const cellsAcross = indices(width).filter((cell) => cell !== costCell);
  const names = { rows: new Names('rows'), columns: new Names('columns') };
  for (const cell of cellsAcross) names[across].add(unguarded(headings[cell] ?? ''), header?.line ?? 1);
  const [measures, costs] = [new MeasureList(), new CostList()];
  const noteCosts = (label: string, line: number) => {
    if (!isCostLabel(label)) warnings.push({ code: 'takenAsCosts', line, text: excerpt(label) });
  };
  if (header) {
    if (costCell >= 0) noteCosts(headings[costCell], header.line);
    if (countsUp(header.cells))
      warnings.push({ code: 'takenAsNames', line: header.line, text: excerpt(headings.join(' ')) });
    for (const heading of headings) noteSummary(heading, header.line, warnings);
  }

  let costLine: number | undefined;
  const blankAt: { diagonal?: number; elsewhere?: number } = {};
  eachLine(text, delimiter, ({ line, cells, width: written }) => {
    if (line < body[0].line) return;
    const isCosts = costCell < 0 && namesCosts(cells[0]);
    const start = isCosts ? 1 : margin;
    const found = Math.max(cells.length, Math.min(written, start + width));
    if (found !== start + width)
      throw new Refusal({ code: 'raggedPlaces', line, declared: start + width, found });
    const addCost = (cell: number) => {
      if (!cells[start + cell]) throw new Refusal({ code: 'missing', expected: 'cost', line });
      costs.add(cells[start + cell], line);
    };
    if (isCosts && costLine)
      throw new Refusal({
        code: 'repeated',
        what: 'rows',
        line,
        firstLine: costLine,
        text: excerpt(cells[0]),
      });
    if (isCosts) {
      costLine = line;
      noteCosts(cells[0], line);
      return cellsAcross.forEach(addCost);
    }
    if (costCell >= 0) addCost(costCell);
    for (const cell of cellsAcross) {
      const content = cells[start + cell] ?? '';
      if (content === '') blankAt[cell === names[down].length ? 'diagonal' : 'elsewhere'] ??= line;
      if (content === '' || NO_WAY.test(content)) measures.addPlain(Infinity);
      else measures.addMeasure(content, line, 'distance');
    }
    names[down].add(margin > 0 ? unguarded(cells[0]) : '', line);
    noteSummary(cells[0], line, warnings);
    enforceLimit(down, names[down].length);
    enforceLimit('nonzeros', measures.length);
  });

  const [rowCount, columnCount] = [names.rows.length, names.columns.length];
  if (rowCount * columnCount === 0) throw new Refusal({ code: 'noDistances' });
  if (costCell >= 0) warnings.push({ code: 'transposed' });
  const byLine = measures.finish(warnings);
  // A square table often has dashes or blanks on its diagonal.
  const diagonal =
    rowCount === columnCount ? indices(rowCount).map((position) => position * (rowCount + 1)) : [];
  const skipsSelf = diagonal.length > 2 && diagonal.every((at) => byLine[at] === Infinity);
  if (skipsSelf) for (const at of diagonal) byLine[at] = 0;
  const blankLine = skipsSelf ? blankAt.elsewhere : (blankAt.diagonal ?? blankAt.elsewhere);
  if (blankLine) warnings.push({ code: 'blankDistance', line: blankLine });
  const distances =
    costCell >= 0
      ? byLine
      : byLine.map((_, at) => byLine[(at % rowCount) * columnCount + Math.floor(at / rowCount)]);
  while (costs.length < columnCount) costs.add('1', 1);
  costs.noteDelimiter(delimiter, measures);
  const prices = costs.finish(rowCount, warnings);
  const geography = { kind: 'table' as const, distances, radius: radius ?? 0 };
  if (radius === undefined) throw radiusRefusal(geography, columnCount);
  const labels = { rowLabels: names.rows.labels(), columnLabels: names.columns.labels() };
  const instance = build({ geography, ...prices, ...labels }, warnings);
  warnings.push(...checkSizes(bareSizes(layout.titles), instance, true));
  return { instance, warnings, usesRadius: true };
}

export function writeDistances(instance: Instance): string {
  const { geography, rowCount } = instance;
  if (geography?.kind !== 'table') throw new Refusal({ code: 'noDistances' });
  const columns = indices(instance.columnCount);
  const lines = [
    ['', ...columns.map((column) => guarded(labelOf(instance.columnLabels, column)))],
    ['Cost', ...columns.map((column) => costText(instance, column))],
    ...indices(rowCount).map((row) => [
      guarded(labelOf(instance.rowLabels, row)),
      ...columns.map((column) => measureText(geography.distances[column * rowCount + row])),
    ]),
  ];
  return `${Papa.unparse(lines, { newline: '\n' })}\n`;
}

/** A table of distances or travel times: a district per line and a station per column, perhaps with names and a `Cost` line. */
export const distances: Format = {
  likeness(text, radius) {
    const layout = findLayout(text);
    if (!layout || BRACKETED_NUMBERS.test(text.slice(0, SAMPLE_CHARACTERS))) return 0;
    const { body, margin, width, delimiter } = layout;
    const lines = body.filter(({ cells }) => !namesCosts(cells[0]));
    const start = Math.max(
      margin,
      Number(namesCosts(body[0].cells[0]) && body[0].cells.slice(1).every(isWord)),
    );
    const isMarks = ({ cells }: Line) =>
      cells.slice(start).every((cell) => cell === '' || markIn(cell) !== undefined);
    // Rules out a matrix with a typo (mostly marks), and the "m n" formats (lines of varying length).
    const isEven =
      lines.filter(({ width: lineWidth }) => lineWidth === lines[0].width).length >= 0.8 * lines.length;
    if (lines.filter(isMarks).length >= lines.length / 2 || !isEven) return radius === undefined ? 0 : 0.05;
    const hasZeroDiagonal =
      width > 2 &&
      lines.slice(0, width).every(({ cells }, index) => /^0([.,]0*)?$/.test(cells[margin + index] ?? ''));
    if (hasZeroDiagonal || radius !== undefined) return 0.92;
    if (delimiter === ' ' && width + body.length > 6 && pointLikeness(layout) === 'likely') return HINT;
    return delimiter === ' ' || width < 2 ? 0 : lines.length < body.length ? 0.92 : 0.2;
  },
  resembles: (_, likeness) => likeness >= 0.2,
  read,
};
