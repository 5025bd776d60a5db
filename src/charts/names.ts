import { group } from 'd3';
import { labelOf, type Labels } from '../core/labels';
import { clamp } from '../core/numbers';
import { textWidth } from './canvas';

const SHORTEST = 3;
const LONGEST = 40;
/** How many names are measured to choose a length for all. */
const MEASURED = 60;

/** Leaves out half a character, where the cut falls inside one. */
const head = (text: string, length: number) => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
const cutAtEnd = (name: string, length: number) =>
  name.length <= length ? name : `${head(name, Math.max(0, length - 1))}…`;

type Forms = Map<string, string>;

const formsOf = (names: string[], shorten: (name: string) => string): Forms =>
  new Map(names.map((name) => [name, shorten(name)]));
const areDistinct = (forms: Forms) => new Set(forms.values()).size === forms.size;

function commonPrefix([first, ...others]: string[]): string {
  let prefix = first;
  for (const name of others) while (!name.startsWith(prefix)) prefix = head(prefix, prefix.length - 1);
  return prefix;
}

/** Cuts into the prefix that the names share, and keeps the word or number in which they differ. */
function cutInPrefix(names: string[], prefix: string, length: number): Forms {
  const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
  const start =
    [/[\p{L}\d]*$/u, /\d*$/]
      .map((ending) => prefix.search(ending))
      .find((at) => at > 0 && (longest - at < length || prefix.length - at <= length / 4)) ?? prefix.length;
  const spare = length - 1 - (longest - start);
  const lead = `${head(prefix, Math.min(start, spare >= 0 ? spare : Math.floor((length - 1) / 4)))}…`;
  const rests = distinctForms(
    names.map((name) => name.slice(start)),
    length - lead.length,
  );
  return formsOf(names, (name) => (name.length <= length ? name : lead + rests.get(name.slice(start))));
}

/** The plainest cut that tells the names apart, if one does. */
function distinctForms(names: string[], length: number): Forms {
  const plain = formsOf(names, (name) => cutAtEnd(name, length));
  if (length < 2 || areDistinct(plain)) return plain;
  const prefix = commonPrefix(names);
  if (prefix.length >= length - 1) return cutInPrefix(names, prefix, length);
  const families = group(names, (name) => name.codePointAt(prefix.length));
  const separately = new Map([...families.values()].flatMap((family) => [...distinctForms(family, length)]));
  return prefix === '' || areDistinct(separately) ? separately : cutInPrefix(names, prefix, length);
}

/** Names that no cut tells apart get their place in the file. */
function shortenAll(names: readonly string[], length: number): string[] {
  const forms = distinctForms([...new Set(names)], length);
  const sharers = group(forms.values(), (form) => form);
  return names.map((name, index) => {
    const form = forms.get(name) ?? name;
    if (form === name || sharers.get(form)?.length === 1) return form;
    const number = `#${index + 1}`;
    return head(name, Math.max(0, length - number.length)) + number;
  });
}

/** The names at one length, and the width of the widest in each font. */
interface Table {
  names: string[];
  widths: Map<string, number>;
}

const known = new WeakMap<Labels, Table[]>();

function tableOf(labels: Extract<Labels, { names: unknown }>, length: number): Table {
  const tables = known.get(labels) ?? [];
  known.set(labels, tables);
  return (tables[length] ??= { names: shortenAll(labels.names, length), widths: new Map() });
}

/** A row's or column's name in at most `length` characters. Different names stay different, and numbers stay whole. */
export function shortName(labels: Labels, index: number, length: number): string {
  const name = labelOf(labels, index);
  return 'names' in labels && name.length > length ? tableOf(labels, length).names[index] : name;
}

/** The same for a width in pixels. All names that are cut get one length, since only those are sure to differ. */
export function fittedName(labels: Labels, index: number, font: string, width: number): string {
  const name = labelOf(labels, index);
  if (!('names' in labels) || textWidth(name, font) <= width) return name;
  for (let length = clamp(Math.ceil(width / textWidth('s', font)), SHORTEST, LONGEST); ; length--) {
    const { names, widths } = tableOf(labels, length);
    const widest =
      widths.get(font) ?? Math.max(...names.slice(0, MEASURED).map((shown) => textWidth(shown, font)));
    widths.set(font, widest);
    if (widest <= width || length === SHORTEST) return names[index];
  }
}
