import { instanceFromLists, rowsOf, type Instance } from '../core/instance';
import { toggled } from '../core/lists';
import { indices } from '../core/numbers';
import { CostList, costText } from './parts/cost-list';
import { measureText } from './places/measures';

/** The result may have an uncoverable row, which is allowed while editing. */
export function withCellToggled(instance: Instance, row: number, column: number): Instance {
  const columns = indices(instance.columnCount).map((other) => [...rowsOf(instance, other)]);
  const ofColumn = columns[column];
  columns[column] = toggled(ofColumn, row);
  return instanceFromLists(instance.rowCount, columns, instance.costs, instance);
}

/** Throws a `Refusal` if the text is not a cost. No column may have more rows than `largestSize`. */
export function withCost<Priced extends Pick<Instance, 'costs' | 'costDecimals'>>(
  priced: Priced,
  column: number,
  text: string,
  largestSize: number,
): Priced {
  const costs = new CostList();
  for (const other of priced.costs.keys())
    costs.add(other === column ? measureText(text.trim()) : measureText(costText(priced, other)), 1);
  return { ...priced, ...costs.finish(largestSize, []) };
}

export const withUnitCosts = (instance: Instance): Instance => ({
  ...instance,
  costs: instance.costs.map(() => 1),
  costDecimals: 0,
});
