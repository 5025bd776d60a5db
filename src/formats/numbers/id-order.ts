import { instanceFromLists, rowsOf, type Instance } from '../../core/instance';
import { labelsFrom, type Labels } from '../../core/labels';
import { indices } from '../../core/numbers';
import { Refusal } from '../problems';

/** Sorts columns by id, since ties go to the lowest id whatever the order in the file. */
export function inNumberOrder(instance: Instance, ids: Float64Array, lines: Int32Array): Instance {
  if (ids.every((id, index) => id === ids[0] + index))
    return { ...instance, columnLabels: { first: ids[0] } };
  const order = indices(ids.length).toSorted((a, b) => ids[a] - ids[b]);
  const columnLabels: Labels = labelsFrom(order.map((index) => String(ids[index])));
  order.forEach((index, rank) => {
    const previous = order[rank - 1];
    if (rank === 0 || ids[previous] !== ids[index]) return;
    const text = String(ids[index]);
    throw new Refusal({
      code: 'repeated',
      what: 'columns',
      line: lines[index],
      firstLine: lines[previous],
      text,
    });
  });
  const columns = order.map((index) => rowsOf(instance, index));
  const costs = order.map((index) => instance.costs[index]);
  return instanceFromLists(instance.rowCount, columns, costs, { ...instance, columnLabels });
}
