import fc from 'fast-check';
import { expect, test } from 'vitest';

import { indices } from '../../src/core/numbers';
import { en } from '../../src/i18n/en';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { scanAt } from '../../src/solvers/descent/scan';
import { subsetAt } from '../../src/solvers/parts/subsets';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { heldCover } from '../../src/state/hand/held-cover';
import { PRESETS, settingsOfLanes } from '../../src/state/lanes';
import { laneNames } from '../../src/text/lane-names';
import { frameAt } from '../../src/trace/frame';
import { episodeAt, shownLength } from '../../src/trace/replay';
import { check, settingsFor, smallInstances } from '../support/instances';
import { naiveModel } from '../support/naive';
import { solve } from '../support/solve';

const framesOf = (run) =>
  indices(shownLength(run)).flatMap((index) => {
    const episode = episodeAt(run, index);
    return episode.steps.map((_, step) => frameAt(episode, step));
  });
const larger = fc.nat().map((seed) => generate({ kind: 'random', rows: 14, columns: 30, size: 3, seed }));
const instances = fc.oneof(smallInstances, larger);

test('at every step the scan holds the naive model’s costs of the neighbours tried so far, and no others', () => {
  let movesSeen = 0;
  check(
    fc.property(instances, settingsFor('descent'), (instance, settings) => {
      const scans = [];
      naiveModel(instance).descend(settings, scans);
      let [moves, tried, inAll, hasMoved] = [0, 0, 0, false];
      for (const frame of framesOf(solve(instance, settings))) {
        const { step, opening, episode } = frame;
        const scan = scanAt(frame);
        if (episode.index === 0) {
          expect(scan).toBeUndefined();
          continue;
        }
        if (hasMoved) [moves, tried] = [moves + 1, 0];
        hasMoved = step.outcome === 'kept';
        if (step.kind === 'verdict' && !opening.isMove) [tried, inAll] = [tried + 1, inAll + 1];
        const { now, removals, costs, taken } = scans[moves];
        const seen = costs.slice(0, tried);
        const lowest = Math.min(...seen.filter((cost) => cost < now));
        expect({ ...scan, costs: [...scan.costs] }).toMatchObject({
          cost: now,
          total: removals.length,
          costs: seen,
          trying: opening.isMove === false && step.kind !== 'verdict' ? tried : undefined,
          leader: lowest < now ? seen.indexOf(lowest) : undefined,
          isTaken: hasMoved || opening.isMove === true,
          tried: inAll,
          moves: moves + Number(hasMoved),
        });
        expect(removals.map((_, rank) => subsetAt(scan.cover, scan.removals, rank))).toEqual(removals);
        if (scan.isTaken) expect(scan.leader).toBe(taken);
      }
      expect(moves).toBe(scans.length - 1);
      movesSeen += moves;
    }),
    150,
  );
  expect(movesSeen).toBeGreaterThan(50);
});

test('a neighbour stays in view at its verdict, but Your move starts from the cover that is held', () => {
  const run = solve(SAMPLES.stations.instance, { algorithm: 'descent', drop: 1, improvement: 'best' });
  const episode = episodeAt(run, 2);
  const playhead = { episode: 2, step: episode.steps.length - 1 };
  const { cost, roles, removed } = frameAt(episode, playhead.step);
  expect([cost, roles.get(removed[0])]).toEqual([53, 'removed']);
  expect(heldCover({ runs: [run], playhead })).toEqual(episode.before);
  expect(frameAt(episodeAt(run, 3), 0).cost).toBe(49);
});

test.each(['descent', 'randomStart'])(
  'in the preset %s, both lanes have tried as many neighbours at every tick',
  (preset) => {
    const { instance } = SAMPLES.stations;
    const lanes = settingsOfLanes({ settings: DEFAULT_SETTINGS, lanes: PRESETS[preset] });
    expect(laneNames(en, lanes)).toEqual(['First', 'Best']);
    for (const settings of lanes) {
      const run = solve(instance, settings);
      expect(run.summary.moves).toBeGreaterThan(0);
      for (let tick = 1; tick < run.length; tick++) {
        const episode = episodeAt(run, tick);
        expect(scanAt(frameAt(episode, episode.steps.length - 1)).tried).toBe(tick);
      }
    }
  },
);
