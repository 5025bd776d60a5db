import { isCost } from '../parts/amount-list';
import { isCostLabel } from '../parts/cost-list';
import { excerpt, Refusal, type Warning } from '../problems';
import { unguarded, type Line } from './cells';
import { INDEX_NAME, isNumbering, isText } from './tidying';

export interface MatrixLayout {
  /** Lines before this one are titles or the header. */
  firstLine: number;
  /** The first used cell, and the first cell of marks. If they differ, lines have names. */
  margin: number;
  firstCell: number;
  header?: { line: number; names: string[] };
  width: number;
}

const isMostly = (cells: string[], holds: (cell: string) => boolean) =>
  2 * cells.filter(holds).length >= cells.filter(Boolean).length && cells.some(holds);

export function belowTitles(sample: Line[]): Line[] {
  const widest = Math.max(...sample.map(({ cells }) => cells.length));
  const last = sample.slice(-2);
  const usualWidth = Math.min(...last.map(({ width }) => width));
  const isBare = last.every(({ cells }) => !cells.some(isText));
  const isTitle = ({ cells, width }: Line) => {
    const filled = cells.filter(Boolean);
    if (!isText(filled[0]) || isCostLabel(filled[0])) return false;
    const isLone = filled.length === 1 && (cells.length === 1 ? widest > 1 : widest > cells.length);
    // A title with commas or spaces splits into cells too, but fewer than the lines below.
    return isLone || (isBare && width < usualWidth) || (filled.every(isText) && width < usualWidth - 1);
  };
  return sample.slice(
    Math.max(
      0,
      sample.findIndex((line) => !isTitle(line)),
    ),
  );
}

function haveNames(rows: string[][]): boolean {
  const [top, ...below] = rows.filter((cells) => !isCostLabel(cells[0]));
  const costs = rows.find((cells) => isCostLabel(cells[0]));
  if (!top) return true;
  const firsts = (below.length > 0 ? below : [top]).map((cells) => cells[0] ?? '');
  if (isMostly(firsts, isText) || (firsts.some(isText) && isNumbering(firsts))) return true;
  // `Cost` may precede the costs even if the other lines have no first cell.
  if (costs) return [top, ...below].some((cells) => cells.length >= costs.length) || top[0] === '';
  const isCornerBlank = top[0] === '' && top.length > 1 && top.slice(1).every(Boolean);
  const isIndexed =
    isNumbering(firsts) &&
    (INDEX_NAME.test(top[0]) || (isCornerBlank && top.length > 2 && isNumbering(top.slice(1))));
  return isIndexed || (isCornerBlank && top.slice(1).some(isText));
}

/** `lines` are the first ones under the titles. */
export function findLayout(lines: Line[], warnings: Warning[]): MatrixLayout {
  const margin = Math.min(...lines.map(({ cells }) => cells.findIndex(Boolean)));
  const rows = lines.map(({ cells }) => cells.slice(margin));
  const [top] = rows;
  const hasNames = haveNames(rows);
  const isCosts = isCostLabel(top[0]);

  // Some programs omit the corner cell, so the header is one cell short.
  const isShort =
    hasNames && top[0] !== '' && isMostly(top, isText) && lines[0].width === lines[1]?.width - 1;
  const names = top.slice(hasNames && !isShort ? 1 : 0);
  const isHeader =
    !isCosts &&
    (isMostly(names, isText) || (hasNames && top[0] === '') || (names.some(isText) && isNumbering(names)));
  if (
    isHeader &&
    names.every(isCost) &&
    !isNumbering(names) &&
    !rows.some((cells) => isCostLabel(cells[0]))
  ) {
    const at = { line: lines[0].line, text: excerpt(names.join(' ')) };
    const couldBeNames =
      hasNames && new Set(names).size === names.length && names.every((name) => /^\d+$/.test(name));
    if (!couldBeNames) throw new Refusal({ code: 'unlabelledNumbers', ...at });
    warnings.push({ code: 'takenAsNames', ...at });
  }
  const firstCell = margin + Number(hasNames);
  const widthOf = (cells: string[]) => cells.length - Number(hasNames || isCostLabel(cells[0]));
  return {
    firstLine: lines[0].line + Number(isHeader),
    margin,
    firstCell,
    header: isHeader ? { line: lines[0].line, names: names.map(unguarded) } : undefined,
    width: isHeader ? names.length : Math.max(...rows.map(widthOf)),
  };
}

/** Lines called S1, S2, … under the heading "Set" are sets, unless the names across look the same. */
export function listsSets([top, ...lines]: Line[], margin: number, names: string[] = []): boolean {
  const corner = top.cells[margin];
  if (!/^((sub)?(set|conjunto)s?|station|site|posto|column|coluna)$/i.test(corner)) return false;
  const isSetName = (name = '') =>
    /^\p{L}+[ _]?\d+$/u.test(name) && name[0].toLowerCase() === corner[0].toLowerCase();
  return names.length > 0 && !names.some(isSetName) && lines.every(({ cells }) => isSetName(cells[margin]));
}
