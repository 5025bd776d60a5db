import { describe, expect, test } from 'vitest';
import { fingerprint } from '../../src/core/fingerprint';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { listOf } from '../../src/state/stage';
import { enterMode, listColumns } from '../../src/state/modes';
import { continueFromTrial } from '../../src/state/trial-actions';
import { writeWorkspace } from '../../src/state/storage/workspace';
import { END, START } from '../../src/trace/playhead';
import { isProven } from '../../src/workers/optimise';
import { SMALL_FILE, TRIANGLE } from '../support/files';
import { openTab, until } from '../support/lab';

const STEP = { episode: 2, step: 3 };

/** A tab in which the user has a file, a seed and a step of their own. */
async function atWork(options) {
  const tab = await openTab({ hash: '#seed=8', ...options });
  await tab.load(TRIANGLE);
  await tab.settled();
  tab.stage.players.inspect.seek({ episode: 2, step: 1 });
  return tab;
}
const ownWork = ({ scene: { entry, settings, tab, mode }, stage }) => [
  entry.id,
  settings,
  tab,
  mode,
  stage.playheads(),
];

describe('a lesson lies over the work', () => {
  test('leaving it brings back the instance, settings, mode and step', async () => {
    const tab = await atWork();
    enterMode(tab.stage, 'trial');
    const before = ownWork(tab);
    tab.work.showSlide('size', 1);
    await tab.settled();
    tab.stage.show({ settings: { ...DEFAULT_SETTINGS, seed: 3 }, tab: 'experiment' });
    tab.work.setReference(tab.scene.entry.id, 5);
    expect(tab.scene.entry).toMatchObject({ origin: { kind: 'generated' }, reference: 5 });
    tab.work.leaveLesson();
    expect(ownWork(tab)).toEqual(before);
    expect(tab.work.useStore.getState().entries.map(({ reference }) => reference)).toEqual(
      Array(4).fill(undefined),
    );
  });

  test('a workspace saved during it holds none of it', async () => {
    const tab = await atWork();
    const before = await writeWorkspace(tab.lab.pool, tab.work.snapshot());
    tab.work.showSlide('gap', 2);
    await tab.settled();
    expect(await writeWorkspace(tab.lab.pool, tab.work.snapshot())).toBe(before);
  });

  test.each([
    ['link', (tab) => tab.address.enter('#v=1&tab=compare&seed=77&sample=five')],
    [
      'workspace',
      async (tab) => {
        const { lab, work } = await openTab({ hash: '#v=1&tab=compare&seed=77&sample=five' });
        await tab.load({ name: 'work.json', content: await writeWorkspace(lab.pool, work.snapshot()) });
      },
    ],
  ])('a %s opened during it keeps its settings and tab', async (_, open) => {
    const tab = await atWork();
    tab.work.showSlide('removal', 1);
    await open(tab);
    await tab.settled();
    expect(tab.work.useStore.getState().lesson).toBeUndefined();
    expect(tab.scene).toMatchObject({ entry: { id: 'five' }, tab: 'compare', settings: { seed: 77 } });
  });

  test('start columns stay with their instance, in every lane', async () => {
    const tab = await atWork();
    listColumns(tab.stage, '1, 2');
    continueFromTrial(tab.stage);
    tab.stage.show({ lanes: [{ start: '3' }, { improvement: 'best' }] });
    expect(tab.scene.settings.start).toBe('1, 2');
    tab.work.showSlide('greedy', 0);
    await tab.load(SMALL_FILE);
    expect(tab.scene).toMatchObject({ settings: { start: null, seed: 8 } });
    expect(tab.scene.lanes).toEqual([{}, { improvement: 'best' }]);
  });
});

test('a search for the optimum that is tried again never speaks for another instance', async () => {
  const tab = await openTab();
  await tab.load(SMALL_FILE);
  const small = tab.scene.entry.instance;
  enterMode(tab.stage, 'optimum');
  tab.killWorkers();
  await until(() => tab.notices.some(({ kind }) => kind === 'failed'));
  await tab.load(TRIANGLE);
  tab.lab.notices.tryAgain();
  await until(() => isProven(tab.work.optimumOf(small).useStore.getState().progress));
  enterMode(tab.stage, 'optimum');
  const triangle = tab.scene.entry.instance;
  await until(() => !tab.work.optimumOf(triangle).useStore.getState().isRunning);
  expect(tab.work.snapshot().optima).toEqual({ [fingerprint(small)]: 0.3, [fingerprint(triangle)]: 2.03 });
});

