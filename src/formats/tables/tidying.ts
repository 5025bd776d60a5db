import { isCost } from '../parts/amount-list';
import { isCostLabel } from '../parts/cost-list';
import { excerpt, type Warning } from '../problems';
import { markIn, type Line } from './cells';

// Brings the lines of a matrix to their usual shape: one name each, and the costs under "Cost".

export const INDEX_NAME = /^(id|index|unnamed.*|name|nome|row|linha|#)$/i;
/** Words for cost that are not taken on trust, since they may be names as well. */
const OTHER_COST_WORD =
  /^(cost[eo]s?|co[uû]ts?|kosten|koszt|preis|prix|precios?|prezz[oi]|c(ij)?ena|gewicht|poids|maliyet|biaya|valor|цена|стоимость)(?!\p{L})/iu;
const NO_COST_WORD = /total|sum|soma|demand|popul|size|count|tamanho|number|^n[º°.]?$/i;

export const isText = (cell: string) => cell !== '' && markIn(cell) === undefined;
export const isNumbering = (cells: string[]) =>
  ['0', '1'].includes(cells[0]) && cells.every((cell, index) => cell === String(Number(cells[0]) + index));
const isWord = (cell = '') => isText(cell) && !isCost(cell);

/** Numbers that are no marks, under a word that is not known to mean something else. One or two would be slips. */
function areCosts(label: string | undefined, cells: string[]): boolean {
  if (!isWord(label) || cells.length === 0 || !cells.every(isCost)) return false;
  const unlike = cells.filter(isText).length;
  if (OTHER_COST_WORD.test(label ?? '')) return unlike > 0;
  return unlike > 2 && 2 * unlike > cells.length && !NO_COST_WORD.test(label ?? '') && !isNumbering(cells);
}

/** Where lines have both a running number and a name, the cell of the number. */
function indexCellOf([header, ...body]: string[][]): number | undefined {
  const lines = body.filter((cells) => !isCostLabel(cells[0]) && !(cells[0] === '' && isCostLabel(cells[1])));
  const down = (cell: number) => lines.map((cells) => cells[cell] ?? '');
  const areNames = (cell: number) => 2 * down(cell).filter(isWord).length > lines.length;
  if (areNames(1) && down(0).every((cell) => /^\d+$/.test(cell))) return 0;
  return areNames(0) &&
    INDEX_NAME.test(header[1] ?? '') &&
    down(1).some(isText) &&
    down(1).every((cell) => /^\d+$/.test(cell))
    ? 1
    : undefined;
}

/** Returns what tidies each line, given the first ones from the header on. */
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
  let costLine: number | undefined;

  function relabel(cells: string[], cell: number, line: number): void {
    if (costLine === undefined && !OTHER_COST_WORD.test(cells[cell]))
      warnings.push({ code: 'takenAsCosts', line, text: excerpt(cells[cell]) });
    costLine = line;
    cells[cell] = 'Cost';
  }
  return ({ line, cells: given, width }) => {
    if (line < sample[0].line) return { line, cells: given, width };
    const cells = [...given];
    const isHeader = line === sample[0].line;
    if (isHeader && !hasCosts && costCells.length === 1) relabel(cells, margin + costCells[0], line);
    if (indexCell !== undefined)
      cells.splice(margin + (cells[margin + 1 - indexCell] ? indexCell : 1 - indexCell), 1);
    const mayBeCosts =
      !hasCosts && (costLine ?? line) === line && (!isHeader || OTHER_COST_WORD.test(cells[margin] ?? ''));
    if (mayBeCosts && areCosts(cells[margin], cells.slice(margin + 1))) relabel(cells, margin, line);
    return { line, cells, width: width - Number(indexCell !== undefined) };
  };
}
