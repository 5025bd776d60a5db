import type { Size } from '../../charts/canvas';
import { rowsOf, sizeOf } from '../../core/instance';
import { columnName, rowName } from '../../text/narrate';
import type { Selection } from '../../trace/frame';
import { useText } from '../text';

interface Props {
  selection: Selection;
  column: number;
  row: number;
  x: number;
  y: number;
  size: Size;
}

/** Names a cell, its column and its row, on whichever side of it has more room. */
export function CellTip({ selection, column, row, x, y, size }: Props) {
  const text = useText();
  const { matrix, roles } = text.inspect;
  const { instance } = selection;
  const role = selection.roles.get(column);
  const place = {
    ...(x < size.width / 2 ? { left: x + 16 } : { right: size.width - x + 16 }),
    ...(y < size.height / 2 ? { top: y + 14 } : { bottom: size.height - y + 14 }),
  };
  return (
    <div className="tip" style={place}>
      <p>
        {matrix.cell(
          columnName(text, instance, column),
          rowName(text, instance, row),
          rowsOf(instance, column).includes(row),
        )}
      </p>
      <p>
        {matrix.columnFacts(text.numbers.cost(instance, instance.costs[column]), sizeOf(instance, column))}
        {role && ` · ${roles[role]}`}
      </p>
      <p>{matrix.rowFacts(selection.timesCovered[row])}</p>
    </div>
  );
}
