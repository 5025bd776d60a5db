import type { Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { wordsIn } from '../column-list';
import { excerpt } from '../problems';
import type { AnswerNote, Found } from './found';
import { GAP, isLoneNumber, NUMBER } from './printed-cost';
import { COLUMNS_WORD, segmentsOf, type Segment } from './segments';
import { columnWithRows, isColumn, markOf } from './spellings';
import { findValues } from './values';

const ROWS_WORD =
  /(?<!\p{L})(rows?|linhas?|element[o]?s?|univers[eo]|costs|custos|weights|pesos|removed|removidas)(?!\p{L})/iu;
const NOT_THE_COVER = /(?<!\p{L})(not|n[aã]o|un(selected|used|chosen)|redundant\p{L}*)(?!\p{L})/iu;
const THE_BEST = /best|final|melhor/i;
const SINGLED_OUT = /(?<!\p{L})(?:column|coluna|(?:sub)?set|(?:sub)?conjunto) #?(\d{1,15})(?!\d)/giu;

const WITH_ITS_ROWS = /^[ \t]{0,40}([^\s:=]{1,80}) ?[:=] ?[[{]/gm;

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
    isMarkedOff: true,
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

const linesIn = (instance: Instance, text: string) =>
  text
    .split('\n')
    .map((line) => wordsIn(instance, line))
    .filter(({ length }) => length > 0);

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
  if (best.rank < 0) {
    const words = wordsIn(instance, text.replaceAll(GAP, '\n'));
    // The decimals of a trace may outnumber the columns.
    const isNumeric = words.every(isLoneNumber) && !/[[({:]/.test(text);
    return { lines: isNumeric ? linesIn(instance, text) : [words], beside: [], notes: [] };
  }

  const others = all.filter((candidate) => candidate !== best);
  const isBare = ({ head, words, isBracketed }: (typeof all)[number]) =>
    !/\p{L}/u.test(head) &&
    words.length <= 2 &&
    words.every(isLoneNumber) &&
    (best.isBracketed ? !isBracketed : words.length < 2);
  const hasRival = others.some((candidate) => candidate.rank >= 8 && !isBare(candidate));
  const quoted = { text: excerpt(best.body.trim()) };
  const isAmongText = others.some(
    (candidate) =>
      candidate.words.length > 0 && !isBare(candidate) && !candidate.isBracketed && /\d/.test(candidate.body),
  );
  const notes: AnswerNote[] = best.isByRows ? [{ code: 'byRows' }] : [];
  if (hasRival || isAmongText) notes.push({ code: hasRival ? 'oneOfSeveral' : 'amongText', ...quoted });
  return {
    lines: best.isBracketed ? [best.words] : linesIn(instance, best.body),
    beside: others.filter(isBare).flatMap(({ body }) => body.match(new RegExp(NUMBER, 'gi')) ?? []),
    isMarkedOff: best.isBracketed || (COLUMNS_WORD.test(best.head) && !/cost|custo/i.test(best.head)),
    notes,
  };
}

export function findList(instance: Instance, text: string): Found {
  const hasList = (rest: string) => {
    const words = findAmongSegments(instance, rest).lines.flat();
    return words.length > Number(!/[[{]/.test(rest)) && words.every((word) => isColumn(instance, word));
  };
  return (
    findValues(instance, text, hasList) ?? findSingledOut(instance, text) ?? findAmongSegments(instance, text)
  );
}
