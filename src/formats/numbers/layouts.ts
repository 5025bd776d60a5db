import { FIT, REMOTE, type Format, type Reading } from '../format';
import { hasDigitLines } from '../parts/digit-lines';
import { FEWEST_TELLING_LINES } from '../parts/lists';
import { Scanner } from '../parts/scanner';
import { Refusal, type Warning } from '../problems';
import { findLabels, labelledSizes } from './course-header';
import {
  beginsLikeOrLibrary,
  countedAt,
  countLists,
  hasRepeats,
  isAscending,
  isSquare,
  isSteinerSystem,
  lengthOf,
  mayHaveHeader,
  sampleLines,
  sampleUnderSizes,
} from './evidence';
import { byCounts, byLineStarts, byOrder, isLong, second, swapped, unheaded, type Fit } from './fits';
import { noHeader, paceProblemOf, paceSizes, scanToSizes, sizes } from './header';
import { RAIL } from './rail';
import { readRecords, type Layout, type Records } from './records';

/** A layout, with a score for its fit and the assumption to report. */
interface Entry extends Layout {
  fit?: Fit;
  says?: (records: Records) => Warning | undefined;
}

const [ROWS_FIRST, COLUMNS_FIRST] = [sizes('rows', 'columns'), sizes('columns', 'rows')];
/** The likeness of a format that is worth trying, but is never reported as the nearest. */
const UNLIKELY = 0.06;

const asColumns = (): Warning => ({ code: 'listsAreColumns' });
const asRows = (): Warning => ({ code: 'listsAreRows' });
const asCounts = (): Warning => ({ code: 'takenAsCounts' });
/** A square file could also be OR-Library without costs, and one that counts from 0 could be MOOC. */
const ifDoubtful = (records: Records) =>
  isSquare(records) ? asColumns() : records.warnings.length > 0 ? asCounts() : undefined;

const LAYOUTS = {
  course: [
    { header: labelledSizes, record: 'columns', lead: ['id', 'cost'], first: 1 },
    {
      header: labelledSizes,
      record: 'columns',
      lead: ['id', 'cost', 'count'],
      first: 1,
      fit: (records) => (lengthOf(records) > 2 ? FIT.convincing : FIT.likely),
      says: asCounts,
    },
  ],
  orlib: [
    {
      header: ROWS_FIRST,
      record: 'rows',
      lead: ['count'],
      first: 1,
      hasCostList: true,
      breaks: 'anywhere',
      fit: byLineStarts,
    },
    {
      header: ROWS_FIRST,
      record: 'rows',
      lead: ['count'],
      first: 1,
      breaks: 'within',
      fit: second(byCounts),
      says: asRows,
    },
    {
      header: ROWS_FIRST,
      record: 'rows',
      lead: ['id', 'count'],
      first: 0,
      breaks: 'within',
      fit: byCounts,
      says: asRows,
    },
  ],
  rail: [{ ...RAIL, fit: (records) => (isLong(records) ? FIT.convincing + 1 : FIT.usual) }],
  mooc: [
    {
      header: ROWS_FIRST,
      record: 'columns',
      lead: ['cost'],
      first: 0,
      // If rows may count from 1, or extra lines are allowed, nearly any file of numbers fits.
      fit: ({ warnings }) =>
        warnings.some(({ code }) => code === 'countedFrom' || code === 'moreColumns')
          ? FIT.stretched
          : FIT.usual,
    },
  ],
  counted: [
    { header: ROWS_FIRST, record: 'columns', lead: ['count'], first: 1, fit: byCounts, says: ifDoubtful },
    {
      header: ROWS_FIRST,
      record: 'columns',
      lead: ['count'],
      first: 1,
      breaks: 'within',
      fit: byCounts,
      says: ifDoubtful,
    },
    {
      header: ROWS_FIRST,
      record: 'columns',
      lead: ['count'],
      first: 1,
      hasRowOnes: true,
      breaks: 'within',
      fit: (records) => (isSquare(records) ? FIT.onRequest : byCounts(records)),
      says: asColumns,
    },
    {
      header: noHeader,
      record: 'columns',
      lead: ['count'],
      first: 1,
      fit: (records) => (isLong(records) && !hasRepeats(records) ? FIT.likely + 1 : FIT.onRequest),
      says: asColumns,
    },
  ],
  lines: [
    { header: ROWS_FIRST, record: 'columns', lead: [], first: 1, fit: byOrder, says: asColumns },
    {
      header: ROWS_FIRST,
      record: 'columns',
      lead: [],
      first: 1,
      hasBlanks: true,
      fit: byOrder,
      says: asColumns,
    },
    {
      header: COLUMNS_FIRST,
      record: 'columns',
      lead: [],
      first: 1,
      fit: swapped,
      says: asColumns,
    },
    { header: noHeader, record: 'columns', lead: [], first: 1, fit: unheaded, says: asColumns },
  ],
  hitting: [
    {
      header: COLUMNS_FIRST,
      record: 'rows',
      lead: [],
      first: 1,
      fit: second(byOrder),
      says: (records) => (isSteinerSystem(records) ? undefined : asRows()),
    },
    {
      header: ROWS_FIRST,
      record: 'rows',
      lead: [],
      first: 1,
      fit: swapped,
      says: asRows,
    },
    {
      header: sizes('rows'),
      record: 'rows',
      lead: [],
      first: 1,
      endsWithZero: true,
      fit: byCounts,
      says: asRows,
    },
    { header: noHeader, record: 'rows', lead: [], first: 1, fit: second(unheaded), says: asRows },
  ],
  pace: [{ header: paceSizes, record: 'rows', lead: [], first: 1 }],
} satisfies Record<string, Entry[]>;

