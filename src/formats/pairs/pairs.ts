import { instanceFromLists } from '../../core/instance';
import { indices } from '../../core/numbers';
import { HINT, type Format, type Reading } from '../format';
import { CostList } from '../parts/cost-list';
import { sideOf } from '../parts/headings';
import { uncoverableIn } from '../parts/lists';
import { build, radiusRefusal } from '../places/build';
import { enforceLimit, excerpt, Refusal, type Side, type Warning } from '../problems';
import {
  dependsOn,
  findPairs,
  holdsMarks,
  isCostField,
  isDistanceField,
  type Field,
  type PairLayout,
} from './layout';
import { listPairs, ordered, type PairList } from './pair-list';

const titleOf = ({ heading, values }: Field) => excerpt(heading || values[0]);

/** Which end the headings make the column: 0 or 1. One heading is enough. */
function columnEndOf({ ends }: PairLayout): number | undefined {
  const [first, second] = ends.map(({ heading }) => sideOf(heading));
  if (first === second) return undefined;
  if (first) return Number(first === 'rows');
  return second && Number(second === 'columns');
}

/** The field of distances or marks, if there is one. It is the one that changes with both ends. */
function valueField({ ends, others, firstLine }: PairLayout, warnings: Warning[]): Field | undefined {
  const headed = others.filter(isDistanceField);
  const varying = others.filter(
    (field) =>
      (holdsMarks(field) && others.length === 1 && !isCostField(field)) ||
      (field.isNumeric &&
        field.values.some((cell, line) => Number(cell) !== Number(field.values[0]) + line) &&
        !ends.some((end) => dependsOn(field, end))),
  );
  if (headed.length === 0 && varying.length > 1)
    throw new Refusal({ code: 'whichDistance', fields: varying.slice(0, 4).map(titleOf) });
  const value = headed.at(0) ?? varying.at(0);
  if (value && headed.length !== 1 && !holdsMarks(value))
    warnings.push({ code: 'takenAsDistance', line: firstLine, text: titleOf(value) });
  return value;
}

/** Whether both ends name the same places, and each pair of them is given in one direction only. */
function isTriangle({ ends: [from, to] }: PairList, places: string[]): boolean {
  const count = (places.length * (places.length - 1)) / 2;
  if (places.length < 3 || from.ofLine.length < count || from.ofLine.length > count + places.length)
    return false;
  const pairs = Array.from(from.ofLine, (place, line) => [from.names[place], to.names[to.ofLine[line]]])
    .filter(([a, b]) => a !== b)
    .map((pair) => pair.toSorted().join('\n'));
  return pairs.length === count && new Set(pairs).size === count;
}

/** Station by station, the distance to each district. */
function tableOf(list: PairList, columnEnd: number, warnings: Warning[]) {
  const [stations, districts] = [list.ends[columnEnd], list.ends[1 - columnEnd]];
  const places = [...new Set(list.ends.flatMap(({ names }) => names))];
  const isMirrored = isTriangle(list, places);
  const isSquare = isMirrored || list.ends.every(({ names }) => names.length === places.length);
  const [columns, rows] = [stations, districts].map(({ names }) => ordered(isSquare ? places : names));
  const rowCount = rows.names.length;
  enforceLimit('rows', rowCount);
  enforceLimit('nonzeros', rowCount * columns.names.length);
  const distances = new Float64Array(rowCount * columns.names.length).fill(NaN);
  const lineAt = new Int32Array(distances.length);
  list.lengths.forEach((length, index) => {
    const pair = [stations, districts].map(({ names, ofLine }) => names[ofLine[index]]);
    const [column = 0, row = 0] = [columns.placeOf.get(pair[0]), rows.placeOf.get(pair[1])];
    const [at, line] = [column * rowCount + row, list.lines[index]];
    if (lineAt[at] && distances[at] !== length)
      throw new Refusal({ code: 'twoValues', line, firstLine: lineAt[at], text: excerpt(pair.join(', ')) });
    [distances[at], lineAt[at]] = [length, line];
    if (isMirrored) distances[row * rowCount + column] = length;
  });
  // Many tools leave out the distance from a place to itself.
  const diagonal = isSquare ? indices(rowCount).map((place) => place * (rowCount + 1)) : [];
  if (diagonal.every((at) => lineAt[at] === 0)) for (const at of diagonal) distances[at] = 0;
  if (isMirrored) warnings.push({ code: 'pairsMirrored' });
  if (distances.some((length) => !Number.isFinite(length))) warnings.push({ code: 'pairsMissing' });
  const filled = distances.map((length) => (Number.isNaN(length) ? Infinity : length));
  const isSymmetric =
    isSquare &&
    filled.every((length, at) => length === filled[(at % rowCount) * rowCount + Math.floor(at / rowCount)]);
  return { distances: filled, rows, columns, isSymmetric };
}

