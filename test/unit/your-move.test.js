import { expect, test } from 'vitest';
import { costOf } from '../../src/core/cost';
import { writeColumnList } from '../../src/formats/column-list';
import { SAMPLES } from '../../src/samples/samples';
import { storedCap } from '../../src/state/hand/game';
import { enterMode } from '../../src/state/modes';
import { END } from '../../src/trace/playhead';
import { frozen } from '../support/frozen';
import { openTab, until } from '../support/lab';

const town = SAMPLES.stations.instance;
const GREEDY = 'Alba, Cruz, Hera, Faro, Eden, Bora';

const gameOf = (tab) => tab.stage.hand.useStore.getState().game;
const textsOf = (tab) => tab.stage.hand.save().texts;
const runOf = (tab) => tab.stage.hand.player.useStore.getState().runs[0];
const movesOf = (tab) => tab.stage.hand.allMoves.useStore.getState();
const computed = (tab) =>
  until(
    () => gameOf(tab) && runOf(tab).status === 'complete' && !tab.stage.hand.player.useStore.getState().goal,
  );
const toggle = (tab, ...names) =>
  names.forEach((name) => tab.stage.hand.toggle(town.columnLabels.names.indexOf(name)));

async function play(hash = '') {
  const tab = await openTab({ hash: `#mode=move&${hash}` });
  await computed(tab);
  return tab;
}

async function repairToEnd(tab) {
  tab.stage.hand.repair();
  tab.stage.hand.player.seek(END);
  await computed(tab);
  return runOf(tab).last.cost;
}

test.each([
  ['before the construction', 'at=0.0', 49],
  ['within the construction', 'at=0.3', 49],
  ['within a removal', 'at=1.3', 49],
  ['after a repair, before its verdict', 'at=1.8', 49],
  ['at a verdict that keeps', 'at=1.9', 41],
  ['at the end', 'at=end', 37],
  ['from a start list', 'start=Cruz,Delta,Eden,Faro,Hera', 44],
])('the game begins with the cover held %s', async (_, hash, cost) => {
  expect(costOf(town, gameOf(await play(hash)).from)).toBe(cost);
});

test.each(['construct', 'descent', 'anneal', 'grasp', 'genetic', 'auto'])(
  '%s gives a whole cover at any step',
  async (algorithm) => {
    for (const at of ['0.0', '1.2', '1.5', 'end']) {
      const tab = await play(`algorithm=${algorithm}&time-limit=0.2&at=${at}`);
      const rows = gameOf(tab).from.flatMap((column) => [
        ...town.columnRows.subarray(town.columnStart[column], town.columnStart[column + 1]),
      ]);
      expect(new Set(rows).size).toBe(town.rowCount);
      await tab.close();
    }
  },
);

test('a second click puts a column back, a worse result can be kept, and Watch is untouched', async () => {
  const tab = await play('at=1.3');
  const watched = tab.stage.players.inspect.useStore.getState();
  toggle(tab, 'Cruz', 'Hera', 'Kira', 'Faro', 'Hera');
  expect(textsOf(tab)).toEqual({ cover: GREEDY, remove: 'Cruz, Faro' });
  expect(await repairToEnd(tab)).toBe(53);
  tab.stage.hand.keep();
  expect([costOf(town, gameOf(tab).from), gameOf(tab).removed, gameOf(tab).earlier]).toEqual([53, [], [49]]);
  tab.stage.hand.startOver();
  expect(textsOf(tab)).toEqual({ cover: GREEDY });
  const { runs, playhead } = tab.stage.players.inspect.useStore.getState();
  expect(runs).toBe(watched.runs);
  expect(playhead).toEqual({ episode: 1, step: 3 });
});

test('after a step back, only the removal on screen is repaired', async () => {
  const tab = await play('move.remove=Hera,Eden,Alba');
  tab.stage.hand.player.step(-1);
  expect(await repairToEnd(tab)).toBe(41);
  expect(textsOf(tab).remove).toBe('Hera, Eden');
});

test('a new cap or rule changes the result, and keeps the game at its verdict', async () => {
  const tab = await play('move.remove=Hera,Eden');
  expect(await repairToEnd(tab)).toBe(41);
  tab.stage.hand.setCap(11.5);
  await computed(tab);
  expect(runOf(tab).last.cost).toBe(49);
  tab.stage.show({
    settings: { ...tab.scene.settings, function: 'c', tolerance: 'all', improvement: 'best' },
  });
  await tab.settled();
  await computed(tab);
  expect(runOf(tab).settings).toMatchObject({ tolerance: 'all', improvement: 'best' });
  expect(textsOf(tab)).toMatchObject({ cover: GREEDY, remove: 'Hera, Eden', cap: '11' });
  expect(tab.stage.hand.player.target()).toBe(END);
});

test('a cap with decimals bars exactly the columns above it', () => {
  expect([0.29, 0.295, 0.299, 58.39, null].map((cap) => storedCap({ costDecimals: 2 }, cap))).toEqual([
    29,
    29,
    29,
    5839,
    Infinity,
  ]);
});

