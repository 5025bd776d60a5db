import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices } from '../../src/core/numbers';
import { en } from '../../src/i18n/en';
import { greedyPrices } from '../../src/solvers/construct/prices';
import { episodeAt } from '../../src/trace/replay';
import { bruteForceOptimum, check, listsOf, smallInstances } from '../support/instances';
import { solve } from '../support/solve';

const sum = (values) => values.reduce((total, value) => total + value, 0);

test('greedy’s prices add up to its cost, and divided by the guarantee they overpay no column', () => {
  check(
    fc.property(smallInstances, fc.constantFrom('index', 'ranked', 'random'), (instance, ties) => {
      const run = solve(instance, { algorithm: 'construct', prices: 'show', ties });
      const prices = greedyPrices(instance, [], episodeAt(run, 0).steps);
      const lists = listsOf(instance);
      const { guarantee } = run.summary;
      expect(guarantee).toBeCloseTo(
        sum(indices(Math.max(...lists.map(({ length }) => length))).map((k) => 1 / (k + 1))),
      );
      expect(sum(prices)).toBeCloseTo(run.best.cost);
      lists.forEach((rows, column) =>
        expect(sum(rows.map((row) => prices[row])) / guarantee).toBeLessThanOrEqual(
          instance.costs[column] + 1e-9,
        ),
      );
      expect(run.best.cost).toBeLessThanOrEqual(guarantee * bruteForceOptimum(instance) + 1e-9);
    }),
  );
});

test.each([{ function: 'c' }, { start: '1' }, { prices: 'hide' }])(
  'no guarantee is claimed with %j',
  (changes) => {
    const [instance] = fc.sample(smallInstances, { seed: 1, numRuns: 1 });
    expect(solve(instance, { algorithm: 'construct', prices: 'show', ...changes }).summary).toEqual({});
  },
);

test('a bound is written rounded down', () => {
  const written = [
    [0, 36.999],
    [0, 37],
    [2, 18420],
    [2, 47478.9],
    [0, 2.25],
  ].map(([costDecimals, value]) => en.numbers.amount({ costDecimals }, value));
  expect(written).toEqual(['36.99', '37', '184.20', '474.78', '2.25']);
});
