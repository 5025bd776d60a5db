import Papa from 'papaparse';
import type { Table } from './table';

/** Text that a spreadsheet would run as a formula, except negative numbers. */
const FORMULA = /^(?!-\d+([.,]\d+)?(e-\d+)?$)\s*[=+\-@\t\r]/;

/** Where numbers have a decimal comma, spreadsheets expect semicolons between cells. */
export function toCsv({ head, rows }: Table, decimalMark: string): string {
  const data = rows.map(({ cells }) =>
    cells.map((cell) => (typeof cell === 'string' ? cell : String(cell.value).replace('.', decimalMark))),
  );
  const delimiter = decimalMark === ',' ? ';' : ',';
  // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
  return `\ufeff${Papa.unparse([head, ...data], { delimiter, escapeFormulae: FORMULA })}\r\n`;
}
