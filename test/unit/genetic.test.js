import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inFileUnits } from '../../src/core/cost';
import { instanceFromLists } from '../../src/core/instance';
import { indices } from '../../src/core/numbers';
import { en } from '../../src/i18n/en';
import { plainText } from '../../src/i18n/sentence';
import { generate } from '../../src/samples/generate';
import { knownReferences } from '../../src/samples/references';
import { SAMPLES } from '../../src/samples/samples';
import { likenessOf } from '../../src/solvers/genetic/population';
import { populationAt } from '../../src/solvers/genetic/view';
import { parseSettings } from '../../src/solvers/settings';
import { describeProblem } from '../../src/text/describe';
import { narrate } from '../../src/text/narrate';
import { frameAt } from '../../src/trace/frame';
import { rankingAt } from '../../src/trace/ranking';
import { episodeAt } from '../../src/trace/replay';
import { seriesOf } from '../../src/trace/series';
import { check, loadInstance, settingsFor, smallInstances } from '../support/instances';
import { naiveModel } from '../support/naive';
import { naiveGenetic } from '../support/naive-genetic';
import { coursePath, GENETIC_YARDSTICKS, hasShared } from '../support/shared';
import { solve } from '../support/solve';
import { about, expectNumbers, unwrapped } from '../support/steps';

const GENETIC = { algorithm: 'genetic' };
const richer = fc.nat().map((seed) => generate({ kind: 'random', rows: 14, columns: 30, size: 3, seed }));
const anyInstance = fc.oneof(smallInstances, richer);
const lastFrameOf = (episode) => frameAt(episode, episode.steps.length - 1);
const coversOf = (frame) => populationAt(frame).members.map(({ cover }) => cover);

function expectNaive(instance, settings) {
  const run = solve(instance, settings);
  const expected = naiveGenetic(instance, settings);
  const episodes = indices(run.length).map((index) => episodeAt(run, index));
  expect(episodes.map(({ steps }) => steps.map(unwrapped))).toMatchObject(expected.map(({ steps }) => steps));
  expect(episodes.map(lastFrameOf).map(coversOf)).toEqual(expected.map(({ population }) => population));
  expect(coversOf(lastFrameOf(episodeAt(run, run.length)))).toEqual(expected.at(-1).population);
  expect(run.best.cover).toEqual(expected.at(-1).population[0]);
  return episodes.slice(1).map(({ steps }) => steps.at(-1).event.outcome);
}

test('it matches the naive model step for step, population and all', () => {
  const outcomes = { replaces: 0, twin: 0, worse: 0 };
  check(
    fc.property(anyInstance, settingsFor('genetic'), (instance, settings) => {
      for (const outcome of expectNaive(instance, settings)) outcomes[outcome]++;
    }),
    150,
  );
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(50);
});

test.each([
  ['one column', instanceFromLists(2, [[0, 1]], [3]), 1],
  [
    'zero costs',
    instanceFromLists(
      3,
      [
        [0, 1],
        [1, 2],
        [0, 2],
      ],
      [0, 0, 0],
    ),
    1,
  ],
  ['few covers', SAMPLES.stations.instance, 9],
])('also with %s, where the population is smaller than asked', (_, instance, size) => {
  for (const crossover of ['union', 'fusion'])
    expectNaive(instance, { ...GENETIC, crossover, population: 50, mutation: 0.5, iterations: 20 });
  expect(solve(instance, { ...GENETIC, population: 50 }).summary.population).toBe(size);
});

test('a child replays the same from any direction, however the run was sliced', () => {
  const instance = generate({ kind: 'schedule', rows: 60, columns: 250, size: 6, seed: 3 });
  const settings = { ...GENETIC, population: 30, iterations: 150 };
  const [whole, sliced] = [Infinity, 0].map((milliseconds) => solve(instance, settings, { milliseconds }));
  expect(whole.summary.replacements).toBeGreaterThan(40);
  const view = (run, index) => {
    const { steps, state } = episodeAt(run, index);
    return JSON.stringify({ steps, state });
  };
  const forward = indices(whole.length).map((index) => view(whole, index));
  for (const order of [indices(151).toReversed(), indices(151).map((index) => (index * 67) % 151)])
    for (const index of order) expect(view(sliced, index)).toBe(forward[index]);
});

test('the curve has the mean and the worst cost after every child, and likeness is the share in common', () => {
  check(
    fc.property(anyInstance, settingsFor('genetic'), (instance, settings) => {
      const run = solve(instance, settings, { milliseconds: 0 });
      const { extra } = seriesOf(run, 'iteration', { episodes: Infinity, steps: 0 });
      for (const index of indices(run.length)) {
        const costs = populationAt(lastFrameOf(episodeAt(run, index))).members.map(({ cost }) => cost);
        const at = extra.indices.findLastIndex((own) => own <= index);
        const mean = costs.reduce((sum, cost) => sum + cost) / costs.length;
        expect(extra.costs.map((curve) => curve[at])).toEqual([Math.max(...costs), mean]);
      }
    }),
    40,
  );
  expect(
    likenessOf(
      [
        [1, 2],
        [2, 3],
        [2, 3],
      ].map((cover) => ({ cover })),
      4,
    ),
  ).toBe(8 / 12);
});

