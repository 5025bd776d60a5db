import { describe, expect, test } from 'vitest';
import { fingerprint } from '../../src/core/fingerprint';
import { hasCover } from '../../src/core/instance';
import {
  adding,
  moving,
  pricing,
  removing,
  renaming,
  resizingAll,
} from '../../src/formats/places/town-edits';
import { writeInstance } from '../../src/formats/write';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { chosenEntries } from '../../src/state/experiments';
import { instanceKey } from '../../src/state/instance-key';
import { enterMode } from '../../src/state/modes';
import { writeWorkspace } from '../../src/state/storage/workspace';
import { placesFile } from '../support/files';
import { frozen, frozenRecords } from '../support/frozen';
import { memoryStorage, openTab, until } from '../support/lab';

const HOTEL = { of: 'districts', index: 9 };
const ALBA = { of: 'stations', index: 0 };
const keyIn = (tab) => instanceKey(tab.scene.entry.instance);
const keysIn = (tab) =>
  tab.work.useStore
    .getState()
    .entries.slice(3)
    .map(({ instance }) => instanceKey(instance));

async function edit(tab, change, isFinished) {
  const before = tab.scene.entry;
  tab.lab.towns.change(change, 'Copy', isFinished);
  await until(() => tab.scene.entry !== before);
}

async function editing() {
  const tab = await openTab();
  enterMode(tab.stage, 'edit');
  return tab;
}

async function loadAt(tab, file, radius) {
  await tab.load(file);
  tab.notices.find(({ kind }) => kind === 'needsRadius').give(radius);
  await until(() => tab.scene.entry.origin.name === file.name);
}

test('editing a sample makes one copy, whose run follows, and undo leads back to the sample', async () => {
  const tab = await editing();
  await edit(tab, pricing(10, '2.5'));
  await edit(tab, renaming(ALBA, 'Azul'));
  await tab.settled();
  const [run] = tab.stage.players.inspect.useStore.getState().runs;
  expect([tab.names, tab.scene.mode, run.best.cost]).toEqual([['Copy'], 'edit', 275]);
  expect(tab.work.entryOf('stations').instance).toBe(SAMPLES.stations.instance);
  const last = keyIn(tab);
  for (const by of [-1, -1, -1]) tab.lab.towns.step(by);
  expect([tab.names, tab.scene.entry.id]).toEqual([[], 'stations']);
  for (const by of [1, 1]) tab.lab.towns.step(by);
  expect([keysIn(tab), keyIn(tab)]).toEqual([[last], last]);
});

test('edits in quick succession all count, and a drag is stored and undone as one', async () => {
  const tab = await editing();
  const { towns } = tab.lab;
  for (let nudge = 0; nudge < 4; nudge++)
    towns.change(
      moving(ALBA, (x, y) => [x + 1, y]),
      'Copy',
      false,
    );
  await until(() => tab.scene.entry.instance.geography.stations.x[0] === 78);
  expect(tab.names).toEqual([]);
  towns.release();
  expect(tab.names).toEqual(['Copy']);
  towns.step(-1);
  expect(tab.scene.entry.id).toBe('stations');
});

test('an edit that is under way is kept, and never lands on another instance', async () => {
  const tab = await editing();
  tab.lab.towns.change(removing(ALBA), 'Copy');
  tab.work.select('five');
  await until(() => tab.names.length > 0);
  const { columnCount } = tab.work.useStore.getState().entries.at(-1).instance;
  expect([tab.names, columnCount, tab.scene.entry.id]).toEqual([['Copy'], 11, 'five']);
});

test('a town with an unreached district runs nothing, outlasts a reload, and runs again once fixed', async () => {
  const tab = await editing();
  await edit(
    tab,
    moving(HOTEL, () => [-90, 0]),
  );
  await tab.reload();
  const { entry, mode } = tab.scene;
  expect([hasCover(entry.instance), mode, tab.notices, chosenEntries([entry], entry, {})]).toEqual([
    false,
    'edit',
    [],
    [],
  ]);
  await edit(tab, adding('stations', [-80, 0]));
  await tab.settled();
  expect([tab.names, tab.stage.players.inspect.useStore.getState().runs[0].best.cover]).toEqual([
    ['Copy'],
    expect.arrayContaining([12]),
  ]);
});

test('a file is changed in place, and a place that is district and station moves as one', async () => {
  const tab = await openTab();
  await loadAt(tab, placesFile('points.csv'), 20);
  await edit(
    tab,
    moving(ALBA, () => [1, 2]),
  );
  await edit(tab, resizingAll(30));
  const { districts, radii } = tab.scene.entry.instance.geography;
  expect([tab.names, districts.x[0], radii[8]]).toEqual([['points.csv'], 1, 30]);
});

