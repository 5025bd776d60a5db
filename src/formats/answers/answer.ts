import { costOf } from '../../core/cost';
import { checkCover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import {
  columnsNamed,
  otherCounting,
  readColumnList,
  wordsIn,
  writeColumnList,
  type ColumnList,
} from '../column-list';
import { cleaned } from '../containers/decode';
import { findList, isLoneNumber, type AnswerNote, type Found } from './find-list';
import { compareCost, isCostName, takeCost, type PrintedCost } from './printed-cost';
import { labelFor, markOf, unwrapped } from './spellings';

export interface Answer extends ColumnList {
  notes: AnswerNote[];
  printedCost?: PrintedCost;
  /** Set if the list is a cover only when read as positions counted from `first`. */
  counting?: { first: number; columns: number[] };
}

/** A cost and a flag may precede a 0/1 vector. */
const MOST_BESIDE_VECTOR = 2;
const FEWEST_TELLING_MARKS = 4;

const named = (instance: Instance, words: string[]) =>
  columnsNamed(
    instance,
    words.map((word) => labelFor(instance, word)),
  );
const isSound = ({ unknown, repeated }: ColumnList) => unknown.length + repeated.length === 0;

/** Reads a 0 or a 1 for each column, unless the words are a valid list of columns. */
function asVector(instance: Instance, { lines, beside, notes }: Found): Found | undefined {
  const { columnCount: count, columnLabels } = instance;
  const given = lines.flat();
  if (isSound(named(instance, given))) return undefined;
  const words = given.flatMap((word) => (word.length === count && /^[01]+$/.test(word) ? [...word] : word));
  const spare = words.length - count;
  const areMarks = (some: string[]) => some.every((word) => markOf(word) !== undefined);
  const hasHead =
    lines.length > 1 && lines[0].length <= MOST_BESIDE_VECTOR && lines[0].length < lines[1].length;
  // Extra words at the start must be on their own line, or be neither 0 nor 1.
  const before = hasHead ? lines[0].length : spare > 0 && !areMarks(words.slice(0, 1)) ? spare : 0;
  const marks = words.slice(before, before + count);
  const after = words.slice(before + count);
  const outside = [...words.slice(0, Math.min(1, before)), ...after];
  const fits =
    marks.length === count && spare <= MOST_BESIDE_VECTOR && (after.length === 0 || !areMarks(after));
  if (fits && areMarks(marks) && outside.every(isLoneNumber)) {
    const chosen = marks.flatMap((mark, column) => (markOf(mark) ? labelOf(columnLabels, column) : []));
    return { lines: [chosen], beside: [...outside, ...beside], notes: [...notes, { code: 'vector' }] };
  }
  const longest = given.slice(hasHead ? before : 0);
  if (longest.length < FEWEST_TELLING_MARKS || !areMarks(longest) || new Set(longest.map(markOf)).size < 2)
    return undefined;
  return { lines: [], beside: [], notes: [{ code: 'vectorLength', found: longest.length, columns: count }] };
}

/** Separates a count or a cost from the start or the end of the list. */
function withoutEnds(instance: Instance, found: Found): Found {
  const { lines, beside, notes } = found;
  const words = lines.flat();
  const isCover = (some: string[]) => {
    const list = named(instance, some);
    return list.unknown.length === 0 ? checkCover(instance, list.columns).feasible : false;
  };
  const isCostOf = (word: string, some: string[]) =>
    isLoneNumber(word) &&
    compareCost(instance, word, costOf(instance, named(instance, some).columns))?.matches;
  const apart = (from: number, to?: number): Found => ({
    lines: [words.slice(from, to)],
    beside: [...words.slice(0, from), ...words.slice(to ?? words.length), ...beside],
    notes,
  });
  if (words.length < 2) return found;

  const last = words[words.length - 1];
  const isLastApart = lines.length > 1 && lines[lines.length - 1].length === 1;
  const isLastNoColumn = named(instance, [last]).unknown.length > 0 && isLoneNumber(last);
  const hasList = (from: number) => lines.slice(from, -1).some(({ length }) => length > 1);
  const lead = lines.findIndex(({ length }) => length > MOST_BESIDE_VECTOR);
  const leading =
    lead > 0
      ? lines.slice(0, lead).flat()
      : lines.length === 2 && lines[0].length < lines[1].length
        ? lines[0]
        : [];
  const from = leading.length <= MOST_BESIDE_VECTOR && leading.every(isLoneNumber) ? leading.length : 0;
  const middle = words.slice(from, -1);
  const endsWithCost =
    (isLastNoColumn && ((isLastApart && hasList(0)) || /[.,]/.test(last))) ||
    ((isLastNoColumn || (isLastApart && hasList(0) && isCover(middle))) && isCostOf(last, middle));
  const to = endsWithCost ? -1 : undefined;
  const rest = words.slice(1, to);
  const isCount = words[0] === String(rest.length);
  if (from > 0) {
    const list = words.slice(from, to);
    const isExplained = leading.some((word) => word === String(list.length) || isCostOf(word, list));
    if (isExplained || isCover(list) || !isSound(named(instance, leading))) return apart(from, to);
  }
  const isNoColumn = rest.includes(words[0]) || !isSound(named(instance, words.slice(0, 1)));
  if (isNoColumn && (isCount || (!rest.includes(words[0]) && isCostOf(words[0], rest)))) return apart(1, to);
  if (isCount && (isCover(rest) || otherCounting(instance, rest)))
    return lines[0].length === 1
      ? apart(1, to)
      : { ...apart(0, to), notes: [...notes, { code: 'mayBeCount', text: words[0] }] };
  return apart(0, to);
}

/** The list and the cost of a JSON object, such as `solve --json` prints, as plain text. */
function fromJson(text: string): string | undefined {
  try {
    const fields = Object.entries(JSON.parse(text) as object) as [string, unknown][];
    const isFlat = (value: unknown) =>
      typeof value === 'number' || (Array.isArray(value) && value.every((item) => typeof item !== 'object'));
    const lines = fields
      .filter(([key, value]) => isFlat(value) && (Array.isArray(value) || isCostName(key)))
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    return lines.some((line) => line.includes('[')) ? lines.join('\n') : undefined;
  } catch {
    return undefined;
  }
}

/** Reads the cover from a program's output. A plain list of columns is never reinterpreted. */
export function readAnswer(instance: Instance, raw: string): Answer {
  const plain = readColumnList(instance, raw);
  // Only a number separated from the others by whitespace can be a count or a cost.
  const isPlain =
    !/\d\s+\d/.test(raw) || /^\s*[[({]/.test(raw) || raw === writeColumnList(instance, plain.columns);
  if (isSound(plain) && (isPlain || !wordsIn(instance, raw).some(isLoneNumber)))
    return { ...plain, notes: [], counting: otherCounting(instance, wordsIn(instance, raw)) };

  const text = cleaned(raw);
  const {
    rest,
    cost: labelled,
    costs,
    isOneOfMany,
  } = takeCost(instance, unwrapped((/^\s*\{/.test(text) && fromJson(text)) || text));
  const found = findList(instance, rest);
  const cost = isOneOfMany && found.isOneByOne ? undefined : labelled;
  const isBare = found.notes.every(({ code }) => code !== 'values' && code !== 'byRows');
  const { lines, beside, notes } = isBare
    ? (asVector(instance, found) ?? withoutEnds(instance, found))
    : found;
  const labels = lines.flat().map((word) => labelFor(instance, word));
  const list = columnsNamed(instance, labels);
  const counting = notes.some(({ code }) => code === 'vector') ? undefined : otherCounting(instance, labels);

  const compared = (spelled: string) => compareCost(instance, spelled, costOf(instance, list.columns));
  const count = beside.find((word) => word === String(labels.length));
  const unexplained = beside.filter((_, index) => index !== beside.indexOf(count ?? ''));
  // Several covers may each have been printed with a cost.
  const remaining = notes.some(({ code }) => code === 'oneOfSeveral')
    ? costs.find((word) => compared(word)?.matches)
    : undefined;
  const spelled =
    remaining ?? cost ?? unexplained.find((word) => compared(word)?.matches) ?? unexplained.at(0);
  if (count) notes.push({ code: 'count', text: count });
  const stray = unexplained.find((word) => word !== spelled);
  if (stray) notes.push({ code: 'setApart', text: stray });
  return { ...list, notes, counting, printedCost: spelled === undefined ? undefined : compared(spelled) };
}
