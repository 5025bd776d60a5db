import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { selectionOf, type Role, type Selection } from '../../trace/frame';

/** A better cover laid over the heuristic's: the columns that would go, and those that would come. */
export function overlay(instance: Instance, heuristic: Cover, best: Cover): Selection {
  const [inHeuristic, inBest] = [new Set(heuristic), new Set(best)];
  const both = best.filter((column) => inHeuristic.has(column));
  const going = heuristic.filter((column) => !inBest.has(column));
  const coming = best.filter((column) => !inHeuristic.has(column));
  const as = (columns: Cover, role: Role) => columns.map((column) => [column, role] as const);
  const roles = new Map([...as(both, 'cover'), ...as(coming, 'added'), ...as(going, 'removed')]);
  const cover = [...both, ...coming];
  return { ...selectionOf(instance, cover), kind: 'overlay', groupedBy: cover, roles, changedRows: [] };
}
