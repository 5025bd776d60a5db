import type { Geography } from './geography';
import type { Labels } from './labels';

/** A weighted set-covering instance, sparse by column and by row. Indices count from 0; lists are ascending. */
export interface Instance {
  readonly rowCount: number;
  readonly columnCount: number;
  /** Whole numbers: the file's costs times 10^costDecimals. */
  readonly costs: Float64Array;
  readonly costDecimals: number;
  readonly columnStart: Int32Array;
  readonly columnRows: Int32Array;
  readonly rowStart: Int32Array;
  readonly rowColumns: Int32Array;
  readonly rowLabels: Labels;
  readonly columnLabels: Labels;
  /** Set if the matrix was made from a town or a distance table. */
  readonly geography?: Geography;
}

export type InstanceParts = Omit<Instance, 'columnCount' | 'rowStart' | 'rowColumns'>;

/** Swaps lists and items. The new lists come out ascending, and without repeats. */
export function transpose(start: Int32Array, items: Int32Array, itemCount: number) {
  const listCount = start.length - 1;
  const newStart = new Int32Array(itemCount + 1);
  const lastList = new Int32Array(itemCount).fill(-1);
  for (let list = 0; list < listCount; list++) {
    for (let p = start[list]; p < start[list + 1]; p++) {
      if (lastList[items[p]] !== list) newStart[items[p] + 1]++;
      lastList[items[p]] = list;
    }
  }
  for (let item = 0; item < itemCount; item++) newStart[item + 1] += newStart[item];
  const newItems = new Int32Array(newStart[itemCount]);
  const next = newStart.slice(0, itemCount);
  lastList.fill(-1);
  for (let list = 0; list < listCount; list++) {
    for (let p = start[list]; p < start[list + 1]; p++) {
      if (lastList[items[p]] !== list) newItems[next[items[p]]++] = list;
      lastList[items[p]] = list;
    }
  }
  return { start: newStart, items: newItems };
}

/** The given columns may list their rows in any order, and more than once. */
export function createInstance(parts: InstanceParts): Instance {
  const columnCount = parts.costs.length;
  const byRow = transpose(parts.columnStart, parts.columnRows, parts.rowCount);
  const byColumn = transpose(byRow.start, byRow.items, columnCount);
  return {
    ...parts,
    columnCount,
    columnStart: byColumn.start,
    columnRows: byColumn.items,
    rowStart: byRow.start,
    rowColumns: byRow.items,
  };
}

export function instanceFromLists(
  rowCount: number,
  columns: readonly ArrayLike<number>[],
  costs: ArrayLike<number>,
  rest: Partial<Pick<Instance, 'costDecimals' | 'rowLabels' | 'columnLabels'>> = {},
): Instance {
  const columnStart = new Int32Array(columns.length + 1);
  columns.forEach((rows, column) => (columnStart[column + 1] = columnStart[column] + rows.length));
  const columnRows = new Int32Array(columnStart[columns.length]);
  columns.forEach((rows, column) => columnRows.set(rows, columnStart[column]));
  return createInstance({
    rowCount,
    costs: Float64Array.from(costs),
    columnStart,
    columnRows,
    costDecimals: rest.costDecimals ?? 0,
    rowLabels: rest.rowLabels ?? { first: 1 },
    columnLabels: rest.columnLabels ?? { first: 1 },
  });
}

export const rowsOf = ({ columnRows, columnStart }: Instance, column: number) =>
  columnRows.subarray(columnStart[column], columnStart[column + 1]);

export const columnsOf = ({ rowColumns, rowStart }: Instance, row: number) =>
  rowColumns.subarray(rowStart[row], rowStart[row + 1]);

export const sizeOf = ({ columnStart }: Instance, column: number) =>
  columnStart[column + 1] - columnStart[column];

export const nonzerosOf = (instance: Instance) => instance.columnRows.length;

export function largestSize(instance: Instance): number {
  let largest = 0;
  for (let column = 0; column < instance.columnCount; column++) {
    largest = Math.max(largest, sizeOf(instance, column));
  }
  return largest;
}

export function uncoverableRows({ rowCount, rowStart }: Instance): number[] {
  const rows: number[] = [];
  for (let row = 0; row < rowCount; row++) if (rowStart[row] === rowStart[row + 1]) rows.push(row);
  return rows;
}

/** Only a town may lack a cover; any other such instance is refused. */
export const hasCover = perInstance((instance) => uncoverableRows(instance).length === 0);

/** Caches a result for as long as its instance lives. */
export function perInstance<T>(compute: (instance: Instance) => T): (instance: Instance) => T {
  const known = new WeakMap<Instance, T>();
  return (instance) => {
    if (!known.has(instance)) known.set(instance, compute(instance));
    return known.get(instance) as T;
  };
}
