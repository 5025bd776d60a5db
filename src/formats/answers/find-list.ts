import type { Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { columnIndexOf, wordsIn } from '../column-list';
import { excerpt } from '../problems';
import { GAP, NUMBER } from './printed-cost';
import { COLUMNS_WORD, segmentsOf, type Segment } from './segments';
import { columnWithRows, labelFor, markOf } from './spellings';

/** Tells the user how an answer was interpreted. */
export type AnswerNote =
  | { code: 'vector' | 'values' | 'byRows' }
  | { code: 'count' | 'mayBeCount' | 'setApart' | 'oneOfSeveral' | 'amongText'; text: string }
  | { code: 'vectorLength'; found: number; columns: number };

/** The words that list the columns, line by line, and the unlabelled numbers outside them. */
export interface Found {
  lines: string[][];
  beside: string[];
  notes: AnswerNote[];
  /** Each column is mentioned separately, perhaps with its own cost. */
  isOneByOne?: true;
}

const ROWS_WORD =
  /(?<!\p{L})(rows?|linhas?|element[o]?s?|univers[eo]|costs|custos|weights|pesos|removed|removidas)(?!\p{L})/iu;
const NOT_THE_COVER = /(?<!\p{L})(not|n[aã]o|un(selected|used|chosen)|redundant\p{L}*)(?!\p{L})/iu;
const THE_BEST = /best|final|melhor/i;
const LONE_NUMBER = new RegExp(`^${NUMBER}$`, 'i');
const VALUE = String.raw`(-?\d[\d.]{0,30}(?:e[-+]?\d{1,3})?|true|false)`;
const ASSIGNED = new RegExp(
  String.raw`(?<![^\s,;{])["']?([^\s,;:={"']{1,80})["']? ?[:=] ?${VALUE}(?![^\s,;}])`,
  'gi',
);
const IN_TABLE = new RegExp(
  String.raw`^[ \t]{0,40}(?:\d{1,9}[ \t]{1,40})?(\p{L}\S{0,80})[ \t]{1,80}${VALUE}(?!\S)`,
  'gimu',
);
const SINGLED_OUT = /(?<!\p{L})(?:column|coluna|(?:sub)?set|(?:sub)?conjunto) #?(\d{1,15})(?!\d)/giu;

const WITH_ITS_ROWS = /^[ \t]{0,40}([^\s:=]{1,80}) ?[:=] ?[[{]/gm;

export const isLoneNumber = (word: string) => LONE_NUMBER.test(word);

const isColumn = (instance: Instance, word: string) => {
  const label = labelFor(instance, word);
  return /^\d+$/.test(label) || columnIndexOf(instance)(label) !== undefined;
};

/** `x4 = 1` or `x4 1` for each variable, as solvers write a solution. */
function findValues(instance: Instance, text: string): Found | undefined {
  for (const pattern of [ASSIGNED, IN_TABLE]) {
    const pairs = [...text.matchAll(pattern)].filter(([, name]) => isColumn(instance, name));
    const isLone = pairs.length === 1 && /^\d/.test(pairs[0][1]);
    if (pairs.length === 0 || isLone || pairs.some(([, , value]) => markOf(value) === undefined)) continue;
    const chosen = pairs.filter(([, , value]) => markOf(value)).map(([, name]) => name);
    return { lines: [chosen], beside: [], notes: [{ code: 'values' }] };
  }
  return undefined;
}

/** `Column 4`, `Column 5`, … or `S4 = {2, 7}`, …, among other text. */
function findSingledOut(instance: Instance, text: string): Found | undefined {
  const withRows = Array.from(text.matchAll(WITH_ITS_ROWS), ([, name]) => name).filter((name) =>
    isColumn(instance, name),
  );
  const numbers =
    withRows.length > 1 ? withRows : Array.from(text.matchAll(SINGLED_OUT), ([, number]) => number);
  if (numbers.length < 2) return undefined;
  return {
    lines: [numbers],
    beside: [],
    isOneByOne: true,
    notes: [{ code: 'amongText', text: excerpt(numbers.join(', ')) }],
  };
}

/** Merges adjacent bracket groups: sets given by their rows, or single columns in brackets. */
function joinGroups(instance: Instance, segments: Segment[]): (Segment & { isByRows?: boolean })[] {
  const runs: Segment[][] = [];
  for (const segment of segments)
    if (segment.isJoined) runs.at(-1)?.push(segment);
    else runs.push([segment]);
  const withRows = columnWithRows(instance);
  return runs.flatMap((run) => {
    if (run.length === 1) return run;
    if (run.every(({ body }) => wordsIn(instance, body).length === 1))
      return { ...run[0], body: run.map(({ body }) => body).join(', ') };
    const columns = run.flatMap(({ body }) => withRows(body) ?? []);
    if (columns.length < run.length) return run;
    const quoted = columns.map(
      (column) => `"${labelOf(instance.columnLabels, column).replaceAll('"', '""')}"`,
    );
    return { ...run[0], body: quoted.join(), isByRows: true };
  });
}

function findAmongSegments(instance: Instance, text: string): Found {
  const all = joinGroups(instance, segmentsOf(text)).map((segment) => {
    const words = wordsIn(instance, segment.body);
    const isHeaded = COLUMNS_WORD.test(segment.head);
    const fitting = words.filter((word) => isColumn(instance, word) || markOf(word) !== undefined).length;
    const isList =
      words.length > 0 &&
      2 * fitting > words.length &&
      !NOT_THE_COVER.test(segment.head) &&
      (isHeaded || !ROWS_WORD.test(segment.head));
    const rank =
      8 * Number(words.length > 1) +
      4 * Number(isHeaded) +
      2 * Number(THE_BEST.test(segment.head)) +
      Number(segment.isBracketed);
    return { ...segment, words, rank: isList ? rank : -1 };
  });
  // On a tie the last wins, since programs print their best cover last.
  const best = all.reduce((known, candidate) => (candidate.rank >= known.rank ? candidate : known));
  if (best.rank < 0) return { lines: [wordsIn(instance, text.replaceAll(GAP, '\n'))], beside: [], notes: [] };

  const others = all.filter((candidate) => candidate !== best);
  const isBare = ({ head, words, isBracketed }: (typeof all)[number]) =>
    !/\p{L}/u.test(head) &&
    words.length <= 2 &&
    words.every(isLoneNumber) &&
    (best.isBracketed ? !isBracketed : words.length < 2);
  const hasRival = others.some((candidate) => candidate.rank >= 8 && !isBare(candidate));
  const lines = best.isBracketed
    ? [best.words]
    : best.body.split('\n').map((line) => wordsIn(instance, line));
  const quoted = { text: excerpt(best.body.trim()) };
  const isAmongText = others.some(
    (candidate) =>
      candidate.words.length > 0 && !isBare(candidate) && !candidate.isBracketed && /\d/.test(candidate.body),
  );
  const notes: AnswerNote[] = best.isByRows ? [{ code: 'byRows' }] : [];
  if (hasRival || isAmongText) notes.push({ code: hasRival ? 'oneOfSeveral' : 'amongText', ...quoted });
  return {
    lines: lines.filter(({ length }) => length > 0),
    beside: others.filter(isBare).flatMap(({ body }) => body.match(new RegExp(NUMBER, 'gi')) ?? []),
    notes,
  };
}

export const findList = (instance: Instance, text: string): Found =>
  findValues(instance, text) ?? findSingledOut(instance, text) ?? findAmongSegments(instance, text);
