import { indices } from '../../core/numbers';
import { isCostLabel } from '../parts/cost-list';
import { enforceLimit, excerpt, Refusal, type Warning } from '../problems';
import { costsAmong, entryOf, familyIn, isFlat, isMarks, wordsIn, type Entry } from './family';
import { parseProgram, type Item } from './literals';
import { isNumber, type ListedSet } from './set-members';
import { badSet, isUniverseName } from './set-syntax';

const SAMPLE_CHARACTERS = 20_000;
/** Names for a list with one entry per row, and for an entry's list of columns. */
const BY_ROW =
  /^(rows?|linhas?|element[o]?s?|items?|constraints?|covered_?by|(row|element|item)s?_?(to|2)_?(set|col)\w*)$/i;
const COLUMNS_FIELD = /covered_?by|^(col(umn|una)?s|sets|conjuntos)$/i;
const ROW_COUNT = /^(m|(n|num|number)?_?(of_?)?(rows?|elements?|items?)_?(count)?)$/i;
const COLUMN_COUNT = /^(n|(n|num|number)?_?(of_?)?(col(umn)?s?|(sub)?sets?)_?(count)?)$/i;

/** Syntax found in programs but not in hand-typed sets: calls, records, indexed assignments, lists by row, and sizes. */
const PROGRAM = [
  /[=[,(:]\s*(set|frozenset|range|list|array|(np|numpy)\.\w+)\(/,
  /\w\[(["'][^"'\n]*["']|\d+)\]\s*=/,
  /[[:]\s*\{\s*["'][^"'\n]*["']\s*:/,
  /(rows?|linhas|covered_?by|constraints|elements|items)["']?\s*[:=]\s*\[\s*[[{]/i,
  /^\s*\w+ ?: ?(list|set|frozenset|dict|List|Set|Dict)\[[^=\n]{1,80}=|\] ?\* ?\w/m,
  /^\s*(\w+\s*=\s*\d+\s*;|["']\w+["']\s*:\s*\d+\s*,|import\s+\w|def\s+\w+\()/m,
];

const NESTED_LISTS = /[=:]\s*[[{]\s*[[{]/;

/** The parser for hand-typed sets would misread lists by row, and any other variable except the universe and the costs. */
function goesBeyondTypedSets(text: string): boolean {
  try {
    const { family, rest } = familyIn(parseProgram(text));
    const isKnown = ({ key = '' }: Item) => isUniverseName(key) || isCostLabel(key) || /^[cw]$/.test(key);
    return family !== undefined && (!rest.every(isKnown) || BY_ROW.test(family.binding.key ?? ''));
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

/** All row numbers, if the program declares more rows than its sets use. */
function declaredRows(members: Set<string>, rest: Item[]): string[] | undefined {
  const count = Number(rest.find(({ key = '' }) => key.length > 1 && ROW_COUNT.test(key))?.value);
  if (!Number.isInteger(count) || count <= members.size || ![...members].every(isNumber)) return undefined;
  enforceLimit('rows', count);
  return indices(count).map((row) => String(row + Number(!members.has('0'))));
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

function transposed(rows: Entry[]): ListedSet[] {
  const sets = new Map<string, ListedSet>();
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

function isByRow({ key = '' }: Item, entries: Entry[], rest: Item[]): boolean {
  const sizeOf = (name: RegExp) =>
    Number(
      rest.find((variable) => name.test(variable.key ?? '') && typeof variable.value === 'string')?.value,
    );
  const isCountedAsRows =
    sizeOf(ROW_COUNT) === entries.length &&
    sizeOf(COLUMN_COUNT) > 0 &&
    sizeOf(COLUMN_COUNT) !== entries.length;
  return (
    BY_ROW.test(key) ||
    COLUMNS_FIELD.test(entries[0].field ?? '') ||
    (isCountedAsRows && !/set|col/i.test(key))
  );
}

/** The sets of a program, with their universe first if it has one. `isStrict` refuses a text that is not all data. */
export function setsInProgram(text: string, warnings: Warning[], isStrict: boolean): ListedSet[] {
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

  const byRow = family !== undefined && isByRow(family.binding, entries, rest);
  const members = new Set(entries.flatMap((entry) => entry.members));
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
    ? transposed(entries)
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
  const rows = byRow
    ? entries.map(({ name }, index) => name || String(index + 1))
    : universe
      ? entryOf(universe)?.members
      : declaredRows(members, rest);
  return rows
    ? [{ name: 'Universe', members: rows, line: universe?.line ?? 1, isBraced: true }, ...sets]
    : sets;
}