test('a run that fails before its first step goes to its place when it is tried again', async () => {
  const tab = await openTab({ hash: '#at=2.3' });
  tab.killWorkers();
  await until(() => tab.stage.players.inspect.useStore.getState().halted);
  tab.lab.notices.tryAgain();
  await tab.settled();
  expect(tab.stage.players.inspect.useStore.getState().playhead).toEqual(STEP);
});

test('a removed file comes back to its place, with its reference cost and its list', async () => {
  const tab = await openTab();
  await tab.load(SMALL_FILE, TRIANGLE);
  tab.work.setReference(tab.scene.entry.id, 7);
  listColumns(tab.stage, '4');
  tab.work.remove(tab.scene.entry.id);
  await Promise.resolve();
  expect([tab.names, tab.scene.entry.id]).toEqual([['triangle.dat'], 'stations']);
  tab.notices[0].undo();
  expect(tab.notices).toEqual([]);
  await tab.reload();
  expect([tab.names, tab.scene.entry.reference, listOf(tab.scene)]).toEqual([
    ['small.dat', 'triangle.dat'],
    7,
    '4',
  ]);
});

describe('the address', () => {
  test('a reload keeps the step of each tab, the mode and the list', async () => {
    const tab = await openTab();
    await tab.settled();
    tab.stage.players.inspect.seek(STEP);
    enterMode(tab.stage, 'trial');
    listColumns(tab.stage, 'Luna; Alba');
    tab.stage.show({ tab: 'compare' }, { compare: END });
    await tab.reload();
    expect([tab.scene.tab, tab.scene.mode, listOf(tab.scene)]).toEqual(['compare', 'trial', 'Luna; Alba']);
    tab.stage.show({ tab: 'inspect' });
    await tab.settled();
    expect(tab.stage.playheads()).toEqual({ inspect: STEP, compare: END });
  });

  test('Back returns from a run to its experiment, and to the work as it was', async () => {
    const tab = await atWork();
    tab.stage.show({ tab: 'experiment' });
    tab.work.experiments.start([tab.work.entryOf('five')]);
    await tab.settled();
    const before = ownWork(tab);
    tab.lab.navigation.inspect(tab.experiments[0], { subject: 0, arm: 1, seed: 1 });
    await tab.settled();
    const inspected = ownWork(tab);
    expect(inspected).toMatchObject(['five', { improvement: 'best' }, 'inspect', 'watch', { inspect: END }]);
    tab.address.go(-1);
    expect(ownWork(tab)).toEqual(before);
    tab.address.go(1);
    expect(ownWork(tab)).toEqual(inspected);
  });

  test('a link carries the list of Try it, as it was typed', async () => {
    const tab = await atWork();
    enterMode(tab.stage, 'trial');
    listColumns(tab.stage, '[3 & 1]\n#2');
    const other = await openTab({ hash: new URL(tab.lab.navigation.share().url).hash });
    expect([other.names, other.scene.mode, listOf(other.scene)]).toEqual([
      ['triangle.dat'],
      'trial',
      '[3 & 1]\n#2',
    ]);
  });

  test('a link without a reference cost sets the typed one aside, and does not erase it', async () => {
    const tab = await openTab();
    tab.work.setReference('stations', 40);
    tab.address.enter('#v=1&seed=2&sample=stations');
    expect([tab.scene.entry.reference, tab.work.entryOf('stations').reference]).toEqual([undefined, 40]);
    expect(tab.stage.playheads().inspect).toEqual(START);
  });

  test.each([
    ['https://lab.example/', []],
    ['http://192.168.0.7:8080/', []],
    ['http://127.0.0.1:4817/', ['thisComputer']],
    ['http://localhost:5173/', ['thisComputer']],
    ['http://[::1]/', ['thisComputer']],
    ['file:///media/stick/setcover-lab.html', ['disk']],
  ])('a link from %s has the gaps %j', async (page, gaps) => {
    expect((await atWork({ page })).lab.navigation.share().gaps).toEqual(gaps);
  });

  test("a link says when it lacks an experiment's other files, or its results", async () => {
    const tab = await atWork();
    const gaps = () => tab.lab.navigation.share().gaps;
    tab.stage.show({ tab: 'experiment' });
    expect(gaps()).toEqual([]);
    tab.work.experiments.start([tab.scene.entry]);
    expect(gaps()).toEqual(['results']);
    await tab.load(SMALL_FILE);
    expect(gaps()).toEqual(['otherFiles']);
  });
});
