import { columnsOf, rowsOf } from '../../core/instance';
import type { Selection } from '../../trace/frame';
import type { Focus } from './focus';

const CLOSE_UP_ROWS = 24;

/** One column, its rows, and the few other columns in play that share most of them. */
export function closeUpOn(
  { instance, roles, changedRows }: Selection,
  column: number,
  partners: number,
): Focus {
  const changed = new Set(changedRows);
  const own = [...rowsOf(instance, column)];
  const rows = own
    .toSorted((a, b) => Number(changed.has(b)) - Number(changed.has(a)))
    .slice(0, CLOSE_UP_ROWS);
  const shared = new Map<number, number>();
  for (const row of rows) {
    for (const other of columnsOf(instance, row)) {
      const role = other === column ? undefined : roles.get(other);
      // Columns in the cover explain the counts beside the rows, so they come first.
      if (role)
        shared.set(
          other,
          (shared.get(other) ?? (role === 'cover' || role === 'added' ? CLOSE_UP_ROWS : 0)) + 1,
        );
    }
  }
  const closest = [...shared].toSorted((a, b) => b[1] - a[1]).map(([other]) => other);
  return {
    groups: [{ kind: 'other', columns: [column, ...closest.slice(0, partners)] }],
    rows: Int32Array.from(rows),
    quietRows: 0,
  };
}
