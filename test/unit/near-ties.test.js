import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { checkCover } from '../../src/core/cover';
import { indices } from '../../src/core/numbers';
import { raiseBound } from '../../src/solvers/optimum/bound';
import { isProvable, prove } from '../../src/solvers/optimum/exact';
import { bruteForceOptimum, check, listsOf, loadInstance, smallInstances } from '../support/instances';
import { exactOptimum, nearTie, repriced, withoutHeuristics } from '../support/near-ties';
import { solve } from '../support/solve';

// The long trial in docs/algorithms.md runs this in the mode "long".
const IS_LONG = import.meta.env.MODE === 'long';
const MAGNITUDES = IS_LONG ? [3e3, 1e5, 1e6, 1e7, 1e8, 5e8, 1e11] : [3e3, 1e8, 1e11];
const TRIALS = IS_LONG ? 300 : 10;

const highs = await loadHighs();
const bareHighs = withoutHeuristics(highs);
const knownTrap = loadInstance('test/fixtures/field/near-tie.dat');
const optimumOf = (instance) => exactOptimum(listsOf(instance), instance.costs, instance.rowCount);

/** The highest bound and the lowest cost of a proof from the greedy cover. */
function attempt(solver, instance) {
  let search;
  do search = raiseBound(instance, search);
  while (!search.isFinal);
  const { cover: start, cost } = solve(instance, { algorithm: 'construct' }).best;
  const outcome = { bound: 0, cost };
  const request = { start, multipliers: search.multipliers, seconds: Infinity, seed: 1 };
  prove(solver, instance, request, ({ cover, bound = 0 }) => {
    outcome.bound = Math.max(outcome.bound, bound);
    if (!cover) return;
    const found = checkCover(instance, cover);
    expect(found.feasible).toBe(true);
    outcome.cost = Math.min(outcome.cost, found.cost);
  });
  return outcome;
}

test('the branch and bound that judges HiGHS agrees with brute force', () => {
  check(fc.property(smallInstances, (instance) => optimumOf(instance) === bruteForceOptimum(instance)));
});

test('a cover that is cheaper by one in a hundred million is found and proven', () => {
  expect(attempt(highs, knownTrap)).toEqual({ bound: 99_992_368, cost: 99_992_368 });
});

test.each([338_606, 2_474_531, 12_144_772, 31_179_625])(
  'so it is with columns that cost about %i',
  (base) => {
    const lowest = Math.min(...knownTrap.costs);
    const instance = { ...knownTrap, costs: knownTrap.costs.map((cost) => cost - lowest + base) };
    const optimum = optimumOf(instance);
    expect(attempt(bareHighs, instance)).toEqual({ bound: optimum, cost: optimum });
  },
);

test.each([
  ['once is proven by the next run', 1, true],
  ['every time is not taken as proven', Infinity, false],
])('a cover that HiGHS values below its cost %s', (_, faultyRuns, isProven) => {
  let runs = 0;
  const undervaluing = {
    ...highs,
    withModel(data, use) {
      const discount = runs++ < faultyRuns ? 0.1 : 0;
      return bareHighs.withModel({ ...data, colCost: data.colCost.map((cost) => cost - discount) }, use);
    },
  };
  const { bound, cost } = attempt(undervaluing, knownTrap);
  expect(runs).toBeGreaterThan(1);
  expect(bound === cost).toBe(isProven);
});

test.each(MAGNITUDES)(
  'among near ties at about %d, no bound passes the optimum, and what is provable is proven',
  (magnitude) => {
    const trials = indices(TRIALS).map((seed) => {
      const instance = seed % 2 === 0 ? nearTie(seed, magnitude) : repriced(knownTrap, seed, magnitude);
      const optimum = optimumOf(instance);
      const outcome = attempt(seed % 10 < 2 ? highs : bareHighs, instance);
      return { seed, optimum, ...outcome, isDue: isProvable(instance, optimum) };
    });
    const unsafe = trials.filter(({ bound, optimum }) => bound > optimum);
    const unproven = trials.filter(({ bound, cost, isDue }) => isDue && bound < cost);
    if (IS_LONG) {
      const proven = trials.filter(({ bound, cost }) => bound >= cost).length;
      console.log({ magnitude, trials: TRIALS, proven, unsafe: unsafe.length, unproven: unproven.length });
    }
    expect({ unsafe, unproven }).toEqual({ unsafe: [], unproven: [] });
  },
  IS_LONG ? 0 : undefined,
);
