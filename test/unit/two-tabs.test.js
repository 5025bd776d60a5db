// Random user actions in two tabs of one browser, against a plain model of what each should show and what is stored.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inFileUnits } from '../../src/core/cost';
import { checkCover } from '../../src/core/cover';
import { fingerprint } from '../../src/core/fingerprint';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { listOf } from '../../src/state/stage';
import { enterMode, listColumns } from '../../src/state/modes';
import { continueFromTrial } from '../../src/state/trial-actions';
import { writeWorkspace } from '../../src/state/storage/workspace';
import { BUILT_IN } from '../../src/state/lessons/built-in';
import { SMALL_FILE, TRIANGLE } from '../support/files';
import { bruteForceOptimum } from '../support/instances';
import { openTab, until } from '../support/lab';

const FILES = [
  SMALL_FILE,
  TRIANGLE,
  { name: 'named.txt', content: 'North (3): a, b\nSouth (2): c\nWest (4): a, c' },
  { name: 'costly.txt', content: 'A (70): 1 2\nB (90): 2 3\nC (50): 3' },
];
const SAMPLE = 'stations';
const nameOf = ({ id, origin }) => origin.name ?? id;
const entryNamed = (tab, name) =>
  tab.work.useStore.getState().entries.find((entry) => nameOf(entry) === name);
const pickFrom = (items, index) => items[index % items.length];

/** `notes` maps each listed instance to its reference cost and list. */
const emptyModel = () => ({ notes: new Map([[SAMPLE, {}]]), experiments: new Set(), optima: new Set() });

function turnTo(view, name, changes = {}) {
  Object.assign(view, { current: name, isInLesson: false }, changes);
}

function note(view, stored, changes) {
  const { current, notes } = view;
  const [[key, value]] = Object.entries(changes);
  if (notes.get(current)[key] === value) return;
  notes.set(current, { ...notes.get(current), ...changes });
  stored.notes.set(current, { ...stored.notes.get(current), ...changes });
}

/** Each does something in `tab`, and says what follows for `view` (that tab's model) and `stored`. */
const ACTIONS = {
  async load(tab, view, stored, number) {
    const file = pickFrom(FILES, number);
    await tab.load(file);
    for (const { notes } of [view, stored]) notes.set(file.name, notes.get(file.name) ?? {});
    turnTo(view, file.name);
  },
  select(tab, view, _, number) {
    const name = pickFrom([...view.notes.keys()], number);
    tab.work.select(entryNamed(tab, name).id);
    turnTo(view, name);
  },
  remove(tab, view, stored, number) {
    const name = pickFrom([...view.notes.keys()], number);
    if (name === SAMPLE) return;
    tab.work.remove(entryNamed(tab, name).id);
    for (const { notes } of [view, stored]) notes.delete(name);
    if (view.current === name) view.current = SAMPLE;
  },
  async removeAndUndo(tab, view, stored) {
    if (view.current === SAMPLE) return;
    tab.work.remove(entryNamed(tab, view.current).id);
    await Promise.resolve();
    tab.notices.findLast(({ kind }) => kind === 'removed').undo();
    stored.notes.set(view.current, view.notes.get(view.current));
    turnTo(view, view.current);
  },
  seed(tab, view, _, seed) {
    tab.stage.show({ settings: { ...tab.scene.settings, seed } });
    if (!view.isInLesson) view.seed = seed;
  },
  tab(tab, view, _, number) {
    const name = pickFrom(['inspect', 'compare', 'experiment'], number);
    tab.stage.show({ tab: name });
    if (!view.isInLesson) view.tab = name;
  },
  step: (tab, _, __, number) => tab.stage.players[tab.scene.tab]?.step(number),
  reference(tab, view, stored, reference) {
    tab.work.setReference(tab.scene.entry.id, reference);
    if (!view.isInLesson) note(view, stored, { reference });
  },
  tryIt(tab, view, stored, number) {
    const list = pickFrom(['1', '2, 3', 'North', 'A B', 'Alba Luna'], number);
    listColumns(tab.stage, list);
    enterMode(tab.stage, 'trial');
    if (number % 2 === 0) continueFromTrial(tab.stage);
    if (!view.isInLesson) note(view, stored, { list });
  },
  lesson(tab, view, _, number) {
    // The last slides of some lessons search for minutes.
    tab.work.showSlide(pickFrom(Object.keys(BUILT_IN), number), number % 3);
    view.isInLesson = true;
  },
  leaveLesson(tab, view) {
    tab.work.leaveLesson();
    view.isInLesson = false;
  },
  link(tab, view, _, seed) {
    tab.address.enter(`#tab=compare&seed=${seed + 100}&at=1.1`);
    turnTo(view, view.current, { seed: seed + 100, tab: 'compare' });
  },
  experiment(tab, view, stored) {
    const started = tab.experiments.map((known) => known.started);
    tab.work.experiments.start([entryNamed(tab, view.current)], {
      arms: [{ ...DEFAULT_SETTINGS, iterations: 4 }],
    });
    const own = tab.experiments.find((known) => !started.includes(known.started));
    for (const { experiments } of [view, stored]) experiments.add(own.started);
    // An experiment is known by the millisecond of its start, which a user cannot hit twice.
    return until(() => Date.now() > own.started);
  },
  async prove(tab, view, stored, number) {
    if (view.isInLesson) return;
    const { instance } = tab.scene.entry;
    tab.stage.show({ tab: 'inspect', mode: 'watch' });
    view.tab = 'inspect';
    enterMode(tab.stage, 'optimum');
    if (number % 2 === 0) tab.killWorkers();
    await until(() => !tab.work.optimumOf(instance).useStore.getState().isRunning);
    if (number % 2 === 1) for (const { optima } of [view, stored]) optima.add(fingerprint(instance));
  },
  async failInMidRun(tab, view, stored, number) {
    await ACTIONS.seed(tab, view, stored, number + 200);
    tab.killWorkers();
  },
  tryAgain: (tab) => tab.lab.notices.tryAgain(),
  async saveAndOpenWorkspace(tab, view, stored) {
    await tab.load({ name: 'work.json', content: await writeWorkspace(tab.lab.pool, tab.work.snapshot()) });
    for (const name of view.notes.keys()) stored.notes.set(name, stored.notes.get(name) ?? {});
    view.isInLesson = false;
  },
  async reload(tab, view, stored) {
    const before = [tab.work.userStage.playheads(), tab.work.userStage.useStore.getState().mode];
    const { reference } = view.notes.get(view.current);
    const hasAddress = tab.address.read().hash !== '';
    await tab.reload();
    Object.assign(view, structuredClone(stored), { isInLesson: view.isInLesson && hasAddress });
    if (!hasAddress) {
      const { entry, settings, tab: name } = tab.scene;
      return turnTo(view, nameOf(entry), { seed: settings.seed, tab: name });
    }
    // The address brings back the file on screen, even if the other tab has removed it.
    for (const { notes } of [view, stored]) notes.set(view.current, notes.get(view.current) ?? {});
    if (reference !== undefined && view.notes.get(view.current).reference === undefined)
      note(view, stored, { reference });
    expect([tab.work.userStage.playheads(), tab.work.userStage.useStore.getState().mode]).toEqual(before);
  },
};

