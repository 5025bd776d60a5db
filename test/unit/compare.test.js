import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices } from '../../src/core/numbers';
import { en } from '../../src/i18n/en';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { moveOf } from '../../src/solvers/steps';
import { DEFAULT_LANES, laneSettings, presetOf, PRESETS } from '../../src/state/lanes';
import { describeBothLanes, describeLane } from '../../src/text/describe';
import { firstDifference } from '../../src/trace/difference';
import { episodeAt } from '../../src/trace/replay';
import { extentOf, naturalAxis, seriesOf } from '../../src/trace/series';
import { check, settingsFor, smallInstances, STEPPED } from '../support/instances';
import { naiveModel } from '../support/naive';
import { solve } from '../support/solve';

const lane = (instance, settings) => solve(instance, settings, { audited: true });
const lanes = (instance, settings) =>
  ['first', 'best'].map((improvement) => lane(instance, { ...settings, improvement }));
const tieRich = fc.nat().map((seed) => {
  const instance = generate({ kind: 'random', rows: 14, columns: 30, size: 3, seed });
  return { ...instance, costs: instance.costs.map((cost) => 1 + (cost % 6)), costDecimals: 0 };
});

test('lanes part just where their steps first differ, and not if they differ only in how they were computed', () => {
  const anyMethod = settingsFor(...STEPPED);
  const outcomes = { parted: 0, alike: 0 };
  const deeds = (run, index) =>
    index < run.length
      ? episodeAt(run, index).steps.map((step) =>
          JSON.stringify(moveOf(step) ?? (step.kind === 'verdict' ? step.outcome === 'kept' : 'other')),
        )
      : [];
  check(
    fc.property(
      tieRich,
      anyMethod,
      anyMethod,
      fc.constantFrom('seed', 'ties', 'drop', 'function'),
      (instance, own, other, key) => {
        const left = lane(instance, own);
        const right = solve(instance, { ...own, [key]: other[key] }, { audited: true, milliseconds: 0 });
        const [expected] = indices(Math.max(left.length, right.length)).flatMap((episode) => {
          const [a, b] = [deeds(left, episode), deeds(right, episode)];
          const step = indices(Math.max(a.length, b.length)).find((at) => a[at] !== b[at]);
          return step === undefined ? [] : [{ episode, step }];
        });
        expect(firstDifference(left, right)).toEqual(expected);
        outcomes[expected ? 'parted' : 'alike']++;
      },
    ),
    100,
  );
  expect(Math.min(outcomes.parted, outcomes.alike)).toBeGreaterThan(15);
});

test('the first difference, and the counts of choices and work, are those of the naive model', () => {
  let partings = 0;
  check(
    fc.property(fc.oneof(smallInstances, tieRich), settingsFor('search', 'anneal'), (instance, settings) => {
      const model = naiveModel(instance);
      const { episodes } = model.search({ ...settings, improvement: 'first' });
      const picks = episodes.flatMap((own, episode) => own.picks.map((pick) => ({ ...pick, episode })));
      const differing = picks.filter(({ first, best }) => first !== best);
      const [left, right] = lanes(instance, settings);
      const [parting] = differing;
      expect(firstDifference(left, right)).toEqual(
        parting && { episode: parting.episode, step: parting.step },
      );
      partings += Number(parting !== undefined);

      const rounds = episodes.flatMap(({ steps, cover }) =>
        steps[0].kind === 'start' ? cover.map((_, round) => cover.slice(0, round)) : [],
      );
      const scored = rounds.flatMap(model.gains).filter((k) => k > 0).length;
      expect(left.tally).toEqual({
        picks: picks.length,
        choices: picks.filter(({ candidates }) => candidates.length > 1).length,
        differences: differing.length,
        work: picks.reduce(
          (work, { eligible }) => work + 1 + (settings.tolerance === 'all' ? 0 : eligible.length),
          scored,
        ),
      });
    }),
  );
  expect(partings).toBeGreaterThan(50);
});

test('on the opening sample every preset parts within three iterations', () => {
  for (const [name, preset] of Object.entries(PRESETS)) {
    const settings = preset.map((departures) => laneSettings(DEFAULT_SETTINGS, departures));
    const [left, right] = settings.map((own) => lane(SAMPLES.stations.instance, own));
    expect(presetOf(settings)).toBe(name);
    expect(firstDifference(left, right).episode, name).toBeLessThanOrEqual(
      name === 'descent' ? left.improvements.data[0] : 3,
    );
  }
  expect(presetOf(DEFAULT_LANES.map((departures) => laneSettings(DEFAULT_SETTINGS, departures)))).toBe(
    'course',
  );
});

test('lanes with different restarts are drawn at their own counts of iterations', () => {
  const runs = ['search', 'anneal'].map((algorithm) => lane(SAMPLES.stations.instance, { algorithm }));
  const axis = naturalAxis(runs);
  const all = { episodes: Infinity, steps: 0 };
  const ends = runs.map((run) => seriesOf(run, axis, all).positionOf(run.length - 1));
  expect([...ends, extentOf(runs, axis, all)]).toEqual([100, 100, 100]);
});

test('the summaries say what the lanes share, and all in which they differ', () => {
  const left = { ...DEFAULT_SETTINGS, drop: 1 };
  const right = { ...DEFAULT_SETTINGS, seed: 9, improvement: 'best' };
  expect([
    describeBothLanes(en, [left, right]),
    describeLane(en, left, right),
    describeLane(en, right, left),
  ]).toEqual([
    'Both lanes · 100 iter.',
    'Local search · first · seed 1 · D = 1',
    'Local search · best · seed 9',
  ]);
});
