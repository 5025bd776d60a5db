import { spawnSync } from 'node:child_process';
import { COMMAND, scratchFolder } from '../support/command.js';
import { timeFrames, withApp } from './browser.js';
import { heading, median, milliseconds, quantile, row, target } from './report.js';

const townLink = (rows, columns) => `#generate.kind=town&generate.rows=${rows}&generate.columns=${columns}`;

async function openTown(open, rows, columns) {
  const app = await open(townLink(rows, columns));
  await app.instanceName.filter({ hasText: 'Town' }).waitFor();
  await app.reaches('paused');
  return app;
}

/** Milliseconds from each move of a dragged station to the painted frame that has the new town and its finished run. */
async function timeDrag(app) {
  const { page } = app;
  await app.click('Edit the town');
  // With this radius a district stays reached wherever the station goes.
  await page.getByLabel('Radius of every station').fill('50');
  await app.reaches('paused');
  await app.click('Add a station');
  await app.reaches('paused');
  const { x, y, width, height } = await page.getByTestId('map').getByRole('application').boundingBox();
  const chooser = page.getByLabel('Selected place');
  let start;
  for (let turn = 0; !start; turn++) {
    const spot = [x + width / 2 + turn * Math.cos(turn), y + height / 2 + turn * Math.sin(turn)];
    await page.mouse.click(...spot);
    if ((await chooser.inputValue()).startsWith('stations')) start = spot;
  }
  await page.mouse.down();
  const times = await page.evaluate(async ([left, top]) => {
    const shown = () =>
      [...document.querySelectorAll('.place-fields input')].map(({ value }) => value).join();
    const taken = [];
    for (let move = 1; move <= 60; move++) {
      const [before, started] = [shown(), performance.now()];
      const at = {
        clientX: left + 20 * Math.cos(move / 3),
        clientY: top + 20 * Math.sin(move / 3),
        pointerId: 1,
      };
      window.dispatchEvent(new PointerEvent('pointermove', at));
      while (shown() === before || !document.querySelector('[data-run-state=paused]'))
        await new Promise((resolve) => setTimeout(resolve, 1));
      await window.painted();
      taken.push(performance.now() - started);
    }
    return taken;
  }, start);
  await page.mouse.up();
  return times;
}

function timeInfo(...words) {
  const trials = [1, 2, 3].map(() => {
    const started = performance.now();
    const { status } = spawnSync(process.execPath, [COMMAND, 'info', ...words]);
    return { status, time: performance.now() - started };
  });
  return { status: trials[0].status, time: median(trials.map(({ time }) => time)) };
}

function measureBuilding() {
  const folder = scratchFolder();
  const spots = (count) =>
    Array.from({ length: count }, (_, place) =>
      [(place * 0.7548776662) % 1, (place * 0.569840291) % 1].map((share) => share * Math.sqrt(count)),
    );
  const table = (header, count, scale) =>
    folder.write(
      `${header}${count}`,
      [header, ...spots(count).map((spot) => spot.map((own) => (own * scale).toFixed(4)).join())].join('\n'),
    );
  const everyPair = spots(100_000);
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(everyPair, (spot) => spot[axis]));
  const started = performance.now();
  let near = 0;
  for (let a = 0; a < 2000; a++)
    for (let b = 0; b < xs.length; b++) near += Number((xs[a] - xs[b]) ** 2 + (ys[a] - ys[b]) ** 2 <= 6.25);
  row(
    `Every pair of 100,000 compared, from 2% of them (baseline, ${Math.round(near / 2000)} in reach)`,
    milliseconds(50 * (performance.now() - started)),
    '',
  );
  for (const [what, path, radius, status] of [
    ['10,000 places', table('x,y', 10_000, 1), 2.5, 0],
    ['100,000 places', table('x,y', 100_000, 1), 2.5, 0],
    ['100,000 places by latitude and longitude', table('lat,lon', 100_000, 0.1), 27, 0],
    ['Refused: 100,000 places with too wide a radius', table('x,y', 100_000, 1), 200, 2],
    ['Refused: the same by latitude and longitude', table('lat,lon', 100_000, 0.1), 2000, 2],
  ]) {
    const measured = timeInfo(path, '--radius', String(radius));
    if (measured.status !== status) throw new Error(`${what} ended with status ${measured.status}`);
    row(what, milliseconds(measured.time), status === 0 ? '' : target('within 2 s', measured.time < 2000));
  }
  folder.remove();
}

export default async function towns() {
  heading('Towns', 'Measure', 'Result', 'Target');
  await withApp(async (open) => {
    const drags = await timeDrag(await openTown(open, 60, 30));
    for (const [what, time] of [
      ['median', median(drags)],
      ['95th percentile', quantile(drags, 0.95)],
    ])
      row(
        `A drag on 60 × 30, redrawn with its run, ${what} of 60`,
        milliseconds(time),
        target('within 100 ms', time < 100),
      );

    const app = await openTown(open, 5000, 1000);
    row(
      '95th-percentile frame, idle page (baseline)',
      milliseconds(quantile(await timeFrames(app), 0.95)),
      '',
    );
    for (const speed of ['10 steps/s', '100 steps/s']) {
      await app.page.getByLabel('Speed').selectOption({ label: speed });
      await app.click('Go to start');
      await app.click('Next iteration');
      await app.click('Play');
      const time = quantile(await timeFrames(app), 0.95);
      row(
        `95th-percentile frame, 5,000 × 1,000 playing at ${speed}`,
        milliseconds(time),
        target('under 20 ms', time < 20),
      );
      await app.click('Pause');
    }
  });
  measureBuilding();
}
