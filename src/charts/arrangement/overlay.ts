import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { selectionOf, type Role, type Selection } from '../../trace/frame';
import { rowsInOrderOf, withOthers, type Focus } from './focus';

/** A better cover laid over the heuristic's: the columns that would go, and those that would come. */
export function overlay(
  instance: Instance,
  heuristic: Cover,
  best: Cover,
): { selection: Selection; focus: Focus } {
  const [inHeuristic, inBest] = [new Set(heuristic), new Set(best)];
  const both = best.filter((column) => inHeuristic.has(column));
  const going = heuristic.filter((column) => !inBest.has(column));
  const coming = best.filter((column) => !inHeuristic.has(column));
  const as = (columns: Cover, role: Role) => columns.map((column) => [column, role] as const);
  const roles = new Map([...as(both, 'cover'), ...as(coming, 'added'), ...as(going, 'removed')]);
  const groups = withOthers(instance, [
    { kind: 'both', columns: both },
    { kind: 'heuristicOnly', columns: going },
    { kind: 'bestOnly', columns: coming },
  ]);
  return {
    selection: { ...selectionOf(instance, [...both, ...coming]), roles, changedRows: [] },
    focus: {
      groups,
      rows: rowsInOrderOf(instance, [...both, ...coming]).rows,
      quietRows: rowsInOrderOf(instance, both).reached,
    },
  };
}