test('every number in its narration follows from the steps and the instance', () => {
  const kinds = new Set();
  check(
    fc.property(anyInstance, settingsFor('genetic'), (instance, changes) => {
      const run = solve(instance, { ...changes, iterations: 4 });
      const { lists, costOf, scale, uncovered } = naiveModel(instance);
      const money = (cover) => costOf(cover) / scale;
      for (const episode of indices(run.length).map((index) => episodeAt(run, index))) {
        let [cover, before, joined] = [[], [], 0];
        const parents = [];
        episode.steps.map(unwrapped).forEach((step, at) => {
          if (step.kind === 'tournament') parents.push(money(step.member.cover));
          if (step.kind === 'draw') before = cover;
          if (step.kind === 'join' || step.kind === 'tournament') cover = step.member.cover;
          if (step.columns) cover = [...(step.from === 'both' ? [] : cover), ...step.columns];
          if ('column' in step)
            cover = step.gain ? [...cover, step.column] : cover.filter((own) => own !== step.column);
          if (step.outcome === 'undone') cover = before;
          const frame = frameAt(episode, at);
          expect(frame.cover).toEqual(cover);
          const share =
            parents[0] + parents[1] === 0 ? 0.5 : parents[1 - step.from] / (parents[0] + parents[1]);
          const due = {
            row() {
              const offered = lists.filter((rows) => rows.includes(step.row)).length;
              return [step.row + 1, uncovered(cover), offered > 1 && offered];
            },
            pick: () => [
              step.column + 1,
              money([step.column]),
              step.gain,
              about(money([step.column]) / step.gain),
              uncovered(cover) === 0 && money(cover),
            ],
            join() {
              const { built, wanted } = step.end ?? {};
              return [
                ++joined,
                cover.length,
                money(cover),
                built > joined && built,
                built < wanted && joined,
              ];
            },
            tournament() {
              const loser = money(episode.state.members[step.loser].cover);
              return [money(cover), loser !== money(cover) && loser];
            },
            inherit: () =>
              step.from === 'both'
                ? [cover.length > 0 && cover.length]
                : changes.crossover === 'fusion'
                  ? [about(100 * share), step.columns.length, step.offered, money(cover)]
                  : [step.columns.length, money(cover)],
            mutate: () =>
              step.isMutant
                ? step.columns.length
                  ? [step.columns.length, money(cover)]
                  : []
                : [Number((100 * changes.mutation).toFixed(4))],
            replace: () => [
              money(cover),
              step.outcome !== 'twin' && money(episode.state.members.at(-1).cover),
            ],
          }[step.kind];
          if (!due) return;
          kinds.add(step.kind);
          const sentence = plainText(narrate(en, frame, rankingAt(episode, at)));
          const parent = step.parent ?? step.from;
          if (typeof parent === 'number') expect(sentence).toContain(`parent ${parent + 1}`);
          expectNumbers(sentence.replaceAll(/parent [12]/g, ''), due());
        });
      }
    }),
    60,
  );
  expect(kinds.size).toBe(7);
});

test('with the defaults, the opening sample leaves the optimum to be bred', () => {
  const run = solve(SAMPLES.stations.instance, GENETIC);
  expect(run.progress.records.map(({ iteration, cost }) => [iteration, cost])).toEqual([
    [0, 45],
    [6, 44],
    [11, 41],
    [12, 37],
  ]);
});

test.each([
  ['population', '1'],
  ['population', '1001'],
  ['mutation', '1.5'],
  ['local-search', '-1'],
  ['local-search', '0.5'],
  ['crossover', 'uniform'],
])('%s %s is named and refused', (option, text) => {
  const { problems } = parseSettings({ ...GENETIC, [option]: text });
  expect(problems.map((problem) => describeProblem(en, problem))).toEqual([
    expect.stringContaining(`${option}: “${text}” is not allowed`),
  ]);
});

test.skipIf(!hasShared)('Teste_05 is recognised, with two costs and no optimum', () => {
  expect(knownReferences(loadInstance(coursePath('Teste_05')))).toEqual([
    { kind: 'bestKnown', value: 990.52 },
    { kind: 'courseBest', value: 1020.12 },
  ]);
});

// The benchmark has all nine files.
test.skipIf(!hasShared).each(Object.entries(GENETIC_YARDSTICKS).filter(([name]) => /_0[15]/.test(name)))(
  'on %s the median of five seeds is within 1% of the yardstick',
  (name, yardstick) => {
    const instance = loadInstance(coursePath(name));
    const isNear = (seed) =>
      inFileUnits(instance, solve(instance, { ...GENETIC, iterations: 10_000, seed }).best.cost) <=
      1.01 * yardstick;
    // The median is near as soon as three seeds are.
    const near = [1, 2, 3, 4, 5].reduce((count, seed) => count + Number(count < 3 && isNear(seed)), 0);
    expect(near).toBe(3);
  },
);
