import { eachLine, markIn, sampleCells } from './cells';

const FEWEST_LINES = 3;

/** The first line with totals, if the last column or the last line of a matrix adds up its marks. */
export function lineOfTotals(text: string): number | undefined {
  const sums: number[] = [];
  let last: { line: number; cells: string[] } | undefined;
  let [lines, summed] = [0, 0];
  let firstSum: number | undefined;
  eachLine(text, sampleCells(text).delimiter, ({ line, cells }) => {
    if (!cells.some((cell) => /^\d+$/.test(cell))) return;
    last?.cells.forEach((cell, at) => (sums[at] = (sums[at] ?? 0) + Number(markIn(cell) === true)));
    last = { line, cells };
    lines++;
    const total = Number(cells.at(-1));
    if (total !== cells.slice(0, -1).filter(markIn).length) return;
    summed++;
    if (total > 1) firstSum ??= line;
  });
  if (!last || lines <= FEWEST_LINES) return undefined;
  // A header of numbers, and the line of totals, need not add up.
  if (firstSum && summed >= Math.max(FEWEST_LINES, lines - 2)) return firstSum;
  const totals = last.cells.flatMap((cell, at) => (/^\d+$/.test(cell) ? [[Number(cell), sums[at]]] : []));
  return totals.length >= FEWEST_LINES &&
    totals.every(([total, sum]) => total === sum) &&
    totals.some(([total]) => total > 1)
    ? last.line
    : undefined;
}
