import { expect, test } from 'vitest';
import { costOf } from '../../src/core/cost';
import { SAMPLES } from '../../src/samples/samples';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { frameAt } from '../../src/trace/frame';
import { episodeAt } from '../../src/trace/replay';
import { rerun, scriptOf } from '../../src/trace/rerun';
import { Run } from '../../src/trace/run';
import { seriesOf } from '../../src/trace/series';
import { createSolver } from '../../src/trace/solver';
import { solve } from '../support/solve';

const { instance } = SAMPLES.stations;

/** A run of episodes that no solver made. */
function runOf(settings, ...episodes) {
  const run = new Run(instance, { ...DEFAULT_SETTINGS, ...settings });
  for (const { steps, cover } of episodes) {
    const state = { cover, cost: costOf(instance, cover) };
    run.appendEpisode({ state: run.length > 0 ? run.last : undefined, steps }, { state, tried: state.cost });
  }
  run.close();
  return run;
}
const pick = (column) => ({ kind: 'pick', column, gain: 1 });

test('an event changes the cover by its effect, whatever its fields are called', () => {
  const event = { kind: 'survey', columns: [1, 2], column: 3, gain: 1, member: { cover: [4] }, removals: 2 };
  const steps = [
    { kind: 'start' },
    { kind: 'event', event, effect: {} },
    { kind: 'event', event, effect: { change: { columns: [5, 6], how: 'added' } } },
    { kind: 'event', event, effect: { change: { columns: [5], how: 'redundant' } } },
    { kind: 'event', event, effect: { opens: [7] } },
  ];
  const episode = episodeAt(runOf({ algorithm: 'construct' }, { steps, cover: [7] }), 0);
  const frames = steps.map((_, index) => frameAt(episode, index));
  expect(frames.map(({ cover }) => cover)).toEqual([[], [], [5, 6], [6], [7]]);
  expect(frames.flatMap(({ toBeat, subject }) => toBeat ?? subject ?? [])).toEqual([]);
});

test('a column dropped in a construction costs the same in the frame and on the curve', () => {
  const steps = [{ kind: 'start' }, pick(0), pick(1), { kind: 'prune', column: 0 }];
  const run = runOf({ algorithm: 'construct' }, { steps, cover: [1] });
  expect(steps.map((_, index) => frameAt(episodeAt(run, 0), index).cost)).toEqual([0, 9, 17, 8]);
  expect([...seriesOf(run, 'pick', { episodes: 1, steps: 0 }).current]).toEqual([0, 9, 17, 8]);
});

test('a move that no solver made is an episode like any other', () => {
  const move = [
    { kind: 'neighbour', number: 1, total: 1, removals: 1, isMove: false },
    { kind: 'remove', column: 0 },
    { kind: 'add', column: 2, gain: 1, capIgnored: false },
    { kind: 'verdict', outcome: 'kept', tried: 14 },
  ];
  const run = runOf(
    {},
    { steps: [{ kind: 'start' }, pick(0), pick(1)], cover: [0, 1] },
    { steps: move, cover: [1, 2] },
  );
  expect(frameAt(episodeAt(run, 1), 3)).toMatchObject({ cover: [1, 2], toBeat: 17, best: 14, removed: [0] });
  expect([...run.improvements.view()]).toEqual([1]);
});

test('a replayed construction is really made again, so one that differs from its record is refused', () => {
  const run = solve(instance, { algorithm: 'grasp', alpha: 1, restarts: 3, restartIterations: 1 });
  const again = (seed) => rerun(createSolver(instance, { ...run.settings, seed }), scriptOf(run, 2));
  expect(
    again(1)
      .steps.slice(1)
      .map(({ column }) => column),
  ).toEqual(run.checkpointAt(2).state.cover);
  expect(() => again(2)).toThrow('differs from its record');
});
