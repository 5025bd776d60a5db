import { costOf } from '../../core/cost';
import { columnsOf, type Instance } from '../../core/instance';
import type { Solver, State } from '../method';
import { Coverage } from '../parts/coverage';
import { GrowingCover } from '../parts/growing-cover';
import type { Step } from '../steps';

export interface PricedCover extends State {
  readonly prices: Float64Array;
}

/** The prices so far, and what they pay of each column. All are whole stored units, so nothing is rounded. */
export class Payments {
  readonly prices: Float64Array;
  readonly paid: Float64Array;

  /** Makes again the raises that these steps reported. */
  constructor(
    private readonly instance: Instance,
    steps: readonly Step[] = [],
  ) {
    this.prices = new Float64Array(instance.rowCount);
    this.paid = new Float64Array(instance.columnCount);
    steps.forEach((step, index) => step.kind === 'row' && index + 1 < steps.length && this.raise(step.row));
  }

  leftToPay(column: number): number {
    return this.instance.costs[column] - this.paid[column];
  }

  /** Raises the row's price until one of its columns is paid for, and gives that column; in a tie, the lowest number. */
  raise(row: number): number {
    const columns = columnsOf(this.instance, row);
    const first = columns.reduce((leader, column) =>
      this.leftToPay(column) < this.leftToPay(leader) ? column : leader,
    );
    this.prices[row] = this.leftToPay(first);
    for (const column of columns) this.paid[column] += this.prices[row];
    return first;
  }
}

/**
 * The primal-dual method (Bar-Yehuda and Even, 1981):
 * 1. give every row the price 0
 * 2. while some row is uncovered:
 * 3.   take the first such row
 * 4.   raise its price until one of its columns is paid for, and add that column
 * 5. drop redundant columns, from the last to the first
 */
export const pricing = (instance: Instance): Solver<PricedCover> => ({
  begin(_, watchers) {
    watchers.observe?.({ kind: 'start' });
    const payments = new Payments(instance);
    const growing = new GrowingCover(instance);
    growing.completeInOrder((row) => payments.raise(row), watchers);
    const cover = [...growing.finish().cover];
    const coverage = new Coverage(instance);
    coverage.reset(cover);
    coverage.pruneRedundant(cover, watchers.observe);
    return { cover, cost: costOf(instance, cover), prices: payments.prices };
  },
  iterate: (state) => ({ state, tried: state.cost }),
});
