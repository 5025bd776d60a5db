import { columnsOf, rowsOf } from '../../core/instance';
import type { Selection } from '../../trace/frame';

/** Some columns and rows of the matrix, in order. */
export interface Excerpt {
  columns: readonly number[];
  rows: readonly number[];
  /** For each row, how many selected columns cover it and have no room. Absent if all have room. */
  others?: readonly number[];
}

/** One column, as many of its rows as fit, and the few other columns with a role that share most of them. */
export function closeUpOn(
  selection: Selection,
  column: number,
  room: { columns: number; rows: number },
): Excerpt {
  const { instance, roles, cover, changedRows } = selection;
  const changed = new Set(column === selection.subject ? changedRows : []);
  const rows = [...rowsOf(instance, column)]
    .toSorted((a, b) => Number(changed.has(b)) - Number(changed.has(a)))
    .slice(0, room.rows);
  const held = new Set(cover);
  const shared = new Map<number, number>();
  for (const row of rows) {
    for (const other of columnsOf(instance, row)) {
      // Selected columns explain the counts beside the rows, so they come first.
      if (other !== column && roles.has(other))
        shared.set(other, (shared.get(other) ?? (held.has(other) ? room.rows : 0)) + 1);
    }
  }
  const closest = [...shared].toSorted((a, b) => b[1] - a[1]).map(([other]) => other);
  const inPlay = [column, ...closest];
  if (!inPlay.slice(room.columns).some((other) => held.has(other)))
    return { columns: inPlay.slice(0, room.columns), rows };
  const columns = inPlay.slice(0, room.columns - 1);
  const others = rows.map(
    (row) => columnsOf(instance, row).filter((other) => held.has(other) && !columns.includes(other)).length,
  );
  return { columns, rows, others };
}