function costsOf({ ends, prices, lines }: PairList, columnEnd: number, names: string[]): CostList {
  const costs = new CostList();
  const { names: listed, ofLine } = ends[columnEnd];
  const placeOf = new Map(listed.map((name, place) => [name, place]));
  for (const name of names) {
    const place = placeOf.get(name) ?? -1;
    const price = prices.length === 0 ? { text: '1', line: 1 } : prices[place];
    if (!price)
      throw new Refusal({
        code: 'missing',
        expected: 'cost',
        line: lines[Math.max(0, ofLine.indexOf(place))],
      });
    costs.add(price.text, price.line);
  }
  return costs;
}

/** Each pair says that a column covers a row. */
function memberships(list: PairList, columnEnd: number, warnings: Warning[]): Reading {
  const [sets, elements] = [list.ends[columnEnd], list.ends[1 - columnEnd]];
  const [columns, rows] = [ordered(sets.names), ordered(elements.names)];
  enforceLimit('rows', rows.names.length);
  const members = columns.names.map((): number[] => []);
  list.lengths.forEach((length, line) => {
    const column = columns.placeOf.get(sets.names[sets.ofLine[line]]) ?? 0;
    if (length === 0) members[column].push(rows.placeOf.get(elements.names[elements.ofLine[line]]) ?? 0);
  });
  const { costs, costDecimals } = costsOf(list, columnEnd, columns.names).finish(rows.names.length, warnings);
  const instance = instanceFromLists(rows.names.length, members, costs, {
    costDecimals,
    rowLabels: rows.labels,
    columnLabels: columns.labels,
  });
  const missed = uncoverableIn(instance);
  if (missed) throw new Refusal({ code: 'uncoverable', ...missed });
  return { instance, warnings };
}

/** `first` is the side that comes first on a line. Without it, the headings must say. */
function read(text: string, radius?: number, first?: Side): Reading {
  const layout = findPairs(text);
  if (!layout) throw new Refusal({ code: 'noPairs' });
  const { ends, others, delimiter, doubtfulHeader, firstLine } = layout;
  const warnings: Warning[] = doubtfulHeader
    ? [{ code: 'takenAsTitle', line: doubtfulHeader.line, text: excerpt(doubtfulHeader.cells.join(', ')) }]
    : [];
  const known = first ? Number(first === 'rows') : columnEndOf(layout);
  const columnEnd = known ?? 0;
  const question = new Refusal({ code: 'whichEnd', first: titleOf(ends[0]), second: titleOf(ends[1]) });
  const value = valueField(layout, warnings);
  const numbers = others.filter((field) => field !== value && field.isNumeric);
  const ofColumns = numbers.filter((field) => dependsOn(field, ends[columnEnd]));
  const cost = ofColumns.find(isCostField);
  const unread = cost
    ? undefined
    : (numbers.find(isCostField) ?? ofColumns.find(({ heading }) => !sideOf(heading)));
  if (unread) warnings.push({ code: 'fieldIgnored', line: firstLine, text: titleOf(unread) });

  const list = listPairs(text, layout, { value, cost, priced: columnEnd }, warnings);
  if (!value || holdsMarks(value)) {
    if (known === undefined) throw question;
    return memberships(list, columnEnd, warnings);
  }
  const { distances, rows, columns, isSymmetric } = tableOf(list, columnEnd, warnings);
  if (known === undefined && (!isSymmetric || numbers.some(isCostField))) throw question;
  const costs = costsOf(list, columnEnd, columns.names);
  costs.noteDelimiter(delimiter, list.measures);
  const geography = { kind: 'table' as const, distances, radius: radius ?? 0 };
  if (radius === undefined) throw radiusRefusal(geography, columns.names.length);
  const plan = {
    geography,
    ...costs.finish(rows.names.length, warnings),
    rowLabels: rows.labels,
    columnLabels: columns.labels,
  };
  return { instance: build(plan, warnings), warnings, usesRadius: true };
}

const LIKENESS = { headings: 1, grid: 0.93, repeats: HINT };

/** A line for each column and row that it covers, or for each station and district with their distance. */
export const PAIR_FORMATS = {
  pairs: {
    likeness(text) {
      const evidence = findPairs(text)?.evidence;
      return evidence ? LIKENESS[evidence] : 0;
    },
    read: (text, radius) => read(text, radius),
  },
  'pairs-by-column': { likeness: () => 0, read: (text, radius) => read(text, radius, 'columns') },
  'pairs-by-row': { likeness: () => 0, read: (text, radius) => read(text, radius, 'rows') },
} satisfies Record<string, Format>;