test('a new cost changes no other, however it is spelled', async () => {
  const tab = await editing();
  await edit(tab, pricing(0, '1.125'));
  await edit(tab, pricing(1, '2,5'));
  expect(Array.from(tab.scene.entry.instance.costs.subarray(0, 3))).toEqual([1125, 2500, 6000]);
});

test('an edit that passes through the twin of another entry leaves that one in the list', async () => {
  const tab = await openTab();
  await loadAt(tab, placesFile('points.csv'), 20);
  const twin = keyIn(tab);
  await loadAt(tab, placesFile('points.csv'), 10);
  await until(() => keyIn(tab) !== twin);
  for (const radius of [20, 25]) await edit(tab, resizingAll(radius));
  expect(keysIn(tab)).toEqual([twin, keyIn(tab)]);
});

test("a lesson's town is kept, and the user's own stage is untouched", async () => {
  const tab = await openTab();
  tab.work.showSlide('fool', 2);
  await edit(tab, pricing(2, '1'));
  expect(tab.work.useStore.getState().lesson).toBeDefined();
  tab.work.leaveLesson();
  expect([tab.names, tab.scene.entry.id]).toEqual([['Copy'], 'stations']);
});

describe('geometry and radius travel', () => {
  test.each(['points.csv', 'places-br.csv', 'distances.csv'])(
    'with %s, by link, workspace and storage',
    async (name) => {
      const tab = await openTab();
      await loadAt(tab, placesFile(name), 20);
      await edit(tab, resizingAll(22.5));
      const [byLink, byFile] = [
        await openTab({ hash: new URL(tab.lab.navigation.share().url).hash }),
        await openTab(),
      ];
      await byFile.load({ name: 'work', content: await writeWorkspace(tab.lab.pool, tab.work.snapshot()) });
      const byStorage = await openTab({ storage: tab.storage });
      for (const other of [byLink, byFile, byStorage])
        expect([other.notices, other.scene.entry.instance]).toEqual([[], tab.scene.entry.instance]);
    },
  );

  test('where the link has to ask for the file', async () => {
    const table = writeInstance(
      generate({ kind: 'town', rows: 2500, columns: 500, size: 5, seed: 1 }),
      'points',
    ).text;
    const file = { name: 'big.csv', content: table.replace('radius', 'other') };
    const tab = await openTab();
    await loadAt(tab, file, 75);
    const { url, gaps } = tab.lab.navigation.share();
    const other = await openTab({ hash: new URL(url).hash });
    await other.load(file);
    await until(() => other.notices.length === 0);
    expect([gaps, fingerprint(other.scene.entry.instance)]).toEqual([
      ['file'],
      fingerprint(tab.scene.entry.instance),
    ]);
  });

  test('from version 3', async () => {
    const KEYS = [
      'e35e2bcdaa4a3a5c-ec42541e',
      'ea0c0ad65b7cce62-444e5bd8',
      'c4d95929de286096-3d2b9b5',
      'ae7a69f06aab72ff-9cf9a161',
    ];
    const byStorage = await openTab({ storage: memoryStorage(frozenRecords(3)) });
    const byFile = await openTab();
    await byFile.load({ name: 'work', content: frozen(3, 'workspace.json') });
    const byLinks = await Promise.all(JSON.parse(frozen(3, 'links.json')).map((hash) => openTab({ hash })));
    await Promise.all(byLinks.map((tab) => until(() => keysIn(tab).length > 0)));
    expect([keysIn(byStorage), keysIn(byFile), byLinks.map(keyIn)]).toEqual([KEYS, KEYS, KEYS]);
  });

  test('and damage to them is noticed', async () => {
    const records = frozenRecords(3);
    Object.values(records).find(({ value }) => value?.geography?.kind === 'sphere').value.geography
      .radii[0]++;
    expect((await openTab({ storage: memoryStorage(records) })).notices).toEqual([
      { kind: 'partlyLost', files: ['places-br.csv'] },
    ]);
    const tab = await openTab();
    await tab.load({
      name: 'work',
      content: frozen(3, 'workspace.json').replace('"radii":[', '"radii":[1,'),
    });
    expect([tab.notices, tab.names]).toEqual([
      [{ kind: 'unopenable', what: 'workspace', fault: 'damaged' }],
      [],
    ]);
  });
});
