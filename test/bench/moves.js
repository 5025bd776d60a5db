import { coursePath } from '../support/shared.js';
import { withApp } from './browser.js';
import { baselineSeconds, heading, median, milliseconds, row, target } from './report.js';

const TARGETS = { Teste_01: 300, Wren_04: 1000 };
const ROUNDS = 5;

/** From the click to the painted frame that has every move. */
const timeAllMoves = (app) =>
  app.page.evaluate(async () => {
    const button = [...document.querySelectorAll('button')].find(
      ({ textContent }) => textContent === 'Show all moves',
    );
    const started = performance.now();
    button.click();
    while (!document.querySelector('[data-testid=moves][data-status=done]'))
      await new Promise((resolve) => setTimeout(resolve, 2));
    await window.painted();
    const groups = [...document.querySelectorAll('[data-tried]')];
    return {
      time: performance.now() - started,
      moves: groups.reduce((sum, { dataset }) => sum + Number(dataset.tried), 0),
    };
  });

export default async function moves() {
  heading(
    `Show all moves, from greedy's cover, in ${ROUNDS} fresh browsers`,
    'Instance',
    'Baseline',
    'Moves',
    'Median',
    'Slowest',
    'Target',
  );
  await withApp(async (open) => {
    for (const [name, limit] of Object.entries(TARGETS)) {
      const rounds = [];
      while (rounds.length < ROUNDS) {
        const app = await open();
        await app.load(coursePath(name));
        await app.reaches('paused');
        await app.click('Your move');
        await app.reaches('done');
        rounds.push(await timeAllMoves(app));
      }
      const times = rounds.map(({ time }) => time);
      row(
        name,
        `${baselineSeconds(name).toFixed(2)} s`,
        rounds[0].moves,
        milliseconds(median(times)),
        milliseconds(Math.max(...times)),
        target(`under ${milliseconds(limit)}`, median(times) < limit),
      );
    }
  });
}
