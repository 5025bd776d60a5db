import { rowsOf, type Instance } from '../../core/instance';
import { labelOf, labelsFrom, type Labels } from '../../core/labels';
import { indices } from '../../core/numbers';
import { FIT, type Format, type Reading } from '../format';
import { CostList, costText, isCostLabel } from '../parts/cost-list';
import { assemble, Lists } from '../parts/lists';
import { Names } from '../parts/names';
import { enforceLimit, excerpt, Refusal, type Warning } from '../problems';
import { checkSizes, isSize, sideCounted, sizesInTitles, type Stated } from '../parts/sizes';
import { withoutEllipses } from './ellipsis';
import { isMarks } from './family';
import { tableLikeness } from './number-table';
import { isProgram, looksLikeProgram, setsInProgram } from './program';
import { doubtfulMember, isNumber, listMembers, type ListedSet } from './set-members';
import { badSet, isUniverseName, linesOf, parseSets, type Title } from './set-syntax';

const quoting = ({ line, name }: ListedSet) => ({ line, text: excerpt(name) });

function holdsAll({ members }: ListedSet, sets: ListedSet[]): boolean {
  const memberSet = new Set(members);
  return sets.every(
    (other) => isCostList(other, sets) || other.members.every((member) => memberSet.has(member)),
  );
}

/** Takes the list of all rows out from among the sets, if there is one. */
function takeUniverse(sets: ListedSet[], warnings: Warning[]): ListedSet | undefined {
  const position = sets.findIndex(
    (set, index) =>
      set.cost === undefined &&
      isUniverseName(set.name) &&
      (index === 0 || set.name.length > 1 || holdsAll(set, sets)),
  );
  if (position < 0 || sets.length === 1) {
    const [first] = sets;
    if (sets.length > 2 && first.name && first.cost === undefined && holdsAll(first, sets))
      warnings.push({ code: 'mayBeUniverse', ...quoting(first) });
    return undefined;
  }
  const [universe] = sets.splice(position, 1);
  if (universe.name.length === 1) warnings.push({ code: 'takenAsUniverse', ...quoting(universe) });
  return universe;
}

/** `c` and `w` name the costs, unless other sets have one lower-case letter as a name. */
const isCostList = (set: ListedSet, sets: ListedSet[]) =>
  set.cost === undefined &&
  (isCostLabel(set.name) ||
    (/^[cw]$/.test(set.name) && sets.every((other) => other === set || !/^[a-z]$/.test(other.name))));

/** Removes the list of costs from `sets`, and assigns each set its cost. */
function shareOutCosts(sets: ListedSet[], warnings: Warning[]): void {
  const position = sets.findIndex((set) => isCostList(set, sets));
  if (position < 0) return;
  const [list] = sets.splice(position, 1);
  if (list.members.length !== sets.length || sets.some(({ cost }) => cost !== undefined))
    throw badSet(list.line, list.name);
  sets.forEach((set, index) => (set.cost = list.members[index]));
  warnings.push({ code: 'takenAsCosts', ...quoting(list) });
}

/** Takes out a line such as `S = {S1, S2}`, which only names the sets. */
function dropFamilyLine(sets: ListedSet[]): void {
  const names = new Set(
    sets.map(({ name }) => name).filter((name) => name && !isNumber(name) && !isUniverseName(name)),
  );
  const naming = sets.filter(({ members }) => members.some((member) => names.has(member)));
  const [line] = naming;
  const namesAll =
    naming.length === 1 &&
    line.cost === undefined &&
    line.members.length > 1 &&
    line.members.every((member) => member !== line.name && names.has(member));
  if (!namesAll || isUniverseName(line.name)) return;
  sets.splice(sets.indexOf(line), 1);
  // If that line omits exactly one list, that is the universe, whatever its name.
  const named = new Set(line.members);
  const others = sets.filter(({ name }) => !named.has(name) && !isCostLabel(name));
  const [other] = others;
  if (others.length === 1 && other.cost === undefined && holdsAll(other, sets)) other.name = 'Universe';
}

const KIND_OF_SET = /^((sub)?(set|conjunto)|station|posto|col(umn|una)?|s)$/i;

/** In "North 3" and "South 2" the numbers are not needed to tell the names apart, so they may be costs. */
function namedWithCost(sets: ListedSet[]): ListedSet | undefined {
  const stemOf = ({ name }: ListedSet) => /^(.*\S)\s+\d+$/.exec(name.slice(-200))?.[1].toLowerCase();
  const numbered = sets.filter((set) => set.cost === undefined && !KIND_OF_SET.test(stemOf(set) ?? 's'));
  const areDistinct = new Set(numbered.map(stemOf)).size === numbered.length;
  return areDistinct && 2 * numbered.length >= sets.length ? numbered[0] : undefined;
}

/** What a parser found. `name` is that of the list of all sets. */
interface Found {
  sets: ListedSet[];
  stated: Stated[];
  titles?: Title[];
  name?: string;
}

