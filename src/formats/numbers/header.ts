import { Scanner } from '../parts/scanner';
import { enforceLimit, Refusal, type Side } from '../problems';

/** The sizes that a file declares, and a scanner just after them. */
export interface Header extends Partial<Record<Side, number>> {
  line: number;
  scanner: Scanner;
}

export type HeaderReader = (text: string) => Header;

export function checkedSize(what: Side, size: number, at: { line: number; text: string }): number {
  if (size === 0) throw new Refusal({ code: 'zeroSize', what, ...at });
  enforceLimit(what, size, at);
  return size;
}

export const MOST_TITLE_LINES = 20;

/** A scanner at the start of the first line of numbers, past any title; undefined if the text does not begin that way. */
export function scanToSizes(text: string): Scanner | undefined {
  const scanner = new Scanner(text);
  for (let titles = 0; titles <= MOST_TITLE_LINES && scanner.nextLine(); titles++) {
    const start = scanner.rest.slice(0, 200);
    if (/^\d+([\s;,]+\d+([\s;#]|\/\/|,\D|,?$)|[\s;]*$)/.test(start)) return scanner;
    if (!/\p{L}|^[-=*_~ ]+$/u.test(start)) return undefined;
  }
  return undefined;
}

function readSizes(scanner: Scanner, sides: Side[]): Header {
  const sizes = sides.map((what) => {
    const expected = what === 'rows' ? 'rowCount' : 'columnCount';
    if (!scanner.nextAnywhere()) throw new Refusal({ code: 'missing', expected, line: scanner.line });
    return [what, checkedSize(what, scanner.requireWhole(expected), scanner.at)] as const;
  });
  return { ...Object.fromEntries(sizes), line: scanner.line, scanner };
}

/** Bare numbers, on one line or on a line each. */
export const sizes =
  (...sides: Side[]): HeaderReader =>
  (text) =>
    readSizes(scanToSizes(text) ?? new Scanner(text), sides);

export const noHeader: HeaderReader = (text) => ({
  line: 0,
  scanner: scanToSizes(text) ?? new Scanner(text),
});

const PACE_SAMPLE = 100_000;

/** The problem that a PACE file names on its `p` line. */
export const paceProblemOf = (text: string) =>
  /^(?:[ \t]*(?:c(?:[ \t][^\r\n]*)?)?[\r\n]){0,2000}[ \t]*p[ \t]+([a-z]+)[ \t]+\d/.exec(
    text.slice(0, PACE_SAMPLE),
  )?.[1];

/** A scanner just after `p` and the problem name. It skips `c` comment lines. */
export function scanPastPace(text: string): Scanner {
  const scanner = new Scanner(text.replace(/^[ \t]*c([ \t][^\r\n]*)?$/gm, ''));
  if (!scanner.nextAnywhere() || scanner.word !== 'p' || !scanner.nextWord())
    throw new Refusal({ code: 'missing', expected: 'paceHeader', line: scanner.line });
  return scanner;
}

export const paceSizes: HeaderReader = (text) => readSizes(scanPastPace(text), ['columns', 'rows']);
