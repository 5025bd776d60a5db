import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { instanceFromLists, rowsOf } from '../../src/core/instance';
import { readFile } from '../../src/formats/files';
import { ALGORITHMS } from '../../src/solvers/registry';
import { isClocked } from '../../src/solvers/settings';

export { settingsFor } from './random-settings';

export const loadInstance = (path) => readFile(path, readFileSync(path))[0].outcome.instance;

export const listsOf = (instance) => Array.from(instance.costs, (_, column) => [...rowsOf(instance, column)]);

export const check = (property, numRuns = 200) => fc.assert(property, { seed: 1995, numRuns });

/** Small instances that are rich in the awkward cases: zero and equal costs, twin and empty columns, one row. */
export const smallInstances = fc
  .record({
    rowCount: fc.integer({ min: 1, max: 9 }),
    highest: fc.constantFrom(0, 1, 3, 12, 900),
    costDecimals: fc.constantFrom(0, 0, 2),
  })
  .chain(({ rowCount, highest, costDecimals }) => {
    const rows = fc.uniqueArray(fc.nat(rowCount - 1), { maxLength: Math.ceil(0.6 * rowCount) });
    const column = fc.record({ rows, cost: fc.nat(highest), twin: fc.nat(5) });
    return fc.array(column, { minLength: 1, maxLength: 12, size: 'max' }).map((drawn) => {
      const lists = drawn.map((own, index) => [
        ...(own.twin === 0 && index > 0 ? drawn[index - 1] : own).rows,
      ]);
      for (let row = 0; row < rowCount; row++) {
        if (!lists.some((list) => list.includes(row))) lists[row % lists.length].push(row);
      }
      return instanceFromLists(
        rowCount,
        lists,
        drawn.map(({ cost }) => cost),
        { costDecimals },
      );
    });
  });

export const STEPPED = ALGORITHMS.filter((algorithm) => !isClocked({ algorithm }));

export function bruteForceOptimum(instance) {
  const masks = listsOf(instance).map((rows) => rows.reduce((mask, row) => mask | (1 << row), 0));
  const cheapest = new Float64Array(2 ** instance.rowCount).fill(Infinity);
  cheapest[0] = 0;
  cheapest.forEach((cost, covered) => {
    masks.forEach((mask, column) => {
      cheapest[covered | mask] = Math.min(cheapest[covered | mask], cost + instance.costs[column]);
    });
  });
  return cheapest.at(-1);
}
