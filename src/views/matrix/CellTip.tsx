import type { Size } from '../../charts/canvas';
import type { MarkedSelection, Values } from '../../charts/picture';
import { rowsOf, sizeOf } from '../../core/instance';
import { columnName, rowName } from '../../text/narrate';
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

/** Names a column, a row, or the cell of both, on whichever side of it has more room. */
export function CellTip({ selection, column, row, x, y, size }: Props) {
  const text = useText();
  const { matrix, legend } = text.pictures;
  const { instance, marks } = selection;
  const role = selection.roles.get(column ?? -1);
  const names = [
    column === undefined ? '' : columnName(text, instance, column),
    row === undefined ? '' : rowName(text, instance, row),
  ];
  const corner = {
    ...(x < size.width / 2 ? { left: x + 16 } : { right: size.width - x + 16 }),
    // A narrow picture has less room beside the pointer than a tip's usual width.
    maxWidth: `min(22rem, ${Math.max(x, size.width - x) - 16}px)`,
    ...(y < size.height / 2 ? { top: y + 14 } : { bottom: size.height - y + 14 }),
  };
  return (
    <div className="tip" style={corner}>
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
    </div>
  );
}
