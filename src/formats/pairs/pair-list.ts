import { Growable } from '../../core/growable';
import { labelsFrom } from '../../core/labels';
import { isCost } from '../parts/amount-list';
import { MeasureList, NO_WAY } from '../places/measures';
import { enforceLimit, excerpt, Refusal, type Warning } from '../problems';
import { eachLine, markIn, unguarded } from '../tables/cells';
import { holdsMarks, type Field, type PairLayout } from './layout';

/** The lines of a table of pairs. */
export interface PairList {
  /** For each end, its names in the order in which they first occur, and each line's place among them. */
  ends: { names: string[]; ofLine: Int32Array }[];
  lines: Int32Array;
  /** The distance; in a table without distances, 0. Infinity where the pair does not cover. */
  lengths: Float64Array;
  /** The cost of each name that has one, by its place. */
  prices: { text: string; line: number }[];
  measures: MeasureList;
}

export function listPairs(
  text: string,
  { delimiter, firstLine, width, ends }: PairLayout,
  { value, cost, priced }: { value?: Field; cost?: Field; priced: number },
  warnings: Warning[],
): PairList {
  const sides = ends.map(({ cell }) => ({
    cell,
    places: new Map<string, number>(),
    ofLine: new Growable(Int32Array),
  }));
  const [lines, measures] = [new Growable(Int32Array), new MeasureList()];
  const prices: PairList['prices'] = [];
  const isMarked = value && holdsMarks(value);
  eachLine(text, delimiter, ({ line, cells, width: written }) => {
    if (line < firstLine) return;
    if (cells.length > width || written <= Math.max(ends[1].cell, value?.cell ?? 0))
      throw new Refusal({ code: 'raggedPlaces', line, declared: width, found: written });
    const found = sides.map(({ cell, places, ofLine }) => {
      // Some programs write the number 7 as 7.0.
      const name = unguarded(cells[cell] ?? '').replace(/^(\d+)\.0+$/, '$1');
      if (name === '') throw new Refusal({ code: 'missing', expected: 'pairName', line });
      const place = places.get(name) ?? places.set(name, places.size).size - 1;
      enforceLimit('columns', places.size);
      ofLine.push(place);
      return place;
    });
    lines.push(line);
    enforceLimit('nonzeros', lines.length);

    const content = value ? (cells[value.cell] ?? '') : '0';
    if (isMarked) {
      const mark = content !== '' && markIn(content);
      if (mark === undefined) throw new Refusal({ code: 'badMark', line, text: excerpt(content) });
      measures.addPlain(mark ? 0 : Infinity);
    } else if (content === '' || NO_WAY.test(content)) measures.addPlain(Infinity);
    else measures.addMeasure(content, line, 'distance');

    const price = cost && cells[cost.cell];
    if (price && !isCost(price)) throw new Refusal({ code: 'badCost', line, text: excerpt(price) });
    const first = price ? (prices[found[priced]] ??= { text: price, line }) : undefined;
    if (price && first && first.text !== price)
      throw new Refusal({
        code: 'twoValues',
        line,
        firstLine: first.line,
        text: excerpt(cells[ends[priced].cell]),
      });
  });
  return {
    ends: sides.map(({ places, ofLine }) => ({ names: [...places.keys()], ofLine: ofLine.view() })),
    lines: lines.view(),
    lengths: measures.finish(warnings),
    prices,
    measures,
  };
}

/** Names keep the order of the file, and numbers are sorted. */
export function ordered(names: string[]) {
  const sorted = names.every((name) => /^\d+$/.test(name))
    ? names.toSorted((a, b) => Number(a) - Number(b))
    : names;
  return {
    names: sorted,
    labels: labelsFrom(sorted),
    placeOf: new Map(sorted.map((name, place) => [name, place])),
  };
}