function readSets(
  { sets, stated, titles = [], name: family }: Found,
  warnings: Warning[],
  isChosen: boolean,
): Reading {
  dropFamilyLine(sets);
  const universe = takeUniverse(sets, warnings);
  shareOutCosts(sets, warnings);
  const asTable = universe || isChosen ? undefined : tableLikeness(sets, family);
  if (asTable === 'likely')
    throw new Refusal({ code: sets.every(isMarks) ? 'marksAsSet' : 'tableAsSets', line: sets[0].line });
  if (asTable) warnings.push({ code: 'mayBeTable' });
  const elements = [...new Set(universe?.members ?? sets.flatMap(({ members }) => members))];
  if (elements.length === 0 || sets.length === 0)
    throw new Refusal({ code: 'missing', expected: 'set', line: sets[0]?.line ?? 1 });
  enforceLimit('rows', elements.length);
  if (!universe && elements.every(isNumber)) elements.sort((a, b) => Number(a) - Number(b));

  const rowOf = new Map(elements.map((element, row) => [element, row]));
  const [names, costs, lists] = [new Names('columns'), new CostList(), new Lists()];
  for (const { name, cost = '1', line, members } of sets) {
    names.add(name, line);
    costs.add(cost, line);
    for (const member of members) {
      const row = rowOf.get(member);
      if (row === undefined) throw new Refusal({ code: 'notInUniverse', line, text: excerpt(member) });
      lists.add(row);
    }
    lists.endList();
  }

  const isSetLike = (content: string) =>
    /[,:]/.test(content) || content.split(/\s+/).filter((word) => rowOf.has(word)).length > 1;
  const title = titles.find(({ content }) => isSetLike(content));
  const unpriced = sets.some(({ cost }) => cost !== undefined) && sets.find(({ cost }) => cost === undefined);
  const doubt = universe ? undefined : doubtfulMember(sets);
  if (title) warnings.push({ code: 'takenAsTitle', line: title.line, text: excerpt(title.content) });
  if (unpriced) warnings.push({ code: 'costAssumed', line: unpriced.line });
  if (doubt) warnings.push(doubt);
  const numbered = namedWithCost(sets);
  if (numbered && !unpriced) warnings.push({ code: 'mayBeCost', ...quoting(numbered) });
  const labels = { rowLabels: labelsFrom(elements), columnLabels: names.labels() };
  const instance = assemble({ rowCount: elements.length, columns: lists.view(), costs, ...labels }, warnings);
  warnings.push(...checkSizes(stated, instance, isChosen));
  return { instance, warnings, fit: title ? FIT.stretched : FIT.usual };
}

function readProgram(text: string, isStrict: boolean, isChosen: boolean): Reading {
  const warnings: Warning[] = [];
  return readSets(setsInProgram(text, warnings, isStrict), warnings, isChosen);
}

function readTyped(text: string, isChosen: boolean): Reading {
  const { sets: typed, titles } = parseSets(text);
  // Above the sets, "Elements: 8" is a size, and not a set with one member.
  const first = typed.find(
    ({ name, members, isBraced }) => isBraced || !sideCounted(name) || !isNumber(members.trim()),
  );
  const stated = sizesInTitles(text).filter(({ line }) => line < (first?.line ?? 0));
  const isData = ({ line }: { line: number }) =>
    !stated.some((size) => size.line === line && isSize(size.name));
  return readSets(
    { sets: listMembers(typed.filter(isData)), stated, titles: titles.filter(isData) },
    [],
    isChosen,
  );
}

function read(written: string, _?: number, isChosen = false): Reading {
  const text = withoutEllipses(written);
  if (isProgram(text)) return readProgram(text, false, isChosen);
  try {
    return readTyped(text, isChosen);
  } catch (typed) {
    if (isFinding(typed)) throw typed;
    // Program data can look like hand-typed sets, so try that parser too.
    try {
      return readProgram(text, true, isChosen);
    } catch (error) {
      throw isFinding(error) ? error : typed;
    }
  }
}

/** The text was understood, and what it says is the trouble. */
const isFinding = (error: unknown) =>
  error instanceof Refusal && ['tableAsSets', 'otherSize'].includes(error.problem.code);

/** Whether the names can be typed as they are. Otherwise this format writes numbers. */
export const areTypable = (labels: Labels) =>
  !('names' in labels) || labels.names.every((name) => /^[\p{L}\d_]+$/u.test(name));

export function writeSets(instance: Instance): string {
  const [rowLabels, columnLabels] = [instance.rowLabels, instance.columnLabels].map((labels) =>
    areTypable(labels) ? labels : { first: 1 },
  );
  const list = (rows: Iterable<number>) => Array.from(rows, (row) => labelOf(rowLabels, row)).join(', ');
  const sets = indices(instance.columnCount).map(
    (column) =>
      `${labelOf(columnLabels, column)} (${costText(instance, column)}): ${list(rowsOf(instance, column))}`,
  );
  return [`Universe: ${list(indices(instance.rowCount))}`, ...sets, ''].join('\n');
}

/** `North (3.5): a, b, c` on each line, or `{1,2,3}, {2,4}`, or the same as a program's data. */
export const sets: Format = {
  likeness(text) {
    if (looksLikeProgram(text)) return 0.7;
    const lines = [...linesOf(text.slice(0, 20_000))];
    const share = lines.filter(({ content }) => /[:={[\]}]/.test(content)).length / lines.length;
    if (/^([{[]|\(\W?\w+\W?,|\(\()/.test(lines[0]?.content ?? '')) return 0.65;
    return share >= 0.5 ? 0.65 : share > 0 ? 0.12 : 0;
  },
  read,
};
