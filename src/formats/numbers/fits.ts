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

// Scores how well a layout's records fit their file.

export type Fit = (records: Records, text: string) => number;

export const isLong = (records: Records) => lengthOf(records) >= FEWEST_TELLING_LINES;

/** If each first number equals how many follow it, it is probably a count. */
export const byCounts = (records: Records) =>
  hasRepeats(records) ? FIT.onRequest : isLong(records) ? FIT.convincing : FIT.likely;

/** Any lines of numbers can be read as lists, so the evidence is whether they are sorted. */
export function byOrder(records: Records): number {
  if (areSorted(records)) return isLong(records) ? FIT.convincing : FIT.likely;
  const leads = countLeads(records);
  if (hasRepeats(records) || leads >= FEWEST_TELLING_LINES) return FIT.onRequest;
  if (leads > 0) return FIT.lastResort;
  // If the first numbers were costs, about this many would repeat a row of their list by chance.
  const { instance, lists } = records;
  const range = lengthOf(records) === instance.columnCount ? instance.rowCount : instance.columnCount;
  return (lists.items.length - lengthOf(records)) / range >= FEWEST_TELLING_LINES ? FIT.likely : FIT.possible;
}

/** If line breaks are ignored, other formats can fit by chance, but their lists then start mid-line. */
export const byLineStarts = (records: Records) =>
  records.beginLines
    ? FIT.usual
    : areSorted(records)
      ? FIT.usual - 1
      : hasRepeats(records)
        ? FIT.onRequest
        : FIT.possible;

/** Without a header there are no sizes to check, so the file must not resemble anything else. */
export const unheaded: Fit = (records, text) => {
  const { lines } = sampleLines(text, true);
  const isMarks = lines.every((line) => line.every((item) => item <= 1));
  const isZeroEnded = lines.slice(1).every((line) => line.at(-1) === 0);
  const isEven = lines.every(({ length }) => length === lines[0].length);
  // Lines of equal length are some other table if they have headings, are unsorted, or skip most numbers.
  const isTable = isEven && (!areSorted(records) || isSparse(records) || hasHeadings(text, lines[0].length));
  // Unsorted lists are doubtful if their numbers are sparse, or the first line nearly counts the other lines.
  const isDoubtful =
    !areSorted(records) &&
    (isSparse(records) ||
      (lines[0].length === 2 && lines[0].some((size) => Math.abs(size - lines.length + 1) <= 1)));
  const fit = Math.min(FIT.likely, byOrder(records));
  return isMarks || isZeroEnded || isTable || isDoubtful || fit < FIT.possible || mayHaveHeader(lines)
    ? FIT.onRequest
    : fit;
};

/** For a header with its sizes swapped, which changes nothing if they are equal. */
export const swapped: Fit = (records) =>
  isSquare(records) ? FIT.onRequest : Math.min(FIT.possible, byOrder(records));

/** A file of lists can be read by row or by column. This ranks "by row" second, unless all lists are triples. */
export const second =
  (fit: Fit): Fit =>
  (records, text) => {
    if (isSteinerSystem(records)) return FIT.convincing + 1;
    const found = fit(records, text);
    return found === FIT.onRequest || areTriples(records) ? found : found - 1;
  };
