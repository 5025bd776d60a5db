import { costOf } from '../../core/cost';
import { checkCover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { isSound, otherCounting } from '../column-list';
import { excerpt } from '../problems';
import type { Found } from './found';
import { compareCost, isLoneNumber } from './printed-cost';
import { markOf, named } from './spellings';

// Numbers that programs print before or after their list, without a label.

/** A cost may come with a count or a flag. */
export const MOST_BESIDE_LIST = 2;
/** In a shorter list, a count and a cost may well fit by chance. */
const FEWEST_TELLING_COLUMNS = 3;

function isCover(instance: Instance, words: string[]): boolean {
  const list = named(instance, words);
  return list.unknown.length === 0 && checkCover(instance, list.columns).feasible;
}

const isCostOf = (instance: Instance, word: string, columns: number[]) =>
  isLoneNumber(word) && compareCost(instance, word, costOf(instance, columns))?.matches === true;

/** Separates the lines of seconds and cost that a trace adds after the list. */
export function withoutTrace(found: Found): Found {
  const { lines, notes } = found;
  const isPair = (line: string[]) => line.length === 2 && line.every(isLoneNumber);
  const isTime = (word: string) => /^0\.0+$/.test(word) || (Number(word) % 1 > 0 && !markOf(word));
  const pairsFrom = Math.max(1, lines.findLastIndex((line) => !isPair(line)) + 1);
  const start = lines.findIndex(
    ([time, cost], index) =>
      index >= pairsFrom && isTime(time) && !(markOf(time) === false && markOf(cost) !== undefined),
  );
  if (start < 0) return found;
  const text = excerpt(
    lines
      .slice(start)
      .map((line) => line.join(', '))
      .join('; '),
  );
  return { ...found, lines: lines.slice(0, start), notes: [...notes, { code: 'setApart', text }] };
}

/** Whether the first two words are the cost and the count of the others, in either order. */
export function opensWithCostAndCount(instance: Instance, words: string[]): 'yes' | 'maybe' | 'no' {
  const rest = words.slice(2);
  const countAt = words.slice(0, 2).lastIndexOf(String(rest.length));
  if (rest.length === 0 || countAt < 0 || !isLoneNumber(words[1 - countAt])) return 'no';
  const counted = otherCounting(instance, rest);
  const covers = counted !== undefined || isCover(instance, rest);
  const isRight = [named(instance, rest), counted].some(
    (list) => list && isCostOf(instance, words[1 - countAt], list.columns),
  );
  const isLong = rest.length >= FEWEST_TELLING_COLUMNS;
  if (isSound(named(instance, words))) {
    // These could all be columns, so everything has to fit.
    if (isRight && countAt === 1 && (covers || (isLong && !isCover(instance, words)))) return 'yes';
    return covers && (isRight || (countAt === 1 && words[0] !== String(rest.length + 1))) ? 'maybe' : 'no';
  }
  // The first word alone may explain the others.
  const tail = named(instance, words.slice(1));
  if (isSound(tail) && words[0] === String(rest.length + 1) && rest.includes(words[0])) return 'no';
  if (isRight) return 'yes';
  if (countAt === 0 || words[0] === String(rest.length + 1) || isCostOf(instance, words[0], tail.columns))
    return 'no';
  return (covers || isLong) && (counted || isSound(named(instance, rest))) ? 'yes' : 'no';
}

export const mayBeCostAndCount = (words: string[]) =>
  ({ code: 'mayBeCostAndCount', text: words.slice(0, 2).join(' ') }) as const;

/** Separates a count or a cost from the start or the end of the list. */
export function withoutEnds(instance: Instance, found: Found): Found {
  const { lines, beside, notes } = found;
  const words = lines.flat();
  const costs = (word: string, some: string[]) => isCostOf(instance, word, named(instance, some).columns);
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
  const lead = lines.findIndex(({ length }) => length > MOST_BESIDE_LIST);
  const leading =
    lead > 0
      ? lines.slice(0, lead).flat()
      : lines.length === 2 && lines[0].length < lines[1].length
        ? lines[0]
        : [];
  const from = leading.length <= MOST_BESIDE_LIST && leading.every(isLoneNumber) ? leading.length : 0;
  const middle = words.slice(from, -1);
  const endsWithCost =
    (isLastNoColumn && ((isLastApart && hasList(0)) || /[.,]/.test(last))) ||
    ((isLastNoColumn || (isLastApart && hasList(0) && isCover(instance, middle))) && costs(last, middle));
  const to = endsWithCost ? -1 : undefined;
  const rest = words.slice(1, to);
  const isCount = words[0] === String(rest.length);
  if (from > 0) {
    const list = words.slice(from, to);
    const isExplained = leading.some((word) => word === String(list.length) || costs(word, list));
    if (isExplained || isCover(instance, list) || !isSound(named(instance, leading))) return apart(from, to);
  }
  const isSetApart = (isCount && lines[0].length === 1) || endsWithCost || (isLastApart && hasList(0));
  const isUnmarked = !found.isMarkedOff && !isSetApart;
  const opening = isUnmarked ? opensWithCostAndCount(instance, words) : 'no';
  if (opening === 'yes') return apart(2);
  if (opening === 'maybe' && lines.length === 1)
    return { ...found, notes: [...notes, mayBeCostAndCount(words)] };
  const isNoColumn = rest.includes(words[0]) || !isSound(named(instance, words.slice(0, 1)));
  if (isNoColumn && (isCount || (!rest.includes(words[0]) && costs(words[0], rest)))) return apart(1, to);
  if (isCount && (isCover(instance, rest) || otherCounting(instance, rest)))
    return lines[0].length === 1
      ? apart(1, to)
      : { ...apart(0, to), notes: [...notes, { code: 'mayBeCount', text: words[0] }] };
  return apart(0, to);
}
