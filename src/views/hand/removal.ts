import type { Cover } from '../../core/cover';
import { rowsOf } from '../../core/instance';
import type { Game } from '../../state/hand/game';
import { selectionOf, type Role, type Selection } from '../../trace/frame';

/** The game's cover without these columns. `subject` is the one that has just left. */
export function removalOf({ instance, from, cap }: Game, removed: Cover, subject?: number): Selection {
  const roles = new Map<number, Role>(from.map((column) => [column, 'cover']));
  for (const column of removed) roles.set(column, 'removed');
  const selection = selectionOf(
    instance,
    from.filter((column) => roles.get(column) === 'cover'),
  );
  const rows = subject === undefined ? [] : [...rowsOf(instance, subject)];
  const changedRows = rows.filter((row) => selection.timesCovered[row] === 0);
  return { ...selection, kind: 'run', groupedBy: from, roles, subject, changedRows, cap };
}
