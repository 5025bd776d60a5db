import type { Room } from '../../charts/matrix/layout';
import { costRange } from '../../core/cost';
import type { Instance } from '../../core/instance';
import type { Messages } from '../../i18n/en';

/** The words that are drawn on a matrix, and those that its layout keeps room for. */
export function matrixTexts(
  { numbers, pictures }: Messages,
  instance: Instance,
  markTitles: Omit<Room['titles'], 'cost' | 'rows' | 'times'>,
) {
  return {
    titles: { cost: pictures.matrix.cost, ...pictures.inPlay.axes, ...markTitles },
    othersTitle: pictures.closeUp.others,
    widestCost: numbers.cost(instance, costRange(instance).highest),
    costText: (column: number) => numbers.cost(instance, instance.costs[column]),
  };
}
