import { rowsOf, type Instance } from '../../core/instance';
import { labelOf, labelsFrom, type Labels } from '../../core/labels';
import { indices } from '../../core/numbers';
import type { Format, Reading } from '../format';
import { CostList, costText, isCostLabel } from '../parts/cost-list';
import { assemble, Lists } from '../parts/lists';
import { Names } from '../parts/names';
import { enforceLimit, excerpt, Refusal, type Warning } from '../problems';
import { doubtfulMember, isNumber, listMembers, type ListedSet } from './set-members';
import { badSet, isUniverseName, linesOf, parseSets } from './set-syntax';

const quoting = ({ line, name }: ListedSet) => ({ line, text: excerpt(name) });

/** Takes the list of all rows out from among the sets, if there is one. */
function takeUniverse(sets: ListedSet[], warnings: Warning[]): ListedSet | undefined {
  const holdsAll = ({ members }: ListedSet) => {
    const own = new Set(members);
    return sets.every((other) => isCostList(other, sets) || other.members.every((member) => own.has(member)));
  };
  const position = sets.findIndex(
    (set, index) =>
      set.cost === undefined &&
      isUniverseName(set.name) &&
      (index === 0 || set.name.length > 1 || holdsAll(set)),
  );
  if (position < 0 || sets.length === 1) {
    const [first] = sets;
    if (sets.length > 2 && first.name && first.cost === undefined && holdsAll(first))
      warnings.push({ code: 'mayBeUniverse', ...quoting(first) });
    return undefined;
  }
  const [universe] = sets.splice(position, 1);
  if (universe.name.length === 1) warnings.push({ code: 'takenAsUniverse', ...quoting(universe) });
  return universe;
}

/** `c` and `w` name the costs, unless the sets themselves go by small letters. */
const isCostList = (set: ListedSet, sets: ListedSet[]) =>
  set.cost === undefined &&
  (isCostLabel(set.name) ||
    (/^[cw]$/.test(set.name) && sets.every((other) => other === set || !/^[a-z]$/.test(other.name))));

/** Takes a list of costs out from among the sets, and gives each set its own. */
function shareOutCosts(sets: ListedSet[], warnings: Warning[]): void {
  const position = sets.findIndex((set) => isCostList(set, sets));
  if (position < 0) return;
  const [list] = sets.splice(position, 1);
  if (list.members.length !== sets.length || sets.some(({ cost }) => cost !== undefined))
    throw badSet(list.line, list.name);
  sets.forEach((set, index) => (set.cost = list.members[index]));
  warnings.push({ code: 'takenAsCosts', ...quoting(list) });
}

function read(text: string): Reading {
  const warnings: Warning[] = [];
  const typed = parseSets(text);
  const sets = listMembers(typed.sets);
  const universe = takeUniverse(sets, warnings);
  shareOutCosts(sets, warnings);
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
  const title = typed.titles.find(({ content }) => isSetLike(content));
  const unpriced = sets.some(({ cost }) => cost !== undefined) && sets.find(({ cost }) => cost === undefined);
  const doubt = universe ? undefined : doubtfulMember(sets);
  if (title) warnings.push({ code: 'takenAsTitle', line: title.line, text: excerpt(title.content) });
  if (unpriced) warnings.push({ code: 'costAssumed', line: unpriced.line });
  if (doubt) warnings.push(doubt);
  const labels = { rowLabels: labelsFrom(elements), columnLabels: names.labels() };
  const instance = assemble({ rowCount: elements.length, columns: lists.view(), costs, ...labels }, warnings);
  return { instance, warnings, lastResort: title !== undefined };
}

/** Whether the names can be typed as they are. Otherwise this format writes numbers. */
export const areTypable = (labels: Labels) =>
  !('names' in labels) || labels.names.every((name) => /^[\p{L}\d_]+$/u.test(name));

function write(instance: Instance): string {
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

/** `North (3.5): a, b, c` on each line, or `{1,2,3}, {2,4}`. */
export const sets: Format = {
  likeness(text) {
    const lines = [...linesOf(text.slice(0, 20_000))];
    const share = lines.filter(({ content }) => /[:={[\]}]/.test(content)).length / lines.length;
    if (/^[{[]/.test(lines[0]?.content ?? '')) return 0.65;
    return share >= 0.5 ? 0.65 : share > 0 ? 0.12 : 0;
  },
  read,
  write,
};
