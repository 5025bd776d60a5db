import { costOf } from '../../core/cost';
import { perInstance, type Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import {
  columnsNamed,
  isSound,
  otherCounting,
  readColumnList,
  wordsIn,
  writeColumnList,
  type ColumnList,
} from '../column-list';
import { cleaned } from '../containers/decode';
import {
  mayBeCostAndCount,
  MOST_BESIDE_LIST,
  opensWithCostAndCount,
  withoutEnds,
  withoutTrace,
} from './ends';
import { findList } from './find-list';
import type { AnswerNote, Found } from './found';
import { compareCost, isLoneNumber, takeCost, type PrintedCost } from './printed-cost';
import { asPlainText } from './reports';
import { labelFor, markOf, named, unwrapped } from './spellings';

export interface Answer extends ColumnList {
  notes: AnswerNote[];
  printedCost?: PrintedCost;
  /** Set if the list is a cover only when read as positions counted from `first`. */
  counting?: { first: number; columns: number[] };
}

const FEWEST_TELLING_MARKS = 4;

/** Reads a 0 or a 1 for each column, unless the words are a valid list of columns. */
function asVector(instance: Instance, { lines, beside, notes }: Found): Found | undefined {
  const { columnCount: count, columnLabels } = instance;
  const given = lines.flat();
  if (isSound(named(instance, given))) return undefined;
  const words = given.flatMap((word) => (word.length === count && /^[01]+$/.test(word) ? [...word] : word));
  const spare = words.length - count;
  const areMarks = (some: string[]) => some.every((word) => markOf(word) !== undefined);
  const hasHead =
    lines.length > 1 && lines[0].length <= MOST_BESIDE_LIST && lines[0].length < lines[1].length;
  // Extra words at the start must be on their own line, or be neither 0 nor 1.
  const before = hasHead ? lines[0].length : spare > 0 && !areMarks(words.slice(0, 1)) ? spare : 0;
  const marks = words.slice(before, before + count);
  const after = words.slice(before + count);
  const outside = [...words.slice(0, Math.min(1, before)), ...after];
  const fits =
    marks.length === count && spare <= MOST_BESIDE_LIST && (after.length === 0 || !areMarks(after));
  if (fits && areMarks(marks) && outside.every(isLoneNumber)) {
    const chosen = marks.flatMap((mark, column) => (markOf(mark) ? labelOf(columnLabels, column) : []));
    return { lines: [chosen], beside: [...outside, ...beside], notes: [...notes, { code: 'vector' }] };
  }
  const longest = given.slice(hasHead ? before : 0);
  if (longest.length < FEWEST_TELLING_MARKS || !areMarks(longest) || new Set(longest.map(markOf)).size < 2)
    return undefined;
  return { lines: [], beside: [], notes: [{ code: 'vectorLength', found: longest.length, columns: count }] };
}

function readBare(instance: Instance, found: Found): Found {
  const list = withoutTrace(found);
  return asVector(instance, list) ?? withoutEnds(instance, list);
}

/** A plain list of columns is never reinterpreted. */
function readLabels(instance: Instance, raw: string): Answer {
  const plain = readColumnList(instance, raw);
  // Only a number separated from the others by whitespace can be a count or a cost.
  const isWritten = raw === writeColumnList(instance, plain.columns);
  const isPlain = !/\d\s+\d/.test(raw) || /^\s*[[({]/.test(raw) || isWritten;
  const words = wordsIn(instance, raw);
  if (isSound(plain) && (isPlain || !words.some(isLoneNumber))) {
    const isDoubtful = !isWritten && /^\s*\d/.test(raw) && opensWithCostAndCount(instance, words) === 'yes';
    return {
      ...plain,
      notes: isDoubtful ? [mayBeCostAndCount(words)] : [],
      counting: otherCounting(instance, words),
    };
  }

  const text = cleaned(raw);
  const { rest, cost: labelled, costs, isOneOfMany } = takeCost(instance, unwrapped(asPlainText(text)));
  const found = findList(instance, rest);
  const cost = isOneOfMany && found.isOneByOne ? undefined : labelled;
  const isBare = found.notes.every(({ code }) => code !== 'values' && code !== 'byRows');
  const { lines, beside, notes } = isBare ? readBare(instance, found) : found;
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

const countedFromZero = perInstance((instance): Instance => ({ ...instance, columnLabels: { first: 0 } }));

/** Reads the cover from a program's output. With `fromZero`, a number is a column's position, counted from 0. */
export function readAnswer(instance: Instance, raw: string, { fromZero = false } = {}): Answer {
  if (!fromZero) return readLabels(instance, raw);
  const counted = readLabels(countedFromZero(instance), raw);
  const hasNames = 'names' in instance.columnLabels && counted.unknown.some((word) => !isLoneNumber(word));
  const byName = hasNames ? readLabels(instance, raw) : undefined;
  return byName?.unknown.length === 0 ? byName : counted;
}
