import { Scanner } from '../parts/scanner';
import { enforceLimit, Refusal, type Warning } from '../problems';

export interface Sizes {
  rows: number;
  columns: number;
  line: number;
}

export function checkedSize(
  what: 'rows' | 'columns',
  size: number,
  at: { line: number; text: string },
): number {
  if (size === 0) throw new Refusal({ code: 'zeroSize', what, ...at });
  enforceLimit(what, size, at);
  return size;
}

/** Refuses a file that ends early, and warns of one that goes on. */
export function checkColumnCount(sizes: Sizes, found: number, line: number, warnings: Warning[]): void {
  const declared = sizes.columns;
  if (found !== declared && found === sizes.rows && declared > found) {
    // A file cut at exactly this point looks the same, so the message allows for both.
    throw new Refusal({ code: 'swappedSizes', ...sizes });
  }
  if (found < declared) throw new Refusal({ code: 'cutShort', what: 'columns', declared, found, line });
  if (found > declared) warnings.push({ code: 'moreColumns', declared, found });
}

export const MOST_TITLE_LINES = 20;

/** A scanner at the start of the `m n` line, past any title; undefined if the text does not begin that way. */
export function scanToSizes(text: string): Scanner | undefined {
  const scanner = new Scanner(text);
  for (let titles = 0; titles <= MOST_TITLE_LINES && scanner.nextLine(); titles++) {
    const start = scanner.rest.slice(0, 200);
    if (/^\d+([\s;,]+\d+([\s;#]|\/\/|,\D|,?$)|[\s;]*$)/.test(start)) return scanner;
    if (!/\p{L}|^[-=*_~ ]+$/u.test(start)) return undefined;
  }
  return undefined;
}

/** Reads the `m n` that three formats begin with, and leaves the scanner just after it. */
export function readSizes(text: string): Sizes & { scanner: Scanner } {
  const scanner = scanToSizes(text) ?? new Scanner(text);
  const size = (what: 'rows' | 'columns', expected: 'rowCount' | 'columnCount') => {
    if (!scanner.nextAnywhere()) throw new Refusal({ code: 'missing', expected, line: scanner.line });
    return checkedSize(what, scanner.requireWhole(expected), scanner.at);
  };
  const rows = size('rows', 'rowCount');
  const columns = size('columns', 'columnCount');
  return { rows, columns, line: scanner.line, scanner };
}
