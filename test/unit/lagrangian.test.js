import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instanceFromLists } from '../../src/core/instance';
import { indices } from '../../src/core/numbers';
import { SAMPLES } from '../../src/samples/samples';
import { episodeAt } from '../../src/trace/replay';
import { bruteForceOptimum, check, smallInstances } from '../support/instances';
import { naiveModel } from '../support/naive';
import { solve } from '../support/solve';
import { unwrapped } from '../support/steps';

const SETTINGS = { algorithm: 'lagrangian', iterations: 1000 };
const sum = (values) => values.reduce((total, value) => total + value, 0);

test('each iteration follows the rule from the prices that it began with', () => {
  let moved = 0;
  check(
    fc.property(smallInstances, (instance) => {
      const { lists, costs, field, costOf, dropRedundant, mostExpensiveFirst } = naiveModel(instance);
      const run = solve(instance, { ...SETTINGS, iterations: 40 });
      const rows = indices(instance.rowCount);
      expect([...episodeAt(run, 1).state.prices]).toEqual(
        rows.map((row) =>
          Math.min(...lists.flatMap((own, column) => (own.includes(row) ? costs[column] / own.length : []))),
        ),
      );
      for (let index = 1; index < run.length; index++) {
        const { state, steps } = episodeAt(run, index);
        const [take, reprice] = [steps[0], steps.at(-1)].map(unwrapped);
        const excess = lists.map((own, column) => sum(own.map((row) => state.prices[row])) - costs[column]);
        const taken = [...lists.keys()].filter((column) => excess[column] > 1e-9);
        const bound = sum(state.prices) - sum(taken.map((column) => excess[column]));
        expect(take).toMatchObject({ columns: taken, bound: expect.closeTo(bound, 6) });

        const timesIn = (cover, row) => cover.filter((column) => lists[column].includes(row)).length;
        const cover = [...taken];
        for (const row of rows)
          if (timesIn(cover, row) === 0)
            cover.push(field(cover, (column) => lists[column].includes(row), 0).first);
        expect(run.tried.data[index]).toBe(costOf(dropRedundant(cover, [], mostExpensiveFirst(cover))));
        if (reprice.kind !== 'reprice') continue;

        const slopes = rows
          .map((row) => 1 - timesIn(taken, row))
          .map((slope, row) => (slope < 0 && state.prices[row] === 0 ? 0 : slope));
        const stride =
          (reprice.share * (1.05 * run.current.data[index] - bound)) / sum(slopes.map((slope) => slope ** 2));
        expect([...reprice.prices]).toEqual(
          rows.map((row) => expect.closeTo(Math.max(0, state.prices[row] + slopes[row] * stride), 6)),
        );
        moved++;
      }
    }),
  );
  expect(moved).toBeGreaterThan(200);
});

test('no bound passes the optimum or is NaN, also with free columns, twins, one row and very large costs', () => {
  check(
    fc.property(smallInstances, fc.constantFrom(1, 1, 1e6, 2e11), (small, factor) => {
      const instance = {
        ...small,
        costs: small.costs.map((cost, column) => cost * factor + (factor > 1 ? column : 0)),
      };
      const run = solve(instance, SETTINGS);
      const optimum = bruteForceOptimum(instance);
      expect(run.status).toBe('complete');
      expect(
        [...run.last.prices, ...run.curves[0].view()].every((value) => value >= 0 && value < Infinity),
      ).toBe(true);
      expect(run.last.bound).toBeLessThanOrEqual(optimum);
      expect(run.summary.lowerBound).toBeLessThanOrEqual(optimum / 10 ** instance.costDecimals);
      if (unwrapped(episodeAt(run, run.length - 1).steps.at(-1)).isProven)
        expect(run.best.cost).toBe(optimum);
    }),
    600,
  );
});

test('f halves after 30 iterations without a better bound, and the run ends when it is too small', () => {
  // The first prices give 30, no others give more, and every cover costs at least 40.
  const triangle = instanceFromLists(3, [[0, 1], [1, 2], [0, 2], [0]], [20, 20, 20, 21]);
  const run = solve(triangle, SETTINGS);
  const halvings = indices(run.length).filter(
    (index) => unwrapped(episodeAt(run, index).steps.at(-1)).isHalved,
  );
  expect(halvings).toEqual(indices(9).map((count) => 31 + 30 * count));
  expect(run.summary).toEqual({ lowerBound: expect.closeTo(30, 6), iterations: 271 });
});

test('on the fire stations the bound proves 37', () => {
  const { best, summary } = solve(SAMPLES.stations.instance, SETTINGS);
  expect([best.cost, summary.lowerBound]).toEqual([37, expect.closeTo(36.58, 2)]);
});
