import { describe, expect, test } from 'vitest';
import { en } from '../../src/i18n/en';
import { ptBR } from '../../src/i18n/pt-BR';
import { generate } from '../../src/samples/generate';
import { fileEntry } from '../../src/state/entries';
import { instanceKey } from '../../src/state/instance-key';
import { BUILT_IN, openBuiltIn } from '../../src/state/lessons/built-in';
import { saveLesson } from '../../src/state/lessons/format';
import { LESSON_LIMITS } from '../../src/state/lessons/lesson';
import { writeWorkspace } from '../../src/state/storage/workspace';
import { lessonTitle, momentCaption } from '../../src/text/lesson-text';
import { frozen, frozenRecords } from '../support/frozen';
import { memoryStorage, openTab } from '../support/lab';
import { captionsOf, fileOf, isShown, lessonsOf, makeLesson, openOf } from '../support/lessons';

const FILE = frozen(1, 'lesson.json');
const LINKS = JSON.parse(frozen(6, 'links.json'));
const BY_SIZE = { algorithm: 'construct', function: 'c/size', redundancy: 'drop' };
const RACE = { algorithm: 'descent', function: 'random-row', count: 'neighbours' };

async function withFile(content) {
  const tab = await openTab();
  await tab.load({ name: 'sent', content });
  return tab;
}

test.each([
  ['a lesson file of version 1', () => withFile(FILE)],
  ['a link of version 6', () => openTab({ hash: LINKS.lesson })],
  ['a workspace of version 5', () => withFile(frozen(5, 'workspace.json'))],
  ['storage of version 5', () => openTab({ storage: memoryStorage(frozenRecords(5)) })],
])('%s opens its lesson whole', async (_, open) => {
  const tab = await open();
  await tab.reload();
  const [{ id, title }] = lessonsOf(tab);
  expect([tab.notices, tab.names, title, captionsOf(tab)]).toEqual([
    [],
    [],
    'Aula 3: construções',
    [['By size', 'Two are out', 'A race', 'A town', '<b>Is it a cover?</b>', 'Now run it']],
  ]);
  const scenes = [
    { entry: { id: 'stations' }, settings: BY_SIZE },
    { mode: 'move' },
    { entry: { instance: { columnCount: 30 } }, tab: 'compare', settings: RACE },
    { entry: { origin: { name: 'points.csv' }, instance: { geography: { kind: 'plane' } } } },
    { entry: { origin: { name: 'small.dat' }, reference: 0.3 }, mode: 'trial' },
    { tab: 'experiment' },
  ];
  for (const [slide, scene] of scenes.entries()) {
    tab.work.showSlide(id, slide);
    expect(await isShown(tab)).toBe(true);
    expect(tab.scene).toMatchObject(scene);
  }
  expect(tab.work.experiments.useStore.getState().design).toMatchObject({ arms: [BY_SIZE, RACE], seeds: 3 });
});

test('the settings that came with those versions open from a link, a workspace and storage', async () => {
  for (const [hash, settings] of [
    [LINKS.construct, BY_SIZE],
    [LINKS.embedded, BY_SIZE],
    [LINKS.descent, RACE],
  ])
    expect(await openTab({ hash })).toMatchObject({ notices: [], scene: { settings } });
  const stored = await openTab({ storage: memoryStorage(frozenRecords(5)) });
  for (const { work } of [stored, await withFile(frozen(5, 'workspace.json'))])
    expect(work.snapshot()).toMatchObject({
      choices: { settings: RACE },
      setup: { design: { arms: [BY_SIZE, RACE] } },
    });
});

test('each built-in lesson, in each language, is a lesson file like any other', async () => {
  const tab = await openTab();
  for (const name of Object.keys(BUILT_IN))
    for (const text of [en, ptBR]) {
      const played = tab.work.lessonOf(name);
      await tab.load(await fileOf(tab, openBuiltIn(name, text.lessons.all[name])));
      const read = openOf(tab);
      expect(text.lessons.all[name].captions).toHaveLength(BUILT_IN[name].length);
      expect(saveLesson(read)).toEqual({
        title: lessonTitle(text, played),
        moments: saveLesson(played).moments.map((moment, index) => ({
          ...moment,
          caption: momentCaption(text, played, index),
        })),
      });
    }
  expect(tab.notices).toEqual([]);
  await tab.close();
});

test('a lesson can be written by hand, from the links of Share', async () => {
  const maker = await withFile('A (3): x y\nB (2): y z');
  const moments = [
    { scene: maker.lab.navigation.share().url },
    { scene: 'sample=five&at=end', caption: 'Done' },
  ];
  const file = { format: 'setcover-lab-lesson', version: 1, title: 'Typed', moments };
  const tab = await withFile(JSON.stringify(file, null, 2));
  await tab.reload();
  expect([tab.notices, captionsOf(tab), tab.scene.entry.id]).toEqual([
    [],
    [['', 'Done']],
    maker.scene.entry.id,
  ]);
});

