import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instanceFromLists } from '../../src/core/instance';
import { indices } from '../../src/core/numbers';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { rankingAt } from '../../src/trace/ranking';
import { episodeAt } from '../../src/trace/replay';
import { command, scratchFolder } from '../support/command';
import { SMALL_FILE } from '../support/files';
import { check, settingsFor, smallInstances } from '../support/instances';
import { naiveModel } from '../support/naive';
import { solve } from '../support/solve';

const stepsOf = (run) => indices(run.length).map((index) => episodeAt(run, index).steps);

test('it matches the naive model step for step, and the table lists what the model drew from', () => {
  const larger = fc.nat().map((seed) => generate({ kind: 'random', rows: 14, columns: 30, size: 3, seed }));
  let draws = 0;
  check(
    fc.property(fc.oneof(smallInstances, larger), settingsFor('grasp'), (instance, settings) => {
      const run = solve(instance, settings);
      const { episodes, best } = naiveModel(instance).search(settings);
      expect(stepsOf(run)).toMatchObject(episodes.map(({ steps }) => steps));
      expect(run.best.cover).toEqual(best);
      episodes.forEach(({ drawnFrom = [], steps }, index) => {
        const picks = [...steps.keys()].filter((at) => steps[at].kind === 'pick');
        expect(picks.map((at) => rankingAt(episodeAt(run, index), at).candidates)).toEqual(drawnFrom);
        draws += drawnFrom.filter((list) => list.length > 1).length;
      });
    }),
    300,
  );
  expect(draws).toBeGreaterThan(1000);
});

test('at α = 0 it is greedy with random ties', () => {
  check(
    fc.property(smallInstances, settingsFor('grasp'), (instance, settings) => {
      const greedy = { ...settings, algorithm: 'search', ties: 'random', restartsUse: 'same' };
      expect(stepsOf(solve(instance, { ...settings, alpha: 0 }))).toEqual(stepsOf(solve(instance, greedy)));
    }),
  );
});

test.each([
  ['a score exactly on the limit is listed', [10, 80, 110], 'c/k', 0.7, [1, 1, 1], [0, 1]],
  ['an infinite score is not, even at α = 1', [1, 50, 70], 'c/log2k', 1, [1, 2, 2], [1, 2]],
  ['infinite scores alone go by cost', [3, 1, 2], 'c/log2k', 0.5, [1, 1, 1], [1, 2]],
])('%s', (_, costs, rule, alpha, sizes, listed) => {
  const instance = instanceFromLists(Math.max(...sizes), sizes.map(indices), costs, { costDecimals: 2 });
  const run = solve(instance, { algorithm: 'grasp', function: rule, alpha, iterations: 1 });
  expect(rankingAt(episodeAt(run, 0), 1).candidates).toEqual(listed);
});

test('the draw is uniform', () => {
  const run = solve(SAMPLES.stations.instance, {
    algorithm: 'grasp',
    alpha: 1,
    restarts: 6000,
    restartIterations: 1,
  });
  const firsts = indices(6000).map((restart) => run.checkpointAt(2 * restart).state.cover[0]);
  for (const column of indices(12))
    expect(Math.abs(firsts.filter((first) => first === column).length - 500)).toBeLessThan(75);
});

test('the command runs it, and refuses an α out of range', () => {
  const folder = scratchFolder();
  const run = (alpha) =>
    command(
      'solve',
      folder.write('small.dat', SMALL_FILE.content),
      '--algorithm',
      'grasp',
      '--alpha',
      alpha,
      '--json',
    );
  expect(run(0.5)).toMatchObject({ status: 0, stderr: '', json: { cost: 0.3 } });
  expect(run(1.5)).toMatchObject({ status: 2, stderr: expect.stringContaining('alpha') });
  folder.remove();
});
