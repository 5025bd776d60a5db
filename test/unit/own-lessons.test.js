import { describe, expect, test } from 'vitest';
import { resizingAll } from '../../src/formats/places/town-edits';
import { avenue } from '../../src/samples/samples';
import { fileEntry } from '../../src/state/entries';
import { addMoment } from '../../src/state/lessons/add-moment';
import { LESSON_LIMITS } from '../../src/state/lessons/lesson';
import { viewOnScreen } from '../../src/state/links/share';
import { enterMode, listColumns } from '../../src/state/modes';
import { writeWorkspace } from '../../src/state/storage/workspace';
import { SMALL_FILE, TRIANGLE } from '../support/files';
import { openTab, until } from '../support/lab';
import { addCaptioned, captionsOf, fileOf, isShown, lessonsOf, makeLesson, openOf } from '../support/lessons';

const designOf = (tab) => tab.work.experiments.useStore.getState().design;
const undoLast = ({ work: { lessons } }) => lessons.undo(lessons.useStore.getState().removals.at(-1));
const DESIGN = 'design={"arms":[{"seed":"4"}],"seeds":7,"firstSeed":1}';

test.each([
  ['Watch', '#seed=3&at=2.3', (tab) => tab.stage.players.inspect.step(1)],
  ['Predict', '#mode=predict&ask=opens&at=1.0', (tab) => tab.stage.show({ mode: 'watch' })],
  ['Your move', '#mode=move&move.remove=Hera&move.cap=11&move.step=2', (tab) => tab.stage.hand.undo()],
  ['Try it', '#mode=trial&columns=Alba, Luna', (tab) => listColumns(tab.stage, 'Alba')],
  ['Optimum', '#mode=optimum&at=end', (tab) => tab.stage.show({ mode: 'watch' })],
  ['the town editor', '#mode=edit&at=end', (tab) => tab.stage.show({ tab: 'compare' })],
  ['Compare', '#tab=compare&a.drop=1&b.drop=3&at=1.2', (tab) => tab.stage.players.compare.step(-1)],
  ['Experiment', `#tab=experiment&${DESIGN}`, (tab) => tab.work.experiments.changeDesign({ seeds: 2 })],
])('a moment in %s reaches a student as it was, and knows when it is left', async (_, hash, leave) => {
  const lecturer = await openTab({ hash });
  await lecturer.settled();
  if (hash.includes('move')) await until(() => lecturer.stage.hand.useStore.getState().game);
  await addCaptioned(lecturer, lecturer.work.lessons.create('Mine'), 'Look');
  const { url } = lecturer.lab.navigation.shareLesson(lessonsOf(lecturer)[0]);
  const student = await openTab({ hash: new URL(url).hash });
  const seen = async () => [await isShown(student), viewOnScreen(student.work)];
  expect(await seen()).toEqual([true, viewOnScreen(lecturer.work)]);
  await student.reload();
  expect(await seen()).toEqual([true, viewOnScreen(lecturer.work)]);
  leave(student);
  const left = await seen();
  await student.reload();
  expect([left[0], await seen(), lessonsOf(student).length]).toEqual([false, left, 1]);
});

test('removing moments and lessons can be undone, in any order, and a reload keeps the outcome', async () => {
  const tab = await openTab();
  const id = await makeLesson(tab, 'a', 'b', 'c', 'd');
  const { lessons } = tab.work;
  lessons.move(id, 3, 0);
  for (const position of [1, 2, undefined]) {
    lessons.remove(id, position);
    await Promise.resolve();
  }
  expect([...tab.storage.records.keys()].filter((key) => key.includes(id))).toEqual([]);
  undoLast(tab);
  expect(captionsOf(tab)).toEqual([['d', 'b']]);
  lessons.undo(lessons.useStore.getState().removals[0]);
  await tab.reload();
  expect(captionsOf(tab)).toEqual([['d', 'a', 'b']]);
});

describe('two tabs on one lesson', () => {
  async function twoTabs() {
    const a = await openTab();
    await a.load(SMALL_FILE);
    const id = await makeLesson(a, 'a', 'b', 'c');
    a.work.remove(a.scene.entry.id);
    await Promise.resolve();
    return [a, await openTab({ storage: a.storage }), id];
  }

  test('each keeps what it added, typed and removed', async () => {
    const [a, b, id] = await twoTabs();
    await addCaptioned(a, id, 'from A');
    a.work.lessons.rename(id, 'Renamed');
    a.work.lessons.remove(id, 1);
    await Promise.resolve();
    b.work.lessons.changeMoment(id, 0, { caption: 'typed in B' });
    await addCaptioned(b, id, 'from B');
    await b.reload();
    expect([lessonsOf(b)[0].title, captionsOf(b)]).toEqual([
      'Renamed',
      [['typed in B', 'c', 'from B', 'from A']],
    ]);
  });

  test('an edit brings back, whole, a lesson that the other has removed', async () => {
    const [a, b, id] = await twoTabs();
    b.work.lessons.remove(id);
    await b.reload();
    expect([...a.storage.records.keys()].filter((key) => /^(instance|moment)/.test(key))).toEqual([]);
    a.work.lessons.changeMoment(id, 0, { caption: 'kept' });
    await Promise.resolve();
    await b.reload();
    expect([b.notices, captionsOf(b)]).toEqual([[], [['kept', 'b', 'c']]]);
  });

  test('a removed lesson leaves nothing behind, even of what the other had added', async () => {
    const [a, b, id] = await twoTabs();
    await addCaptioned(a, id, 'from A');
    b.work.lessons.remove(id);
    await b.reload();
    expect([b.notices, [...a.storage.records.keys()].filter((key) => key.includes(id))]).toEqual([[], []]);
  });

  test('a reload stays at its moment after the other has changed the order', async () => {
    const [a, b, id] = await twoTabs();
    a.work.showSlide(id, 0);
    b.work.lessons.move(id, 0, 2);
    await a.reload();
    expect([openOf(a).slide, await isShown(a)]).toEqual([2, true]);
  });
});

