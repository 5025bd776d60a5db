import { nonzerosOf } from '../../core/instance';
import { isCost } from '../parts/amount-list';
import { FEWEST_TELLING_LINES, type SparseLists } from '../parts/lists';
import { Scanner } from '../parts/scanner';
import { scanToSizes } from './header';
import type { Records } from './records';

// Evidence for the layout of a file of numbers.

const LINES_SAMPLED = 2000;
const WORDS_SAMPLED = 200_000;
/** A file that ends among its costs is recognised if it has this many. */
const FEWEST_TELLING_COSTS = 100;

/** The first lines as whole numbers, with NaN for any other word. */
export function sampleLines(text: string, splitsAtCommas = false): { lines: number[][]; isWhole: boolean } {
  const titled = scanToSizes(text);
  const scanner = titled ?? new Scanner(text);
  const lines: number[][] = [];
  let words = 0;
  for (let hasLine = titled !== undefined || scanner.nextLine(); hasLine; hasLine = scanner.nextLine()) {
    if (lines.length > LINES_SAMPLED || words > WORDS_SAMPLED) return { lines, isWhole: false };
    const line: number[] = [];
    while (line.length < WORDS_SAMPLED && scanner.nextWord(splitsAtCommas)) line.push(scanner.whole);
    words += line.length;
    if (!scanner.isEndMark()) lines.push(line);
  }
  return { lines, isWhole: true };
}

/** The lines under an `m n` line; undefined where the text does not begin with one. */
export function sampleUnderSizes(text: string) {
  const {
    lines: [header, ...lines],
    isWhole,
  } = sampleLines(text);
  return scanToSizes(text) && header?.length === 2 ? { declared: header[1], lines, isWhole } : undefined;
}

/** Counts the lines whose number at `position` equals how many numbers follow it. */
export const countedAt = (lines: number[][], position: number) =>
  lines.filter((line) => line[position] === line.length - position - 1).length;

export const isAscending = (line: ArrayLike<number>, from = 0, to = line.length) => {
  for (let p = from + 1; p < to; p++) if (!(line[p] > line[p - 1])) return false;
  return true;
};

/** How many counted lists follow the costs of an OR-Library file, if they end exactly where the text does. */
export function countLists(text: string): { lists: number; rows: number; columns: number } | undefined {
  const scanner = scanToSizes(text);
  const next = () => (scanner?.nextAnywhere() ? scanner.whole : undefined);
  const [rows = NaN, columns = NaN] = [next(), next()];
  let lists = -1;
  let words = 0;
  for (let length: number | undefined = columns; length !== undefined; length = next(), lists++) {
    words += length + 1;
    if (!(words <= WORDS_SAMPLED)) return undefined;
    for (let item = 0; item < length; item++) if (next() === undefined) return undefined;
  }
  return rows >= 0 ? { lists, rows, columns } : undefined;
}

/**
 * Whether a text has the costs of an OR-Library file, and then lists that end where lines do.
 * `hasAllLists` means that their number is already known to fit.
 */
export function beginsLikeOrLibrary(text: string, hasAllLists: boolean): boolean {
  const scanner = scanToSizes(text);
  if (!scanner) return false;
  const next = () => (scanner.nextAnywhere() ? scanner.whole : undefined);
  const [rows = NaN, columns = NaN] = [next(), next()];
  if (!(rows > 0 && columns > 0)) return false;
  const hasHeader = scanner.rest.trim() === '';
  let words = 0;
  for (let cost = 0; cost < columns; cost++) {
    if (next() === undefined) return hasHeader && cost - words >= FEWEST_TELLING_COSTS;
    words += Number(!isCost(scanner.word));
  }
  if (words > columns / 2) return false;
  if (hasAllLists) return true;
  for (let list = 0; list < Math.min(FEWEST_TELLING_LINES, rows / 3); list++) {
    const count = scanner.nextWord() ? undefined : next();
    if (!count) return false;
    for (let item = 0; item < count; item++) if (!((next() ?? NaN) <= columns)) return false;
  }
  return !scanner.nextWord();
}

export const lengthOf = ({ lists }: Records) => lists.start.length - 1;

export const isSquare = ({ instance }: Records) => instance.rowCount === instance.columnCount;

export const hasRepeats = ({ instance, lists }: Records) => nonzerosOf(instance) < lists.items.length;

const everyList = ({ start }: SparseLists, holds: (from: number, to: number) => boolean) =>
  start.every((from, list) => list === start.length - 1 || holds(from, start[list + 1]));

export const areSorted = ({ lists }: Records) =>
  everyList(lists, (from, to) => isAscending(lists.items, from, to));

/** Counts the lists that suggest a leading cost or id. It is 0 unless all lists are sorted after their first number. */
export function countLeads({ lists }: Records): number {
  const { start, items } = lists;
  if (!everyList(lists, (from, to) => isAscending(items, from + 1, to))) return 0;
  return start.filter((from, list) => start[list + 1] - from > 2).length;
}

/** Whether most of the numbers up to the highest are not used. */
export function isSparse({ instance }: Records): boolean {
  return [instance.rowLabels, instance.columnLabels].some(
    (labels) =>
      'names' in labels && Number(labels.names.at(-1)) - Number(labels.names[0]) > 2 * labels.names.length,
  );
}

export function hasHeadings(text: string, width: number): boolean {
  const scanner = new Scanner(text);
  const words = scanner.nextLine() ? scanner.rest.trim().split(/[\s,;]+/, width + 1) : [];
  return words.length === width && words.every((word) => /\p{L}/u.test(word));
}

export const areTriples = ({ lists }: Records) => everyList(lists, (from, to) => to - from === 3);

/** Triples in which each pair of numbers occurs exactly once. */
export function isSteinerSystem(records: Records): boolean {
  const { items } = records.lists;
  const points = items.reduce((highest, item) => Math.max(highest, item), 0) + 1;
  if (!areTriples(records) || 2 * items.length !== points * (points - 1)) return false;
  const seen = new Uint8Array(points * points);
  return items.every((item, p) => {
    const partner = items[p % 3 === 2 ? p - 2 : p + 1];
    return item !== partner && seen[Math.min(item, partner) * points + Math.max(item, partner)]++ === 0;
  });
}

/** Whether the first line could be the header of a file with a mistake, rather than data. */
export function mayHaveHeader(lines: number[][]): boolean {
  const [top, second = []] = lines;
  const header = top.length === 1 && second.length === 1 ? [...top, ...second] : top;
  if (header.length > 2) return false;
  const body = lines.slice(1 + header.length - top.length);
  const items = body.flatMap((line) => (isAscending(line) ? line : line.slice(1)));
  const shareWithin = (limit: number) =>
    items.filter((item) => item <= limit).length / Math.max(1, items.length);
  const isCountRight = header.includes(body.length);
  if (header.length === 1) return isCountRight || shareWithin(header[0]) === 1;
  // Sorted lines contain no counts, so only the header's first number can be the range.
  const range = lines.every((line) => isAscending(line)) ? header[0] : Math.max(...header);
  return shareWithin(range) >= (isCountRight ? 0.75 : 0.9);
}
