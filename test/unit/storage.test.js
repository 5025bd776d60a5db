import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fingerprint } from '../../src/core/fingerprint';
import { listOf } from '../../src/state/stage';
import { enterMode, listColumns } from '../../src/state/modes';
import { readWorkspace, writeWorkspace } from '../../src/state/storage/workspace';
import { FIELD, fieldPath } from '../support/field';
import { SMALL_FILE, TRIANGLE } from '../support/files';
import { frozen, frozenRecords } from '../support/frozen';
import { memoryStorage, openTab, until } from '../support/lab';
import { readWhole } from '../support/reading';

const kindsOf = ({ notices }) => notices.map(({ kind }) => kind);
const costsOf = ({ subjects, results }) =>
  subjects.map((_, index) => results.filter(({ subject }) => subject === index).map(({ cost }) => cost));

async function twoTabs(...files) {
  const a = await openTab();
  await a.load(...files);
  await a.settled();
  return [a, await openTab({ storage: a.storage })];
}

async function nextStart({ storage }) {
  await Promise.resolve();
  return openTab({ storage });
}

describe('after another tab removed a file and reloaded', () => {
  async function withFileGone() {
    const [a, b] = await twoTabs(SMALL_FILE);
    b.work.remove(b.scene.entry.id);
    await b.reload();
    expect([...a.storage.records.keys()].filter((key) => key.startsWith('instance'))).toEqual([]);
    return a;
  }

  test('an experiment on it is stored whole', async () => {
    const a = await withFileGone();
    a.work.experiments.start([a.scene.entry]);
    await a.settled();
    const later = await nextStart(a);
    expect([kindsOf(later), later.names, costsOf(later.experiments[0])]).toEqual([[], [], [[30, 30]]]);
  });

  test('a reference cost for it brings it back', async () => {
    const a = await withFileGone();
    a.work.setReference(a.scene.entry.id, 0.2);
    const later = await nextStart(a);
    expect([kindsOf(later), later.names, later.work.entryOf(a.scene.entry.id).reference]).toEqual([
      [],
      ['small.dat'],
      0.2,
    ]);
  });
});

test("what one tab proves, types or sets up outlives another tab's clicks", async () => {
  const [a, b] = await twoTabs(TRIANGLE);
  enterMode(a.stage, 'optimum');
  await until(() => Object.keys(a.work.snapshot().optima).length > 0);
  a.work.setReference(a.scene.entry.id, 2);
  listColumns(a.stage, '1 3');
  a.work.experiments.changeDesign({ seeds: 30 });
  await Promise.resolve();
  b.stage.show({ tab: 'compare' });
  await b.load(TRIANGLE);
  await b.reload();
  const later = await nextStart(b);
  const { optima, setup } = later.work.snapshot();
  expect([
    Object.values(optima),
    later.scene.entry.reference,
    listOf(later.scene),
    setup.design.seeds,
  ]).toEqual([[2.03], 2, '1 3', 30]);
});

test('a file is stored without the help of a worker', async () => {
  const tab = await openTab();
  await tab.load(SMALL_FILE);
  await tab.reload();
  expect(tab.names).toEqual(['small.dat']);
});

test('a file that there is no room for holds back nothing else, and is stored once there is', async () => {
  const tab = await openTab();
  tab.storage.refuses = (key) => key.startsWith('instance');
  await tab.load(SMALL_FILE);
  await until(() => kindsOf(tab).includes('notSaving'));
  tab.work.chooseLanguage('pt-BR');
  await until(() => tab.storage.records.has('language'));
  expect(kindsOf(await nextStart(tab))).toEqual([]);
  tab.storage.refuses = () => false;
  tab.stage.show({ tab: 'compare' });
  await until(() => tab.notices.length === 0);
  expect((await nextStart(tab)).names).toEqual(['small.dat']);
});

describe.each([1, 2])('storage of version %i', (version) => {
  const ZERO = { name: 'zero.dat', content: 'LINHAS 3\nCOLUNAS 3\n1 1.01 0 1\n2 1.02 1 2\n3 1.03 0 2\n' };
  const keyOf = (records, start) => Object.keys(records).find((key) => key.startsWith(start));
  function opened(change = () => {}) {
    const records = frozenRecords(version);
    change(records);
    return openTab({ storage: memoryStorage(records) });
  }
  const COSTS = [1383, 203, 610].map((cost) => Array(4).fill(cost));

  test('opens whole, and again after it was brought up to date', async () => {
    const tab = await opened();
    for (const start of [tab, await nextStart(tab)]) {
      expect([kindsOf(start), start.names, costsOf(start.experiments[0])]).toEqual([
        [],
        ['zero.dat', 'São João.txt'],
        COSTS,
      ]);
      expect(start.scene).toMatchObject({
        entry: { reference: 6 },
        tab: 'experiment',
        settings: { seed: 3 },
      });
      expect(start.work.snapshot()).toMatchObject({
        optima: { '4eb1eb26f18733e5': 2.03 },
        setup: { design: { seeds: 2 } },
      });
    }
  });

  test('with a lost instance opens all the rest, says so once, and is fixed by loading the file', async () => {
    const tab = await opened((records) => delete records[keyOf(records, 'instance 4eb1')]);
    expect([tab.notices, tab.names, costsOf(tab.experiments[0])]).toEqual([
      [{ kind: 'partlyLost', files: ['zero.dat'] }],
      ['São João.txt'],
      COSTS.toSpliced(1, 1),
    ]);
    await tab.reload();
    expect(tab.notices).toEqual([]);
    await tab.load(ZERO);
    await tab.reload();
    expect(costsOf(tab.experiments[0])).toEqual(COSTS);
  });

  test('makes a lost generated instance again', async () => {
    const tab = await opened((records) => delete records[keyOf(records, 'instance b7ba')]);
    expect([tab.notices, costsOf(tab.experiments[0])]).toEqual([[], COSTS]);
  });

  test('loses only the broken record, whichever that is, and goes on saving', async () => {
    for (const key of Object.keys(frozenRecords(version))) {
      for (const rubbish of [null, { version, value: [7] }]) {
        const tab = await opened((records) => (records[key] = rubbish));
        const isHit = (...starts) => starts.some((start) => key.startsWith(start));
        expect(tab.names.includes('zero.dat'), key).toBe(!isHit('instance 4eb1', 'entry 4eb1'));
        expect(tab.experiments.length, key).toBe(isHit('experiment') ? 0 : 1);
        await tab.load(SMALL_FILE);
        expect((await nextStart(tab)).names, key).toContain('small.dat');
        await tab.close();
      }
    }
  });
});

