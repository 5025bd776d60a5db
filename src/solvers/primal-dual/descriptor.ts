import { inFileUnits } from '../../core/cost';
import { codeAt, defineMethod } from '../method';
import { sumOfPrices } from '../parts/prices';
import {
  amongColumnsOf,
  drawnRowOf,
  lowestOf,
  type PickToMake,
  type Reasons,
  type Scoring,
} from '../parts/reasons';
import { Payments, pricing } from './primal-dual';

/** The rule: of the row's columns, the one with the least left to pay. `sum` is that of all prices after the raise. */
function reasons(pick: PickToMake): Reasons<{ sum: number }> {
  const { instance } = pick.partial;
  const payments = new Payments(instance, pick.steps);
  const { helping, barOf } = amongColumnsOf(pick.partial, drawnRowOf(pick) ?? 0);
  const scoring: Scoring = {
    functionOf: () => 'c',
    scoreOf: (column) => inFileUnits(instance, payments.leftToPay(column)),
    compare: (a, b) => payments.leftToPay(a) - payments.leftToPay(b),
  };
  const tied = lowestOf(helping, scoring);
  return {
    scoring,
    helping,
    barOf,
    tied,
    candidates: tied,
    settledBy: 'index',
    figuresOf: (column) => [payments.paid[column], payments.leftToPay(column)],
    detail: { sum: sumOfPrices(payments.prices) + payments.leftToPay(tied[0]) },
  };
}

export const primalDual = defineMethod(
  {},
  {
    family: 'bound',
    uses: { usual: [], rare: [] },
    headline: [],
    schedule: () => ({ restarts: 1, iterations: 0, isOpenEnded: false }),
    unit: 'pick',
    isRandom: () => false,
    buildsWith: () => 'c',
    engine: { kind: 'stepped', solver: pricing, changesPerCheckpoint: 1, reasons },
    pseudocode: ({ step }) =>
      codeAt(step, [
        ['zero', 0, 'start'],
        ['whileUncovered', 0],
        ['firstRow', 1, 'row'],
        ['raise', 1, 'pick'],
        ['prune', 0, 'prune'],
      ]),
    questions: () => ['redundant'],
    summary: ({ instance, last }) => ({ lowerBound: inFileUnits(instance, sumOfPrices(last.prices)) }),
  },
);
