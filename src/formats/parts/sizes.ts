import type { Instance } from '../../core/instance';
import { excerpt, Refusal, type Side, type Warning } from '../problems';
import { namesCount, sideOf } from './headings';

/** A whole number that a file gives a name to, and that may be one of its sizes. */
export interface Stated {
  name: string;
  value: number;
  line: number;
}

const SAMPLE_CHARACTERS = 2000;
const TITLE_LINES = 20;
const NAMED_NUMBER =
  /(?:^|[{,;])\s*["']?(\p{L}[\p{L}_. ]{0,40}?)["']?\s*[:= ]\s*(\d+)\s*(?=$|[,;]\s*(?:$|["'\p{L}]))/gu;

/** "Set 3" is a name, while "sets 3" and "set count 3" are sizes. */
export const sideCounted = (name: string): Side | undefined =>
  namesCount(name) || /[sn]$/i.test(name.replace(/(column|station)$/i, '')) ? sideOf(name) : undefined;

/** Authors differ on which of m and n, or of two bare numbers, counts the rows. */
const EITHER_SIZE = /^[mn]?$/i;

export const isSize = (name: string) => EITHER_SIZE.test(name) || namesCount(name) || !!sideCounted(name);

/** The named numbers among the titles of a file, if any of them is called a size. */
export function sizesInTitles(text: string): Stated[] {
  // The dots keep a number that is cut off from matching.
  const start = text.length > SAMPLE_CHARACTERS ? `${text.slice(0, SAMPLE_CHARACTERS)}…` : text;
  const stated = start.split(/\r\n?|\n/, TITLE_LINES).flatMap((content, index) =>
    [...content.matchAll(NAMED_NUMBER)].map(([, name, value]) => ({
      name,
      value: Number(value),
      line: index + 1,
    })),
  );
  return stated.some(({ name }) => isSize(name)) ? stated : [];
}

/** The numbers without names among the titles of a table. */
export const bareSizes = (titles: { line: number; cells: string[] }[]): Stated[] =>
  titles.flatMap(({ line, cells }) => {
    const content = cells.join(' ').trim();
    return /^\d+(\s+\d+)?$/.test(content)
      ? content.split(/\s+/).map((size) => ({ name: '', value: Number(size), line }))
      : [];
  });

export const statedCount = (stated: Stated[], side: Side) =>
  stated.find(({ name }) => sideCounted(name) === side)?.value;

const quoting = ({ name, value, line }: Stated) => ({
  line,
  text: excerpt(name ? `${name} = ${value}` : String(value)),
});

/**
 * Refuses an instance that contradicts a size of its rows or columns, unless the user chose the reading.
 * Returns a warning for any other number that may be a size, and is neither.
 */
export function checkSizes(stated: Stated[], instance: Instance, isChosen = false): Warning[] {
  const found = { rows: instance.rowCount, columns: instance.columnCount };
  const unmatched = stated.filter(({ name, value }) => {
    const side = sideCounted(name);
    return side ? value !== found[side] : value !== found.rows && value !== found.columns;
  });
  const letters = stated.filter(({ name }) => EITHER_SIZE.test(name));
  const wrong = unmatched.find(
    (size) => sideCounted(size.name) ?? (letters.length > 1 && letters.includes(size)),
  );
  if (wrong && !isChosen) throw new Refusal({ code: 'otherSize', ...quoting(wrong), ...found });
  const doubtful = wrong ?? unmatched.find(({ name }) => isSize(name) || stated.length === 2);
  return doubtful ? [{ code: 'mayBeSize', ...quoting(doubtful) }] : [];
}
