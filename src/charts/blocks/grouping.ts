import { timesCoveredBy, type Cover } from '../../core/cover';
import { rowsOf, type Instance } from '../../core/instance';

/** Rows that are drawn together: those given to one column, or without a column all the rest, in file order. */
export interface Block {
  column?: number;
  rows: number[];
}

/** Beyond this many, squares are too small to see, and too many to draw in a frame. */
const MOST_SQUARES = 12_000;

/** Only every so many rows are shown. */
export const strideOf = ({ rowCount }: Instance) => Math.ceil(rowCount / MOST_SQUARES);

/** Gives each row to one of the columns that cover it. A shared row goes to the block that has fewest so far. */
export function blocksOf(instance: Instance, columns: Cover): Block[] {
  const stride = strideOf(instance);
  const blocks = (stride > 1 ? [] : columns).map((column) => ({ column, rows: [] as number[] }));
  const times = timesCoveredBy(instance, stride > 1 ? [] : columns);
  const sharers = new Map<number, Block[]>();
  for (const block of blocks) {
    for (const row of rowsOf(instance, block.column)) {
      if (times[row] === 1) block.rows.push(row);
      else sharers.set(row, [...(sharers.get(row) ?? []), block]);
    }
  }
  for (const [row, own] of sharers)
    own.reduce((least, block) => (block.rows.length < least.rows.length ? block : least)).rows.push(row);
  const rest: number[] = [];
  for (let row = 0; row < instance.rowCount; row += stride) if (times[row] === 0) rest.push(row);
  return rest.length > 0 ? [...blocks, { rows: rest }] : blocks;
}
