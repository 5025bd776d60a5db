import type { Instance } from '../../core/instance';
import { columnIndexOf, wordsIn } from '../column-list';
import { excerpt } from '../problems';
import type { AnswerNote, Found } from './found';
import { isColumn, labelFor, markOf } from './spellings';

// Answers that give a value to each variable, as solvers and spreadsheets write them.

interface Pair {
  label: string;
  value: string;
}

/** Variables that differ only in their index, such as `pick[1]` and `pick[2]`. */
interface Family {
  stem: string;
  pairs: Pair[];
  /** Its names could be those of anything, such as `seed1`. */
  isDoubtful: boolean;
  hasBrackets: boolean;
}

const VALUE = String.raw`(-?\d[\d.]{0,30}(?:e[-+]?\d{1,3})?|true|false)`;
const ASSIGNED = new RegExp(
  String.raw`(?<![^\s,;{])["']?([^\s,;:={"']{1,80})["']? ?[:=] ?${VALUE}(?![^\s,;}])`,
  'gi',
);
const IN_TABLE = new RegExp(
  String.raw`^[ \t]{0,40}(?:\d{1,9}[ \t]{1,40})?(\p{L}\S{0,80})[ \t]{1,80}${VALUE}(?!\S)`,
  'gimu',
);
const INDEXED = /^(\p{L}[\p{L}\d_.]*)[[(]([^[\]()]+)[\])]$|^(\p{L}[\p{L}_]*?)[_#]?(\d+)$/u;
const OF_ROWS = /^(r|rows?|linhas?|elem\p{L}*|cover(ed)?|cobert[oa]|con(straint)?|slack|dual)$/iu;
const CHOSEN_HEADING =
  /^(is_?)?(open(ed)?|abert[oa]|selec\p{L}+|chosen|escolhid[oa]|pick(ed)?|used?|built|value|valor|x)$/iu;
const OTHER_HEADING = /cost|custo|weight|peso|time|tempo|second|size|rows?\b|linha/i;
/** Two lines of two numbers could be a list or a vector. */
const FEWEST_UNHEADED_LINES = 3;
const MOST_TITLE_LINES = 6;

const chosenMark = (word: string) =>
  /^(yes|sim|no|n[aã]o)$/i.test(word) ? /^[ys]/i.test(word) : markOf(word);
const areMarks = (pairs: Pair[]) => pairs.every(({ value }) => chosenMark(value) !== undefined);

function foundIn(instance: Instance, pairs: Pair[], notes: AnswerNote[] = []): Found {
  const chosen = pairs.filter(({ value }) => chosenMark(value)).map(({ label }) => label);
  const hasZero = pairs.some(({ label }) => label === '0') && columnIndexOf(instance)('0') === undefined;
  return {
    lines: [chosen],
    beside: [],
    notes: [{ code: 'values' }, ...notes, ...(hasZero ? [{ code: 'hasColumnZero' } as const] : [])],
  };
}

/** A table with a line per column: its label, and 1 or 0. */
function findInCells(instance: Instance, text: string): Found | undefined {
  const filled = text.split(/[\r\n]/).filter((line) => /[\p{L}\d]/u.test(line));
  const isHeading = (line: string) => wordsIn(instance, line).some((word) => CHOSEN_HEADING.test(word));
  const lines = filled.slice(Math.max(0, filled.slice(0, MOST_TITLE_LINES).findLastIndex(isHeading)));
  if (lines.length < 2 || /^\s*[[({]/.test(lines[1])) return undefined;
  const first = wordsIn(instance, lines[0]);
  const isHeaded = first.every((word) => !isColumn(instance, word) && chosenMark(word) === undefined);
  const heads = isHeaded ? first : ['', ''];
  const headed = heads.findLastIndex((head) => CHOSEN_HEADING.test(head));
  const marked = headed < 0 && heads.length === 2 ? 1 : headed;
  const labelled = marked === 0 ? 1 : 0;
  if (
    marked < 0 ||
    heads.length < 2 ||
    OTHER_HEADING.test(heads[marked]) ||
    (!isHeaded && lines.length < FEWEST_UNHEADED_LINES)
  )
    return undefined;
  // pandas writes its own index first, under an empty heading.
  const hasIndex = isHeaded && /^("")?[,;]/.test(lines[0]);
  const pairs: Pair[] = [];
  for (const line of lines.slice(Number(isHeaded))) {
    const cells = wordsIn(instance, line);
    if (hasIndex && cells.length > heads.length) cells.shift();
    if (cells.length !== heads.length || !isColumn(instance, cells[labelled])) return undefined;
    pairs.push({ label: labelFor(instance, cells[labelled]), value: cells[marked] });
  }
  const isTable =
    new Set(pairs.map(({ label }) => label)).size === pairs.length &&
    (pairs.length > 1 || CHOSEN_HEADING.test(heads[marked])) &&
    (pairs.length >= FEWEST_UNHEADED_LINES || /[,;\t]/.test(lines[0]));
  return isTable && areMarks(pairs) ? foundIn(instance, pairs) : undefined;
}

function familiesIn(instance: Instance, text: string, pattern: RegExp): Family[] {
  const families = new Map<string, Family>();
  for (const [, name, value] of text.matchAll(pattern)) {
    const [, bracketed, inside, prefix, number] = INDEXED.exec(name) ?? [];
    const isKnown = isColumn(instance, name);
    const label = labelFor(instance, isKnown ? name : (inside ?? number ?? name));
    const isIndex = label === (inside ?? number) && columnIndexOf(instance)(label) !== undefined;
    const isOwnName = isKnown && 'names' in instance.columnLabels && !isIndex;
    const stem = isOwnName ? '' : (bracketed ?? prefix ?? '');
    if (!isKnown && (!isColumn(instance, label) || OF_ROWS.test(stem))) continue;
    const family = families.get(stem) ?? {
      stem,
      pairs: [],
      isDoubtful: !isKnown,
      hasBrackets: inside !== undefined,
    };
    families.set(stem, family);
    family.pairs.push({ label, value });
  }
  return [...families.values()];
}

/** `x4 = 1` or `pick[4] 1` for each variable. `hasList` tells whether some text lists columns. */
function findAssigned(
  instance: Instance,
  text: string,
  hasList: (rest: string) => boolean,
): Found | undefined {
  for (const pattern of [ASSIGNED, IN_TABLE]) {
    const all = familiesIn(instance, text, pattern);
    const isListed = all.some(({ isDoubtful }) => isDoubtful) && hasList(text.replace(pattern, ''));
    const families = all.filter(({ stem, pairs, isDoubtful, hasBrackets }) =>
      isDoubtful
        ? !isListed && (pairs.length > 1 || hasBrackets)
        : pairs.length > 1 || stem !== '' || !/^\d/.test(pairs[0].label),
    );
    // A model may have other variables, such as one for each row.
    const rank = ({ stem, pairs, isDoubtful }: Family) =>
      4 * Number(pairs.length === instance.columnCount) +
      2 * Number(/^x?$/i.test(stem)) +
      Number(!isDoubtful);
    const [best] = families.toSorted((a, b) => rank(b) - rank(a));
    if (!best || !areMarks(best.pairs)) continue;
    const notes: AnswerNote[] =
      families.length > 1 && best.stem ? [{ code: 'oneOfSeveral', text: excerpt(best.stem) }] : [];
    return foundIn(instance, best.pairs, notes);
  }
  return undefined;
}

export const findValues = (instance: Instance, text: string, hasList: (rest: string) => boolean) =>
  findAssigned(instance, text, hasList) ?? findInCells(instance, text);
