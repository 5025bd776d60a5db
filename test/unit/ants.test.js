import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices } from '../../src/core/numbers';
import { RandomStream } from '../../src/core/random';
import { generate } from '../../src/samples/generate';
import { spread } from '../../src/solvers/ants/pheromone';
import { trailAt } from '../../src/solvers/ants/view';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { frameAt } from '../../src/trace/frame';
import { rankingAt } from '../../src/trace/ranking';
import { episodeAt } from '../../src/trace/replay';
import { check, settingsFor, smallInstances } from '../support/instances';
import { naiveModel } from '../support/naive';
import { solve } from '../support/solve';
import { unwrapped } from '../support/steps';

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Every episode's steps, the chances of each draw, and the pheromone after it. */
function naiveAnts(instance, changes) {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  const { lists, costs, gains, uncovered, costOf, dropRedundant, mostExpensiveFirst, iterate } =
    naiveModel(instance);
  let levels = lists.map(() => 1);
  let best;
  return indices(settings.iterations + 1).map((ant) => {
    const random = new RandomStream(settings.seed, 0, ant);
    const [steps, draws, urn] = [[{ kind: ant === 0 ? 'start' : 'ant' }], [], indices(instance.rowCount)];
    let cover = [];
    while (urn.length > 0) {
      const position = random.below(urn.length);
      const row = urn[position];
      urn[position] = urn.at(-1);
      urn.pop();
      if (cover.some((column) => lists[column].includes(row))) continue;
      const k = gains(cover);
      const offered = [...lists.keys()].filter((column) => lists[column].includes(row));
      const free = offered.find((column) => costs[column] === 0);
      const weights = offered.map((column) =>
        free === undefined
          ? levels[column] * (k[column] / costs[column]) ** settings.beta
          : Number(column === free),
      );
      const drawn = free === undefined ? random.fraction() * sum(weights) : 0;
      const column = offered.find((_, index) => sum(weights.slice(0, index + 1)) > drawn);
      draws.push(
        new Map(offered.map((each, index) => [each, [k[each], levels[each], weights[index] / sum(weights)]])),
      );
      steps.push({ kind: 'row', row }, { kind: 'pick', column });
      cover.push(column);
    }
    expect(uncovered(cover)).toBe(0);
    cover = dropRedundant(cover, steps, mostExpensiveFirst(cover));
    for (let round = 0; ant > 0 && round < settings.localSearch; round++) {
      const result = iterate(cover, settings, random, []);
      steps.push(...result.steps, { kind: 'verdict' });
      if (costOf(result.cover) < costOf(cover)) cover = result.cover;
    }
    if (ant > 0) steps.push({ kind: 'judge' });
    if (!best || costOf(cover) < costOf(best)) best = cover;
    if (ant > 0 && ant % settings.ants === 0) {
      const { evaporation } = settings;
      levels = levels.map((level, column) =>
        Math.min(1, Math.max(0.005, level * (1 - evaporation) + (best.includes(column) ? evaporation : 0))),
      );
      steps.push({ kind: 'deposit' });
    }
    return { steps, draws, levels, best };
  });
}

test('it matches the naive model in every step, chance and level of pheromone', () => {
  const larger = fc.nat().map((seed) => generate({ kind: 'random', rows: 14, columns: 30, size: 3, seed }));
  const often = settingsFor('ants').map((settings) => ({
    ...settings,
    ants: 1 + (settings.ants % 4),
    iterations: Math.min(12, settings.iterations),
  }));
  check(
    fc.property(fc.oneof(smallInstances, larger), often, (instance, settings) => {
      const run = solve(instance, settings);
      naiveAnts(instance, settings).forEach(({ steps, draws, levels, best }, index) => {
        const episode = episodeAt(run, index);
        expect(episode.steps.map(unwrapped)).toMatchObject(steps);
        const picks = [...steps.keys()].filter((at) => steps[at].kind === 'pick');
        picks.forEach((at, draw) => {
          for (const { column, figures } of rankingAt(episode, at).contenders)
            expect(figures.slice(0, 3)).toEqual(
              draws[draw].get(column).map((figure) => expect.closeTo(figure, 9)),
            );
        });
        const trail = trailAt(frameAt(episode, steps.length - 1));
        expect([...spread(trail.pheromone, new Float64Array(levels.length))]).toEqual(levels);
        expect([trail.best, trail.rounds]).toEqual([
          index === 0 ? [] : best,
          Math.floor(index / settings.ants),
        ]);
      });
    }),
    120,
  );
});

test('with very large costs beside very small ones, the chances still add up to 1', () => {
  check(
    fc.property(smallInstances, fc.constantFrom(0, 5, 15), (small, beta) => {
      const instance = {
        ...small,
        costs: small.costs.map((cost, column) => (column % 3 === 0 ? cost : cost * 2e11 + 1)),
      };
      const episode = episodeAt(
        solve(instance, { algorithm: 'ants', beta, iterations: 1, localSearch: 0 }),
        1,
      );
      for (const { contenders } of episode.steps.flatMap((_, step) => rankingAt(episode, step) ?? []))
        if (contenders.length < 8) expect(sum(contenders.map(({ figures }) => figures[2]))).toBeCloseTo(1, 9);
    }),
  );
});
