import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fingerprint } from '../../src/core/fingerprint';
import { uncoverableRows } from '../../src/core/instance';
import { generate } from '../../src/samples/generate';
import { harmonicTrap, SAMPLES } from '../../src/samples/samples';
import { bruteForceOptimum, check, listsOf } from '../support/instances';
import { solve } from '../support/solve';

test.each(Object.entries(SAMPLES))('the stated optimum of %s is the true one', (_, { instance, optimum }) => {
  expect(bruteForceOptimum(instance)).toBe(optimum);
});

test('on the opening sample greedy is far off, and the first restart fixes it', () => {
  const run = solve(SAMPLES.stations.instance);
  expect([0, 1, 10].map((episode) => run.current.data[episode])).toEqual([49, 41, 37]);
});

test.each([4, 10, 16])('greedy is a factor ln n off on the harmonic family, n = %i', (n) => {
  const instance = harmonicTrap(n);
  expect(solve(instance, { algorithm: 'construct' }).best.cost / bruteForceOptimum(instance)).toBeGreaterThan(
    Math.log(n),
  );
});

test('generated instances have the size asked for, can be covered, and follow from their recipe', () => {
  const size = (max) => fc.integer({ min: 1, max });
  const recipes = fc.record({
    kind: fc.constantFrom('random', 'schedule'),
    rows: size(200),
    columns: size(200),
    size: size(30),
    seed: fc.nat(),
  });
  check(
    fc.property(recipes, (recipe) => {
      const instance = generate(recipe);
      expect([instance.rowCount, instance.columnCount]).toEqual([recipe.rows, recipe.columns]);
      expect(uncoverableRows(instance)).toEqual([]);
      expect(fingerprint(generate(recipe))).toBe(fingerprint(instance));
    }),
  );
});

test("a driver's duty is a few unbroken spells", () => {
  const duties = listsOf(generate({ kind: 'schedule', rows: 100, columns: 400, size: 12, seed: 1 }));
  const spells = duties.map((rows) => rows.filter((row) => !rows.includes((row + 99) % 100)).length);
  expect(Math.max(...spells)).toBe(3);
});