test('the game survives a reload, a link, other modes, tabs and lessons, until Watch holds another cover', async () => {
  const tab = await play('move.remove=Hera,Eden&move.cap=12&move.show=all');
  await repairToEnd(tab);
  tab.stage.hand.keep();
  toggle(tab, 'Kira');
  tab.stage.hand.repair();
  await computed(tab);
  const texts = {
    cover: 'Alba, Faro, Bora, Kira',
    remove: 'Kira',
    cap: '12',
    earlier: '49',
    show: 'all',
    step: '2',
  };
  expect(textsOf(tab)).toEqual(texts);

  const linked = await openTab({ hash: new URL(tab.lab.navigation.share().url).hash });
  await computed(linked);
  expect(textsOf(linked)).toEqual(texts);

  const detours = [
    () => tab.reload(),
    () => enterMode(tab.stage, 'trial'),
    () => [enterMode(tab.stage, 'watch'), tab.reload()][1],
    () => [tab.stage.show({ tab: 'compare' }), tab.stage.show({ tab: 'inspect' })],
    () => [tab.work.showSlide('hand', 2), tab.work.leaveLesson()],
  ];
  for (const detour of detours) {
    await detour();
    await tab.settled();
    enterMode(tab.stage, 'move');
    await computed(tab);
    expect(textsOf(tab), String(detour)).toEqual(texts);
  }

  enterMode(tab.stage, 'watch');
  tab.stage.players.inspect.seek(END);
  enterMode(tab.stage, 'move');
  expect([costOf(town, gameOf(tab).from), gameOf(tab).removed]).toEqual([37, []]);
  tab.stage.hand.goBack();
  expect(textsOf(tab)).toMatchObject({ cover: texts.cover, remove: 'Kira' });
  tab.work.select('five');
  expect([tab.scene.mode, gameOf(tab)]).toEqual(['watch', undefined]);
  tab.work.select('stations');
  enterMode(tab.stage, 'move');
  await computed(tab);
  tab.stage.hand.goBack();
  expect(textsOf(tab).cover).toBe(texts.cover);
});

test('a key pressed before the game has opened does not leave the mode', async () => {
  const tab = await openTab({ hash: '#mode=move&move.remove=Hera,Eden&at=5.0' });
  tab.stage.players.inspect.seek({ episode: 0, step: 0 });
  expect(tab.scene.mode).toBe('move');
  await computed(tab);
  expect(textsOf(tab).remove).toBe('Hera, Eden');
});

test('the version 5 links open', async () => {
  const links = JSON.parse(frozen(5, 'links.json'));
  const tab = await openTab({ hash: links.move });
  await computed(tab);
  expect(textsOf(tab)).toEqual({
    cover: GREEDY,
    remove: 'Hera, Eden',
    cap: '12',
    earlier: '53',
    show: 'all',
    step: '4',
  });
  expect(runOf(tab).last.cost).toBe(41);
  expect((await openTab({ hash: links.predict })).scene).toMatchObject({ mode: 'predict', topic: 'opens' });
});

test.each([
  ['move.cover=Alba,Bora', { code: 'notACover', option: 'move.cover' }],
  ['move.cover=Nowhere', { code: 'unknownColumns', option: 'move.cover' }],
  ['move.remove=Kira', { code: 'notInCover', option: 'move.remove' }],
  ['move.cap=-1', { code: 'badOption', option: 'move.cap' }],
  ['move.colour=red', { code: 'unknownOption', option: 'move.colour' }],
])('a link with %s names its fault, and opens on the run’s cover', async (hash, problem) => {
  const tab = await play(hash);
  expect(tab.notices).toMatchObject([{ kind: 'badLink', problems: [problem] }]);
  expect(writeColumnList(town, gameOf(tab).from)).toBe(GREEDY);
});

test('all moves can be cancelled and continued, and follow the cover and the cap', async () => {
  const tab = await play();
  const { hand } = tab.stage;
  const cheaper = async () => {
    await until(() => movesOf(tab).status === 'done');
    return movesOf(tab)
      .groups.flatMap(({ costs }) => costs)
      .filter((cost) => cost < 49).length;
  };
  hand.showAll(true);
  hand.allMoves.stop();
  toggle(tab, 'Hera');
  await computed(tab);
  expect(movesOf(tab).status).toBe('stopped');
  hand.allMoves.resume();
  expect(await cheaper()).toBe(22);
  hand.setCap(10);
  expect(await cheaper()).toBe(16);
});

test('when the workers die, trying again gives the move and all moves', async () => {
  const tab = await play();
  toggle(tab, 'Hera');
  await computed(tab);
  toggle(tab, 'Eden');
  tab.stage.hand.showAll(true);
  tab.killWorkers();
  await until(() => tab.notices[0]?.retries.length === 2);
  for (const retry of tab.notices[0].retries) retry();
  await until(() => movesOf(tab).status === 'done');
  expect(await repairToEnd(tab)).toBe(41);
  expect(tab.notices).toEqual([]);
});