test('damage to the arrays of an instance is noticed', async () => {
  const [a] = await twoTabs(SMALL_FILE);
  [...a.storage.records].find(([key]) => key.startsWith('instance'))[1].value.costs[0]++;
  expect((await nextStart(a)).notices).toEqual([{ kind: 'partlyLost', files: ['small.dat'] }]);
});

test('a stored optimum that lies below the lower bound is thrown out', async () => {
  const records = frozenRecords(1);
  records.choices.value.optima['4eb1eb26f18733e5'] = 0.3;
  const tab = await openTab({ storage: memoryStorage(records) });
  await until(() => '4eb1eb26f18733e5' in tab.work.bounds.useStore.getState().bounds);
  expect((await nextStart(tab)).work.snapshot().optima).toEqual({});
});

test('beside a record from a newer version, all else opens and nothing is written or removed', async () => {
  const records = { ...frozenRecords(1), 'instance unused': { version: 1 }, town: { version: 99 } };
  const tab = await openTab({ storage: memoryStorage(records) });
  await tab.load(SMALL_FILE);
  await tab.settled();
  expect([kindsOf(tab), tab.names]).toEqual([['notSaving'], ['zero.dat', 'São João.txt', 'small.dat']]);
  expect(Object.fromEntries(tab.storage.records)).toEqual(records);
});

test('an optimum that version 1 may have proven falsely is not taken over', async () => {
  const tab = await openTab();
  await tab.load(TRIANGLE, {
    name: 'near-tie.dat',
    content: readFileSync('test/fixtures/field/near-tie.dat'),
  });
  const [sound, doubtful] = tab.work
    .snapshot()
    .entries.slice(-2)
    .map(({ instance }) => fingerprint(instance));
  const optima = { [sound]: 2.03, [doubtful]: 99_992_369 };
  const workspace = JSON.parse(await writeWorkspace(tab.lab.pool, { ...tab.work.snapshot(), optima }));
  expect((await readWorkspace(tab.lab.pool, { ...workspace, version: 1 })).optima).toEqual({ [sound]: 2.03 });
  expect((await readWorkspace(tab.lab.pool, workspace)).optima).toEqual(optima);
});

test('files of every layout outlast a reload and a workspace, with their warnings and other readings', async () => {
  const tab = await openTab();
  await tab.load(...FIELD.map(({ name, path }) => ({ name, content: readFileSync(path) })));
  await tab.settled();
  const filesIn = ({ entries }) =>
    entries.flatMap(({ origin, instance }) =>
      origin.kind === 'file' ? [[origin, fingerprint(instance)]] : [],
    );
  const loaded = filesIn(tab.work.snapshot());
  expect(loaded.map(([{ format }]) => format)).toEqual(
    expect.arrayContaining(['counted', 'lines', 'hitting', 'dominating', 'lp', 'mps']),
  );
  await tab.reload();
  expect(filesIn(tab.work.snapshot())).toEqual(loaded);
  const workspace = JSON.parse(await writeWorkspace(tab.lab.pool, tab.work.snapshot()));
  expect(filesIn(await readWorkspace(tab.lab.pool, workspace))).toEqual(loaded);
});

test('a workspace of version 5 opens with the layouts and warnings that it added', async () => {
  const tab = await openTab();
  const { entries } = await readWorkspace(tab.lab.pool, JSON.parse(frozen(5, 'workspace-of-layouts.json')));
  expect(
    entries
      .filter(({ origin }) => origin.kind === 'file')
      .map(({ origin, instance }) =>
        [
          origin.format,
          `${instance.rowCount}×${instance.columnCount}`,
          ...origin.warnings.map(({ code }) => code),
        ].join(' '),
      ),
  ).toEqual([
    'pairs 3×3 takenAsDistance pairsMirrored',
    'pairs-by-column 2×2 fieldIgnored pairsMissing',
    'pairs-by-row 2×3 takenAsTitle',
    'matrix-by-column 4×3 listsAreColumns',
    'sets 7×4 mayBeTable mayBeSize',
  ]);
});

test('a workspace of version 4 opens with the layouts that it added', async () => {
  const tab = await openTab();
  const { entries } = await readWorkspace(tab.lab.pool, JSON.parse(frozen(4, 'workspace-of-layouts.json')));
  const files = entries.filter(({ origin }) => origin.kind === 'file');
  expect(
    files.map(({ origin }) => [origin.format, ...origin.warnings.map(({ code }) => code)].join(' ')),
  ).toEqual([
    'counted',
    'lines listsAreColumns',
    'hitting',
    'dominating',
    'lp',
    'mps',
    'course takenAsCounts',
    'sets listsAreRows',
  ]);
  for (const { origin, instance } of files) {
    const [{ outcome }] = await readWhole(readFileSync(fieldPath(origin.name)));
    expect(fingerprint(instance)).toBe(fingerprint(outcome.instance));
  }
});
