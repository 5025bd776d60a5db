import { useState } from 'react';
import { inFileUnits } from '../../core/cost';
import { fingerprint } from '../../core/fingerprint';
import { rowsOf, type Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { indices } from '../../core/numbers';
import { readingsOf } from '../../core/typed-number';
import { withCellToggled, withCost } from '../../formats/edits';
import { Refusal } from '../../formats/problems';
import { editInstance } from '../../state/editor-instances';
import { columnName, rowName } from '../../text/narrate';
import { useLab } from '../lab';
import { usePlainText } from '../text';

export const isEditable = ({ rowCount, columnCount }: Instance) => rowCount <= 40 && columnCount <= 40;

export function EditableMatrix({ instance }: { instance: Instance }) {
  const text = usePlainText();
  const { editor, pictures, numbers } = text;
  const drafts = useLab().editor;
  const [refused, setRefused] = useState<{ on: string; column: number; typed: string }>();
  const columns = indices(instance.columnCount);
  // Compared by fingerprint, since parsing the draft again creates a new but equal instance.
  const fault = refused?.on === fingerprint(instance) ? refused : undefined;

  function changeCost(column: number, { value, defaultValue }: HTMLInputElement): void {
    setRefused(undefined);
    try {
      if (value !== defaultValue)
        editInstance(drafts, (draft) =>
          withCost(draft, column, readingsOf(value, numbers.decimalMark)[0], draft.rowCount),
        );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setRefused({ on: fingerprint(instance), column, typed: value });
    }
  }
  return (
    <>
      <div className="scrolls">
        <table className="editable" aria-label={pictures.matrix.title}>
          <thead>
            <tr>
              <td aria-hidden />
              {columns.map((column) => (
                <th key={column} scope="col">
                  {labelOf(instance.columnLabels, column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr>
              <th scope="row">{pictures.matrix.cost}</th>
              {columns.map((column) => {
                const cost = numbers.bare(inFileUnits(instance, instance.costs[column]));
                return (
                  <td key={column}>
                    <input
                      key={cost}
                      inputMode="decimal"
                      aria-label={editor.costOf(columnName(text, instance, column))}
                      aria-invalid={fault?.column === column}
                      defaultValue={cost}
                      onBlur={({ target }) => changeCost(column, target)}
                      onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
                    />
                  </td>
                );
              })}
            </tr>
            {indices(instance.rowCount).map((row) => (
              <tr
                key={row}
                className={
                  instance.rowStart[row] === instance.rowStart[row + 1] ? 'tone-uncovered' : undefined
                }
              >
                <th scope="row">{labelOf(instance.rowLabels, row)}</th>
                {columns.map((column) => (
                  <td key={column}>
                    <input
                      type="checkbox"
                      aria-label={pictures.matrix.cell(
                        columnName(text, instance, column),
                        rowName(text, instance, row),
                        true,
                      )}
                      checked={rowsOf(instance, column).includes(row)}
                      onChange={() => editInstance(drafts, (draft) => withCellToggled(draft, row, column))}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {fault && (
        <p role="alert" className="refusal">
          {editor.badCost(fault.typed)}
        </p>
      )}
    </>
  );
}
