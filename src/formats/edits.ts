import { instanceFromLists, largestSize, rowsOf, type Instance } from '../core/instance';
import { indices } from '../core/numbers';
import { CostList, costText } from './parts/cost-list';

/** The result may have a row that nothing covers: a draft is allowed to, on its way elsewhere. */
export function withCellToggled(instance: Instance, row: number, column: number): Instance {
  const columns = indices(instance.columnCount).map((other) => [...rowsOf(instance, other)]);
  const own = columns[column];
  columns[column] = own.includes(row) ? own.filter((other) => other !== row) : [...own, row];
  return instanceFromLists(instance.rowCount, columns, instance.costs, instance);
}

/** Throws a `Refusal` if the text is no cost. */
export function withCost(instance: Instance, column: number, text: string): Instance {
  const costs = new CostList();
  for (const other of indices(instance.columnCount))
    costs.add(other === column ? text.trim() : costText(instance, other), 1);
  return { ...instance, ...costs.finish(largestSize(instance), []) };
}

export const withUnitCosts = (instance: Instance): Instance => ({
  ...instance,
  costs: instance.costs.map(() => 1),
  costDecimals: 0,
});
