import type { ReactNode } from 'react';
import { columnsOf } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { indices } from '../../core/numbers';
import type { Messages } from '../../i18n/en';
import type { Variant } from '../../state/worksheet/variants';
import { sheetCost, type SheetLabels } from '../../text/worksheet';

export interface SheetProps {
  text: Messages;
  variant: Variant;
  labels: SheetLabels;
}

/** The instance. `children` are the lines of working under it. */
export function InstanceTable({ text, variant, labels, children }: SheetProps & { children: ReactNode }) {
  const { instance } = variant;
  const { table } = text.worksheet;
  const columns = indices(instance.columnCount);
  return (
    <table>
      <thead>
        <tr>
          <th scope="row">{table.column}</th>
          {columns.map((column) => (
            <th key={column} scope="col">
              {labelOf(labels.columns, column)}
            </th>
          ))}
        </tr>
        <tr>
          <th scope="row">{table.cost}</th>
          {columns.map((column) => (
            <td key={column}>{sheetCost(text, variant, instance.costs[column])}</td>
          ))}
        </tr>
      </thead>
      <tbody>
        {indices(instance.rowCount).map((row) => (
          <tr key={row}>
            <th scope="row">
              {'names' in labels.rows
                ? labelOf(labels.rows, row)
                : text.narration.row(labelOf(labels.rows, row))}
            </th>
            {columns.map((column) => (
              <td key={column}>{columnsOf(instance, row).includes(column) ? '●' : '·'}</td>
            ))}
          </tr>
        ))}
      </tbody>
      <tbody className="rounds">{children}</tbody>
    </table>
  );
}
