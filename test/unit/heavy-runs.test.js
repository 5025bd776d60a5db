import { expect, test } from 'vitest';
import { generate } from '../../src/samples/generate';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { rankingAt, isRankingAtHand } from '../../src/trace/ranking';
import { episodeAt, isHeavy } from '../../src/trace/replay';
import { openTab, until } from '../support/lab';
import { solve } from '../support/solve';

const instance = generate({ kind: 'random', rows: 100, columns: 21_000, size: 12, seed: 1 });
const settings = { ...DEFAULT_SETTINGS, iterations: 9 };
const whole = solve(instance, settings);

async function heavyPlayer() {
  const tab = await openTab();
  const player = tab.stage.players.inspect;
  player.load(instance, [settings]);
  player.compute();
  await tab.settled();
  const state = player.useStore.getState;
  expect(isHeavy(state().runs[0])).toBe(true);
  return { tab, player, state };
}

test("a heavy run's iterations and tables come from a worker, and are those of this thread", async () => {
  const { player, state } = await heavyPlayer();
  const expected = episodeAt(whole, 6);
  const step = expected.steps.findIndex(({ kind }) => kind === 'add');
  player.seek({ episode: 6, step });
  expect(state().playhead).toEqual({ episode: 0, step: 0 });
  await until(() => state().playhead.episode === 6);
  const episode = episodeAt(state().runs[0], 6);
  expect([state().playhead.step, episode.steps, isRankingAtHand(episode, step)]).toEqual([
    step,
    expected.steps,
    true,
  ]);
  expect(rankingAt(episode, step)).toEqual(rankingAt(expected, step));
});

test('steps taken while a worker replays are all made, and a later seek overrules them', async () => {
  const { player, state } = await heavyPlayer();
  const { length } = episodeAt(whole, 0).steps;
  for (let step = 0; step < length + 2; step++) player.step(1);
  await until(() => state().playhead.episode === 1);
  expect(state().playhead).toEqual({ episode: 1, step: 2 });
  player.step(200);
  player.seek({ episode: 2, step: 1 });
  await until(() => state().goal === undefined);
  expect(state().playhead).toEqual({ episode: 2, step: 1 });
});

test('a worker that dies in a replay is reported, and Try again gets there', async () => {
  const { tab, player, state } = await heavyPlayer();
  player.seek({ episode: 5, step: 1 });
  tab.killWorkers();
  await until(() => tab.notices.length > 0);
  tab.lab.notices.tryAgain();
  await until(() => state().playhead.episode === 5);
  expect(tab.notices).toEqual([]);
});
