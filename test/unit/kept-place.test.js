import { beginEditing } from '../../src/state/editor-instances';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moving } from '../../src/formats/places/town-edits';
import { currentDraft } from '../../src/state/editor';
import { enterMode } from '../../src/state/modes';
import { BUILT_IN } from '../../src/state/lessons/built-in';
import { END } from '../../src/trace/playhead';
import { openTab, until } from '../support/lab';
import { isShown } from '../support/lessons';

const playerOf = (tab) => tab.stage.players[tab.scene.tab];
async function placeOf(tab) {
  await tab.settled();
  const { runs, playhead } = playerOf(tab).useStore.getState();
  return playerOf(tab).target() === END ? 'end' : [runs[0].iterationNumber(playhead.episode), playhead.step];
}
const set = (tab, changes) => tab.stage.show({ settings: { ...tab.scene.settings, ...changes } });

test('moves made before the run has any results all count, in order', async () => {
  const tab = await openTab({ hash: '#seed=2' });
  const player = playerOf(tab);
  expect(player.useStore.getState().runs[0]).toHaveLength(0);
  player.move(() => ({ episode: 0, step: 3 }));
  player.step(1);
  await tab.settled();
  await until(() => player.useStore.getState().revision > 0);
  expect(player.useStore.getState().playhead).toEqual({ episode: 0, step: 4 });
});

test('a change of settings stays in the iteration, even after a run that was too short for it', async () => {
  const changes = fc.record(
    {
      algorithm: fc.constantFrom('search', 'anneal', 'grasp', 'genetic', 'construct'),
      iterations: fc.constantFrom(4, 30, 100, 200),
      restarts: fc.constantFrom(null, 1, 7),
      seed: fc.nat(9),
    },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(
    fc.constantFrom('inspect', 'compare'),
    fc.array(fc.tuple(changes, fc.boolean()), { minLength: 1, maxLength: 4 }),
    async (name, steps) => {
      const tab = await openTab({ hash: `#tab=${name}&at=25.2` });
      for (const [own, waits] of [...steps, [{}, true]]) {
        set(tab, own);
        if (!waits) continue;
        const { restarts, iterations } = playerOf(tab).useStore.getState().runs[0].schedule;
        expect(await placeOf(tab)).toEqual(restarts * iterations >= 23 ? [23, 2] : 'end');
      }
      await tab.close();
    },
  );
  await fc.assert(property, { seed: 1995, numRuns: 30 });
});

test('it keeps the mode, the end, and the other tab’s step too', async () => {
  const tab = await openTab({ hash: '#at=end' });
  tab.stage.players.compare.openAt({ episode: 3, step: 1 });
  await tab.settled();
  enterMode(tab.stage, 'trial');
  set(tab, { seed: 4 });
  expect([await placeOf(tab), tab.scene.mode]).toEqual(['end', 'trial']);
  tab.stage.show({ tab: 'compare' });
  expect(await placeOf(tab)).toEqual([3, 1]);
});

test('a step that is asked for while the run is on its way counts from the link’s step', async () => {
  const tab = await openTab({ hash: '#iterations=40000&at=30000.1' });
  playerOf(tab).step(1);
  await tab.settled();
  expect(playerOf(tab).useStore.getState().playhead).toEqual({ episode: 30_000, step: 2 });
});

test('editing the town keeps the iteration', async () => {
  const tab = await openTab({ hash: '#at=2.3' });
  await tab.settled();
  enterMode(tab.stage, 'edit');
  tab.lab.towns.change(
    moving({ of: 'stations', index: 0 }, (x, y) => [x + 0.01, y]),
    'Copy',
  );
  await until(() => tab.names.length === 1);
  enterMode(tab.stage, 'watch');
  expect(await placeOf(tab)).toEqual([2, 3]);
});

test('a reload keeps each unfinished draft with its name, and the editor open', async () => {
  const tab = await openTab();
  const draftOf = ({ editor }) => {
    const { name, isOpen, ...editing } = editor.useStore.getState();
    return [name, currentDraft(editing).text, isOpen];
  };
  tab.lab.editor.begin('New');
  tab.lab.editor.type('North (3): a, b');
  tab.lab.editor.rename('Mine');
  beginEditing(tab.lab.editor, 'Edited', tab.scene.entry.instance);
  const [, original] = draftOf(tab.lab);
  tab.lab.editor.type('broken');
  await tab.reload();
  expect(draftOf(tab.lab)).toEqual(['Edited', 'broken', true]);
  beginEditing(tab.lab.editor, 'Edited', tab.scene.entry.instance);
  tab.lab.editor.step(-1);
  expect(draftOf(tab.lab)[1]).toBe(original);

  tab.lab.editor.begin('New');
  expect(draftOf(tab.lab)).toEqual(['Mine', 'North (3): a, b', true]);
  await until(() => currentDraft(tab.lab.editor.useStore.getState()).outcome);
  tab.lab.editor.adopt();
  await tab.reload();
  expect([tab.names, draftOf(tab.lab)[2]]).toEqual([['Mine'], false]);
  tab.lab.editor.begin('New');
  expect(draftOf(tab.lab)).toEqual(['New', '', true]);
});

test('the editor says so when a draft cannot be stored', async () => {
  const tab = await openTab();
  tab.session.setItem = () => {
    throw new Error('QuotaExceededError');
  };
  tab.lab.editor.begin('New');
  tab.lab.editor.type('{1, 2}');
  expect(tab.lab.editor.useStore.getState().isKept).toBe(false);
});

test('every slide knows whether its moment is on screen, and outlasts a reload with what was done to it', async () => {
  const tab = await openTab({ hash: '#seed=8&at=4.1' });
  for (const name of Object.keys(BUILT_IN))
    for (const [slide, { isOpen, view }] of tab.work.lessonOf(name).moments.entries()) {
      tab.work.showSlide(name, slide);
      expect(await isShown(tab), `${name} ${slide}`).toBe(true);
      const { hand } = tab.stage;
      if (view.game) hand.toggle(hand.useStore.getState().game.from[0]);
      else playerOf(tab).step(-1);
      expect(await isShown(tab), `${name} ${slide}`).toBe(isOpen);
    }

  tab.work.showSlide('removal', 2);
  await tab.reload();
  expect([await isShown(tab), await placeOf(tab)]).toEqual([true, [1, 4]]);
  set(tab, { seed: 2 });
  await tab.reload();
  expect([await isShown(tab), await placeOf(tab), tab.scene.settings.seed]).toEqual([false, [1, 4], 2]);
  tab.work.leaveLesson();
  await tab.reload();
  expect([tab.work.useStore.getState().lesson, await placeOf(tab), tab.scene.settings.seed]).toEqual([
    undefined,
    [4, 1],
    8,
  ]);
});
