import { costOf } from './cost';
import { rowsOf, type Instance } from './instance';

/** Column indices, in the order in which they were added. */
export type Cover = readonly number[];

export function timesCoveredBy(instance: Instance, columns: Cover): Int32Array {
  const times = new Int32Array(instance.rowCount);
  const { columnStart, columnRows } = instance;
  for (const column of columns)
    for (let p = columnStart[column]; p < columnStart[column + 1]; p++) times[columnRows[p]]++;
  return times;
}

const isRedundant = (instance: Instance, timesCovered: Int32Array, column: number) =>
  rowsOf(instance, column).every((row) => timesCovered[row] > 1);

export interface CoverCheck {
  feasible: boolean;
  cost: number;
  uncovered: number[];
  /** Each can be removed by itself, but not always together with another. */
  redundant: number[];
}

export function checkCover(instance: Instance, columns: Cover): CoverCheck {
  const times = timesCoveredBy(instance, columns);
  const uncovered: number[] = [];
  times.forEach((count, row) => count === 0 && uncovered.push(row));
  return {
    feasible: uncovered.length === 0,
    cost: costOf(instance, columns),
    uncovered,
    redundant: columns.filter((column) => isRedundant(instance, times, column)),
  };
}

/** The rows of a selected column that no other selected column covers. */
export const rowsOnlyOf = (
  { instance, timesCovered }: { instance: Instance; timesCovered: Int32Array },
  column: number,
) => [...rowsOf(instance, column)].filter((row) => timesCovered[row] === 1);
