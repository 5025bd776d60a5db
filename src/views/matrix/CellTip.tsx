import type { Size } from '../../charts/canvas';
import type { MarkedSelection, Values } from '../../charts/picture';
import { rowsOf, sizeOf } from '../../core/instance';
import { columnName, rowName } from '../../text/narrate';
import { Tip } from '../controls/Tip';
import { useText } from '../text';

interface Props {
  selection: MarkedSelection;
  column?: number;
  row?: number;
  x: number;
  y: number;
  size: Size;
}

function valueNote(values: Values | undefined, index: number) {
  const value = values?.textOf(index);
  return values && value !== undefined && ` · ${values.title} ${value}`;
}

/** Names a column, a row, or the cell of both. */
export function CellTip({ selection, column, row, x, y, size }: Props) {
  const text = useText();
  const { matrix, legend } = text.pictures;
  const { instance, marks } = selection;
  const role = selection.roles.get(column ?? -1);
  const names = [
    column === undefined ? '' : columnName(text, instance, column),
    row === undefined ? '' : rowName(text, instance, row),
  ];
  return (
    <Tip x={x} y={y} size={size}>
      <p>
        {column === undefined || row === undefined
          ? names.join('')
          : matrix.cell(names[0], names[1], rowsOf(instance, column).includes(row))}
      </p>
      {column !== undefined && (
        <p>
          {matrix.columnFacts(text.numbers.cost(instance, instance.costs[column]), sizeOf(instance, column))}
          {role && ` · ${legend.roles[selection.kind][role]}`}
          {marks?.tags?.groups.map(({ name, columns }) => columns.has(column) && ` · ${name}`)}
          {valueNote(marks?.columnValues, column)}
        </p>
      )}
      {row !== undefined && (
        <p>
          {matrix.rowFacts(selection.timesCovered[row])}
          {valueNote(marks?.rowValues, row)}
        </p>
      )}
    </Tip>
  );
}
