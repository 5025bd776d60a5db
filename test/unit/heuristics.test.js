import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkCover } from '../../src/core/cover';
import { instanceFromLists } from '../../src/core/instance';
import { indices } from '../../src/core/numbers';
import { RandomStream } from '../../src/core/random';
import { readText } from '../../src/formats/detect';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { drawnFunction } from '../../src/solvers/construct/scores';
import { SCORE_FUNCTIONS } from '../../src/solvers/shared-settings';
import { episodeAt } from '../../src/trace/replay';
import { bruteForceOptimum, check, settingsFor, smallInstances, STEPPED } from '../support/instances';
import { naiveModel } from '../support/naive';
import { solve } from '../support/solve';

const everyAlgorithm = settingsFor(...STEPPED);
const recordOf = (run) => ({
  best: run.best,
  tried: run.tried.view(),
  current: run.current.view(),
  changed: run.changed.view(),
});

function expectNaiveSteps(instance, settings) {
  const run = solve(instance, settings);
  const { episodes, best } = naiveModel(instance).search(settings);
  expect(indices(run.length).map((index) => episodeAt(run, index).steps)).toMatchObject(
    episodes.map(({ steps }) => steps),
  );
  expect(run.best.cover).toEqual(best);
}

test('every result is a cover with the stated cost, never below the optimum', () => {
  check(
    fc.property(smallInstances, everyAlgorithm, (instance, settings) => {
      const { best, status } = solve(instance, settings);
      expect(status).toBe('complete');
      expect(checkCover(instance, best.cover)).toMatchObject({ feasible: true, cost: best.cost });
      expect(new Set(best.cover).size).toBe(best.cover.length);
      expect(best.cost).toBeGreaterThanOrEqual(bruteForceOptimum(instance));
    }),
    500,
  );
});

test('constructions, the search and annealing match the naive model step for step', () => {
  check(fc.property(smallInstances, settingsFor('construct', 'search', 'anneal'), expectNaiveSteps), 600);
});

test.each([
  { kind: 'schedule', rows: 60, columns: 250, size: 6 },
  { kind: 'random', rows: 40, columns: 200, size: 4 },
  { kind: 'random', rows: 700, columns: 25, size: 300 },
])('they match it on larger instances too, where the short cuts come into play: %j', (recipe) => {
  const weighted = generate({ ...recipe, seed: 3 });
  const tied = { ...weighted, costs: weighted.costs.map((cost) => cost % 3), costDecimals: 0 };
  for (const instance of [weighted, tied]) {
    for (const improvement of ['first', 'best']) expectNaiveSteps(instance, { improvement, iterations: 16 });
    expectNaiveSteps(instance, { improvement: 'best', tolerance: 10, iterations: 9, ties: 'ranked' });
  }
});

test('the descent matches the naive model', () => {
  check(
    fc.property(smallInstances, settingsFor('descent'), (instance, settings) => {
      const run = solve(instance, settings);
      expect({ cover: run.best.cover, ...run.summary }).toEqual(naiveModel(instance).descend(settings));
    }),
    400,
  );
});

test('watching a run, or cutting it into slices, does not change it', () => {
  check(
    fc.property(smallInstances, everyAlgorithm, (instance, settings) => {
      const watched = solve(instance, settings, { recording: 'compared', milliseconds: 0 });
      expect(recordOf(watched)).toEqual(recordOf(solve(instance, settings)));
    }),
  );
});

test.each([
  ['c/log2k', [14, 7], [9, 3], 0],
  ['c/log2k', [7, 14], [3, 9], 0],
  ['c/klnk', [3, 36], [2, 8], 0],
  ['sqrtc/k2', [162, 2], [3, 1], 0],
  ['c/log2k', [0, 900], [1, 2], 1],
  ['c/log2k', [5, 4], [1, 1], 1],
  ['c/k2', [1000000000000051, 826446280991777], [11, 10], 1],
])('%s with costs %j and sizes %j first picks column %i', (rule, costs, sizes, first) => {
  const lists = [indices(sizes[0]), indices(sizes[1]).map((row) => row + sizes[0])];
  const instance = instanceFromLists(sizes[0] + sizes[1], lists, costs);
  expect(solve(instance, { algorithm: 'construct', function: rule }).best.cover[0]).toBe(first);
});

test.each([
  ['A (0.1): a\nB (0.3): b, c, d', 'A'],
  ['B (0.3): b, c, d\nA (0.1): a', 'B'],
])('0.1 / 1 and 0.3 / 3 differ as doubles, yet tie, so the first in %j wins', (text, first) => {
  const { instance } = readText(text);
  const [column] = solve(instance, { algorithm: 'construct' }).best.cover;
  expect(instance.columnLabels.names[column]).toBe(first);
});

test('a pick ignores E, and says so, when nothing under E helps', () => {
  const run = solve(SAMPLES.stations.instance, { rho2Min: 0, rho2Max: 0, iterations: 1 });
  const adds = episodeAt(run, 1).steps.filter(({ kind }) => kind === 'add');
  expect(adds.map(({ capIgnored }) => capIgnored)).toEqual([true, true, true]);
});

test('draws are even, across the streams of a run and across columns', () => {
  const shares = (keys, draw) => {
    const drawn = indices(14_000).map(draw);
    return keys.map((key) => (drawn.filter((value) => value === key).length * keys.length) / drawn.length);
  };
  const all = [
    ...shares(indices(7), (index) => new RandomStream(1, index % 100, Math.floor(index / 100)).below(7)),
    ...shares(SCORE_FUNCTIONS, (index) => drawnFunction(5, index % 20, Math.floor(index / 20))),
  ];
  for (const share of all) expect(Math.abs(share - 1)).toBeLessThan(0.08);
});

test('a seed gives the run that it has always given', () => {
  const instance = generate({ kind: 'schedule', rows: 200, columns: 1500, size: 8, seed: 7 });
  const results = [
    {},
    { improvement: 'best', tolerance: 10 },
    { algorithm: 'anneal' },
    { ties: 'random', restartsUse: 'same' },
  ].map((settings) =>
    solve(instance, { ...settings, iterations: 400, seed: 11 })
      .tried.view()
      .reduce((sum, cost) => sum + cost),
  );
  expect(results).toMatchInlineSnapshot(`
    [
      5509412,
      5500104,
      4988105,
      5343887,
    ]
  `);
});

test('a run that starts from given columns keeps them, completes them greedily, and replays', () => {
  const run = solve(SAMPLES.stations.instance, { start: 'Luna, Gaia', iterations: 4 });
  const { before, steps } = episodeAt(run, 0);
  expect(before).toEqual([11, 6]);
  expect(steps.slice(1).map(({ column }) => column)).toEqual([8, 1, 0]);
  expect(episodeAt(run, 1).before).toEqual([11, 6, 8, 1, 0]);
  expect(episodeAt(run, 3).before).toEqual([]);
});
