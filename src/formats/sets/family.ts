import { mentionsCost } from '../parts/cost-list';
import type { Collection, Item, Program, Value } from './literals';
import { isNumber, type ListedSet } from './set-members';
import { badSet } from './set-syntax';

const NAME_FIELD = /^(name|nome|label|id|index)$/i;

const isCostName = (key = '') =>
  /cost|custo|weight|peso|price|^([cw]|valores)$/i.test(key) || mentionsCost(key);

type Atoms = Collection & { items: { value: string }[] };

const isAtoms = (value: Value): value is Atoms =>
  typeof value === 'object' && value.items.every((item) => typeof item.value === 'string');
export const isFlat = (value: Value): value is Atoms =>
  isAtoms(value) && value.items.every(({ key }) => key === undefined);
export const wordsIn = ({ items }: Collection) =>
  items.flatMap(({ value }) => (typeof value === 'string' ? [value] : []));

export interface Entry extends ListedSet {
  /** The key of a record's list, and the key of a field that was ignored. */
  field?: string;
  unread?: string;
}

/** A list of members, or a record or a pair with one such list and perhaps a name and a cost. */
export function entryOf({ key = '', value, line }: Item): Entry | undefined {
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
    field.key === undefined ? /^[\d.]+$/.test(field.text) : isCostName(field.key),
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

/** Replaces names with their sets, as in `[S1, S2]`. */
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

/** The only list of lists among the bindings, and the other non-empty bindings. */
export function familyIn({ bindings: given }: Program) {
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
    (variable) =>
      variable !== family?.binding && (typeof variable.value === 'string' || variable.value.items.length > 0),
  );
  return { family: families.at(0), rest };
}

export const costsAmong = (rest: Item[]) =>
  rest.find(({ key = '', value }) => isCostName(key) && isAtoms(value));

export const isMarks = ({ members }: ListedSet) =>
  members.every((member) => /^([01]|true|false)$/i.test(member));
