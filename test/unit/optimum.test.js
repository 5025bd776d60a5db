import { createRequire } from 'node:module';
import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { onThisThread } from '../../src/cli/threads';
import { costOf, inFileUnits } from '../../src/core/cost';
import { checkCover } from '../../src/core/cover';
import { instanceFromLists } from '../../src/core/instance';
import { indices } from '../../src/core/numbers';
import { generate } from '../../src/samples/generate';
import { Auto } from '../../src/solvers/optimum/auto';
import { raiseBound } from '../../src/solvers/optimum/bound';
import { prove } from '../../src/solvers/optimum/exact';
import { partitionCrossover } from '../../src/solvers/optimum/partition-crossover';
import { isProven, optimise } from '../../src/workers/optimise';
import { Pool } from '../../src/workers/pool';
import { proverApi } from '../../src/workers/prover-api';
import { createSolverApi } from '../../src/workers/solver-api';
import { bruteForceOptimum, check, loadInstance, smallInstances } from '../support/instances';
import { courseExpectations, coursePath } from '../support/shared';
import { solve } from '../support/solve';

const highs = await loadHighs();

function boundOf(instance) {
  let search;
  do search = raiseBound(instance, search);
  while (!search.isFinal);
  return search;
}

/** Large enough for a gap between bound and optimum; with `base`, costs are huge and nearly equal. */
const gappy = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1e7, 1e12)).map(([seed, base]) => {
  const instance = generate({ kind: 'random', rows: 12, columns: 22, size: 3, seed });
  return { ...instance, costs: instance.costs.map((cost) => base + (cost % 23) + 20), costDecimals: 0 };
});
const anyInstance = fc.oneof(smallInstances, gappy);

test('the bound is never above the optimum', () => {
  check(
    fc.property(anyInstance, (instance) => {
      expect(boundOf(instance).bound).toBeLessThanOrEqual(bruteForceOptimum(instance));
    }),
    300,
  );
});

test('auto works its way from the greedy cover to the optimum, through true covers only', () => {
  const finders = new Set();
  check(
    fc.property(anyInstance, fc.nat(), (instance, seed) => {
      const optimum = bruteForceOptimum(instance);
      const auto = new Auto(instance, seed, 0);
      for (let turn = 0; turn < 2000 && auto.best.cost > optimum; turn++) {
        auto.work(0.5);
        expect(checkCover(instance, auto.best.cover)).toMatchObject({ feasible: true, cost: auto.best.cost });
      }
      expect(auto.best.cost).toBe(optimum);
      finders.add(auto.best.finder);
    }),
    300,
  );
  expect([...finders].toSorted()).toEqual(['diving', 'greedy', 'lagrangian', 'weighting']);
});

test('HiGHS, from a poor cover, never reports a bound above the optimum, and proves it where it can be trusted', () => {
  check(
    fc.property(anyInstance, (instance) => {
      const optimum = bruteForceOptimum(instance);
      const { cover: start, cost } = solve(instance, { algorithm: 'construct', function: 'c' }).best;
      const news = [];
      prove(
        highs,
        instance,
        { start, multipliers: boundOf(instance).multipliers, seconds: Infinity, seed: 1 },
        (item) => news.push(item),
      );
      const checks = news.filter(({ cover }) => cover).map(({ cover }) => checkCover(instance, cover));
      const bound = Math.max(0, ...news.map((item) => item.bound ?? 0));
      expect(checks.filter(({ feasible }) => !feasible)).toEqual([]);
      expect(bound).toBeLessThanOrEqual(optimum);
      if (optimum < 1e9)
        expect([bound, Math.min(cost, ...checks.map((found) => found.cost))]).toEqual([optimum, optimum]);
    }),
    120,
  );
});

test('crossing two covers gives a cover no more expensive than either', () => {
  check(
    fc.property(gappy, fc.nat(), (instance, seed) => {
      const parents = [0, 1].map(
        (offset) =>
          solve(instance, { algorithm: 'construct', function: 'random', seed: seed + offset }).best.cover,
      );
      const child = checkCover(instance, partitionCrossover(instance, ...parents));
      expect(child.feasible).toBe(true);
      expect(child.cost).toBeLessThanOrEqual(Math.min(...parents.map((cover) => costOf(instance, cover))));
    }),
  );
});

for (const [name, { lpBound }] of Object.entries(courseExpectations)) {
  test(`the bound of ${name} is within 1% of the LP bound`, () => {
    const instance = loadInstance(coursePath(name));
    expect(Math.abs(inFileUnits(instance, boundOf(instance).bound) / lpBound - 1)).toBeLessThan(0.01);
  });
}

describe('the whole search', () => {
  // Any two corners of a triangle cover it, yet half of each corner would do: the bound alone cannot prove 2 a triangle.
  const corners = indices(12).map((corner) => [corner, corner - (corner % 3) + ((corner + 1) % 3)]);
  const triangles = instanceFromLists(
    12,
    corners,
    corners.map(() => 1),
  );
  const wasmUrl = createRequire(import.meta.url).resolve('highs/runtime');
  const poolWith = (createProver) =>
    new Pool(onThisThread(createSolverApi), 2, { spawn: onThisThread(createProver), wasmUrl });
  const options = { seed: 1, heuristicSeconds: 0.3, totalSeconds: Infinity, threads: 2, onProgress() {} };

  test.each([1, 2])('ends with a proof on %i threads', async (threads) => {
    const progress = await optimise(
      poolWith(() => proverApi),
      triangles,
      { ...options, threads },
    );
    expect([isProven(progress), progress.best.cost]).toEqual([true, 8]);
  });

  test.each([
    ['out of memory', () => Promise.reject(new RangeError('out of memory'))],
    ['infeasible solution', (_url, _instance, _request, report) => report({ cover: [0], bound: 1 })],
  ])('keeps its cover, and claims no proof, when HiGHS fails: %s', async (highsFailure, broken) => {
    const progress = await optimise(
      poolWith(() => ({ prove: broken })),
      triangles,
      options,
    );
    expect(progress).toMatchObject({ best: { cost: 8 }, bound: 6, highsFailure });
  });
});
