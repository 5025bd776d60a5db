import { excerpt, Refusal, type Warning } from '../problems';
import { parseProgram, type Collection, type Item, type Program, type Value } from './literals';
import { isNumber, type ListedSet } from './set-members';
import { badSet, isUniverseName } from './set-syntax';

// Finds the sets, their costs and their universe among the data of a program.

const SAMPLE_CHARACTERS = 20_000;
const COST_NAME = /cost|custo|weight|peso|price|^[cw]$/i;
const NAME_FIELD = /^(name|nome|label|id|index)$/i;
/** What a list is called if it has an entry for each row, and what such an entry calls its columns. */
const BY_ROW = /^(rows?|linhas?|element[o]?s?|items?|constraints?|covered_?by)$/i;
const COLUMNS_FIELD = /covered_?by|^(col(umn|una)?s|sets|conjuntos)$/i;
const ROW_COUNT = /^(m|(n|num|number)?_?(of_?)?(rows?|elements?|items?)_?(count)?)$/i;
const COLUMN_COUNT = /^(n|(n|num|number)?_?(of_?)?(col(umn)?s?|(sub)?sets?)_?(count)?)$/i;

/** Spellings that typed sets do not have: calls, records, entries that are assigned, lists by row, and sizes. */
const PROGRAM = [
  /[=[,(:]\s*(set|frozenset|range|list|array|(np|numpy)\.\w+)\(/,
  /\w\[(["'][^"'\n]*["']|\d+)\]\s*=/,
  /[[:]\s*\{\s*["'][^"'\n]*["']\s*:/,
  /(rows?|linhas|covered_?by|constraints|elements|items)["']?\s*[:=]\s*\[\s*[[{]/i,
  /^\s*(\w+\s*=\s*\d+\s*;|["']\w+["']\s*:\s*\d+\s*,|import\s+\w|def\s+\w+\()/m,
];

export function isProgram(text: string): boolean {
  const start = text.slice(0, SAMPLE_CHARACTERS);
  return /[[{]/.test(start) && PROGRAM.some((spelling) => spelling.test(start));
}

type Atoms = Collection & { items: { value: string }[] };

const isAtoms = (value: Value): value is Atoms =>
  typeof value === 'object' && value.items.every((item) => typeof item.value === 'string');
const isFlat = (value: Value): value is Atoms =>
  isAtoms(value) && value.items.every(({ key }) => key === undefined);
const wordsIn = ({ items }: Collection) =>
  items.flatMap(({ value }) => (typeof value === 'string' ? [value] : []));

interface Entry extends ListedSet {
  /** What a record calls its list, and a field of it that means nothing here. */
  field?: string;
  unread?: string;
}

/** A list of members, or a record or a pair with one such list and perhaps a name and a cost. */
function entryOf({ key = '', value, line }: Item): Entry | undefined {
  if (typeof value === 'string') return undefined;
  const entry = { name: key, line, isBraced: true };
  if (isFlat(value)) return { ...entry, members: wordsIn(value) };
  const [list, ...others] = value.items.filter((item) => typeof item.value === 'object');
  if (!list || others.length > 0 || !isFlat(list.value)) return undefined;
  const fields = value.items.flatMap((item) =>
    typeof item.value === 'string' ? [{ key: item.key, text: item.value }] : [],
  );
  if (fields.length === 0 && (list.key === undefined || !key)) return undefined;
  const cost = fields.find((field) =>
    field.key === undefined ? /^[\d.]+$/.test(field.text) : COST_NAME.test(field.key),
  );
  const name = fields.find((field) => field !== cost && NAME_FIELD.test(field.key ?? 'name'));
  const unread = fields.find((field) => field !== cost && !NAME_FIELD.test(field.key ?? 'name'))?.key;
  return {
    ...entry,
    name: key || (name?.text ?? ''),
    cost: cost?.text,
    members: wordsIn(list.value),
    field: list.key,
    unread,
  };
}

/** `[S1, S2]` is a list of sets if those are the names of sets. */
function resolved(bindings: Item[]): Item[] {
  const lists = new Map(
    bindings.filter(({ value }) => isFlat(value)).map((binding) => [binding.key, binding]),
  );
  const used = new Set<Item>();
  const all = bindings.map((binding) => {
    const { value } = binding;
    const named = isAtoms(value)
      ? wordsIn(value).flatMap((word) => (isNumber(word) ? [] : (lists.get(word) ?? [])))
      : [];
    if (!isAtoms(value) || named.length < 2 || named.length < value.items.length || named.includes(binding))
      return binding;
    for (const item of named) used.add(item);
    return {
      ...binding,
      value: {
        ...value,
        items: named.map((item, index) => ({ ...item, key: value.items[index].key ?? item.key })),
      },
    };
  });
  return all.filter((binding) => !used.has(binding));
}

/** The one list of lists among the bindings, and the others that are not empty. */
function familyIn({ bindings: given }: Program) {
  const [only] = given;
  const isWrapped =
    given.length === 1 &&
    typeof only.value === 'object' &&
    only.value.items.every(({ key }) => key !== undefined);
  const bindings = resolved(
    isWrapped && typeof only.value === 'object' && !only.value.items.every(entryOf)
      ? only.value.items
      : given,
  );
  const families = bindings.flatMap((binding) => {
    const { value } = binding;
    const entries = typeof value === 'object' ? value.items.flatMap((item) => entryOf(item) ?? []) : [];
    return typeof value === 'object' && entries.length > 0 && entries.length === value.items.length
      ? [{ binding, entries }]
      : [];
  });
  if (families.length > 1) throw badSet(families[1].binding.line, families[1].binding.key ?? '');
  const [family] = families;
  const rest = bindings.filter(
    (own) => own !== family?.binding && (typeof own.value === 'string' || own.value.items.length > 0),
  );
  return { family: families.at(0), rest };
}

const costsAmong = (rest: Item[]) =>
  rest.find(({ key = '', value }) => COST_NAME.test(key) && isAtoms(value));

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

/** From rows that list their columns, the columns with their rows. */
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
    Number(rest.find((own) => name.test(own.key ?? '') && typeof own.value === 'string')?.value);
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

const isMarks = ({ members }: ListedSet) =>
  members.every((member) => /^([01](\.0*)?|true|false)$/i.test(member));

/** The sets of a program, with their universe first if it has one. `isStrict` refuses a text that is not all data. */
export function setsInProgram(text: string, warnings: Warning[], isStrict: boolean): ListedSet[] {
  const program = parseProgram(text);
  const { family, rest } = familyIn(program);
  const broken = program.skipped.find(
    ({ name }) => isStrict || (name === family?.binding.key && name !== ''),
  );
  if (broken) throw badSet(broken.line, broken.name);
  const costs = costsAmong(rest);
  const lists = rest.filter((own) => own !== costs && typeof own.value === 'object');
  const entries = family?.entries ?? lists.flatMap((own) => entryOf(own) ?? []);
  const marks = entries.find((entry) => entry.members.length > 2 && isMarks(entry));
  if (marks) throw new Refusal({ code: 'marksAsSet', line: marks.line });
  // Without a list of the sets, any line of code might have made one.
  const [unread] = family
    ? []
    : [
        ...program.skipped,
        ...lists.filter((own) => !entryOf(own)).map(({ line, key = '' }) => ({ line, name: key })),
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
  const own = byRow ? transposed(entries) : entries.filter(({ name }) => family || name !== universe?.key);
  const sets = costs ? withCosts(own, costs) : own;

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
    : universe && entryOf(universe)?.members;
  return rows
    ? [{ name: 'Universe', members: rows, line: universe?.line ?? 1, isBraced: true }, ...sets]
    : sets;
}

/** A program's matrix of 1s and 0s, and its costs, as cells. */
export function matrixInProgram(text: string): { text: string; warnings: Warning[] } | undefined {
  if (
    !/[[(]\s*\[\s*([01](\.0*)?\s*,\s*){2}[01]\b|\[\s*\[\s*(true|false)/i.test(
      text.slice(0, SAMPLE_CHARACTERS),
    )
  )
    return undefined;
  try {
    const program = parseProgram(text);
    const { family, rest } = familyIn(program);
    if (!family?.entries.every((entry) => isMarks(entry) && entry.name === '' && entry.cost === undefined))
      return undefined;
    const lines = family.entries.map(({ members }) => members);
    const given = costsAmong(rest);
    const costs = given && isFlat(given.value) ? wordsIn(given.value) : [];
    // A cost for each line means that each line is a column.
    const isByColumn = costs.length === lines.length && costs.length !== lines[0].length;
    const table = isByColumn
      ? [
          ['Cost', ...lines[0].map((_, row) => `${row + 1}`)],
          ...lines.map((cells, column) => [costs[column], ...cells]),
        ].map((cells, line) => [line || 'Name', ...cells])
      : [...(given ? [['Cost', ...costs]] : []), ...lines];
    const passed = [
      ...rest
        .filter((own) => own !== given && typeof own.value === 'object')
        .map(({ line, key = '' }) => ({ line, name: key })),
      ...program.skipped,
    ];
    return {
      text: table.map((cells) => cells.join(';')).join('\n'),
      warnings: passed
        .slice(0, 1)
        .map(({ line, name }) => ({ code: 'passedOver', line, text: excerpt(name) })),
    };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
