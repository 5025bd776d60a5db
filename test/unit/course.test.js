import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inFileUnits } from '../../src/core/cost';
import { checkCover } from '../../src/core/cover';
import { nonzerosOf } from '../../src/core/instance';
import { readFile } from '../../src/formats/files';
import { benchmarkOf } from '../../src/samples/benchmarks';
import { loadInstance } from '../support/instances';
import { courseExpectations, coursePath, hasShared, sharedPath } from '../support/shared';
import { solve } from '../support/solve';

const resultOf = ({ instance, best }) => ({
  cost: inFileUnits(instance, best.cost),
  columns: best.cover.map((column) => column + 1),
});

describe.each(Object.entries(courseExpectations))('%s', (name, expected) => {
  const instance = loadInstance(coursePath(name));

  test('is read and recognised', () => {
    expect([instance.rowCount, instance.columnCount, nonzerosOf(instance)]).toEqual([
      expected.rows,
      expected.columns,
      expected.nonzeros,
    ]);
    const published = Object.values(expected.published);
    expect(benchmarkOf(instance)).toEqual({
      name,
      bestKnown: expected.courseBest,
      optimum: expected.optimum.cost,
      published: { costs: published.slice(0, 6), seconds: published.slice(6) },
    });
  });

  test('every construction matches column for column', () => {
    for (const [ties, byFunction] of Object.entries(expected.construct)) {
      for (const [rule, result] of Object.entries(byFunction)) {
        expect(
          resultOf(solve(instance, { algorithm: 'construct', function: rule, ties })),
          `${rule}, ${ties}`,
        ).toEqual(result);
      }
    }
  });

  test('every descent matches in columns, moves and evaluations', () => {
    for (const { drop, improvement, ...result } of expected.descent) {
      const run = solve(instance, { algorithm: 'descent', drop, improvement });
      expect({ ...resultOf(run), ...run.summary }).toEqual(result);
    }
  });

  test('every published column list gets its verdict', () => {
    for (const { columns, ...verdict } of expected.columnLists) {
      const { feasible, cost, uncovered } = checkCover(
        instance,
        [...new Set(columns)].map((column) => column - 1),
      );
      expect({
        feasible,
        cost: inFileUnits(instance, cost),
        uncovered: uncovered.map((row) => row + 1),
      }).toEqual(verdict);
    }
  });

  test('the median of five seeds is within 3% of the published 10,000 iterations', () => {
    const costs = [1, 2, 3, 4, 5].map((seed) => resultOf(solve(instance, { iterations: 10_000, seed })).cost);
    expect(Math.abs(costs.toSorted((a, b) => a - b)[2] / expected.published.first10000 - 1)).toBeLessThan(
      0.03,
    );
  });
});

test.skipIf(!hasShared)(
  'every benchmark file loads in its format, with no warning and no second reading',
  () => {
    const formatOf = {
      course: () => 'course',
      coursera: () => 'mooc',
      orlib: (name) => (name.startsWith('rail') ? 'rail' : 'orlib'),
    };
    for (const folder of Object.keys(formatOf)) {
      for (const name of readdirSync(sharedPath(`instances/${folder}`))) {
        const [{ outcome }] = readFile('unnamed', readFileSync(sharedPath(`instances/${folder}/${name}`)));
        expect(outcome, name).toMatchObject({
          ok: true,
          format: formatOf[folder](name),
          warnings: [],
          alternatives: [],
        });
      }
    }
  },
);

test.skipIf(!hasShared)('the OR-Library files bring their best known costs', () => {
  const [, ...lines] = readFileSync(sharedPath('expected/orlib-best-known.csv'), 'utf8')
    .trim()
    .split(/\r?\n/);
  for (const [name, cost, proven] of lines.map((line) => line.split(','))) {
    const instance = loadInstance(
      sharedPath(`instances/orlib/${name}${name.startsWith('scp') ? '.txt' : ''}`),
    );
    expect(benchmarkOf(instance)).toEqual({
      name,
      bestKnown: Number(cost),
      optimum: proven === 'true' ? Number(cost) : undefined,
    });
  }
});
