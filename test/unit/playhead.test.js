import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blocksOf } from '../../src/charts/blocks/grouping';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { frameAt } from '../../src/trace/frame';
import {
  byIteration,
  byRestart,
  isAtEnd,
  momentAt,
  nextImprovement,
  playheadAtPosition,
  positionOf,
  START,
  stepBy,
} from '../../src/trace/playhead';
import { episodeAt } from '../../src/trace/replay';
import { axisValueAt, naturalAxis, playheadAtAxisValue } from '../../src/trace/series';
import { check, listsOf, settingsFor, smallInstances, STEPPED } from '../support/instances';
import { naiveModel } from '../support/naive';
import { solve } from '../support/solve';

function shownAt(run, place) {
  const moment = momentAt(run, place);
  const { episode, instance: _, ...frame } = frameAt(moment.episode, moment.step);
  return { ...frame, index: episode.index };
}

function walk(run) {
  const places = [START];
  while (!isAtEnd([run], places.at(-1))) places.push(stepBy([run], places.at(-1), 1));
  return places;
}

test('a step shows the same state reached forward, backward, by scrubber or by the curve', () => {
  check(
    fc.property(smallInstances, settingsFor(...STEPPED), (instance, settings) => {
      const run = solve(instance, settings);
      const places = walk(run);
      const forward = places.map((place) => shownAt(run, place));
      expect(forward.at(-1).cover).toEqual(run.best.cover);

      // A second record, cut into other slices, shares no checkpoint or cache with the first.
      const runs = [solve(instance, settings, { milliseconds: 0 })];
      const axis = naturalAxis(runs);
      let place = places.at(-1);
      for (let index = places.length - 1; index >= 0; index--, place = stepBy(runs, place, -1)) {
        expect(place).toEqual(places[index]);
        expect(shownAt(runs[0], place)).toEqual(forward[index]);
        expect(playheadAtPosition(runs, positionOf(runs, place))).toEqual(place);
        if (axis === 'pick' ? place.episode === 0 : place.episode > 0) {
          expect(playheadAtAxisValue(runs, axis, axisValueAt(runs, axis, place), 0)).toEqual(place);
        }
      }
    }),
    80,
  );
});

test('annealing replays exactly between its sparse checkpoints', () => {
  const instance = generate({ kind: 'random', rows: 30, columns: 80, size: 4, seed: 2 });
  const settings = { algorithm: 'anneal', iterations: 150 };
  const run = solve(instance, settings);
  const { episodes } = naiveModel(instance).search(settings);
  expect(run.checkpointAt(14).episode).toBeLessThan(5);
  for (let index = 150; index > 0; index -= 7)
    expect(episodeAt(run, index).before).toEqual(episodes[index - 1].cover);
});

test('jumps by iteration, restart and improvement', () => {
  const runs = [solve(SAMPLES.stations.instance)];
  const inside = { episode: 13, step: 2 };
  expect(byIteration(runs, inside, 1)).toEqual({ episode: 14, step: 0 });
  expect(byIteration(runs, inside, -1)).toEqual({ episode: 13, step: 0 });
  expect(byIteration(runs, { episode: 13, step: 0 }, -1)).toEqual({ episode: 12, step: 0 });
  expect(byRestart(runs, inside, 1)).toEqual({ episode: 22, step: 0 });
  expect(byRestart(runs, { episode: 11, step: 0 }, -1)).toEqual(START);
  expect(byRestart(runs, START, -1)).toEqual(START);
  const first = nextImprovement(runs, START);
  expect([first, nextImprovement(runs, first)].map((place) => shownAt(runs[0], place).step)).toEqual([
    { kind: 'verdict', outcome: 'kept', tried: 41 },
    { kind: 'verdict', outcome: 'kept', tried: 37 },
  ]);
});

test('the blocks hold every row once, under a column that covers it, and stand still within an iteration', () => {
  check(
    fc.property(smallInstances, settingsFor('search', 'descent'), (instance, settings) => {
      const episode = episodeAt(solve(instance, settings), 1);
      const [blocks, ...later] = episode.steps.map((_, step) =>
        blocksOf(instance, frameAt(episode, step).groupedBy),
      );
      for (const other of later) expect(other).toEqual(blocks);
      expect(blocks.map(({ column }) => column)).toEqual([...episode.before]);
      expect(blocks.flatMap(({ rows }) => rows).toSorted((a, b) => a - b)).toEqual([
        ...Array(instance.rowCount).keys(),
      ]);
      for (const { column, rows } of blocks)
        expect(listsOf(instance)[column]).toEqual(expect.arrayContaining(rows));
    }),
  );
});