test('a large instance travels in the file and the workspace, but not in a link', async () => {
  const tab = await openTab();
  const instance = generate({ kind: 'random', rows: 300, columns: 6000, size: 8, seed: 2 });
  const entry = fileEntry(instance, 'large.dat', 'course');
  tab.work.add([entry]);
  tab.work.select(entry.id);
  await makeLesson(tab, 'One', 'Two');
  tab.work.remove(entry.id);
  await tab.reload();
  await tab.reload();
  const [lesson] = lessonsOf(tab);
  const { content } = await fileOf(tab, lesson);
  expect([tab.lab.navigation.shareLesson(lesson), content.match(/"rail"/g).length]).toEqual([undefined, 1]);
  for (const sent of [content, await writeWorkspace(tab.lab.pool, tab.work.snapshot())]) {
    const other = await withFile(sent);
    const keys = lessonsOf(other)[0].moments.map((moment) => instanceKey(moment.entry.instance));
    expect([other.names, keys]).toEqual([[], Array(2).fill(instanceKey(instance))]);
    await other.close();
  }
});

describe('what is refused changes nothing', () => {
  const changed = (change) => {
    const file = JSON.parse(FILE);
    change(file);
    return JSON.stringify(file);
  };
  const withMoment = (fields) => changed(({ moments }) => Object.assign(moments[1], fields));

  async function refusalOf(send) {
    const tab = await openTab();
    tab.work.showSlide(await makeLesson(tab, 'One', 'Two'), 1);
    await tab.settled();
    const before = structuredClone(tab.storage.records);
    await send(tab);
    await tab.settled();
    expect([tab.storage.records, captionsOf(tab), openOf(tab).slide]).toEqual([before, [['One', 'Two']], 1]);
    return tab.notices.map(({ what, fault }) => `${what} ${fault}`);
  }

  test.each([
    ['cut short', FILE.slice(0, -40), 'damaged'],
    ['newer', FILE.replace('"version":1', '"version":2'), 'newer'],
    ['with a newer scene', FILE.replace('v=6', 'v=99'), 'newer'],
    ['without moments', changed((file) => (file.moments = [])), 'damaged'],
    ['without its instances', changed((file) => (file.instances = {})), 'damaged'],
    ['with an altered instance', FILE.replace('0.25 2 2 3', '0.26 2 2 3'), 'damaged'],
    ['with a wrong setting', withMoment({ scene: 'sample=five&seed=x' }), 'damaged'],
    ['with an unknown start column', withMoment({ scene: 'sample=stations&start=Nowhere' }), 'damaged'],
    ['with a scene on no instance', withMoment({ scene: 'seed=2' }), 'damaged'],
    ['with a caption that is no text', withMoment({ caption: { a: 1 } }), 'damaged'],
    ['with too long a caption', withMoment({ caption: 'x'.repeat(LESSON_LIMITS.caption + 1) }), 'tooLarge'],
    [
      'with too long a title',
      changed((file) => (file.title = 'x'.repeat(LESSON_LIMITS.title + 1))),
      'tooLarge',
    ],
    [
      'with too many moments',
      changed((file) => (file.moments = Array(LESSON_LIMITS.moments + 1).fill(file.moments[0]))),
      'tooLarge',
    ],
  ])('a file %s', async (_, content, fault) => {
    expect(await refusalOf((tab) => tab.load({ name: 'sent', content }))).toEqual([`lesson ${fault}`]);
  });

  test.each([
    ['cut short', LINKS.lesson.slice(0, -30), 'damaged'],
    ['with nothing in it', '#v=6&lesson=', 'damaged'],
    ['newer', LINKS.lesson.replace('v=6', 'v=99'), 'newer'],
  ])('a link %s', async (_, hash, fault) => {
    expect(await refusalOf((tab) => tab.address.enter(hash))).toEqual([`link ${fault}`]);
  });
});

test('broken storage loses only the moment that it touches, and names a lost file', async () => {
  const records = frozenRecords(5);
  const keyOf = (start) => Object.keys(records).find((key) => key.startsWith(start));
  records[keyOf('moment')].value.scene = 7;
  delete records[keyOf('instance 9f37')];
  const tab = await openTab({ storage: memoryStorage(records) });
  expect([tab.notices, captionsOf(tab)]).toEqual([
    [{ kind: 'partlyLost', files: ['small.dat'] }],
    [['Two are out', 'A race', 'A town']],
  ]);
});

test('a reload resumes a built-in lesson from the memo of an earlier release', async () => {
  const tab = await openTab();
  const stage = { entry: 'stations', mode: 'watch', places: { inspect: '1.4', compare: '0.0' } };
  const settings = { restarts: '1', 'restart-iterations': '10' };
  const lanes = [{ improvement: 'first' }, { improvement: 'best' }];
  const choices = { current: 'stations', order: [], tab: 'inspect', settings, lanes };
  await tab.close();
  const memo = { version: 1, ...stage, lesson: { name: 'removal', slide: 2, ...stage, choices } };
  tab.address.replace({ hash: '#v=5&sample=stations', memo });
  await tab.reload();
  expect([openOf(tab).id, openOf(tab).slide, await isShown(tab)]).toEqual(['removal', 2, true]);
});
