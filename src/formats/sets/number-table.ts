import { isAscending } from '../numbers/evidence';
import { namesDistance } from '../parts/headings';
import type { ListedSet } from './set-members';

export const namesTable = (name: string) =>
  namesDistance(name) || /coord|^(points|locations|positions|pontos)$/i.test(name);

/**
 * Lists of numbers that all have one length may be distances or coordinates. That is `likely` if they have what
 * sets do not, such as fractions or a zero diagonal, and `possible` if they are merely out of order.
 */
export function tableLikeness(sets: ListedSet[], name = ''): 'likely' | 'possible' | undefined {
  const width = sets[0]?.members.length;
  if (sets.length < 2 || width < 2 || sets.some(({ members }) => members.length !== width)) return undefined;
  const lines = sets.map(({ members }) => members.map(Number));
  const all = lines.flat();
  if (all.some(Number.isNaN)) return undefined;
  if (namesTable(name)) return 'likely';
  const unsorted = lines.filter((line) => !isAscending(line)).length;
  if (sets.length < 3 || unsorted < Math.max(2, sets.length / 4)) return undefined;
  const values = new Set(all);
  const range = all.reduce((a, b) => Math.max(a, b)) - all.reduce((a, b) => Math.min(a, b));
  const isLikely =
    all.some((value) => value < 0 || !Number.isInteger(value)) ||
    (width === sets.length && lines.every((line, index) => line[index] === 0)) ||
    lines.filter((line) => new Set(line).size < width).length > 1 ||
    range > 2 * values.size;
  if (isLikely) return 'likely';
  // The sets of a real instance share their members more often.
  return sets.length > 3 && 2 * values.size > all.length ? 'possible' : undefined;
}
