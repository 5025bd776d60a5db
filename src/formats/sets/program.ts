import { indices } from '../../core/numbers';
import { isCostLabel } from '../parts/cost-list';
import { sideCounted, statedCount, type Stated } from '../parts/sizes';
import { enforceLimit, excerpt, Refusal, type Side, type Warning } from '../problems';
import { costsAmong, entryOf, familyIn, isFlat, isMarks, wordsIn, type Entry } from './family';
import { parseProgram, type Item } from './literals';
import { namesTable } from './number-table';
import { isNumber, type ListedSet } from './set-members';
import { badSet, isUniverseName } from './set-syntax';

const SAMPLE_CHARACTERS = 20_000;
/** Names for a list with one entry per row, and for an entry's list of columns. */
const BY_ROW =
  /^(rows?|linhas?|element[o]?s?|items?|constraints?|covered_?by|(row|element|item)s?_?(to|2)_?(set|col)\w*)$/i;
const COLUMNS_FIELD = /covered_?by|^(col(umn|una)?s|sets|conjuntos)$/i;

/** Syntax found in programs but not in hand-typed sets: calls, records, indexed assignments, lists by row, and sizes. */
const PROGRAM = [
  /[=[,(:]\s*(set|frozenset|range|list|array|(np|numpy)\.\w+)\(/,
  /\w\[(["'][^"'\n]*["']|\d+)\]\s*=/,
  /[[:]\s*\{\s*["'][^"'\n]*["']\s*:/,
  /(rows?|linhas|covered_?by|constraints|elements|items)["']?\s*[:=]\s*\[\s*[[{]/i,
  /^\s*\w+ ?: ?(list|set|frozenset|dict|List|Set|Dict)\[[^=\n]{1,80}=|\] ?\* ?\w/m,
  /^\s*(\w+\s*=\s*\d+\s*;|["']\w+["']\s*:\s*\d+\s*,|import\s+\w|def\s+\w+\()/m,
];

const NESTED_LISTS = /[=:]\s*[[{(]\s*[[{(]/;

/** The parser for hand-typed sets would misread lists by row, and any other variable except the universe and the costs. */
function goesBeyondTypedSets(text: string): boolean {
  try {
    const { family, rest } = familyIn(parseProgram(text));
    const isKnown = ({ key = '' }: Item) => isUniverseName(key) || isCostLabel(key) || /^[cw]$/.test(key);
    const name = family?.binding.key ?? '';
    return family !== undefined && (!rest.every(isKnown) || BY_ROW.test(name) || namesTable(name));
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

export function looksLikeProgram(text: string): boolean {
  const start = text.slice(0, SAMPLE_CHARACTERS);
  return /[[{]/.test(start) && PROGRAM.some((spelling) => spelling.test(start));
}

export const isProgram = (text: string) =>
  looksLikeProgram(text) || (NESTED_LISTS.test(text) && goesBeyondTypedSets(text));

/** `cost1 = 5` or `c_North = 5`, each for the set whose name ends in the same way. */
function withSingleCosts(sets: ListedSet[], rest: Item[]): ListedSet[] {
  const given = rest.flatMap(({ key = '', value, line }) => {
    const ending = /^(?:cost|custo|weight|peso|[cw](?=[\d_]))_?(.+)$/i.exec(key)?.[1];
    return ending && typeof value === 'string' ? [[ending, { key, value, line }] as const] : [];
  });
  if (given.length < 2) return sets;
  const byEnding = new Map(given);
  return sets.map((set) => {
    const cost = byEnding.get(set.name) ?? byEnding.get(set.name.replace(/^\D+/, ''));
    if (!cost || set.cost !== undefined) throw badSet(given[0][1].line, given[0][1].key);
    return { ...set, cost: cost.value };
  });
}

const statedIn = (rest: Item[]): Stated[] =>
  rest.flatMap(({ key: name = '', value, line }) =>
    typeof value === 'string' && isNumber(value) && !/^(cost|custo|weight|peso|[cw][\d_])/i.test(name)
      ? [{ name, value: Number(value), line }]
      : [],
  );

/** All the numbers of a side, if the program declares more than its lists use. */
function declared(members: Set<string>, stated: Stated[], side: Side): string[] | undefined {
  const count = statedCount(stated, side) ?? 0;
  if (count <= members.size || ![...members].every(isNumber)) return undefined;
  enforceLimit(side, count);
  return indices(count).map((index) => String(index + Number(!members.has('0'))));
}

function withCosts(sets: ListedSet[], { key = '', value, line }: Item): ListedSet[] {
  const items = typeof value === 'object' ? value.items : [];
  const byName = new Map(items.map((item) => [item.key, item.value]));
  return sets.map((set, index) => {
    const cost = items[0].key === undefined ? items[index]?.value : byName.get(set.name || String(index));
    if (typeof cost !== 'string' || items.length !== sets.length || set.cost !== undefined)
      throw badSet(line, key);
    return { ...set, cost };
  });
}

function transposed(rows: Entry[], columns: string[] = []): ListedSet[] {
  const sets = new Map<string, ListedSet>(
    columns.map((name) => [name, { name, members: [], line: rows[0].line, isBraced: true }]),
  );
  rows.forEach(({ name, members, line }, index) => {
    for (const member of members) {
      const set = sets.get(member) ?? { name: member, members: [], line, isBraced: true };
      set.members.push(name || String(index + 1));
      sets.set(member, set);
    }
  });
  const all = [...sets.values()];
  return all.every(({ name }) => isNumber(name))
    ? all.toSorted((a, b) => Number(a.name) - Number(b.name))
    : all;
}

function isByRow({ key = '' }: Item, entries: Entry[], stated: Stated[], members: number): boolean {
  const sizeOf = (side: Side, letter: string) =>
    statedCount(stated, side) ?? stated.find(({ name }) => name.toLowerCase() === letter)?.value;
  const [rows, columns] = [sizeOf('rows', 'm'), sizeOf('columns', 'n')];
  const isCountedAsRows =
    rows === entries.length &&
    (columns === undefined ? statedCount(stated, 'rows') === rows && rows !== members : columns !== rows);
  return (
    BY_ROW.test(key) ||
    COLUMNS_FIELD.test(entries[0].field ?? '') ||
    (isCountedAsRows && !/set|col/i.test(key))
  );
}

/** The sets of a program, with any universe first, their name and the numbers beside them. `isStrict` refuses a text that is not all data. */
export function setsInProgram(text: string, warnings: Warning[], isStrict: boolean) {
  const program = parseProgram(text);
  const { family, rest } = familyIn(program);
  const broken = program.skipped.find(
    ({ name }) => isStrict || (name === family?.binding.key && name !== ''),
  );
  if (broken) throw badSet(broken.line, broken.name);
  const costs = costsAmong(rest);
  const lists = rest.filter((ofColumns) => ofColumns !== costs && typeof ofColumns.value === 'object');
  const entries = family?.entries ?? lists.flatMap((ofColumns) => entryOf(ofColumns) ?? []);
  const marks = entries.find((entry) => entry.members.length > 2 && isMarks(entry));
  if (marks) throw new Refusal({ code: 'marksAsSet', line: marks.line });
  // Without a list of all sets, any skipped statement might define one.
  const [unread] = family
    ? []
    : [
        ...program.skipped,
        ...lists
          .filter((ofColumns) => !entryOf(ofColumns))
          .map(({ line, key = '' }) => ({ line, name: key })),
      ];
  if (unread) throw badSet(unread.line, unread.name);

  const stated = statedIn(rest);
  const members = new Set(entries.flatMap((entry) => entry.members));
  const byRow = family !== undefined && isByRow(family.binding, entries, stated, members.size);
  const holdsAll = (words: Set<string>) =>
    words.size === members.size && [...members].every((member) => words.has(member));
  const universe = lists.find(
    ({ key = '', value }, index) =>
      !byRow &&
      isFlat(value) &&
      (isUniverseName(key) || /^univers/i.test(key)
        ? family || index === 0 || key.length > 1
        : family && holdsAll(new Set(wordsIn(value)))),
  );
  const ofColumns = byRow
    ? transposed(entries, declared(members, stated, 'columns'))
    : entries.filter(({ name }) => family || name !== universe?.key);
  const sets = costs ? withCosts(ofColumns, costs) : withSingleCosts(ofColumns, rest);

  const passed = [
    ...(family
      ? lists.filter((list) => list !== universe).map(({ line, key = '' }) => ({ line, name: key }))
      : []),
    ...entries.flatMap(({ line, unread: name, cost }) =>
      (name ?? (byRow ? cost : undefined)) === undefined ? [] : [{ line, name: name ?? String(cost) }],
    ),
    ...program.skipped,
  ].at(0);
  if (passed) warnings.push({ code: 'passedOver', line: passed.line, text: excerpt(passed.name) });
  if (byRow) warnings.push({ code: 'listsAreRows' });
  // The rows usually come first among sizes, whatever they are called.
  const [first, second] = stated.filter(({ name }) => name.length > 1 && !sideCounted(name));
  const mayBeRows =
    first?.value === entries.length && second?.value >= members.size && second.value !== first.value;
  if (mayBeRows && !byRow && !costs && !universe && !/set|col/i.test(family?.binding.key ?? 'sets'))
    warnings.push({ code: 'listsAreColumns' });
  const rows = byRow
    ? entries.map(({ name }, index) => name || String(index + 1))
    : universe
      ? entryOf(universe)?.members
      : declared(members, stated, 'rows');
  return {
    sets: rows
      ? [{ name: 'Universe', members: rows, line: universe?.line ?? 1, isBraced: true }, ...sets]
      : sets,
    stated,
    name: family?.binding.key,
  };
}