function expectHeld(tab, model) {
  const { entries, lists, experiments, optima } = tab.work.snapshot();
  const listed = entries.filter(({ id, origin }) => origin.kind === 'file' || id === SAMPLE);
  const notes = listed.map((entry) => [
    nameOf(entry),
    { reference: entry.reference, list: lists[entry.id] || undefined },
  ]);
  expect(Object.fromEntries(notes)).toEqual(Object.fromEntries(model.notes));
  expect(new Set(experiments.map(({ started }) => started))).toEqual(model.experiments);
  expect(Object.keys(optima)).toEqual(expect.arrayContaining([...model.optima]));
  expect(tab.notices.filter(({ kind }) => kind !== 'removed' && kind !== 'failed')).toEqual([]);
  for (const { subjects, results } of experiments)
    expect(results.map(({ cover }) => checkCover(subjects[0].instance, cover).feasible)).toEqual([true]);
  for (const { instance } of listed) {
    const optimum = inFileUnits(instance, bruteForceOptimum(instance));
    expect(optima[fingerprint(instance)] ?? optimum).toBe(optimum);
  }
}

function expectShown(tab, view) {
  const own = tab.work.userStage.useStore.getState();
  expect([nameOf(own.entry), own.settings.seed, own.tab]).toEqual([view.current, view.seed, view.tab]);
  expect([own.entry.reference, listOf(own)]).toEqual([
    view.notes.get(view.current).reference,
    view.notes.get(view.current).list ?? '',
  ]);
  expect(tab.stage !== tab.work.userStage).toBe(view.isInLesson);

  const { instance } = tab.scene.entry;
  const runs = Object.values(tab.stage.players).flatMap(({ useStore }) => useStore.getState().runs);
  expect(runs.every((run) => run.instance === instance)).toBe(true);
  const { best } = tab.work.optimumOf(instance).useStore.getState().progress;
  for (const { cover, cost } of [best ?? [], ...runs.map((run) => (run.length > 0 ? run.best : []))].flat())
    expect(checkCover(instance, cover)).toMatchObject({ feasible: true, cost });
}

test('random work in two tabs loses nothing, and never shows one instance’s result under another', async () => {
  const names = [...Object.keys(ACTIONS), 'load', 'reload', 'reload'];
  const action = fc.tuple(fc.nat(1), fc.constantFrom(...names), fc.integer({ min: 1, max: 60 }));
  const done = new Set();
  const property = fc.asyncProperty(
    fc.array(action, { minLength: 1, maxLength: 40, size: 'max' }),
    async (actions) => {
      const first = await openTab();
      const tabs = [first, await openTab({ storage: first.storage })];
      const stored = emptyModel();
      const views = tabs.map(() => ({
        ...emptyModel(),
        current: SAMPLE,
        seed: 1,
        tab: 'inspect',
        isInLesson: false,
      }));
      try {
        for (const [which, name, number] of actions) {
          await ACTIONS[name](tabs[which], views[which], stored, number);
          await tabs[which].settled();
          done.add(name);
          expectHeld(tabs[which], views[which]);
          expectShown(tabs[which], views[which]);
        }
        tabs.push(await openTab({ storage: first.storage }));
        expectHeld(tabs[2], stored);
      } finally {
        for (const tab of tabs) await tab.close();
      }
    },
  );
  await fc.assert(property, { seed: 1995, numRuns: import.meta.env.MODE === 'long' ? 1000 : 40 });
  expect([...done].toSorted()).toEqual(Object.keys(ACTIONS).toSorted());
}, 1_800_000);