/** The best fit among a format's layouts. If none fits, throws the first layout's error. */
function readBest(text: string, entries: Entry[]): Reading {
  let best: (Reading & { fit: number }) | undefined;
  let isCounted = false;
  let refusal: Refusal | undefined;
  for (const entry of entries) {
    // Only a layout with counts or closing zeros can beat an earlier reading.
    if (best && (isCounted || !(entry.lead.includes('count') || entry.endsWithZero))) continue;
    try {
      const records = readRecords(text, entry);
      const { instance, warnings } = records;
      const fit = entry.fit?.(records, text) ?? FIT.usual;
      isCounted ||= entry.lead.includes('count') && fit >= FIT.usual;
      if (fit > (best?.fit ?? -Infinity))
        best = { instance, warnings, fit, assumption: entry.says?.(records), otherwise: refusal?.problem };
    } catch (error) {
      if (!(error instanceof Refusal) || (error.problem.code === 'pastLimit' && !error.problem.at))
        throw error;
      refusal ??= error;
    }
  }
  if (!best) throw refusal;
  return best;
}

function plainLikeness(text: string): number {
  const { lines } = sampleLines(text, true);
  if (lines.length === 0 || lines.some((line) => line.some(Number.isNaN)) || hasDigitLines(text)) return 0;
  const body = lines.slice(1);
  if (body.some(({ length }) => length > 1) && body.every((line) => isAscending(line))) return 0.65;
  return body.every((line) => new Set(line).size === line.length) ? UNLIKELY : REMOTE;
}

/** Sorted lines alone could be any table. */
const listsUnderSizes = (text: string, likeness: number) =>
  likeness > UNLIKELY && mayHaveHeader(sampleLines(text, true).lines);

/** The formats that are lists of numbers. docs/file-formats.md shows each. */
export const NUMBER_FORMATS = {
  course: {
    likeness(text) {
      const scanner = new Scanner(text);
      const { rows, columns } = findLabels(scanner);
      // A program, a JSON file or typed sets may name its sizes too.
      const hasLiterals = /[=:]\s*(\w+\()?[[{]/.test(text.slice(0, 2000));
      const hasTypedSets = [1, 2].every(
        () => scanner.nextLine() && /^\p{L}[^:=]{0,60}[:=]\s*\S/u.test(scanner.rest),
      );
      return rows && columns && !hasLiterals && !hasTypedSets ? 1 : (rows ?? columns) ? 0.6 : 0;
    },
    read: (text) => readBest(text, LAYOUTS.course),
  },
  orlib: {
    likeness(text) {
      if (!scanToSizes(text)) return 0;
      const shape = countLists(text);
      return !shape ? 0.3 : shape.lists === shape.rows ? 0.7 : shape.lists === shape.columns ? 0.55 : 0.3;
    },
    resembles: (text, likeness) => beginsLikeOrLibrary(text, likeness > 0.5),
    read(text) {
      try {
        return readBest(text, LAYOUTS.orlib);
      } catch (error) {
        const { lists, rows = 0, columns = 0 } = countLists(text) ?? {};
        throw lists === columns && lists !== rows
          ? new Refusal({ code: 'listsByColumn', rows, columns })
          : error;
      }
    },
  },
  rail: {
    likeness(text) {
      const { lines } = sampleUnderSizes(text) ?? {};
      return !lines ? 0 : countedAt(lines, 1) > lines.length / 2 ? 0.8 : 0.1;
    },
    read: (text) => readBest(text, LAYOUTS.rail),
  },
  mooc: {
    likeness(text) {
      const sample = sampleUnderSizes(text);
      if (!sample) return 0;
      const { lines, declared, isWhole } = sample;
      const hasRowZero = lines.some((line) => line.includes(0, 1));
      // If the counts match on this many lines, it is a rail file.
      if (countedAt(lines, 1) === lines.length && lines.length >= FEWEST_TELLING_LINES && !hasRowZero)
        return 0;
      return isWhole && lines.length === declared ? 0.6 : hasRowZero ? 0.5 : 0.2;
    },
    resembles: (text, likeness) => likeness > 0.5 && !hasDigitLines(text),
    read: (text) => readBest(text, LAYOUTS.mooc),
  },
  counted: {
    likeness(text) {
      if (!scanToSizes(text)) return 0;
      const { lines } = sampleLines(text, true);
      const counted = lines.slice(1).filter((line) => line[0] === line.length - 1);
      // If all lists have the same length, equal costs could look like counts.
      const areVaried = counted.some(([count]) => count !== counted[0][0]);
      const areWhole = !lines.some((line) => line.some(Number.isNaN));
      return areWhole && areVaried && counted.length >= Math.max(3, 0.75 * (lines.length - 1))
        ? 0.78
        : UNLIKELY;
    },
    resembles: (text, likeness) => likeness > UNLIKELY && sampleLines(text).lines[0].length <= 2,
    read: (text) => readBest(text, LAYOUTS.counted),
  },
  lines: {
    likeness: plainLikeness,
    resembles: listsUnderSizes,
    read: (text) => readBest(text, LAYOUTS.lines),
  },
  hitting: {
    likeness: (text) => (paceProblemOf(text) === 'hs' ? 1 : plainLikeness(text)),
    resembles: () => false,
    read: (text) => readBest(text, LAYOUTS[paceProblemOf(text) ? 'pace' : 'hitting']),
  },
} satisfies Record<string, Format>;
