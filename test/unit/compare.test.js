import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indices } from '../../src/core/numbers';
import { writeInstance } from '../../src/formats/write';
import { en } from '../../src/i18n/en';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { DEFAULT_SETTINGS, parseSettings, settingsUsed } from '../../src/solvers/settings';

import { isCounted } from '../../src/state/compare/counting';
import { SAMPLE_ENTRIES } from '../../src/state/entries';
import {
  DEFAULT_LANES,
  laneSettings,
  presetOf,
  PRESETS,
  settingsOfLanes,
  withBothLanesSet,
} from '../../src/state/lanes';
import { readLink, writeLink } from '../../src/state/links/link';
import { describeBothLanes, describeLane } from '../../src/text/lane-names';
import { firstDifference, nextDifference } from '../../src/trace/difference';
import { frameAt } from '../../src/trace/frame';
import { episodeAt } from '../../src/trace/replay';
import { extentOf, naturalAxis, seriesOf } from '../../src/trace/series';
import { check, settingsFor, smallInstances, STEPPED } from '../support/instances';
import { openTab, until } from '../support/lab';
import { naiveModel } from '../support/naive';
import { DRAWN, TYPED } from '../support/random-settings';
import { solve } from '../support/solve';
import { unwrapped } from '../support/steps';

const lane = (instance, settings) => solve(instance, settings, { recording: 'compared' });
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
      ? episodeAt(run, index)
          .steps.map(unwrapped)
          .map((step) =>
            JSON.stringify(
              (step.column === undefined ? undefined : [step.column, step.gain > 0]) ??
                step.row ??
                step.columns ??
                step.member?.cover.toSorted((a, b) => a - b) ??
                (index === 0 && step.kind === 'start' ? episodeAt(run, index).before : undefined) ??
                (step.kind === 'verdict'
                  ? step.outcome === 'kept'
                  : step.kind === 'start'
                    ? 'start'
                    : 'other'),
            ),
          )
      : [];
  check(
    fc.property(tieRich, anyMethod, anyMethod, fc.nat(), (instance, own, other, choice) => {
      const keys = settingsUsed(own).filter((key) => key in DRAWN && key !== 'algorithm');
      const key = keys[choice % keys.length];
      fc.pre(parseSettings({}, { ...own, [key]: other[key] }).problems.length === 0);
      // A mutation that changes nothing is a step, but no difference.
      fc.pre(key !== 'mutation' || own.mutation * other.mutation > 0);
      const left = lane(instance, own);
      const right = solve(
        instance,
        { ...own, [key]: other[key] },
        { recording: 'compared', milliseconds: 0 },
      );
      const [expected] = indices(Math.max(left.length, right.length)).flatMap((episode) => {
        const [a, b] = [deeds(left, episode), deeds(right, episode)];
        const step = indices(Math.max(a.length, b.length)).find((at) => a[at] !== b[at]);
        return step === undefined ? [] : [{ episode, step }];
      });
      expect(firstDifference([left, right])).toEqual(expected);
      outcomes[expected ? 'parted' : 'alike']++;
    }),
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
      const [divergence] = differing;
      expect(firstDifference([left, right])).toEqual(
        divergence && { episode: divergence.episode, step: divergence.step },
      );
      partings += Number(divergence !== undefined);

      // A construction by random rows examines only the columns of each row that it draws.
      const scored = episodes.flatMap(({ steps, cover }) =>
        steps[1]?.kind === 'row'
          ? steps.flatMap(({ row }) => model.lists.filter((rows) => rows.includes(row)))
          : steps
              .filter(({ kind }) => kind === 'pick')
              .flatMap((_, pick) => model.gains(cover.slice(0, -1 - pick)).filter((k) => k > 0)),
      ).length;
      expect(solve(instance, left.settings, { recording: 'counted' }).tally).toEqual({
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

test('Next difference stops wherever the lanes hold one cover and pick differently, and nowhere else', () => {
  let later = 0;
  check(
    fc.property(tieRich, settingsFor('search', 'anneal'), (instance, settings) => {
      const runs = lanes(instance, settings);
      const held = (episode, step) => String(frameAt(episode, step).cover.toSorted((a, b) => a - b));
      const expected = indices(runs[0].length).flatMap((index) => {
        const [a, b] = runs.map((run) => episodeAt(run, index));
        const parts = (step) =>
          [a, b].every(({ steps }) => steps[step]?.kind === 'add') &&
          a.steps[step].column !== b.steps[step].column &&
          held(a, step - 1) === held(b, step - 1);
        const steps = String(a.before) === String(b.before) ? indices(a.steps.length).filter(parts) : [];
        return steps.map((step) => ({ episode: index, step }));
      });
      const found = [];
      for (let place = firstDifference(runs); place; place = nextDifference(runs, place)) found.push(place);
      // Annealing may also part on a verdict, where the lanes draw against different costs.
      const arePicks = ({ episode, step }) => episodeAt(runs[0], episode).steps[step].kind === 'add';
      expect(found.filter(arePicks)).toEqual(expected);
      later += Math.max(0, expected.length - 1);
    }),
    100,
  );
  expect(later).toBeGreaterThan(50);
});

test('“Both lanes” sets both, whatever either had of its own, and changes nothing else', () => {
  const departures = fc.record(TYPED, { requiredKeys: [] });
  check(
    fc.property(departures, departures, departures, departures, (shared, left, right, typed) => {
      const isAllowed = (texts) => parseSettings({ ...shared, ...texts }).problems.length === 0;
      fc.pre([{}, left, right].every((own) => isAllowed(own) && isAllowed({ ...own, ...typed })));
      const choices = { settings: laneSettings(DEFAULT_SETTINGS, shared), lanes: [left, right] };
      const expected = settingsOfLanes(choices).map((own) => laneSettings(own, typed));
      const changed = withBothLanesSet(choices, typed);
      expect(settingsOfLanes(changed)).toEqual(expected);
      expect(settingsOfLanes(readLink(writeLink(SAMPLE_ENTRIES[0], changed)).link)).toEqual(expected);
    }),
  );
});

describe('where the lanes never part, the search', () => {
  async function search(file, hash = '') {
    const tab = await openTab({ hash: `#tab=compare${hash}` });
    if (file) await tab.load(file);
    await tab.settled();
    const player = tab.stage.players.compare;
    expect(firstDifference(player.useStore.getState().runs)).toBeUndefined();
    const { divergence } = tab.stage.comparison;
    divergence.start();
    await until(() => divergence.useStore.getState().status !== 'looking');
    await tab.settled();
    const { runs, playhead } = player.useStore.getState();
    const isAtParting =
      String(Object.values(firstDifference(runs) ?? {})) === String(Object.values(playhead));
    return { ...divergence.useStore.getState(), isAtParting };
  }
  const asFile = (instance) => ({ name: 'own.txt', content: writeInstance(instance, 'course').text });

  test('tries other seeds first', async () => {
    expect(await search(undefined, '&iterations=1')).toMatchObject({
      remedy: { seed: expect.any(Number) },
      isAtParting: true,
    });
  });
  test('then wider lists', async () => {
    const instance = generate({ kind: 'random', rows: 12, columns: 30, size: 4, seed: 2 });
    expect(await search(asFile(instance), '&iterations=4')).toMatchObject({
      remedy: { tolerance: expect.any(Number) },
      isAtParting: true,
    });
  });
  test('and says so if nothing helps', async () => {
    const content = 'LINHAS 1\nCOLUNAS 1\n1 5 1\n';
    expect(await search({ name: 'one.dat', content })).toMatchObject({ status: 'hopeless' });
  });
});

test('work that is counted after a run is that of the run, and a long run is counted only on request', async () => {
  const tab = await openTab({ hash: '#tab=compare&generate.rows=100&generate.columns=2000&iterations=2500' });
  await tab.settled();
  const { runs } = tab.stage.players.compare.useStore.getState();
  expect(runs.map(({ counted }) => counted)).toEqual([undefined, undefined]);
  tab.stage.comparison.counting.count();
  await until(() => runs.every(isCounted));
  for (const run of runs) expect(run.counted.tried.view()).toEqual(run.tried.view());
});

test('on the opening sample every preset parts within three iterations', () => {
  for (const [name, preset] of Object.entries(PRESETS)) {
    const settings = preset.map((departures) => laneSettings(DEFAULT_SETTINGS, departures));
    const [left, right] = settings.map((own) => lane(SAMPLES.stations.instance, own));
    expect(presetOf(settings)).toBe(name);
    expect(firstDifference([left, right]).episode, name).toBeLessThanOrEqual(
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
    'first among tied columns · seed 1 · D = 1',
    'best among tied columns · seed 9',
  ]);
});
