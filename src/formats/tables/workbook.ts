import { read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import Papa from 'papaparse';
import { indices } from '../../core/numbers';
import { measureText } from '../places/measures';
import { enforceLimit, Refusal, type PlainProblem } from '../problems';
import { markIn } from './cells';

export type Sheets = { sheets: { name: string; text: string }[] } | { problem: PlainProblem };

/** Spreadsheets show this many digits, which hides floating-point error. */
const SHOWN_DIGITS = 15;

/** A date, an error or a formula without a result becomes a word, which a reader refuses where it needs a number. */
function textOf({ t: type, v: value, w: shown, f: formula }: CellObject): string {
  if (value === undefined || type === 'z') return formula ? `=${formula}` : '';
  if (type === 'n' && Number.isSafeInteger(value)) return String(value);
  if (type === 'n') return measureText(Number(Number(value).toPrecision(SHOWN_DIGITS)));
  // A formatted date may look like a number: 3.5 for the third of May.
  if (value instanceof Date) return shown?.includes(':') ? shown : value.toISOString().slice(0, 10);
  return type === 'e' ? (shown ?? '#ERROR') : String(value).replace(/\s+/g, ' ');
}

/** Tab-separated text with the sheet's line numbers. */
function asText(sheet: WorkSheet): string {
  const rows = new Map<number, string[]>();
  let [height, width] = [0, 0];
  function put(row: number, column: number, text: string): void {
    [height, width] = [Math.max(height, row + 1), Math.max(width, column + 1)];
    enforceLimit('bytes', 2 * height * width);
    const cells = rows.get(row) ?? [];
    cells[column] = text;
    rows.set(row, cells);
  }
  // `forEach` skips the holes in these sparse arrays.
  sheet['!data']?.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const text = textOf(cell);
      if (text.trim() !== '') put(row, column, text);
    }),
  );
  // A mark in merged cells applies to all of them.
  for (const { s: from, e: to } of sheet['!merges'] ?? []) {
    const text = rows.get(from.r)?.[from.c] ?? '';
    if (markIn(text) === undefined) continue;
    for (let row = from.r; row <= to.r; row++)
      for (let column = from.c; column <= to.c; column++) put(row, column, text);
  }
  const lineOf = (row: number) => indices(width).map((column) => rows.get(row)?.[column] ?? '');
  return indices(height)
    .map((row) => Papa.unparse([lineOf(row)], { delimiter: '\t' }))
    .join('\n');
}

/** SheetJS skips a record that it cannot read, and reports that only on the console. */
function parse(bytes: Uint8Array): WorkBook {
  const { error } = console;
  let isDamaged = false;
  console.error = (message: unknown) => void (isDamaged ||= String(message).startsWith('Missing Info'));
  try {
    const book = read(bytes, { dense: true, cellDates: true, cellHTML: false, sheetStubs: true });
    if (isDamaged) throw new Error('A record is unknown');
    return book;
  } finally {
    console.error = error;
  }
}

export function readWorkbook(bytes: Uint8Array): Sheets {
  try {
    const book = parse(bytes);
    const visible = book.SheetNames.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden);
    const sheets = visible
      .map((name) => ({ name, text: asText(book.Sheets[name]) }))
      .filter(({ text }) => text !== '');
    return sheets.length > 0 ? { sheets } : { problem: { code: 'empty' } };
  } catch (error) {
    // SheetJS throws on a password or an invalid workbook, and omits a sheet that it cannot parse.
    return { problem: error instanceof Refusal ? error.problem : { code: 'foreign', kind: 'workbook' } };
  }
}
