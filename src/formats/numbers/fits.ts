import { FIT } from '../format';
import { FEWEST_TELLING_LINES } from '../parts/lists';
import {
  areSorted,
  areTriples,
  countLeads,
  hasHeadings,
  hasRepeats,
  isSparse,
  isSquare,
  isSteinerSystem,
  lengthOf,
  mayHaveHeader,
  sampleLines,
} from './evidence';
import type { Records } from './records';

// How well the records that a layout gives account for their file.

export type Fit = (records: Records, text: string) => number;

export const isLong = (records: Records) => lengthOf(records) >= FEWEST_TELLING_LINES;

/** A first number that always equals how many follow it is a count. */
export const byCounts = (records: Records) =>
  hasRepeats(records) ? FIT.onRequest : isLong(records) ? FIT.convincing : FIT.likely;

/** Any lines of numbers are lists, so it is their order that speaks for them. */
export function byOrder(records: Records): number {
  if (areSorted(records)) return isLong(records) ? FIT.convincing : FIT.likely;
  const leads = countLeads(records);
  if (hasRepeats(records) || leads >= FEWEST_TELLING_LINES) return FIT.onRequest;
  if (leads > 0) return FIT.lastResort;
  // If the first numbers were costs, this many would by chance be among their own rows.
  const { instance, lists } = records;
  const range = lengthOf(records) === instance.columnCount ? instance.rowCount : instance.columnCount;
  return (lists.items.length - lengthOf(records)) / range >= FEWEST_TELLING_LINES ? FIT.likely : FIT.possible;
}

/** Where line breaks mean nothing, other files fit by chance. Their lists then begin in the middle of lines. */
export const byLineStarts = (records: Records) =>
  records.beginLines
    ? FIT.usual
    : areSorted(records)
      ? FIT.usual - 1
      : hasRepeats(records)
        ? FIT.onRequest
        : FIT.possible;

/** With nothing to hold the lists against, the file must not look like anything else. */
export const unheaded: Fit = (records, text) => {
  const { lines } = sampleLines(text, true);
  const isMarks = lines.every((line) => line.every((item) => item <= 1));
  const isZeroEnded = lines.slice(1).every((line) => line.at(-1) === 0);
  const isEven = lines.every(({ length }) => length === lines[0].length);
  // Lines of one length are a table of something else if they have headings, are out of order, or skip most numbers.
  const isTable = isEven && (!areSorted(records) || isSparse(records) || hasHeadings(text, lines[0].length));
  // Out of order, they need little to be doubted: numbers far apart, or a first line that nearly counts the others.
  const isDoubtful =
    !areSorted(records) &&
    (isSparse(records) ||
      (lines[0].length === 2 && lines[0].some((size) => Math.abs(size - lines.length + 1) <= 1)));
  const fit = Math.min(FIT.likely, byOrder(records));
  return isMarks || isZeroEnded || isTable || isDoubtful || fit < FIT.possible || mayHaveHeader(lines)
    ? FIT.onRequest
    : fit;
};

/** With the sizes in the unusual order. In a square file, that is no other reading. */
export const swapped: Fit = (records) =>
  isSquare(records) ? FIT.onRequest : Math.min(FIT.possible, byOrder(records));

/** Lists of rows and lists of columns are each other's transpose. Rows come second, unless they are all triples. */
export const second =
  (fit: Fit): Fit =>
  (records, text) => {
    if (isSteinerSystem(records)) return FIT.convincing + 1;
    const found = fit(records, text);
    return found === FIT.onRequest || areTriples(records) ? found : found - 1;
  };
