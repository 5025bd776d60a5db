import { isCostLabel } from '../parts/cost-list';
import { enforceLimit, excerpt, Refusal } from '../problems';

/** A set as typed: one line, or one pair of braces. */
export interface TypedSet {
  name: string;
  cost?: string;
  members: string;
  line: number;
  isBraced: boolean;
}

/** Other text above the first set. */
export interface Title {
  line: number;
  content: string;
}

const HEADING =
  /^(nome|name|alun[oa]|student|aut[h]?or|dat[ae]|title|t[ií]tulo|exerc\p{L}+|ex[ae]mpl[eo]|inst[aâ]nc\p{L}+)(\s|$)/iu;
const SECTION = /^(sets|subsets|conjuntos|subconjuntos)\s*[:=]$/i;

export const isUniverseName = (name: string) => /^(u|univers[eo](\s+\w)?|elementos|elements)$/i.test(name);
export const unquoted = (text: string) => text.replace(/^(["'])(.+)\1$/, '$2');
export const badSet = (line: number, text: string) =>
  new Refusal({ code: 'badSet', line, text: excerpt(text) });

/** "North (3.5)" as a name and a cost. */
function headOf(text: string, line: number): { name: string; cost?: string } {
  const head = text.trim();
  const open = head.endsWith(')') ? head.lastIndexOf('(') : -1;
  if (open >= 0) return { name: unquoted(head.slice(0, open).trim()), cost: head.slice(open + 1, -1).trim() };
  // A cost without parentheses would be read as part of the name.
  if (/(\s\d+[.,]|,\s?)\d+$/.test(head.slice(-30))) throw badSet(line, head);
  return { name: unquoted(head) };
}

export function* linesOf(text: string): Generator<Title> {
  let line = 1;
  for (const [, written, ending] of text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
    const content = written.replace(/(^|\s)(#(\s|$)|\/\/).*|^\s*[#%].*/, '').trim();
    if (content) yield { line, content };
    if (ending) line++;
  }
}

/** The lines, joined for as long as a brace is open. */
function* statementsOf(text: string): Generator<Title> {
  let parts: Title[] = [];
  let depth = 0;
  for (const part of linesOf(text)) {
    parts.push(part);
    depth += part.content.replace(/[^{[]/g, '').length - part.content.replace(/[^}\]]/g, '').length;
    if (depth < 0) throw badSet(part.line, part.content);
    if (depth > 0) continue;
    yield { line: parts[0].line, content: parts.map(({ content }) => content).join(' ') };
    parts = [];
  }
  if (depth > 0) throw new Refusal({ code: 'unclosed', line: parts[0].line });
}

const LONGEST_ENDING = 100;
const COST_WORD = '(?:cost|custo|weight|peso|price)';
const AMOUNT = String.raw`((?:R?\$\s*)?-?\d+(?:[.,]\d+)*)`;
const COST_LABEL = String.raw`[\s,;(]{0,40}(?:with\s+|com\s+)?${COST_WORD}\s*[:=]?\s*`;
/** `, cost = 16`, `(cost 16)` or `(16)` just after a set, unless that begins a list of costs. */
const COST_AFTER = new RegExp(
  String.raw`^(?:${COST_LABEL}| ?\((?=[\d.,]+\)(?! ?[:={[])))${AMOUNT}\)?(?!\s*,?\s*\d)`,
  'i',
);
const COST_AT_END = new RegExp(String.raw`(?=[\s,;(])${COST_LABEL}${AMOUNT}\)?\.?$`, 'i');
/** `Cost(S1) = 3`, anywhere. */
const COST_OF = new RegExp(
  String.raw`(?<![\p{L}\d])(?:${COST_WORD}|[cw]) ?\(\s*(\p{L}[^()]{0,60}?)\s*\)\s*[:=]\s*${AMOUNT}`,
  'giu',
);

/** The sets in braces, each perhaps after a name. Braces around all the sets are ignored. */
function* bracedSets({ content, line }: Title): Generator<TypedSet> {
  const pieces = content.split(/([{[][^{}[\]]*[}\]])/);
  for (let index = 0; index < pieces.length; index += 2) {
    const between = (index > 0 ? pieces[index].replace(COST_AFTER, '') : pieces[index])
      .replace(/^[\s,;}\]]*(?:(?:and|e)\s+(?![:=(]))?/, '')
      .replace(/^.*[{[]\s*/s, '');
    const braced = pieces.at(index + 1);
    const fits =
      braced === undefined ? /^\.?$/.test(between) : between === '' || /[:=)]$/.test(between.trimEnd());
    if (!fits) throw badSet(line, pieces[index].trim());
    if (!braced) continue;
    const head = headOf(between.trimEnd().replace(/[:=]$/, ''), line);
    const after = COST_AFTER.exec(pieces[index + 2])?.[1];
    if (after && head.cost) throw badSet(line, pieces[index + 2].trim());
    yield { ...head, cost: head.cost ?? after, members: braced.slice(1, -1), line, isBraced: true };
  }
}

function unbracedSet({ content, line }: Title, colon: number): TypedSet {
  const head = headOf(content.slice(0, colon), line);
  const members = content.slice(colon + 1);
  const ending = members.slice(-LONGEST_ENDING);
  const priced = head.cost === undefined ? COST_AT_END.exec(ending) : null;
  // A last number that is set apart from a list is more likely its cost than a member.
  if (!priced && /^[^;]*,[^;]*; ?[\d.,]+$/.test(ending) && !members.slice(0, -LONGEST_ENDING).includes(';'))
    throw badSet(line, ending.slice(ending.indexOf(';')));
  const cost = head.cost ?? priced?.[1];
  return {
    ...head,
    cost,
    members: priced ? members.slice(0, -priced[0].length) : members,
    line,
    isBraced: false,
  };
}

export function parseSets(text: string): { sets: TypedSet[]; titles: Title[] } {
  const sets: TypedSet[] = [];
  const titles: Title[] = [];
  const costs: { name: string; cost: string; line: number }[] = [];
  for (const { line, content: written } of statementsOf(text.normalize())) {
    const priced = [...written.matchAll(COST_OF)];
    for (const [, name, cost] of priced) costs.push({ name, cost, line });
    const content = priced.length > 0 ? written.replace(COST_OF, '').replace(/^[\s,;]+/, '') : written;
    if (content === '') continue;
    const statement = { line, content };
    const colon = content.search(/[:=]/);
    if (/[{[]/.test(content)) for (const set of bracedSets(statement)) sets.push(set);
    else if (SECTION.test(content)) continue;
    else if (colon >= 0) sets.push(unbracedSet(statement, colon));
    else if (sets.length > 0 || /\(\s*[\d.,]+\s*\)\s*\S/.test(content)) throw badSet(line, content);
    else titles.push(statement);
    enforceLimit('columns', sets.length);
  }

  const byName = new Map(sets.map((set) => [set.name, set]));
  for (const { name, cost, line } of costs) {
    const set = byName.get(name);
    if (!set || set.cost !== undefined) throw badSet(line, name);
    set.cost = cost;
  }

  // A title may contain a colon too. It is recognised by its words, or by being above sets in braces.
  const firstBraced = sets.findIndex(({ isBraced }) => isBraced);
  const isAboveBraces = firstBraced > 0 && sets.slice(firstBraced).every(({ isBraced }) => isBraced);
  const isHeading = ({ name, cost, isBraced }: TypedSet) =>
    cost === undefined &&
    !isBraced &&
    !isUniverseName(name) &&
    !isCostLabel(name) &&
    (isAboveBraces || HEADING.test(name));
  const headings = sets.splice(
    0,
    Math.max(
      0,
      sets.findIndex((set) => !isHeading(set)),
    ),
  );
  return {
    sets,
    titles: [
      ...titles,
      ...headings.map(({ line, name, members }) => ({ line, content: `${name}:${members}` })),
    ],
  };
}
