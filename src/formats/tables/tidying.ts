import { isCost } from '../parts/amount-list';
import { isCostLabel, mentionsCost } from '../parts/cost-list';
import { excerpt, type Warning } from '../problems';
import { markIn, type Line } from './cells';

// Normalises the lines of a matrix: one name each, and the costs labelled "Cost".

export const INDEX_NAME = /^(id|index|unnamed.*|name|nome|row|linha|#)$/i;
const NO_COST_WORD = /total|sum|soma|demand|popul|size|count|tamanho|number|^n[º°.]?$/i;

export const isText = (cell: string) => cell !== '' && markIn(cell) === undefined;
export const isNumbering = (cells: string[]) =>
  ['0', '1'].includes(cells[0]) && cells.every((cell, index) => cell === String(Number(cells[0]) + index));
const isWord = (cell = '') => isText(cell) && !isCost(cell);

/** Whether the cells are costs: numbers that are not marks, under a plausible label. One or two such numbers may be typos. */
function areCosts(label: string | undefined, cells: string[]): boolean {
  if (!isWord(label) || cells.length === 0 || !cells.every(isCost)) return false;
  const unlike = cells.filter(isText).length;
  if (mentionsCost(label)) return unlike > 0 || cells.every((cell) => markIn(cell));
  return unlike > 2 && 2 * unlike > cells.length && !NO_COST_WORD.test(label ?? '') && !isNumbering(cells);
}

/** Where lines have both a running number and a name, the cell of the number. */
function indexCellOf([header, ...body]: string[][]): number | undefined {
  const lines = body.filter((cells) => !isCostLabel(cells[0]) && !(cells[0] === '' && isCostLabel(cells[1])));
  const down = (cell: number) => lines.map((cells) => cells[cell] ?? '');
  const areNames = (cell: number) => 2 * down(cell).filter(isWord).length > lines.length;
  if (areNames(1) && down(0).every((cell) => /^\d+$/.test(cell))) return 0;
  if (!INDEX_NAME.test(header[1] ?? '')) return undefined;
  if (isNumbering(down(0)) && isNumbering(down(1))) return 0;
  return areNames(0) && down(1).some(isText) && down(1).every((cell) => /^\d+$/.test(cell)) ? 1 : undefined;
}

/** `sample` is the first lines, starting with the header. */
export function tidierOf(sample: Line[], warnings: Warning[]): (line: Line) => Line {
  const margin = Math.min(...sample.map(({ cells }) => cells.findIndex(Boolean)));
  const rows = sample.map(({ cells }) => cells.slice(margin));
  const [header, ...body] = rows;
  const indexCell = indexCellOf(rows);
  const hasCosts = rows.some((cells) => cells.some((cell) => isCostLabel(cell)));
  const costCells = header.flatMap((label, cell) =>
    cell > (indexCell ?? 0) &&
    areCosts(
      label,
      body.map((cells) => cells[cell] ?? ''),
    )
      ? [cell]
      : [],
  );
  // Lines that begin with their costs get their number as a name.
  const lacksNames = isCostLabel(header[0]) && header.length > 1 && header.slice(1).every(isWord);
  let costLine: number | undefined;

  function relabel(cells: string[], cell: number, line: number, isDoubtful: boolean): void {
    if (costLine === undefined && (isDoubtful || !mentionsCost(cells[cell]) || /\s/.test(cells[cell])))
      warnings.push({ code: 'takenAsCosts', line, text: excerpt(cells[cell]) });
    costLine = line;
    cells[cell] = 'Cost';
  }
  return ({ line, cells: given, width }) => {
    if (line < sample[0].line) return { line, cells: given, width };
    const cells = [...given];
    if (lacksNames)
      return {
        line,
        cells: cells.toSpliced(margin, 0, String(line - sample[0].line || 'Name')),
        width: width + 1,
      };
    const isHeader = line === sample[0].line;
    if (isHeader && !hasCosts && costCells.length === 1)
      relabel(
        cells,
        margin + costCells[0],
        line,
        !body.some((cellsOfLine) => isText(cellsOfLine[costCells[0]])),
      );
    if (indexCell !== undefined)
      cells.splice(margin + (cells[margin + 1 - indexCell] ? indexCell : 1 - indexCell), 1);
    const mayBeCosts = !hasCosts && (costLine ?? line) === line && (!isHeader || mentionsCost(cells[margin]));
    if (mayBeCosts && areCosts(cells[margin], cells.slice(margin + 1)))
      relabel(cells, margin, line, !cells.slice(margin + 1).some(isText));
    return { line, cells, width: width - Number(indexCell !== undefined) };
  };
}
