import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../src/samples/samples';
import { rankingAt } from '../../src/trace/ranking';
import { episodeAt } from '../../src/trace/replay';
import { bruteForceOptimum, check, loadInstance, smallInstances } from '../support/instances';
import { naiveModel } from '../support/naive';
import { coursePath, hasShared } from '../support/shared';
import { solve } from '../support/solve';

const SETTINGS = { algorithm: 'primal-dual' };
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Raises each price by one unit at a time. */
function naivePrimalDual(instance) {
  const { lists, costs, gains, dropRedundant } = naiveModel(instance);
  const prices = Array(instance.rowCount).fill(0);
  const paid = (column) => sum(lists[column].map((row) => prices[row]));
  const [cover, steps, sums] = [[], [{ kind: 'start' }], []];
  for (const row of prices.keys()) {
    if (cover.some((column) => lists[column].includes(row))) continue;
    const paidFor = () =>
      lists.findIndex((rows, column) => rows.includes(row) && paid(column) === costs[column]);
    while (paidFor() < 0) prices[row]++;
    steps.push({ kind: 'row', row }, { kind: 'pick', column: paidFor(), gain: gains(cover)[paidFor()] });
    cover.push(paidFor());
    sums.push(sum(prices));
  }
  return { cover: dropRedundant(cover, steps), steps, prices, sums };
}

test('it matches the naive model step for step, and its bound never passes the optimum', () => {
  check(
    fc.property(smallInstances, (instance) => {
      const run = solve(instance, SETTINGS);
      const episode = episodeAt(run, 0);
      const sums = episode.steps.flatMap((_, step) => rankingAt(episode, step)?.detail.sum ?? []);
      const model = naivePrimalDual(instance);
      expect({ cover: run.best.cover, steps: episode.steps, prices: [...run.last.prices], sums }).toEqual(
        model,
      );
      expect(run.summary.lowerBound).toBe(sum(model.prices) / 10 ** instance.costDecimals);
      expect(sum(model.prices)).toBeLessThanOrEqual(bruteForceOptimum(instance));
    }),
    400,
  );
});

test('with very large costs the bound stays exact', () => {
  check(
    fc.property(smallInstances, (small) => {
      const instance = {
        ...small,
        costDecimals: 0,
        costs: small.costs.map((cost, column) => cost * 2e11 + column),
      };
      const { lowerBound } = solve(instance, SETTINGS).summary;
      expect(Number.isInteger(lowerBound) && lowerBound <= bruteForceOptimum(instance)).toBe(true);
    }),
  );
});

test('on the fire stations the prices prove that 37 is optimal', () => {
  expect(solve(SAMPLES.stations.instance, SETTINGS).summary).toEqual({ lowerBound: 37 });
});

test
  .skipIf(!hasShared)
  .each(Object.entries({ Teste_01: 184.2, Teste_04: 440.86, Wren_01: 6845, Wren_03: 10098, Wren_04: 36379 }))(
  'on %s it gives the bound of an independent prototype',
  (name, lowerBound) =>
    expect(solve(loadInstance(coursePath(name)), SETTINGS).summary).toEqual({ lowerBound }),
);