test('opening a lesson again adds nothing, and never replaces an edited one', async () => {
  const tab = await openTab();
  const id = await makeLesson(tab, 'a');
  const file = await fileOf(tab, lessonsOf(tab)[0]);
  const workspace = { name: 'work', content: await writeWorkspace(tab.lab.pool, tab.work.snapshot()) };
  await tab.load(workspace);
  await tab.load(file);
  expect([tab.notices, captionsOf(tab), openOf(tab).id]).toEqual([[], [['a']], id]);
  tab.work.lessons.changeMoment(id, 0, { caption: 'edited' });
  await tab.load(file);
  await tab.load(workspace);
  expect(tab.notices).toEqual([{ kind: 'lessonTwice', title: 'Mine' }]);
  await tab.reload();
  expect([tab.notices, captionsOf(tab)]).toEqual([[], [['edited'], ['a']]]);
});

test('a lesson that is being played follows its edits', async () => {
  const tab = await openTab();
  const id = await makeLesson(tab, 'a', 'b', 'c');
  const playing = async () => [openOf(tab).moments[openOf(tab).slide].caption, await isShown(tab)];
  tab.work.showSlide(id, 1);
  tab.work.lessons.move(id, 1, 0);
  expect(await playing()).toEqual(['b', true]);
  tab.stage.players.inspect.step(1);
  await addCaptioned(tab, id, 'after b');
  expect([await playing(), captionsOf(tab)]).toEqual([['after b', true], [['b', 'after b', 'a', 'c']]]);
  tab.work.lessons.remove(id, 1);
  expect(await playing()).toEqual(['a', true]);
  tab.work.lessons.remove(id);
  expect(tab.stage).toBe(tab.work.userStage);
});

test('a lesson’s experiment never replaces the user’s own set-up', async () => {
  const tab = await openTab({ hash: `#tab=experiment&${DESIGN}` });
  const id = tab.work.lessons.create('Mine');
  await addCaptioned(tab, id, 'Run it');
  tab.work.experiments.changeDesign({ seeds: 30 });
  tab.work.showSlide(id, 0);
  await tab.reload();
  expect([designOf(tab).seeds, designOf(await openTab({ storage: tab.storage })).seeds]).toEqual([7, 30]);
  tab.work.leaveLesson();
  expect(designOf(tab).seeds).toBe(30);
  tab.work.showSlide(id, 0);
  tab.address.enter(`#tab=experiment&${DESIGN.replace('7', '9')}`);
  expect(designOf(tab).seeds).toBe(9);
});

test('editing a town during a lesson makes a copy, and changes neither the lesson nor the user’s town', async () => {
  const tab = await openTab();
  const entry = fileEntry(avenue(5), 'mine', 'points');
  tab.work.add([entry]);
  tab.work.select(entry.id);
  tab.lab.towns.change(resizingAll(18), 'unused');
  await until(() => !tab.work.entryOf(entry.id));
  const own = tab.scene.entry.id;
  tab.work.showSlide(await makeLesson(tab, 'a'), 0);
  tab.lab.towns.change(resizingAll(40), 'copy');
  await until(() => tab.scene.entry.id !== own);
  expect([
    tab.names,
    tab.work.userStage.useStore.getState().entry.id,
    openOf(tab).moments[0].entry.id,
  ]).toEqual([['mine', 'copy'], own, own]);
});

test('an optimum that only the lecturer has proven becomes the moment’s reference cost', async () => {
  const tab = await openTab();
  const id = await makeLesson(tab, 'a sample');
  await tab.load(TRIANGLE);
  await addCaptioned(tab, id, 'before');
  enterMode(tab.stage, 'optimum');
  await until(() => Object.keys(tab.work.snapshot().optima).length > 0);
  await addCaptioned(tab, id, 'after');
  expect(lessonsOf(tab)[0].moments.map(({ entry }) => entry.reference)).toEqual([undefined, undefined, 2.03]);
});

test('a full lesson takes no more moments, and still opens from its file', async () => {
  const tab = await openTab();
  const id = tab.work.lessons.create('Long');
  for (let count = 0; count < LESSON_LIMITS.moments; count++) addMoment(tab.work, id);
  expect(addMoment(tab.work, id)).toEqual({ fault: 'tooLarge' });
  const other = await openTab();
  await other.load(await fileOf(tab, lessonsOf(tab)[0]));
  expect(openOf(other).moments).toHaveLength(LESSON_LIMITS.moments);
});

test('any moment of the open lesson can be shown on a stage of its own', async () => {
  const tab = await openTab();
  tab.work.showSlide('removal', 0);
  const stage = tab.work.stageOfMoment(2);
  await until(() => !stage.players.inspect.useStore.getState().goal);
  await tab.settled();
  expect([stage, tab.stage].map(({ players }) => players.inspect.useStore.getState().playhead)).toEqual([
    { episode: 1, step: 4 },
    { episode: 1, step: 0 },
  ]);
  stage.close();
});
