import type { Selection } from '../../trace/frame';
import { timesCoveredBy, type Cover } from '../../core/cover';
import { rowsOf, type Instance } from '../../core/instance';

/** Rows that are drawn together: those given to one column, or without a column all the rest, in file order. */
export interface Block {
  column?: number;
  rows: number[];
}

/** Beyond this many, marks are too small to see, and too many to draw in a frame. */
const MOST_MARKS = 12_000;

/** Only every so many rows are shown. */
export const strideOf = ({ rowCount }: Instance) => Math.ceil(rowCount / MOST_MARKS);

/** Gives each row to one of the columns that cover it. A shared row goes to the block that has fewest so far. */
function shareOut(instance: Instance, columns: Cover, isTaken?: Int32Array): Block[] {
  const blocks = columns.map((column) => ({ column, rows: [] as number[] }));
  const times = timesCoveredBy(instance, columns);
  const sharers = new Map<number, Block[]>();
  for (const block of blocks) {
    for (const row of rowsOf(instance, block.column)) {
      if (isTaken?.[row]) continue;
      if (times[row] === 1) block.rows.push(row);
      else sharers.set(row, [...(sharers.get(row) ?? []), block]);
    }
  }
  for (const [row, holders] of sharers)
    holders.reduce((least, block) => (block.rows.length < least.rows.length ? block : least)).rows.push(row);
  return blocks;
}

/** The columns that the other lane has too come first, in file order, so that their blocks are the same in both. */
function shareOutBeside(instance: Instance, columns: Cover, others: Cover): Block[] {
  const inOther = new Set(others);
  const inOrder = columns.toSorted((a, b) => a - b);
  const [shared, unshared] = [true, false].map((isShared) =>
    inOrder.filter((column) => inOther.has(column) === isShared),
  );
  return [...shareOut(instance, shared), ...shareOut(instance, unshared, timesCoveredBy(instance, shared))];
}

/** `others` are the columns of the other lane, if there is one. */
export function blocksOf(instance: Instance, columns: Cover, others?: Cover): Block[] {
  const stride = strideOf(instance);
  const boxed = stride > 1 ? [] : columns;
  const blocks = others ? shareOutBeside(instance, boxed, others) : shareOut(instance, boxed);
  const times = timesCoveredBy(instance, boxed);
  const rest: number[] = [];
  for (let row = 0; row < instance.rowCount; row += stride) if (times[row] === 0) rest.push(row);
  return rest.length > 0 ? [...blocks, { rows: rest }] : blocks;
}

/** The rows that only columns added in this episode cover. */
export function rowsOfAdded({ instance, roles, timesCovered }: Selection): Set<number> {
  const times = new Map<number, number>();
  for (const [column, role] of roles)
    if (role === 'added')
      for (const row of rowsOf(instance, column)) times.set(row, (times.get(row) ?? 0) + 1);
  return new Set([...times.keys()].filter((row) => times.get(row) === timesCovered[row]));
}
