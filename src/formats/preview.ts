import { rowsOf, type Instance } from '../core/instance';
import { labelOf } from '../core/labels';
import { indices } from '../core/numbers';
import { costText } from './parts/cost-list';
import { excerpt, type FormatId } from './problems';

/** The size and first columns of a reading. */
export interface Preview {
  format: FormatId;
  rows: number;
  columns: number;
  lines: { name: string; cost: string; rows: string[]; hasMore: boolean }[];
}

const [COLUMNS_SHOWN, ROWS_SHOWN] = [3, 8];

export function previewOf({ format, instance }: { format: FormatId; instance: Instance }): Preview {
  const lines = indices(Math.min(COLUMNS_SHOWN, instance.columnCount)).map((column) => {
    const rows = rowsOf(instance, column);
    return {
      name: excerpt(labelOf(instance.columnLabels, column)),
      cost: costText(instance, column),
      rows: Array.from(rows.subarray(0, ROWS_SHOWN), (row) => excerpt(labelOf(instance.rowLabels, row))),
      hasMore: rows.length > ROWS_SHOWN,
    };
  });
  return { format, rows: instance.rowCount, columns: instance.columnCount, lines };
}
